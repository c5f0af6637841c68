import ts from "typescript";
import { isBuiltIn } from "../compiler/types";
import { memoizeWithin } from "../memo";
import type { LintedFile } from "../proof/linted-file";
import { type Call, isAccess, isCall, isInJavaScript, unwrap } from "../syntax/expressions";
import { declarationOf, referencesTo } from "../syntax/names";
import { contains, enclosingFunction, statementsOf } from "../syntax/tree";
import { builtInMethodOf, COPYING_METHODS, RETURNING_ITSELF, useOf } from "./uses";

/** An array that only one variable refers to, so that every change to it is in sight. */
export interface PrivateArray {
  readonly declaration: ts.VariableDeclaration | ts.ParameterDeclaration;
  readonly references: readonly ts.Identifier[];
  readonly changes: readonly ts.Identifier[];
}

export const privateArrayOf = memoizeWithin(
  (file: LintedFile, declaration: ts.Declaration): PrivateArray | undefined => {
    if (!ts.isParameter(declaration) && !ts.isVariableDeclaration(declaration)) {
      return undefined;
    }
    const startsPrivate = ts.isParameter(declaration)
      ? declaration.dotDotDotToken !== undefined
      : declaration.getSourceFile() === file.source &&
        !isVisibleElsewhere(declaration) &&
        (declaration.initializer
          ? isFresh(file, declaration.initializer)
          : rowsOf(file, declaration) !== undefined);
    if (!startsPrivate) {
      return undefined;
    }
    const references = referencesTo(file.checker, declaration);
    if (references.some((reference) => useOf(reference) === "escape" || mayBeUnset(declaration, reference))) {
      return undefined;
    }
    return {
      declaration,
      references,
      changes: references.filter((reference) => useOf(reference) === "change"),
    };
  },
);

/** For the variable of a `for…of`, the arrays that it takes in turn, if they are new and nothing else can reach them. */
export function rowsOf(
  file: LintedFile,
  { parent }: ts.VariableDeclaration,
): readonly ts.Expression[] | undefined {
  const loop = parent.parent;
  if (!ts.isForOfStatement(loop)) {
    return undefined;
  }
  const iterated = unwrap(loop.expression);
  const variable = declarationOf(file.checker, iterated);
  // The variable of another loop has no initializer, and is not followed.
  const stored = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  const isOnlyUse = variable && stored && privateArrayOf(file, variable)?.references.length === 1;
  const table = isOnlyUse ? unwrap(stored) : iterated;
  const rows = ts.isArrayLiteralExpression(table) ? table.elements : [];
  return rows.length > 0 && rows.every(ts.isArrayLiteralExpression) ? rows : undefined;
}

function isVar(declaration: ts.Declaration): boolean {
  return (
    ts.isVariableDeclaration(declaration) &&
    !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped)
  );
}

/** A `var` can be read before it is set, outside the block that sets it, or from a hoisted function. */
function mayBeUnset(declaration: ts.Declaration, reference: ts.Node): boolean {
  if (!isVar(declaration)) {
    return false;
  }
  const statement = declaration.parent.parent;
  const block = ts.isVariableStatement(statement) ? statement.parent : statement;
  return (
    reference.pos < declaration.end ||
    !contains(block, reference) ||
    (ts.isVariableStatement(statement) && !statementsOf(block)) ||
    enclosingFunction(reference) !== enclosingFunction(declaration)
  );
}

function isVisibleElsewhere(declaration: ts.VariableDeclaration): boolean {
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) {
    return true;
  }
  const file = declaration.getSourceFile();
  const isInBlock = !isVar(declaration) && declaration.parent.parent.parent !== file;
  if (enclosingFunction(declaration) || isInBlock) {
    return false;
  }
  // Scripts share their top level with each other, and a component shares its own with its template.
  const isModule =
    ts.isExternalModule(file) || (isInJavaScript(file) && /\brequire\(|\bexports\b/.test(file.text));
  return !isModule || !/\.[cm]?[jt]sx?$/.test(file.fileName);
}

/** Whether the expression makes an array that nothing else refers to. */
export function isFresh(file: LintedFile, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) {
    return isFresh(file, node.whenTrue) && isFresh(file, node.whenFalse);
  }
  if (ts.isArrayLiteralExpression(node)) {
    return true;
  }
  const method = builtInMethodOf(file, node) ?? "";
  if (!ts.isCallExpression(node) || !isAccess(node.expression)) {
    return false;
  }
  const [first] = node.arguments;
  if (method === "freeze") {
    return first !== undefined && isFresh(file, first);
  }
  if (!RETURNING_ITSELF.has(method)) {
    return COPYING_METHODS.has(method);
  }
  return (
    isFresh(file, node.expression.expression) || isArrayConstruction(file, unwrap(node.expression.expression))
  );
}

/** `Array(n)` or `new Array(n)`. */
export function isArrayConstruction({ checker, program }: LintedFile, node: ts.Node): node is Call {
  return (
    isCall(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === "Array" &&
    isBuiltIn(program, checker.getSymbolAtLocation(node.expression))
  );
}
