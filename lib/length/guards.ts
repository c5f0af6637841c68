import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { type Bounds, UNBOUNDED } from "../shapes/shape";
import { type Condition, conditionsAt } from "../syntax/conditions";
import { integerOf, referencePath, rootOf, unwrap } from "../syntax/expressions";
import { declarationOf, identifiersNamed } from "../syntax/names";
import { mayHaveChanged } from "./changes";

export interface Guarded extends Bounds {
  /** A test of the length was found, but the array may have changed since. */
  readonly isStale: boolean;
}

/** What the tests that dominate `reference` say about the length of the array that it names. */
export function guardedLength(file: LintedFile, reference: ts.Expression): Guarded {
  const { checker } = file;
  const path = referencePath(reference);
  let bounds = UNBOUNDED;
  let isStale = false;
  if (path === undefined || !identifiersNamed(file.source, "length").some(({ pos }) => pos < reference.pos)) {
    return { ...bounds, isStale };
  }
  const declaration = declarationOf(checker, rootOf(reference));
  for (const condition of conditionsAt(checker, reference)) {
    const readsLength = (expression: ts.Expression): boolean => {
      const list = measuredBy(checker, throughConstants(checker, expression));
      if (!list || referencePath(list) !== path || declarationOf(checker, rootOf(list)) !== declaration) {
        return false;
      }
      if (!mayHaveChanged(file, reference, list, condition)) {
        return true;
      }
      isStale = true;
      return false;
    };
    bounds = both(bounds, boundsFrom(checker, condition, readsLength));
  }
  return { ...bounds, isStale };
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
  const isLength = !element.dotDotDotToken && (element.propertyName ?? element.name).getText() === "length";
  const runsNothing = element.parent.elements.every(
    ({ initializer, propertyName }) =>
      !initializer && !(propertyName && ts.isComputedPropertyName(propertyName)),
  );
  return isLength && runsNothing ? constantValueOf(element.parent.parent, node) : undefined;
}

/** What a `const` stands for, so that `const isPair = list.length === 2` can be tested later. */
function throughConstants(checker: ts.TypeChecker, expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const value = constantValueOf(declarationOf(checker, node), node);
  return value ? throughConstants(checker, value) : node;
}

/** The initializer of a `const` that is declared before `use`. */
function constantValueOf(declaration: ts.Node | undefined, use: ts.Node): ts.Expression | undefined {
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.getSourceFile() === use.getSourceFile() &&
    declaration.end <= use.pos &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConstant ? declaration.initializer : undefined;
}

function both(a: Bounds, b: Bounds): Bounds {
  return { min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) };
}

function either(a: Bounds, b: Bounds): Bounds {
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

function boundsFrom(
  checker: ts.TypeChecker,
  { test, outcome }: Condition,
  readsLength: (node: ts.Expression) => boolean,
): Bounds {
  const compare = (operator: string | undefined, limit: ts.Expression): Bounds => {
    const value = integerOf(checker, limit);
    return value === undefined ? UNBOUNDED : comparison(operator, value);
  };
  if (typeof outcome !== "boolean") {
    return readsLength(test) ? outcome.map((label) => compare("==", label)).reduce(either) : UNBOUNDED;
  }

  const node = throughConstants(checker, test);
  const of = (part: ts.Expression, value: boolean): Bounds =>
    boundsFrom(checker, { test: part, outcome: value }, readsLength);
  if (readsLength(node)) {
    return comparison(outcome ? "!=" : "==", 0);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return of(node.operand, !outcome);
  }
  if (!ts.isBinaryExpression(node)) {
    return UNBOUNDED;
  }

  const written = node.operatorToken.getText().slice(0, 2);
  if (written === node.operatorToken.getText() && (written === "&&" || written === "||")) {
    const combine = (written === "&&") === outcome ? both : either;
    return combine(of(node.left, outcome), of(node.right, outcome));
  }
  if (!(written in NEGATED)) {
    return UNBOUNDED;
  }
  const operator = (outcome ? written : NEGATED[written]) ?? "";
  if (readsLength(node.left)) {
    return compare(operator, node.right);
  }
  return readsLength(node.right) ? compare(MIRRORED[operator], node.left) : UNBOUNDED;
}

function comparison(operator: string | undefined, limit: number): Bounds {
  switch (operator) {
    case "==":
      return { min: limit, max: limit };
    case "!=":
      return limit === 0 ? { min: 1, max: Infinity } : UNBOUNDED;
    case "<":
      return { min: 0, max: limit - 1 };
    case "<=":
      return { min: 0, max: limit };
    case ">":
      return { min: limit + 1, max: Infinity };
    case ">=":
      return { min: limit, max: Infinity };
    default:
      return UNBOUNDED;
  }
}
