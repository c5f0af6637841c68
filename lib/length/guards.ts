import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { ANY_LENGTH, type LengthRange } from "../shapes/shape";
import { type Condition, conditionsAt } from "../syntax/conditions";
import { integerOf, keyOf, partsOfPath, referencePath, unwrap } from "../syntax/expressions";
import { constantValueOf, declarationOf, isConstantBefore } from "../syntax/names";
import { mayHaveChanged } from "./changes";

export interface Guarded extends LengthRange {
  /** A test of the length was found, but the array may have changed since. */
  readonly isStale: boolean;
}

/** What the tests that dominate `reference` say about the length of the array that it names. */
export function guardedLength(file: LintedFile, reference: ts.Expression): Guarded {
  const { checker } = file;
  const path = referencePath(reference);
  let range = ANY_LENGTH;
  let isStale = false;
  if (path === undefined || reference.getSourceFile().text.lastIndexOf("length", reference.pos) < 0) {
    return { ...range, isStale };
  }
  const variables = partsOfPath(reference).map((part) => declarationOf(checker, part));
  const isSameList = (list: ts.Expression): boolean =>
    referencePath(list) === path &&
    partsOfPath(list).every((part, at) => declarationOf(checker, part) === variables[at]);
  for (const condition of conditionsAt(checker, reference)) {
    const readsLength = (expression: ts.Expression): boolean => {
      const list = measuredBy(checker, throughConstants(checker, expression));
      if (!list || !isSameList(list)) {
        return false;
      }
      if (!mayHaveChanged(file, reference, list, condition)) {
        return true;
      }
      isStale = true;
      return false;
    };
    range = both(range, rangeFrom(checker, condition, readsLength));
  }
  return { ...range, isStale };
}

/** The `list` of `list.length`, or of a `length` that comes from `const { length } = list`. */
function measuredBy(checker: ts.TypeChecker, node: ts.Expression): ts.Expression | undefined {
  // `list?.length !== 2` says nothing when the list is absent, but then it cannot be spread either.
  if (ts.isPropertyAccessExpression(node)) {
    return node.name.text === "length" ? node.expression : undefined;
  }
  const element = declarationOf(checker, node);
  if (!element || !ts.isBindingElement(element) || !ts.isObjectBindingPattern(element.parent)) {
    return undefined;
  }
  const isLength = !element.dotDotDotToken && keyOf(element) === "length";
  const runsNothing = element.parent.elements.every(
    ({ initializer, propertyName }) =>
      !initializer && !(propertyName && ts.isComputedPropertyName(propertyName)),
  );
  const owner = element.parent.parent;
  return isLength && runsNothing && ts.isVariableDeclaration(owner) && isConstantBefore(owner, node)
    ? owner.initializer
    : undefined;
}

/** What a `const` stands for, so that `const isPair = list.length === 2` can be tested later. */
function throughConstants(checker: ts.TypeChecker, expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const value = constantValueOf(checker, node);
  return value ? throughConstants(checker, value) : node;
}

function both(a: LengthRange, b: LengthRange): LengthRange {
  return { min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) };
}

function either(a: LengthRange, b: LengthRange): LengthRange {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

const NEGATED: Record<string, string> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};
const MIRRORED: Record<string, string> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
};

function rangeFrom(
  checker: ts.TypeChecker,
  { test, outcome }: Condition,
  readsLength: (node: ts.Expression) => boolean,
): LengthRange {
  const compare = (operator: string | undefined, limit: ts.Expression): LengthRange => {
    const value = integerOf(checker, limit);
    return value === undefined ? ANY_LENGTH : comparison(operator, value);
  };
  if (typeof outcome !== "boolean") {
    return readsLength(test) ? outcome.map((label) => compare("==", label)).reduce(either) : ANY_LENGTH;
  }

  const node = throughConstants(checker, test);
  const of = (part: ts.Expression, value: boolean): LengthRange =>
    rangeFrom(checker, { test: part, outcome: value }, readsLength);
  if (readsLength(node)) {
    return comparison(outcome ? "!=" : "==", 0);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return of(node.operand, !outcome);
  }
  if (!ts.isBinaryExpression(node)) {
    return ANY_LENGTH;
  }

  const written = node.operatorToken.getText().slice(0, 2);
  if (written === node.operatorToken.getText() && (written === "&&" || written === "||")) {
    const combine = (written === "&&") === outcome ? both : either;
    return combine(of(node.left, outcome), of(node.right, outcome));
  }
  if (!(written in NEGATED)) {
    return ANY_LENGTH;
  }
  const operator = (outcome ? written : NEGATED[written]) ?? "";
  if (readsLength(node.left)) {
    return compare(operator, node.right);
  }
  return readsLength(node.right) ? compare(MIRRORED[operator], node.left) : ANY_LENGTH;
}

function comparison(operator: string | undefined, limit: number): LengthRange {
  switch (operator) {
    case "==":
      return { min: limit, max: limit };
    case "!=":
      return limit === 0 ? { min: 1, max: Infinity } : ANY_LENGTH;
    case "<":
      return { min: 0, max: limit - 1 };
    case "<=":
      return { min: 0, max: limit };
    case ">":
      return { min: limit + 1, max: Infinity };
    case ">=":
      return { min: limit, max: Infinity };
    default:
      return ANY_LENGTH;
  }
}
