// For an array whose length nothing proves.
import ts from "typescript";
import { castAround } from "../../edits/casts";
import { insertStatementBefore, unconditionalStatementOf } from "../../edits/layout";
import { insert, replace, surround } from "../../edits/text-edit";
import type { SuggestionDraft } from "../../finding";
import { useOf } from "../../length/uses";
import { isPresentable, printShape } from "../../shapes/print";
import { type Element, isArrayShape, isOpen } from "../../shapes/shape";
import { isInJavaScript, isRepeatable, referencePath } from "../../syntax/expressions";
import { argumentsReferences, declarationOf, freeName, isArgumentsObject } from "../../syntax/names";
import { enclosingNonArrow, someNode, spanOf, valueParameters } from "../../syntax/tree";
import { count } from "../../wording";
import { parametersTypeOf } from "../cast-text";
import type { Refused } from "../verdict";

/** Throws unless the array has a length that fits, and then asserts that length. */
export function addLengthGuard({
  call,
  culprit,
  matches,
  errors,
}: Refused): SuggestionDraft<"addGuard"> | undefined {
  const { file, node } = call;
  const { operand, shapes, index, type } = culprit;
  const [shape] = shapes;
  const statement = unconditionalStatementOf(node);
  if (
    !statement ||
    !shape ||
    shapes.length > 1 ||
    call.spreads.length > 1 ||
    !file.checker.isArrayLikeType(type)
  ) {
    return undefined;
  }
  if (
    !isRepeatable(file.checker, operand) ||
    isChangedOnTheWay(statement, operand) ||
    !isArrayShape(shape) ||
    matches.some(({ list }) => list !== matches[0]?.list)
  ) {
    return undefined;
  }
  const lengths = matches
    .filter(({ isCertain }) => isCertain)
    .map(({ call: written }) => written[index]?.values.length ?? 0);
  const [min, max] = [Math.min(...lengths), Math.max(...lengths)];
  const [rest] = shape.elements;
  if (!rest || lengths.length === 0 || max === 0) {
    return undefined;
  }

  const isUnbounded = matches.some(({ list }) => isOpen(list));
  const elements = Array.from({ length: isUnbounded ? min : max }, (_, at): Element => ({
    ...rest,
    kind: at < min ? "required" : "optional",
  }));
  const tuple = printShape(
    { checker: file.checker, place: node },
    { ...shape, elements: isUnbounded ? [...elements, rest] : elements },
  );
  if (!isPresentable(tuple)) {
    return undefined;
  }
  const length = `${operand.getText()}.length`;
  let [test, expected] = [`${length} !== ${min}`, count(min, "element")];
  if (isUnbounded) {
    [test, expected] = [`${length} < ${min}`, `at least ${expected}`];
  } else if (min < max) {
    [test, expected] = [`${length} < ${min} || ${length} > ${max}`, `${min} to ${max} elements`];
  }
  const edits = [
    insertStatementBefore(statement, `if (${test}) throw new RangeError("Expected ${expected}")`),
    ...surround(operand, ...castAround(operand, [tuple])),
  ];
  return {
    messageId: "addGuard",
    data: { expected },
    candidates: [{ edits, sites: [spanOf(node)], cures: errors }],
  };
}

/** As in `f(list.pop(), ...list)`, where a guard before the statement would test the wrong length. */
function isChangedOnTheWay(statement: ts.Node, operand: ts.Expression): boolean {
  const path = referencePath(operand);
  return someNode(
    statement,
    (node) =>
      node.end <= operand.pos &&
      ts.isExpression(node) &&
      referencePath(node) === path &&
      useOf(node) === "change",
  );
}

/** Makes a forwarding function take exactly what its callee takes. */
export function typeRestParameter({
  call,
  culprit,
  errors,
}: Refused): SuggestionDraft<"typeRest"> | undefined {
  const { file, node } = call;
  const { operand } = culprit;
  const type = call.args.length === 1 && !isInJavaScript(node) ? parametersTypeOf(call) : undefined;
  if (type === undefined) {
    return undefined;
  }
  const draft = (
    edits: SuggestionDraft<"typeRest">["candidates"][number]["edits"],
  ): SuggestionDraft<"typeRest"> => ({
    messageId: "typeRest",
    data: { type },
    candidates: [{ edits, sites: [spanOf(node)], cures: errors }],
  });

  const parameter = declarationOf(file.checker, operand);
  if (parameter && ts.isParameter(parameter) && parameter.dotDotDotToken) {
    return draft([parameter.type ? replace(parameter.type, type) : insert(parameter.end, `: ${type}`)]);
  }
  const owner = isArgumentsObject(operand) ? enclosingNonArrow(operand) : undefined;
  if (!owner || valueParameters(owner).length > 0 || argumentsReferences(owner).length > 1) {
    return undefined;
  }
  const name = freeName(file.checker, owner, "args");
  const separator = owner.parameters.length > 0 && !owner.parameters.hasTrailingComma ? ", " : "";
  return draft([insert(owner.parameters.end, `${separator}...${name}: ${type}`), replace(operand, name)]);
}
