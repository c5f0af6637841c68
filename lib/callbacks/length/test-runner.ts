// A test runner passes `done` to a function that has room for it, and waits until that is called.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAnyOrUnknown, isDeferred } from "../../compiler/types";
import { INSPECTING_FUNCTIONS } from "../../library/built-ins";
import type { LintedFile } from "../../linted-file";
import { type Call, isCall, nameOfCall } from "../../syntax/calls";
import { lengthOf, valueParameters } from "../../syntax/functions";
import { isAccess, keyOf, referencePath } from "../../syntax/references";
import { someNode } from "../../syntax/tree";
import { unwrap } from "../../syntax/wrappers";
import { expressionBehind } from "../../values/constants";
import { mentionsOf } from "../../values/mentions";
import { type ArgumentUse, firstHarm, usesOfArgument, usesOfValue } from "../argument-uses";

/** The `test` of `test(…)`, `test.only(…)` and `test.each(rows)(…)`. Any other callee is itself. */
export function runnerOf(call: Call): { expression: ts.Expression } {
  let node = tableCallOf(call)?.expression ?? call.expression;
  while (ts.isPropertyAccessExpression(node) && /^(?:each|only|concurrent|failing)$/.test(node.name.text)) {
    node = node.expression;
  }
  return { expression: node };
}

function tableCallOf({ expression }: Call): ts.CallExpression | undefined {
  return ts.isCallExpression(expression) && nameOfCall(expression) === "each" ? expression : undefined;
}

/** Where `done` arrives, if the function has a parameter there and never calls it. */
export function positionOfIgnoredDone(
  file: LintedFile,
  callback: ts.FunctionLikeDeclaration,
  call: Call | undefined,
): number | undefined {
  const { checker } = file;
  const table = call && tableCallOf(call);
  const position = table ? shortestRowOf(checker, table) : 0;
  return position < lengthOf(callback) && neverCalls(file, callback, position) && !isSkipped(callback, call)
    ? position
    : undefined;
}

/** Jest passes `done` after the values of a row, if the function has room for it. */
function shortestRowOf(checker: ts.TypeChecker, { arguments: [argument] }: ts.CallExpression): number {
  const table = argument && expressionBehind(checker, argument);
  const rows = table && ts.isArrayLiteralExpression(table) ? table.elements.map(unwrap) : [];
  const isPlain = (row: ts.Expression): boolean =>
    ts.isLiteralExpression(row) || ts.isObjectLiteralExpression(row);
  if (rows.some(isPlain)) {
    return 1;
  }
  return Math.min(
    ...rows.map((row) =>
      ts.isArrayLiteralExpression(row) && !row.elements.some(ts.isSpreadElement)
        ? row.elements.length
        : Infinity,
    ),
  );
}

function isSkipped(callback: ts.FunctionLikeDeclaration, call: Call | undefined): boolean {
  const calls =
    (names: RegExp) =>
    (node: ts.Node): boolean =>
      isCall(node) && names.test(referencePath(node.expression) ?? "");
  return (
    someNode(callback, calls(/^(?:this\.skip|pending)$/)) ||
    ts.findAncestor(call, calls(/^x(?:describe|context)$|\.skip$/)) !== undefined
  );
}

/** The parameter is unused, or was written for something that is no function. */
function neverCalls(file: LintedFile, callback: ts.FunctionLikeDeclaration, position: number): boolean {
  const { checker } = file;
  const uses = usesOfArgument(file, callback, position);
  const parameter = valueParameters(callback)[position];
  if (uses.length === 0 || !parameter) {
    return parameter !== undefined && mentionsOf(checker, parameter).length === 0;
  }
  const type = checker.getNonNullableType(checker.getTypeAtLocation(parameter));
  const mayBeDone = unionConstituents(type).some(
    (part) =>
      isAnyOrUnknown(part) ||
      isDeferred(part) ||
      part.getCallSignatures().length > 0 ||
      part.getProperty("apply"),
  );
  const mayCall = ({ kind, node: { parent } }: ArgumentUse): boolean => {
    if (kind === "called" || !mayBeDone) {
      return kind === "called";
    }
    if (kind === "dereferenced" || kind === "probed") {
      // What throws ends the test in another way.
      const isRead = isAccess(parent) && !/^(?:call|apply|bind|fail)$/.test(keyOf(parent) ?? "call");
      return !isRead || firstHarm(usesOfValue(file, parent)) !== undefined;
    }
    const isInspected = isCall(parent) && INSPECTING_FUNCTIONS.test(referencePath(parent.expression) ?? "");
    return (kind === "passed on" || kind === "forwarded") && !isInspected;
  };
  return !uses.some(mayCall);
}
