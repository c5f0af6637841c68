import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { type Condition, conditionsAt } from "../syntax/conditions";
import { referencePath, rootOf, unwrap } from "../syntax/expressions";
import { declarationOf, identifiersNamed } from "../syntax/names";
import { mayHaveChanged } from "./changes";

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

const UNBOUNDED: Bounds = { min: 0, max: Infinity };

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
      const node = throughConstants(checker, expression);
      // `list?.length !== 2` says nothing when the list is absent, but then it cannot be spread either.
      if (!ts.isPropertyAccessExpression(node) || node.name.text !== "length") return false;
      if (referencePath(node.expression) !== path || declarationOf(checker, rootOf(node)) !== declaration)
        return false;
      if (!mayHaveChanged(file, reference, node, condition)) return true;
      isStale = true;
      return false;
    };
    bounds = both(bounds, boundsFrom(checker, condition, readsLength));
  }
  return { ...bounds, isStale };
}

/** What a `const` stands for, so that `const isPair = list.length === 2` can be tested later. */
function throughConstants(checker: ts.TypeChecker, expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const declaration = declarationOf(checker, node);
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.getSourceFile() === node.getSourceFile() &&
    declaration.end <= node.pos &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConstant && declaration.initializer ? throughConstants(checker, declaration.initializer) : node;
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
    const type = checker.getTypeAtLocation(unwrap(limit));
    return type.isNumberLiteral() && Number.isInteger(type.value)
      ? comparison(operator, type.value)
      : UNBOUNDED;
  };
  if (typeof outcome !== "boolean")
    return readsLength(test) ? outcome.map((label) => compare("==", label)).reduce(either) : UNBOUNDED;

  const node = throughConstants(checker, test);
  const of = (part: ts.Expression, value: boolean): Bounds =>
    boundsFrom(checker, { test: part, outcome: value }, readsLength);
  if (readsLength(node)) return comparison(outcome ? "!=" : "==", 0);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
    return of(node.operand, !outcome);
  if (!ts.isBinaryExpression(node)) return UNBOUNDED;

  const written = node.operatorToken.getText().slice(0, 2);
  if (written === node.operatorToken.getText() && (written === "&&" || written === "||")) {
    const combine = (written === "&&") === outcome ? both : either;
    return combine(of(node.left, outcome), of(node.right, outcome));
  }
  if (!(written in NEGATED)) return UNBOUNDED;
  const operator = (outcome ? written : NEGATED[written]) ?? "";
  if (readsLength(node.left)) return compare(operator, node.right);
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
