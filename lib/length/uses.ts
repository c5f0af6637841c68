// Follows an array forward, through every mention. Only the uses listed here leave it as it is.
import ts from "typescript";
import {
  builtInMethodOf,
  globalPathOf,
  INSPECTING_FUNCTIONS,
  READING_METHODS,
  REORDERING_METHODS,
  RESIZING_METHODS,
  VISITING_METHODS,
} from "../library/built-ins";
import type { LintedFile } from "../proof/linted-file";
import {
  type Access,
  isAccess,
  isInlineFunction,
  isOnlyTested,
  isResultUnused,
  isWriteTarget,
  keyOf,
  outermostCarrier,
  outermostWrapper,
} from "../syntax/expressions";
import { argumentsReferences, isVisibleElsewhere, referencesTo, type Variable } from "../syntax/names";
import { valueParameters } from "../syntax/tree";

/** The keys that lead from a table to the arrays in it. `undefined` stands for any key. */
export type Path = readonly (string | undefined)[];

/** After an escape, code out of sight can change the array. */
export interface Use {
  readonly kind: "read" | "resize" | "reorder" | "store" | "escape";
  readonly node: ts.Node;
}

const MOST_ALIASES = 8;

/** What the code does with the arrays at `path` in a variable. */
export function usesOfVariable(file: LintedFile, variable: Variable, path: Path = [], depth = 0): Use[] {
  const { name } = variable;
  if (depth > MOST_ALIASES || isVisibleElsewhere(variable)) {
    return [{ kind: "escape", node: variable }];
  }
  if (ts.isIdentifier(name)) {
    return referencesTo(file.checker, variable).flatMap((node) => usesOf(file, node, path, depth + 1));
  }
  const [step, ...rest] = path;
  return name.elements.flatMap((element): Use[] => {
    if (path.length === 0 || !ts.isBindingElement(element)) {
      return [{ kind: "read", node: variable }];
    }
    if (element.dotDotDotToken) {
      return [{ kind: "escape", node: element }];
    }
    return mayMatch(keyOf(element), step) ? usesOfVariable(file, element, rest, depth + 1) : [];
  });
}

/** What one mention leads to. */
export function usesOf(file: LintedFile, mention: ts.Node, path: Path = [], depth = 0): Use[] {
  const node = outermostCarrier(mention);
  const { parent } = node;
  const use = (kind: Use["kind"]): Use[] => [{ kind, node }];
  if (isAccess(parent) && parent.expression === node) {
    return path.length === 0
      ? usesOfArrayMember(file, parent, depth)
      : usesOfTableMember(file, parent, path, depth);
  }
  if (isWriteTarget(node)) {
    return use("escape");
  }
  if (ts.isVariableDeclaration(parent) && parent.initializer === node) {
    return usesOfVariable(file, parent, path, depth);
  }
  if (ts.isForOfStatement(parent) && path.length > 0) {
    const [variable] = ts.isVariableDeclarationList(parent.initializer)
      ? parent.initializer.declarations
      : [];
    return variable ? usesOfVariable(file, variable, path.slice(1), depth) : use("escape");
  }
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    return usesOfArgument(file, parent, node, path, depth);
  }
  const isCopied =
    ts.isSpreadElement(parent) ||
    ts.isForOfStatement(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent));
  const isInType = ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent);
  return use(isInType || isOnlyTested(node) || (isCopied && path.length === 0) ? "read" : "escape");
}

function mayMatch(key: string | undefined, step: string | undefined): boolean {
  return key === undefined || step === undefined || key === step;
}

function callOn(access: Access): ts.CallExpression | ts.TaggedTemplateExpression | undefined {
  const member = outermostWrapper(access);
  const { parent } = member;
  if (ts.isTaggedTemplateExpression(parent)) {
    return parent;
  }
  return ts.isCallExpression(parent) && parent.expression === member ? parent : undefined;
}

function usesOfArrayMember(file: LintedFile, access: Access, depth: number): Use[] {
  const use = (kind: Use["kind"]): Use[] => [{ kind, node: access }];
  const key = keyOf(access);
  if (isWriteTarget(access)) {
    const isElement = key !== undefined && /^\d+$/.test(key);
    return use(
      isElement && !ts.isAssertionExpression(skipPlainParentheses(access.expression)) ? "store" : "resize",
    );
  }
  const call = callOn(access);
  if (!call) {
    return use("read");
  }
  const method = ts.isCallExpression(call) ? (key ?? "") : "";
  if (REORDERING_METHODS.has(method)) {
    return [...use("reorder"), ...(isResultUnused(call) ? [] : usesOf(file, call, [], depth))];
  }
  if (RESIZING_METHODS.has(method)) {
    return use("resize");
  }
  const isRead =
    READING_METHODS.has(method) || (VISITING_METHODS.has(method) && hidesArray(file, call, method));
  return use(isRead ? "read" : "escape");
}

function skipPlainParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? skipPlainParentheses(node.expression) : node;
}

/** Whether the callback of a method such as `map` cannot see its last argument. */
function hidesArray(file: LintedFile, call: ts.Node, method: string): boolean {
  const [callback] = ts.isCallExpression(call) ? call.arguments : [];
  if (!callback || !isInlineFunction(callback)) {
    return callback !== undefined && globalPathOf(file, callback) !== "";
  }
  const parameters = valueParameters(callback);
  return (
    parameters.length <= (method.startsWith("reduce") ? 3 : 2) &&
    !parameters.some(({ dotDotDotToken }) => dotDotDotToken) &&
    argumentsReferences(callback).length === 0
  );
}

/** These hand each row to their callback, and return none of them. */
export const ROW_VISITORS: ReadonlySet<string> = new Set(["every", "flatMap", "forEach", "map", "some"]);

function usesOfTableMember(file: LintedFile, access: Access, [step, ...rest]: Path, depth: number): Use[] {
  const key = keyOf(access);
  const call = callOn(access);
  if (call) {
    const method = builtInMethodOf(file, call) ?? "";
    const [callback] = ts.isCallExpression(call) ? call.arguments : [];
    if (
      !ROW_VISITORS.has(method) ||
      !callback ||
      !isInlineFunction(callback) ||
      !hidesArray(file, call, method)
    ) {
      return [{ kind: "escape", node: access }];
    }
    const [row] = valueParameters(callback);
    return row ? usesOfVariable(file, row, rest, depth) : [];
  }
  if (isWriteTarget(access)) {
    return [{ kind: "escape", node: access }];
  }
  const isLength =
    key === "length" && file.checker.isArrayLikeType(file.checker.getTypeAtLocation(access.expression));
  return mayMatch(key, step) && !isLength
    ? usesOf(file, access, rest, depth)
    : [{ kind: "read", node: access }];
}

function usesOfArgument(
  file: LintedFile,
  call: ts.CallExpression,
  node: ts.Node,
  path: Path,
  depth: number,
): Use[] {
  const callee = globalPathOf(file, call.expression);
  if (path.length > 0 && (callee === "Object.values" || callee === "Object.entries")) {
    const toValue = callee === "Object.values" ? [undefined] : [undefined, "1"];
    return usesOf(file, call, [...toValue, ...path.slice(1)], depth);
  }
  const isCopied =
    (callee === "Array.from" && call.arguments[0] === node) ||
    (call.arguments[1] === node && builtInMethodOf(file, call) === "apply");
  // A replacer is handed every value.
  const isInspected = INSPECTING_FUNCTIONS.test(callee) && !call.arguments.some(isInlineFunction);
  return [{ kind: isInspected || (isCopied && path.length === 0) ? "read" : "escape", node }];
}
