import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, isAny, isBuiltIn, iteratorOf } from "../compiler/types";
import { insert, replaceCode, type TextEdit } from "../edits/text-edit";
import { knownLists } from "../length/lists";
import type { LintedFile } from "../proof/linted-file";
import { fit } from "../shapes/fit";
import { parameterLists } from "../shapes/parameters";
import { isAccess, isRepeatable, referencePath, rootOf, unwrap } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import { readsThis } from "../syntax/tree";

/** `callee.apply(receiver, list)`. */
export interface Apply {
  readonly node: ts.CallExpression;
  readonly method: ts.PropertyAccessExpression;
  readonly list: ts.Expression;
}

/** The call as an `Apply`, if `callee(...list)` would do exactly the same. */
export function asSpreadableApply(file: LintedFile, node: ts.CallExpression): Apply | undefined {
  const { checker } = file;
  const method = node.expression;
  const [receiver, list, surplus] = node.arguments;
  if (!ts.isPropertyAccessExpression(method) || !receiver || !list || surplus) {
    return undefined;
  }
  if (node.questionDotToken || node.typeArguments || node.arguments.some(ts.isSpreadElement)) {
    return undefined;
  }
  const callee = unwrap(method.expression);
  if (isAccess(callee) ? !isSameObject(callee.expression, receiver) : !isNothing(checker, receiver)) {
    return undefined;
  }
  // Called directly, `eval` would see the local scope.
  if (ts.isIdentifier(callee) && callee.text === "eval") {
    return undefined;
  }
  if (isAccess(callee) && !isRepeatable(checker, receiver)) {
    return undefined;
  }

  const apply = checker.getSymbolAtLocation(method.name);
  const ownsApply = (declaration: ts.Declaration): boolean =>
    ts.isInterfaceDeclaration(declaration.parent) && declaration.parent.name.text.endsWith("Function");
  if (!isBuiltIn(file.program, apply) || !apply?.declarations?.every(ownsApply)) {
    return undefined;
  }
  if (!isIndexedAndIterable(checker, checker.getTypeAtLocation(list))) {
    return undefined;
  }

  const signatures = checker
    .getNonNullableType(checker.getTypeAtLocation(method.expression))
    .getCallSignatures();
  // A plain call passes `undefined`, which a function that looks at `this` can tell from `null`.
  const passesNull = unwrap(receiver).kind === ts.SyntaxKind.NullKeyword;
  if (passesNull && signatures.some(({ declaration }) => readsThis(declaration))) {
    return undefined;
  }
  const shapes = knownLists(file, list)?.shapes ?? [];
  if (signatures.length > 0 && fit(checker, [{ shapes }], parameterLists(checker, signatures)).misfit) {
    return undefined;
  }
  return { node, method, list };
}

function isSameObject(object: ts.Expression, receiver: ts.Expression): boolean {
  const path = referencePath(receiver);
  const readsSuper = isAccess(unwrap(object)) && rootOf(object).kind === ts.SyntaxKind.SuperKeyword;
  return path !== undefined && path === referencePath(object) && !readsSuper;
}

function isNothing(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isVoidExpression(node)) {
    return ts.isNumericLiteral(node.expression);
  }
  return (
    node.kind === ts.SyntaxKind.NullKeyword ||
    (ts.isIdentifier(node) && node.text === "undefined" && !declarationOf(checker, node))
  );
}

/** `apply` reads by index and takes nothing for an empty list; a spread iterates and throws on nothing. */
function isIndexedAndIterable(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionConstituents(constraintOf(checker, type)).every(
    (part) =>
      !isAny(part) &&
      !(part.flags & ts.TypeFlags.StringLike) &&
      part.getNumberIndexType() !== undefined &&
      iteratorOf(checker, part) !== undefined,
  );
}

/** Turns the `apply` into a plain call. The elements of an array literal are passed as they are. */
export function spreadEdits({ node, method, list }: Apply): TextEdit[] {
  const file = node.getSourceFile();
  const opening = `${method.questionDotToken ? "?." : ""}(`;
  const inlines = ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isOmittedExpression);
  const start = inlines ? list.elements.pos : list.getStart();
  const edits = [replaceCode(file, { start: method.expression.end, end: start }, opening)];
  return [
    ...edits,
    inlines ? replaceCode(file, { start: list.end - 1, end: node.end - 1 }, "") : insert(start, "..."),
  ];
}
