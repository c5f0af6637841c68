// Signs that a missing argument, which the compiler lets pass, does no harm.
import ts from "typescript";
import { admitsUndefined, constraintOf, isAnyOrUnknown } from "../compiler/types";
import type { Parameter } from "../shapes/parameters";
import { isCall, isShortCircuit, outermostWrapper, referencePath } from "../syntax/expressions";
import { argumentsReferences, identifiersNamed, referencesTo } from "../syntax/names";
import { bodyOf, enclosingFunction } from "../syntax/tree";

/** Whether a function does without a required argument: by the parameter's type, or by what it does with it. */
export function copesWithAbsence(checker: ts.TypeChecker, { types, declaration }: Parameter): boolean {
  if (types.some((type) => admitsUndefined(checker, type) || isUnconstrained(checker, type))) {
    return true;
  }
  if (!declaration || !ts.isParameter(declaration) || !bodyOf(declaration.parent)) {
    return false;
  }
  if (argumentsReferences(declaration.parent).length > 0) {
    return true;
  }
  // A pattern and a parameter property use the argument at once.
  if (
    !ts.isIdentifier(declaration.name) ||
    ts.isParameterPropertyDeclaration(declaration, declaration.parent)
  ) {
    return false;
  }
  const uses = referencesTo(checker, declaration).map(outermostWrapper);
  const isHandedOn = (use: ts.Node): boolean => isCall(use.parent) && use.parent.expression !== use;
  const first = uses.find((use) => !isHandedOn(use));
  return (
    (first !== undefined && testsForAbsence(first)) || uses.every((use) => goesWhereOptional(checker, use))
  );
}

/** As in `super.update(context)`, where the base method has a default. */
function goesWhereOptional(checker: ts.TypeChecker, use: ts.Node): boolean {
  // A variable is narrowed by its initializer, so its declared `undefined` obliges nobody to test it.
  if (!ts.isExpression(use) || ts.isVariableDeclaration(use.parent)) {
    return false;
  }
  const { parent } = use;
  const isAssigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  // The contextual type of `this.x = …` leaves out that the property is optional.
  const expected =
    isAssigned && parent.right === use
      ? checker.getTypeAtLocation(parent.left)
      : checker.getContextualType(use);
  return expected !== undefined && !isAnyOrUnknown(expected) && admitsUndefined(checker, expected);
}

/** A function has to be ready for any value there, `undefined` among them. */
function isUnconstrained(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!type.isTypeParameter()) {
    return false;
  }
  const constraint = constraintOf(checker, type);
  return constraint === type || isAnyOrUnknown(constraint);
}

function testsForAbsence(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isTypeOfExpression(parent) || ts.isIfStatement(parent)) {
    return true;
  }
  if (ts.isPrefixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.ExclamationToken;
  }
  if (ts.isConditionalExpression(parent)) {
    return parent.condition === use;
  }
  if (ts.isOptionalChain(parent)) {
    return parent.expression === use;
  }
  if (!ts.isBinaryExpression(parent) || parent.left !== use) {
    return false;
  }
  const test = `${parent.operatorToken.getText()} ${parent.right.getText()}`;
  return isShortCircuit(parent) || /^(?:\?\?|\|\|)=|^[!=]==? undefined$|^[!=]= null$/.test(test);
}

/** Whether the code around a cast reads the function's `length`, and so knows what it needs. */
export function readsArity(operand: ts.Expression): boolean {
  const { parent } = outermostWrapper(operand);
  const errorNode = ts.isBinaryExpression(parent)
    ? parent.left
    : ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
      ? parent.name
      : undefined;
  const paths = [operand, errorNode].flatMap((node) => (node && referencePath(node)) ?? []);
  let scope: ts.Node = enclosingFunction(operand) ?? operand.getSourceFile();
  for (let outer = enclosingFunction(scope); outer; outer = enclosingFunction(outer)) {
    scope = outer;
  }
  return identifiersNamed(scope, "length").some(
    ({ parent: access }) =>
      ts.isPropertyAccessExpression(access) && paths.includes(referencePath(access.expression) ?? ""),
  );
}
