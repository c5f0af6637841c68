// `apply` takes `undefined` and `null` for no arguments, where a spread throws.
import { isStrictCompilerOptionEnabled, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isFresh } from "../../length/origins";
import type { LintedFile } from "../../proof/linted-file";
import {
  declaredTypeOf,
  isAccess,
  isShortCircuit,
  isWrapper,
  isWriteTarget,
  keyOf,
  referencePath,
  unwrap,
} from "../../syntax/expressions";
import { declarationOf, isArgumentsObject, isVariable, mayBeUnset, referencesTo } from "../../syntax/names";
import { constraintOf, hasConstituent, isAny, isAnyOrUnknown, iteratorOf } from "../../compiler/types";
import { mayHaveChanged } from "../../length/changes";
import { conditionsAt } from "../../syntax/conditions";
import { someNode } from "../../syntax/tree";

/** Whether the list is there: by how it is made, or by its type beneath any cast or `!`, which may be there only for `apply`. */
export function isSurelyPresent(file: LintedFile, expression: ts.Expression, depth = 0): boolean {
  const { checker, program } = file;
  const node = unwrap(expression);
  const isPresent = (part: ts.Expression): boolean => depth < 4 && isSurelyPresent(file, part, depth + 1);
  if (isFresh(file, node) || isArgumentsObject(node) || ts.isNewExpression(node)) {
    return !ts.isOptionalChain(node);
  }
  if (ts.isConditionalExpression(node)) {
    return isPresent(node.whenTrue) && isPresent(node.whenFalse);
  }
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
    return node.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken && isPresent(node.right);
  }
  const declaration = declarationOf(checker, node);
  const variable = declaration && isVariable(declaration) ? declaration : undefined;
  const isWritten = variable !== undefined && referencesTo(checker, variable).some(isWriteTarget);
  if (variable && !isWritten && !mayBeUnset(variable, node)) {
    if (!ts.isVariableDeclaration(variable) && variable.dotDotDotToken) {
      return true;
    }
    if (ts.isVariableDeclaration(variable) && variable.initializer) {
      return isPresent(variable.initializer);
    }
  }
  return (
    isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks") &&
    hasPresentType(file, node, isWritten)
  );
}

function hasPresentType(file: LintedFile, node: ts.Expression, isWritten: boolean): boolean {
  const { checker } = file;
  const mayBeAbsent = (type: ts.Type): boolean =>
    isAnyOrUnknown(type) || hasConstituent(type, ts.TypeFlags.VoidLike | ts.TypeFlags.Null);
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  const isAsserted =
    declaration !== undefined &&
    (ts.isPropertyDeclaration(declaration) || ts.isVariableDeclaration(declaration)) &&
    declaration.exclamationToken !== undefined;
  // The compiler takes every key of a record, and every index of an array, to be there.
  const owner = isAccess(node)
    ? checker.getApparentType(checker.getTypeAtLocation(node.expression))
    : undefined;
  const isLookup =
    isAccess(node) &&
    !ts.isPrivateIdentifier(node.getLastToken() ?? node) &&
    !owner?.getProperty(keyOf(node) ?? "");
  if (isAsserted || isLookup || !isIndexedAndIterable(checker, checker.getTypeAtLocation(node))) {
    return false;
  }
  if (!mayBeAbsent(declaredTypeOf(checker, node)) || (ts.isIdentifier(node) && !isWritten)) {
    return true;
  }
  // The compiler keeps a narrowed type across calls, which may have reset the list.
  const isTest = (part: ts.Node): boolean =>
    ts.isExpression(part) && !isWrapper(part) && referencePath(part) === referencePath(node);
  return [...conditionsAt(checker, node)].some((condition) =>
    someNode(condition.test, (part) => isTest(part) && !mayHaveChanged(file, node, part, condition)),
  );
}

/** `apply` reads by index, and a spread iterates. */
export function isIndexedAndIterable(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionConstituents(constraintOf(checker, type)).every(
    (part) =>
      !isAny(part) &&
      !(part.flags & ts.TypeFlags.StringLike) &&
      part.getNumberIndexType() !== undefined &&
      iteratorOf(checker, part) !== undefined,
  );
}
