// `onClick={save}`: the compiler refuses the function, but only for a parameter that it could do without.
import type ts from "typescript";
import type { CompilerError } from "../../compiler/errors";
import { isAnyOrUnknown } from "../../compiler/types";
import type { LintedFile } from "../../linted-file";
import { accepts } from "../../shapes/accepts";
import { presentParts } from "../../shapes/parameter-kinds";
import type { Parameter } from "../../shapes/parameters";
import { elementsAtLength } from "../../shapes/shape";
import { slotOf } from "../../syntax/slots";
import type { Passed } from "../passed";
import { refusalsAt } from "../refusals";
import { asksFor, namesEvent, type Setting } from "../roles";
import { type Callback, optionalAt } from "./callback";
import { isEventType, type Landing } from "./meant";

/** An argument that does not fit an optional parameter, with the compiler's errors about that. */
export interface RefusedOptional extends Pick<Landing, "given" | "own" | "position"> {
  readonly target: ts.Signature | undefined;
  readonly errors: readonly CompilerError[];
}

/** Whether that parameter is the only cause shows when the wrapper is compiled. */
export function findRefusedOptional(
  file: LintedFile,
  node: ts.Expression,
  callback: Callback,
  passed: Passed,
): RefusedOptional | undefined {
  const { checker } = file;
  const [list, ...overloads] = callback.lists;
  const [args = [], ...others] = passed.lists;
  if (!file.isChecked || !list || overloads.length > 0 || others.length > 0) {
    return undefined;
  }
  const isRefused = (given: Parameter, position: number): boolean => {
    const own =
      position < callback.shown ? elementsAtLength(list.elements, position + 1)[position] : undefined;
    return (
      own !== undefined &&
      accepts({ checker, standard: "assignable", signature: list.signature }, own, given) === "no"
    );
  };
  const position = args.findIndex(isRefused);
  const [given, own] = [args[position], position < 0 ? undefined : optionalAt(checker, [list], position)];
  // A parameter that is meant for the argument has the wrong type, and a wrapper would be no cure.
  if (!given || !own || own.kind === "rest" || isWrittenFor(own, given, passed.setting)) {
    return undefined;
  }
  const errors = refusalsAt({ file, node, errorNode: slotOf(node)?.errorNode ?? node.parent });
  const isShown = errors.length > 0 && !errors.some(({ start }) => file.isSuppressed(start));
  return isShown ? { given, own, position, target: passed.signature, errors } : undefined;
}

function isWrittenFor(own: Parameter, given: Parameter, setting: Setting): boolean {
  if (given.types.every(isEventType)) {
    return namesEvent(own.name) || own.types.flatMap(presentParts).some(isEventType);
  }
  const [kinds, wanted] = [given, own].map(({ types }) => types.flatMap(presentParts));
  return (
    asksFor(own.name, given.name, setting) ||
    (kinds ?? []).some((type) => isAnyOrUnknown(type) || wanted?.includes(type))
  );
}
