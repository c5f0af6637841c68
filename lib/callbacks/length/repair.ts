// Edits that give a function the `length` that its API wants.
import ts from "typescript";
import { insert, replace, surround, type TextEdit } from "../../edits/text-edit";
import type { SuggestionDraft } from "../../finding";
import type { LengthApi } from "../../library/length-apis";
import type { LintedFile } from "../../linted-file";
import { isInlineFunction, readsThis, valueParameters } from "../../syntax/functions";
import { freeName } from "../../syntax/names";
import { referencePath } from "../../syntax/references";
import { isInJavaScript, spanOf } from "../../syntax/tree";
import { mentionsOf } from "../../values/mentions";
import { quote } from "../../wording";
import { appendParameters, removalFrom } from "../parameter-edits";
import type { WrongLength } from "./verdict";

type Draft = SuggestionDraft<"addParameters" | "removeParameter" | "addDefault" | "wrap">;

/** What each API passes, by position. */
const NAMES: Partial<Record<LengthApi["kind"], readonly string[]>> = {
  errorHandler: ["_error", "_request", "_response", "_next"],
  forwardRef: ["_props", "_ref"],
};

/** The ways to mend a wrong `length`, best first. */
export function lengthSuggestions(file: LintedFile, node: ts.Expression, wrong: WrongLength): Draft[] {
  const { callback, length, wanted } = wrong;
  const draft = (
    messageId: Draft["messageId"],
    ways: readonly (TextEdit[] | undefined)[],
    names: readonly string[] = [],
  ): Draft => ({
    messageId,
    data: {
      parameters: quote(names.join(", ")),
      purpose: wrong.api.kind === "forwardRef" ? "you can then hand to an element" : "may stay unused",
    },
    candidates: ways.flatMap((edits) =>
      edits?.length ? { edits, sites: [spanOf(node.parent)], ignoresTypes: !file.isChecked } : [],
    ),
  });
  // A parameter that does not count has a default, which has to be given up by hand.
  if (wrong.api.kind === "memoizer" || wrong.api.kind === "curry") {
    return [];
  }
  const isHere = callback.getSourceFile() === file.source;
  if (length > wanted) {
    // A function that has a name may have other callers, and they need its parameters.
    return isInlineFunction(node)
      ? [
          draft("removeParameter", [removalFrom(file.checker, callback, wanted)]),
          draft("addDefault", [defaultsFrom(file, callback, wanted)]),
        ]
      : [draft("wrap", wrappersOf(node, callback, wanted, []))];
  }
  const known = NAMES[wrong.api.kind] ?? [];
  const names = Array.from({ length: wanted - length }, (_, at) =>
    freeName(file.checker, callback, known[length + at] ?? `_unused${at + 1}`),
  );
  const spellings = isInJavaScript(node)
    ? ["%", "/** @type {unknown} */ %"]
    : ["%", "%: unknown", "%?: unknown"];
  const added = spellings.map((spelling) => names.map((name) => spelling.replace("%", name)));
  const declared = valueParameters(callback);
  // In `(error, response)` or `({ ref })`, what is missing is not the last parameter.
  const isOutOfPlace = declared.some(
    ({ name }, at) =>
      (at < 2 && /^_?res(?:ponse)?$/.test(name.getText())) || /^_?next$|^\{.*\bref\b/s.test(name.getText()),
  );
  if (isOutOfPlace && wrong.api.kind !== "custom") {
    return [];
  }
  if (!isHere) {
    return [draft("wrap", wrappersOf(node, callback, length, names))];
  }
  // A default, which the length stops at, has to be given up by hand.
  return declared.length === length
    ? [
        draft(
          "addParameters",
          added.map((texts) => appendParameters(callback, texts.join(", "))),
          names,
        ),
      ]
    : [];
}

/** `= undefined` takes a parameter out of the count, and changes nothing else. */
function defaultsFrom(
  { checker }: LintedFile,
  callback: ts.FunctionLikeDeclaration,
  index: number,
): TextEdit[] | undefined {
  const parameter = valueParameters(callback)[index];
  if (!parameter || !ts.isIdentifier(parameter.name) || mentionsOf(checker, parameter).length === 0) {
    return undefined;
  }
  const { questionToken, type } = parameter;
  const widened = questionToken && type ? " | undefined" : "";
  return [
    ...(questionToken ? [replace(questionToken, "")] : []),
    insert(parameter.end, `${widened} = undefined`),
  ];
}

function wrappersOf(
  node: ts.Expression,
  callback: ts.FunctionLikeDeclaration,
  passed: number,
  unused: readonly string[],
): TextEdit[][] {
  const path = referencePath(node);
  const names = valueParameters(callback)
    .slice(0, passed)
    .map(({ name }, at) =>
      ts.isIdentifier(name) && !path?.split(".").includes(name.text) ? name.text : `value${at + 1}`,
    );
  const typed = [
    ...names.map((name, at) => `${name}: Parameters<typeof ${node.getText()}>[${at}]`),
    ...unused.map((name) => `${name}: unknown`),
  ];
  const lists = path === undefined ? [] : [[...names, ...unused], ...(isInJavaScript(node) ? [] : [typed])];
  const keepsThis = ts.isIdentifier(node) && readsThis(callback);
  return lists.map((parameters) =>
    keepsThis
      ? surround(
          node,
          `function (${parameters.join(", ")}) { return `,
          `.call(${["this", ...names].join(", ")}); }`,
        )
      : surround(node, `(${parameters.join(", ")}) => `, `(${names.join(", ")})`),
  );
}
