// Follows an array back to the expression that made it, through variables, tables, loops and helpers.
import ts from "typescript";
import { builtInMethodOf, COPYING_METHODS, globalPathOf, REORDERING_METHODS } from "../library/built-ins";
import { LIMITS } from "../limits";
import type { LintedFile } from "../proof/linted-file";
import { isAccess, isCall, isInlineFunction, keyOf, unwrap } from "../syntax/expressions";
import { implementationOf, returnedExpressions } from "../syntax/functions";
import { declarationOf, isVariable, mayBeUnset, type Variable } from "../syntax/names";
import { valueParameters } from "../syntax/tree";
import { type Path, ROW_VISITORS, usesOfVariable } from "./uses";

/** An expression that makes a new array, which nothing changes on its way to the spread. */
export interface Origin {
  readonly node: ts.Expression;
  /** The variable that first holds it, and where in that variable. */
  readonly variable?: { readonly declaration: ts.VariableDeclaration; readonly path: Path } | undefined;
  /** The function that returns it. */
  readonly helper?: ts.FunctionLikeDeclaration | undefined;
}

/** Every origin of the arrays at `path` in a value, or `undefined` if one is out of sight. */
export function originsOf(
  file: LintedFile,
  expression: ts.Expression,
  path: Path = [],
  depth = 0,
): Origin[] | undefined {
  const node = unwrap(expression);
  const ofAll = (nodes: readonly ts.Expression[] | undefined, at: Path): Origin[] | undefined => {
    const origins =
      depth < LIMITS.depth ? nodes?.map((one) => originsOf(file, one, at, depth + 1)) : undefined;
    return origins?.length && origins.every((found) => found !== undefined) ? origins.flat() : undefined;
  };
  if (ts.isConditionalExpression(node)) {
    return ofAll([node.whenTrue, node.whenFalse], path);
  }
  if (isAccess(node)) {
    return ofAll([node.expression], [keyOf(node), ...path]);
  }
  if (ts.isIdentifier(node)) {
    const variable = declarationOf(file.checker, node);
    const source =
      variable && isVariable(variable) && !mayBeUnset(variable, node) && sourceOf(file, variable, path);
    const isUnchanged =
      source && usesOfVariable(file, source.root, source.inRoot).every(({ kind }) => kind === "read");
    const first =
      isUnchanged && ts.isVariableDeclaration(variable) ? { declaration: variable, path } : undefined;
    return isUnchanged
      ? ofAll([source.value], source.path)?.map((origin) => ({ variable: first, ...origin }))
      : undefined;
  }
  if (path.length > 0) {
    const [step, ...rest] = path;
    const [table] = ts.isCallExpression(node) ? node.arguments : [];
    const callee = ts.isCallExpression(node) ? globalPathOf(file, node.expression) : "";
    if (table && (callee === "Object.freeze" || callee === "Object.values")) {
      return ofAll([table], callee === "Object.freeze" ? path : [undefined, ...rest]);
    }
    if (table && callee === "Object.entries" && rest[0] === "1") {
      return ofAll([table], [undefined, ...rest.slice(1)]);
    }
    return ofAll(entriesOf(node, step), rest);
  }
  if (isFresh(file, node)) {
    return [{ node }];
  }
  const helper = ts.isCallExpression(node) ? implementationOf(file.checker, node.expression) : undefined;
  const results = helper && returnedExpressions(helper);
  // A helper that calls itself is not followed.
  const isPlain = results?.every((result) => makesNewArray(file, result));
  return isPlain ? ofAll(results, [])?.map((origin) => ({ ...origin, helper })) : undefined;
}

interface Source {
  /** The variable takes what is at `path` in `value`. */
  readonly value: ts.Expression;
  readonly path: Path;
  /** The declaration that the variable is part of, and the path in that. */
  readonly root: Variable;
  readonly inRoot: Path;
}

/** Where a variable gets its first value. */
export function sourceOf(file: LintedFile, variable: Variable, path: Path): Source | undefined {
  const own = { root: variable, inRoot: path };
  if (ts.isBindingElement(variable)) {
    const isPlain = !variable.initializer && !variable.dotDotDotToken;
    return isPlain ? sourceOf(file, variable.parent.parent, [keyOf(variable), ...path]) : undefined;
  }
  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    if (ts.isForOfStatement(loop)) {
      return { ...own, value: loop.expression, path: [undefined, ...path] };
    }
    return variable.initializer && { ...own, value: variable.initializer, path };
  }
  const callback = variable.parent;
  const call = callback.parent;
  const isRow =
    isInlineFunction(callback) &&
    !callback.name &&
    valueParameters(callback)[0] === variable &&
    !variable.initializer &&
    !variable.dotDotDotToken &&
    ROW_VISITORS.has(builtInMethodOf(file, call) ?? "");
  return isRow && ts.isCallExpression(call) && call.arguments[0] === callback && isAccess(call.expression)
    ? { ...own, value: call.expression.expression, path: [undefined, ...path] }
    : undefined;
}

/** What a literal holds under a key. Methods and accessors could reach the rest of it through `this`. */
function entriesOf(literal: ts.Expression, key: string | undefined): readonly ts.Expression[] | undefined {
  if (ts.isArrayLiteralExpression(literal)) {
    const { elements } = literal;
    return elements.some(ts.isSpreadElement)
      ? undefined
      : elements.filter((_, index) => key === undefined || key === String(index));
  }
  if (!ts.isObjectLiteralExpression(literal)) {
    return undefined;
  }
  const { properties } = literal;
  const isData = (one: ts.ObjectLiteralElementLike): boolean =>
    ts.isPropertyAssignment(one) || ts.isShorthandPropertyAssignment(one);
  return properties.every(isData)
    ? properties
        .filter(
          ({ name }) => key === undefined || !name || ts.isComputedPropertyName(name) || name.text === key,
        )
        .map((one) => (ts.isPropertyAssignment(one) ? one.initializer : (one.name as ts.Identifier)))
    : undefined;
}

/** `isFresh`, in each branch. */
export function makesNewArray(file: LintedFile, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return ts.isConditionalExpression(node)
    ? makesNewArray(file, node.whenTrue) && makesNewArray(file, node.whenFalse)
    : isFresh(file, node);
}

/** Whether the expression makes an array that nothing else refers to. */
export function isFresh(file: LintedFile, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (
    ts.isArrayLiteralExpression(node) ||
    (isCall(node) && globalPathOf(file, node.expression) === "Array")
  ) {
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
  return REORDERING_METHODS.has(method)
    ? isFresh(file, node.expression.expression)
    : COPYING_METHODS.has(method);
}
