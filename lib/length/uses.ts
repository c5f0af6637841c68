import ts from "typescript";
import { isBuiltIn } from "../compiler/types";
import { memoizeWithin } from "../memo";
import type { LintedFile } from "../proof/linted-file";
import { isAccess, isInJavaScript, isInlineFunction, outermostWrapper, unwrap } from "../syntax/expressions";
import { argumentsReferences, referencesTo } from "../syntax/names";
import { enclosingFunction } from "../syntax/tree";

/** What one mention of an array can do to it. After an escape, code out of sight can change it. */
export type Use = "read" | "change" | "escape";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

export const CHANGING_METHODS = words("push pop shift unshift splice sort reverse fill copyWithin");
const RETURNING_ITSELF = words("sort reverse fill copyWithin");
const READING_METHODS = words(
  "at concat entries flat includes indexOf join keys lastIndexOf slice toLocaleString toReversed toSorted toSpliced toString values with",
);
/** These hand the array itself to their callback, after the element and the index. */
const VISITING_METHODS = words(
  "every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some",
);
const COPYING_METHODS = words(
  "concat filter flat flatMap from keys values entries map of slice split toReversed toSorted toSpliced with",
);

export function useOf(reference: ts.Node): Use {
  const node = outermostWrapper(reference);
  const { parent } = node;
  if (isAccess(parent) && parent.expression === node) return useOfMember(parent);
  if (isWriteTarget(node)) return "escape";
  const isRead =
    ts.isSpreadElement(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isTypeOfExpression(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) ||
    (ts.isForOfStatement(parent) && parent.expression === node) ||
    (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name));
  return isRead ? "read" : "escape";
}

function useOfMember(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): Use {
  const member = outermostWrapper(access);
  if (isWriteTarget(member)) return "change";
  const call = member.parent;
  if (!ts.isCallExpression(call) || call.expression !== member) return "read";
  const method = ts.isPropertyAccessExpression(access) ? access.name.text : "";
  if (RETURNING_ITSELF.has(method) && !ts.isExpressionStatement(call.parent)) return "escape";
  if (CHANGING_METHODS.has(method)) return "change";
  if (READING_METHODS.has(method)) return "read";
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
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isParenthesizedExpression(parent)
  ) {
    return isWriteTarget(parent);
  }
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
    return isWriteTarget(parent.parent);
  return ts.isDeleteExpression(parent);
}

/** Whether the expression makes an array that nothing else refers to. */
function isFresh(file: LintedFile, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return isFresh(file, node.whenTrue) && isFresh(file, node.whenFalse);
  return ts.isArrayLiteralExpression(node) || COPYING_METHODS.has(builtInMethodOf(file, node) ?? "");
}

/** The name of the method that `node` calls, if the compiler's library declares it. */
export function builtInMethodOf(file: LintedFile, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { name } = node.expression;
  return isBuiltIn(file.program, file.checker.getSymbolAtLocation(name)) ? name.text : undefined;
}

/** An array that only one variable refers to, so that every change to it is in sight. */
export interface PrivateArray {
  readonly declaration: ts.VariableDeclaration | ts.ParameterDeclaration;
  readonly references: readonly ts.Identifier[];
  readonly changes: readonly ts.Identifier[];
}

export const privateArrayOf = memoizeWithin(
  (file: LintedFile, declaration: ts.Declaration): PrivateArray | undefined => {
    if (!ts.isParameter(declaration) && !ts.isVariableDeclaration(declaration)) return undefined;
    const startsPrivate = ts.isParameter(declaration)
      ? declaration.dotDotDotToken !== undefined
      : declaration.getSourceFile() === file.source &&
        !isVisibleElsewhere(declaration) &&
        declaration.initializer !== undefined &&
        isFresh(file, declaration.initializer);
    if (!startsPrivate) return undefined;
    const references = referencesTo(file.checker, declaration);
    if (references.some((reference) => useOf(reference) === "escape")) return undefined;
    return {
      declaration,
      references,
      changes: references.filter((reference) => useOf(reference) === "change"),
    };
  },
);

function isVisibleElsewhere(declaration: ts.VariableDeclaration): boolean {
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return true;
  // A `var` can be read before it is set, and declared twice.
  if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped)) return true;
  const file = declaration.getSourceFile();
  if (enclosingFunction(declaration) || declaration.parent.parent.parent !== file) return false;
  // Scripts share their top level with each other, and a component shares its own with its template.
  const isModule =
    ts.isExternalModule(file) || (isInJavaScript(file) && /\brequire\(|\bexports\b/.test(file.text));
  return !isModule || !/\.[cm]?[jt]sx?$/.test(file.fileName);
}
