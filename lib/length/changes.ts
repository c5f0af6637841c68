import ts from "typescript";
import { isBuiltIn, isPrimitive } from "../compiler/types";
import type { LintedFile } from "../proof/linted-file";
import type { Condition } from "../syntax/conditions";
import { isAccess, isCall, isRepeatable, referencePath, rootOf, unwrap } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import { contains, covers, enclosingFunction, someNode, type Span } from "../syntax/tree";
import { privateArrayOf } from "./private-arrays";
import { builtInMethodOf, CHANGING_METHODS, isWriteTarget, useOf } from "./uses";

/** Whether the array that `reference` names can have changed, or been replaced, since `tested` was read in the condition. */
export function mayHaveChanged(
  file: LintedFile,
  reference: ts.Expression,
  tested: ts.Node,
  condition: Condition,
): boolean {
  const declaration = declarationOf(file.checker, unwrap(reference));
  const array = declaration && privateArrayOf(file, declaration);
  if (array?.changes.length === 0) {
    return false;
  }

  const home = enclosingFunction(reference);
  if (home !== enclosingFunction(tested) || !isRepeatable(file.checker, reference)) {
    return true;
  }
  // In a loop that the test is not part of, the rest of the body runs before the next round's use.
  let end = reference.getStart();
  let scope: ts.Node = reference;
  for (; !contains(scope, tested); scope = scope.parent) {
    if (ts.isIterationStatement(scope, false) || ts.isClassLike(scope)) {
      end = scope.end;
    }
  }
  const since: Span = { start: tested.end, end };
  const runsBetween = (node: ts.Node): boolean =>
    since.start < node.end &&
    node.end <= since.end &&
    !(condition.bypassed && covers(condition.bypassed, node.end - 1));

  if (array?.changes.every((change) => enclosingFunction(change) === home)) {
    return array.changes.some(runsBetween);
  }
  const overlaps = (node: ts.Node): boolean => node.end > since.start && node.pos < since.end;
  return someNode(
    scope,
    (node) => runsBetween(node) && mayChange(file, node, reference),
    (node) => overlaps(node) && (node === scope || !ts.isFunctionLike(node)),
  );
}

/** Whether running `node` could change an array that other code may refer to. */
function mayChange(file: LintedFile, node: ts.Node, reference: ts.Expression): boolean {
  if (isCall(node)) {
    return !isHarmless(file, node);
  }
  if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isTaggedTemplateExpression(node)) {
    return true;
  }
  if (ts.isAwaitKeyword(node)) {
    return true;
  }
  if (!(ts.isIdentifier(node) || isAccess(node)) || !isWriteTarget(node)) {
    return false;
  }
  // Another name may refer to the same array.
  if (ts.isElementAccessExpression(node)) {
    return true;
  }
  const name = ts.isIdentifier(node) ? node.text : node.name.text;
  return name === "length" || (referencePath(reference) ?? "").split(/[.[\]]/).includes(name);
}

/** A built-in that is given nothing to call or to change, such as `Math.max(a, b)` or `console.log(list)`. */
function isHarmless(file: LintedFile, call: ts.CallExpression | ts.NewExpression): boolean {
  const { checker, program } = file;
  const callee = unwrap(call.expression);
  const root = rootOf(callee);
  if (ts.isIdentifier(root) && root.text === "console") {
    return true;
  }
  const method = builtInMethodOf(file, call);
  if (
    method !== undefined &&
    isAccess(callee) &&
    checker.isArrayLikeType(checker.getTypeAtLocation(callee.expression))
  ) {
    return (
      useOf(callee.expression) === "read" &&
      !call.arguments?.some(ts.isFunctionLike) &&
      !CHANGING_METHODS.has(method)
    );
  }
  const isOnPrimitive =
    isAccess(callee) && method !== undefined && isPrimitive(checker.getTypeAtLocation(callee.expression));
  const isPureGlobal =
    ts.isIdentifier(root) &&
    /^(?:Math|Number|String|Boolean|BigInt|Date|JSON|parseInt|parseFloat|isNaN|isFinite|\w*Error)$/.test(
      root.text,
    ) &&
    isBuiltIn(program, checker.getSymbolAtLocation(root));
  if (ts.isPropertyAccessExpression(callee) && method === "isArray") {
    return true;
  }
  return (
    (isOnPrimitive || isPureGlobal) &&
    (call.arguments ?? []).every((argument) => isPrimitive(checker.getTypeAtLocation(argument)))
  );
}
