// Spreads that are slips: the author meant the array itself, each element in turn, or a new object.
import ts from "typescript";
import { constraintOf, isAnyOrUnknown } from "../../compiler/types";
import { lineStartOf } from "../../edits/layout";
import { insert, replace, type TextEdit } from "../../edits/text-edit";
import type { SuggestionDraft } from "../../finding";
import { globalPathOf } from "../../library/built-ins";
import type { CompilerError } from "../../proof/compile";
import type { Candidate } from "../../proof/prove";
import { fit } from "../../shapes/fit";
import { isOpen, maxLength, typesIn } from "../../shapes/shape";
import { isRepeatable, skipParentheses } from "../../syntax/expressions";
import { freeName } from "../../syntax/names";
import { spanOf } from "../../syntax/tree";
import { quoteNode } from "../../wording";
import { nameOfCallee } from "../judge/misfit";
import { type Spread, type SpreadCall, withShapes } from "../judge/spread-call";
import type { Refused } from "../judge/verdict";
import { forwardedParameterOf } from "./forwarding";

function candidatesOf(
  { node }: SpreadCall,
  cures: readonly CompilerError[],
  edits: readonly TextEdit[],
): Candidate[] {
  return [{ edits, sites: [spanOf(node)], cures }];
}

/** `Promise.all(...jobs)` becomes `Promise.all(jobs)`. */
export function dropDots(
  call: SpreadCall,
  spread: Spread,
  cures: readonly CompilerError[] = [],
): SuggestionDraft<"dropDots"> | undefined {
  const { checker } = call.file;
  if (!ts.isSpreadElement(spread.node) || call.spreads.length > 1 || isAnyOrUnknown(spread.type)) {
    return undefined;
  }
  const whole = withShapes(call, () => [{ elements: [{ kind: "required", types: [spread.type] }] }]);
  // A parameter that takes anything does not ask for the list.
  const asksForList = fit(checker, whole.args, whole.lists).matches.some(({ list }) =>
    list.elements[spread.index]?.types.every((type) => {
      const constraint = constraintOf(checker, type);
      return !constraint.isTypeParameter() && !isAnyOrUnknown(constraint);
    }),
  );
  const start = spread.node.getStart();
  const edits = [{ start, end: start + "...".length, text: "" }];
  return asksForList && globalPathOf(call.file, call.callee) !== "Object.assign"
    ? {
        messageId: "dropDots",
        data: { operand: quoteNode(spread.operand) },
        candidates: candidatesOf(call, cures, edits),
      }
    : undefined;
}

/** `Object.assign(...parts)` becomes `Object.assign({}, ...parts)`. */
export function assignToNewObject({
  call,
  spread,
  errors,
}: Refused): SuggestionDraft<"newTarget"> | undefined {
  const isTarget =
    spread.index === 0 && call.form === "direct" && globalPathOf(call.file, call.callee) === "Object.assign";
  const edits = [insert(spread.node.getStart(), "{}, ")];
  return isTarget ? { messageId: "newTarget", candidates: candidatesOf(call, errors, edits) } : undefined;
}

/** Whether the callee has one place for an array of values that fit it, as `add` has in `seen.add(...fresh)`. */
export function takesOneElement({ call, spread, matches }: Refused): boolean {
  const isUntyped =
    forwardedParameterOf(call, spread) !== undefined && typesIn(spread.shapes).some(isAnyOrUnknown);
  return (
    call.args.length === 1 &&
    spread.basis !== "arguments" &&
    !isUntyped &&
    spread.shapes.some(isOpen) &&
    call.lists.every((list) => maxLength(list) === 1) &&
    matches.some(({ call: written }) => written[0]?.values.length === 1)
  );
}

/** `for (const item of fresh) { seen.add(item); }`. */
export function callForEach(verdict: Refused): SuggestionDraft<"loop"> | undefined {
  const { call, spread, errors } = verdict;
  const { file, node } = call;
  const statement = node.parent;
  const isLoopable =
    ts.isExpressionStatement(statement) &&
    call.form === "direct" &&
    node.expression.kind !== ts.SyntaxKind.SuperKeyword;
  if (!isLoopable || !takesOneElement(verdict) || !isRepeatable(file.checker, call.callee)) {
    return undefined;
  }
  const { text } = file.source;
  const name = freeName(file.checker, statement, "item");
  const start = statement.getStart();
  const indentation = text.slice(lineStartOf(text, start), start);
  const newLine = `${text.includes("\r\n") ? "\r\n" : "\n"}${indentation}`;
  const step = /^(?:\t| {2,4})(?=\w)/m.exec(text)?.[0] ?? "  ";
  const [inside, after] = indentation.trim() === "" ? [newLine + step, newLine] : [" ", " "];
  const edits = [
    insert(start, `for (const ${name} of ${skipParentheses(spread.expression).getText()}) {${inside}`),
    replace(spread.node, name),
    insert(statement.end, `${after}}`),
  ];
  return {
    messageId: "loop",
    data: { callee: nameOfCallee(call) },
    candidates: candidatesOf(call, errors, edits),
  };
}
