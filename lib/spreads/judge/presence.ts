// `apply` takes `undefined` and `null` for no arguments, where a spread throws.
import { isStrictCompilerOptionEnabled, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, declaredTypeOf, hasConstituent, isAny, iteratorOf } from "../../compiler/types";
import { mayHaveChanged } from "../../length/changes";
import { isFresh } from "../../length/fresh";
import type { LintedFile } from "../../linted-file";
import { returnedExpressions } from "../../syntax/functions";
import { declarationOf, isArgumentsObject, isVariable, mayBeUnset, type Variable } from "../../syntax/names";
import { branchesOfValue, isShortCircuit } from "../../syntax/operands";
import { isAccess, keyOf, referencePath } from "../../syntax/references";
import { activationOf, bodyOf, isAmbient } from "../../syntax/tree";
import { assertedType, skipParentheses, unwrap } from "../../syntax/wrappers";
import { stepBack } from "../../values/back";
import { alwaysLeaves } from "../../values/conditions";
import { isSameReference } from "../../values/constants";
import { type Fact, isProvedAt } from "../../values/facts";
import { writtenFunctionOf } from "../../values/functions";
import { isAssigned, isWrite, mentionsOf } from "../../values/mentions";
import { reach, search } from "../../values/search";
import { RESULT, type Value } from "../../values/value";
import { assignedValuesOf } from "../../values/variables";

/** Asks the same of another expression or variable. */
type IsPresent = (node: ts.Node) => boolean;

/** Whether the list is there: by how it is made, by a test, or by a type that nothing in sight belies. */
export function isSurelyPresent(file: LintedFile, expression: ts.Expression): boolean {
  const ask = search<Value, boolean>(
    ({ node }) =>
      isVariable(node) ? isSetToList(file, node, isPresent) : isList(file, node as ts.Expression, isPresent),
    () => false,
  );
  const isPresent: IsPresent = (node) => ask({ node, path: [] });
  return isPresent(expression);
}

function isList(file: LintedFile, expression: ts.Expression, isPresent: IsPresent): boolean {
  const { checker } = file;
  const node = unwrap(expression);
  if (isFresh(file, node) || isArgumentsObject(node)) {
    return !ts.isOptionalChain(node);
  }
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
    return node.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken && isPresent(node.right);
  }
  if (branchesOfValue(node).length > 0) {
    return branchesOfValue(node).every(isPresent);
  }
  // A cast or a `!` may be there only to satisfy `apply`, so it is the type beneath them that counts.
  if (!isIndexedAndIterable(checker, checker.getTypeAtLocation(node))) {
    return false;
  }
  if (ts.isNewExpression(node) || isTested(file, node)) {
    return true;
  }
  const variable = declarationOf(checker, node);
  if (variable && isVariable(variable)) {
    // The compiler keeps a variable narrowed across a closure that writes it.
    const isWrittenHere = (write: ts.Node): boolean => activationOf(write) === activationOf(node);
    return (
      !mayBeUnset(variable, node) &&
      mentionsOf(checker, variable).filter(isWrite).every(isWrittenHere) &&
      isPresent(variable)
    );
  }
  if (isAccess(node)) {
    return (
      isPropertyPresent(file, node.expression, keyOf(node), isPresent) &&
      !mayBeAbsent(declaredTypeOf(checker, node))
    );
  }
  const helper = ts.isCallExpression(node) ? writtenFunctionOf(file, node.expression)?.node : undefined;
  const results = helper && !ts.isClassLike(helper) ? returnedExpressions(helper) : undefined;
  // A method may be overridden, so its body can only belie its type.
  return checksNull(file) ? (results?.every(isPresent) ?? true) : alwaysReturnsList(file, node, isPresent);
}

/** Where no type shows absence, only certain steps back through a helper count. */
function alwaysReturnsList(file: LintedFile, call: ts.Expression, isPresent: IsPresent): boolean {
  const proof = { holds: ts.isCallExpression(call) };
  const next = (value: Value): readonly Value[] => {
    if (value.node !== call && value.path.length === 0) {
      proof.holds &&= isPresent(value.node);
      return [];
    }
    const step = proof.holds ? stepBack(file, value) : undefined;
    const body = bodyOf(value.node);
    const mayRunOut = body !== undefined && ts.isBlock(body) && !alwaysLeaves(body);
    proof.holds = step?.isCertain() === true && !mayRunOut && value.path.every((key) => key === RESULT);
    return step?.sources ?? [];
  };
  Array.from(reach<Value>([{ node: call, path: [] }], next, () => (proof.holds = false)));
  return proof.holds;
}

