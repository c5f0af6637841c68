// `apply` takes `undefined` and `null` for no arguments, where a spread throws.
import { isStrictCompilerOptionEnabled, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, hasConstituent, isAny, iteratorOf } from "../../compiler/types";
import { mayHaveChanged } from "../../length/changes";
import { isFresh } from "../../length/origins";
import type { LintedFile } from "../../proof/linted-file";
import { type Condition, conditionsAt } from "../../syntax/conditions";
import {
  assertedType,
  declaredTypeOf,
  isAccess,
  isShortCircuit,
  isWriteTarget,
  keyOf,
  outermostWrapper,
  referencePath,
  rootOf,
  skipParentheses,
  unwrap,
} from "../../syntax/expressions";
import { implementationOf, returnedExpressions } from "../../syntax/functions";
import {
  declarationOf,
  isArgumentsObject,
  isVariable,
  mayBeUnset,
  referencesTo,
  type Variable,
} from "../../syntax/names";
import { activationOf, isAmbient } from "../../syntax/tree";

const MOST_STEPS = 5;

/** Whether the list is there: by how it is made, by a test, or by a type that nothing in sight belies. */
export function isSurelyPresent(file: LintedFile, expression: ts.Expression, depth = 0): boolean {
  const { checker } = file;
  const node = unwrap(expression);
  const isPresent = (part: ts.Expression): boolean =>
    depth < MOST_STEPS && isSurelyPresent(file, part, depth + 1);
  if (isFresh(file, node) || isArgumentsObject(node)) {
    return !ts.isOptionalChain(node);
  }
  if (ts.isConditionalExpression(node)) {
    return isPresent(node.whenTrue) && isPresent(node.whenFalse);
  }
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
    return node.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken && isPresent(node.right);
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
    return isVariablePresent(file, variable, node, isPresent);
  }
  if (isAccess(node)) {
    return (
      isPropertyPresent(file, node.expression, keyOf(node), isPresent) &&
      !mayBeAbsent(declaredTypeOf(checker, node))
    );
  }
  const helper = ts.isCallExpression(node) ? implementationOf(checker, node.expression) : undefined;
  return helper ? (returnedExpressions(helper)?.every(isPresent) ?? false) : checksNull(file);
}

function checksNull({ program }: LintedFile): boolean {
  return isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks");
}

function mayBeAbsent(type: ts.Type): boolean {
  return hasConstituent(type, ts.TypeFlags.VoidLike | ts.TypeFlags.Null);
}

type Test = (part: ts.Expression) => boolean;

function isVariablePresent(file: LintedFile, variable: Variable, use: ts.Node, isPresent: Test): boolean {
  const { checker } = file;
  const staysPresent = (write: ts.Node): boolean => {
    const { parent } = outermostWrapper(write);
    return (
      ts.isBinaryExpression(parent) && activationOf(write) === activationOf(use) && isPresent(parent.right)
    );
  };
  if (
    mayBeUnset(variable, use) ||
    !referencesTo(checker, variable).filter(isWriteTarget).every(staysPresent)
  ) {
    return false;
  }
  if (ts.isParameter(variable)) {
    return variable.dotDotDotToken !== undefined || checksNull(file);
  }
  if (ts.isBindingElement(variable)) {
    const owner = variable.parent.parent;
    const source = ts.isVariableDeclaration(owner) && owner.initializer ? owner.initializer : variable.parent;
    return (
      Boolean(variable.dotDotDotToken) ||
      (variable.initializer
        ? isPresent(variable.initializer)
        : isPropertyPresent(file, source, keyOf(variable), isPresent))
    );
  }
  const isGiven = isAmbient(variable) || ts.isForOfStatement(variable.parent.parent);
  return variable.initializer ? isPresent(variable.initializer) : isGiven && checksNull(file);
}

/** The compiler takes every key of a record, every index of an array and every static field to be there. */
function isPropertyPresent(
  file: LintedFile,
  owner: ts.Node,
  key: string | undefined,
  isPresent: Test,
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
  const path = referencePath(node);
  const variable = declarationOf(checker, node);
  const isConstant = variable && isVariable(variable) && !referencesTo(checker, variable).some(isWriteTarget);
  const variableOf = (part: ts.Expression): ts.Node | undefined => declarationOf(checker, rootOf(part));
  const provesIt = (condition: Condition): boolean =>
    truthyParts(condition.test, condition.outcome).some(
      (part) =>
        referencePath(part) === path &&
        variableOf(part) === variableOf(node) &&
        (isConstant === true || !mayHaveChanged(file, node, part, condition)),
    );
  return path !== undefined && [...conditionsAt(checker, node)].some(provesIt);
}

/** What is known to be neither `undefined` nor `null` when the test has the outcome. */
function truthyParts(test: ts.Expression, outcome: Condition["outcome"]): ts.Expression[] {
  const node = unwrap(test);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return truthyParts(node.operand, outcome === false);
  }
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === (outcome ? "&&" : "||")) {
      return [node.left, node.right].flatMap((part) => truthyParts(part, outcome));
    }
    const rulesOut =
      /^(?:null|undefined)$/.test(node.right.getText()) && operator.startsWith(outcome ? "!=" : "==");
    return rulesOut ? [node.left] : [];
  }
  if (ts.isCallExpression(node) && referencePath(node.expression) === "Array.isArray") {
    return outcome === true ? [...node.arguments] : [];
  }
  return outcome === true ? [node, ...(isAccess(node) ? [node.expression] : [])] : [];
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
