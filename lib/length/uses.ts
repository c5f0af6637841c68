import ts from "typescript";
import { isBuiltIn } from "../compiler/types";
import type { LintedFile } from "../proof/linted-file";
import { isAccess, isInlineFunction, outermostWrapper, referencePath } from "../syntax/expressions";
import { argumentsReferences } from "../syntax/names";

/** What one mention of an array can do to it. After an escape, code out of sight can change it. */
export type Use = "read" | "change" | "escape";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

export const CHANGING_METHODS = words("push pop shift unshift splice sort reverse fill copyWithin");
export const RETURNING_ITSELF = words("sort reverse fill copyWithin");
const READING_METHODS = words(
  "at concat entries flat includes indexOf join keys lastIndexOf slice toLocaleString toReversed toSorted toSpliced toString values with",
);
/** These hand the array itself to their callback, after the element and the index. */
const VISITING_METHODS = words(
  "every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some",
);
export const COPYING_METHODS = words(
  "concat filter flat flatMap from keys values entries map of slice split toReversed toSorted toSpliced with",
);

export function useOf(reference: ts.Node): Use {
  const node = outermostWrapper(reference);
  const { parent } = node;
  if (isAccess(parent) && parent.expression === node) {
    return useOfMember(parent);
  }
  if (isWriteTarget(node)) {
    return "escape";
  }
  const isRead =
    ts.isSpreadElement(parent) ||
    ts.isTypeQueryNode(parent) ||
    (ts.isCallExpression(parent) &&
      parent.arguments[0] === node &&
      referencePath(parent.expression) === "Array.from") ||
    ts.isTypeOfExpression(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) ||
    (ts.isForOfStatement(parent) && parent.expression === node) ||
    (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name));
  return isRead ? "read" : "escape";
}

function useOfMember(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): Use {
  const member = outermostWrapper(access);
  if (isWriteTarget(member)) {
    return "change";
  }
  const call = member.parent;
  if (!ts.isCallExpression(call) || call.expression !== member) {
    return "read";
  }
  const method = ts.isPropertyAccessExpression(access) ? access.name.text : "";
  if (RETURNING_ITSELF.has(method) && !ts.isExpressionStatement(call.parent)) {
    return "escape";
  }
  if (CHANGING_METHODS.has(method)) {
    return "change";
  }
  if (READING_METHODS.has(method)) {
    return "read";
  }
  const [callback] = call.arguments;
  const neverSeesArray =
    callback !== undefined &&
    (isInlineFunction(callback)
      ? callback.parameters.length <= 2 &&
        !callback.parameters.some((parameter) => parameter.dotDotDotToken) &&
        argumentsReferences(callback).length === 0
      : ts.isIdentifier(callback) && ["Number", "String", "Boolean"].includes(callback.text));
  return VISITING_METHODS.has(method) && neverSeesArray ? "read" : "escape";
}

/** Whether the expression is assigned to, incremented or deleted, also inside a pattern. */
export function isWriteTarget(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return (
      parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    );
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return (
      parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken
    );
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === node;
  }
  if (
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isParenthesizedExpression(parent)
  ) {
    return isWriteTarget(parent);
  }
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent)) {
    return isWriteTarget(parent.parent);
  }
  return ts.isDeleteExpression(parent);
}

/** The name of the method that `node` calls, if the compiler's library declares it. */
export function builtInMethodOf(file: LintedFile, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) {
    return undefined;
  }
  const { name } = node.expression;
  return isBuiltIn(file.program, file.checker.getSymbolAtLocation(name)) ? name.text : undefined;
}