function checksNull({ program }: LintedFile): boolean {
  return isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks");
}

function mayBeAbsent(type: ts.Type): boolean {
  return hasConstituent(type, ts.TypeFlags.VoidLike | ts.TypeFlags.Null);
}

/** Whether all that the variable is ever given is a list. */
function isSetToList(file: LintedFile, variable: Variable, isPresent: IsPresent): boolean {
  const assigned = assignedValuesOf(file.checker, variable);
  if (!assigned.every((node) => ts.isExpression(node) && isPresent(node))) {
    return false;
  }
  if (ts.isParameter(variable)) {
    return variable.dotDotDotToken !== undefined || checksNull(file);
  }
  if (variable.initializer) {
    return isPresent(variable.initializer);
  }
  if (ts.isVariableDeclaration(variable)) {
    return (isAmbient(variable) || ts.isForOfStatement(variable.parent.parent)) && checksNull(file);
  }
  const owner = variable.parent.parent;
  const source = ts.isVariableDeclaration(owner) && owner.initializer ? owner.initializer : variable.parent;
  return variable.dotDotDotToken !== undefined || isPropertyPresent(file, source, keyOf(variable), isPresent);
}

/** The compiler takes every key of a record, every index of an array and every static field to be there. */
function isPropertyPresent(
  file: LintedFile,
  owner: ts.Node,
  key: string | undefined,
  isPresent: IsPresent,
): boolean {
  const { checker } = file;
  const properties = checker.getApparentType(checker.getTypeAtLocation(owner)).getProperties();
  const property = properties.find(({ name }) => name === key);
  if (!property || !checksNull(file) || (ts.isExpression(owner) && assertedType(skipParentheses(owner)))) {
    return false;
  }
  const declaration = property.valueDeclaration;
  if (
    declaration &&
    (ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration)) &&
    declaration.initializer
  ) {
    return isPresent(declaration.initializer);
  }
  const isStatic = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  return (
    !declaration || !ts.isPropertyDeclaration(declaration) || !(declaration.exclamationToken ?? isStatic)
  );
}

/** The compiler keeps a narrowed type across calls, which may have reset the list. This does not. */
function isTested(file: LintedFile, node: ts.Expression): boolean {
  const { checker } = file;
  const variable = declarationOf(checker, node);
  const isConstant = variable !== undefined && isVariable(variable) && !isAssigned(checker, variable);
  const isAboutIt = ({ subject, condition }: Fact): boolean =>
    isSameReference(checker, subject.node, node) &&
    (isConstant || !mayHaveChanged(file, node, subject.node, condition));
  // Without `strictNullChecks`, the type does not say which of the two the list may be.
  const declared = declaredTypeOf(checker, node);
  const canBe = (absence: "null" | "undefined"): boolean =>
    !checksNull(file) ||
    hasConstituent(declared, absence === "null" ? ts.TypeFlags.Null : ts.TypeFlags.VoidLike);
  const absences = (["null", "undefined"] as const).filter(canBe);
  const isRuledOut = (absence: "null" | "undefined"): boolean =>
    isProvedAt(checker, node, (fact) => rulesOut(fact, absence) && isAboutIt(fact));
  return (
    referencePath(node) !== undefined &&
    (absences.length > 0 ? absences : (["undefined"] as const)).every(isRuledOut)
  );
}

function rulesOut({ subject, operator, value, holds }: Fact, absence: "null" | "undefined"): boolean {
  // `list?.length` is falsy where the list is absent.
  if (operator === "truthy") {
    return holds;
  }
  if (subject.path.length > 0) {
    return holds && operator !== "===" && operator !== "is";
  }
  return operator === "is"
    ? holds && typeof value === "object" && !ts.isStringLiteralLike(unwrap(value))
    : !holds && (value === absence || value === "absent");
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
