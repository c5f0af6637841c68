// To accuse a call that compiles, a list that misfits must be one that can really arrive.
import ts from "typescript";
import { isAny, isDeferred } from "../../compiler/types";
import { earlierUsesOf } from "../../length/tuples";
import { conditionsAt } from "../../syntax/conditions";
import { isAccess, isResultUnused, isWriteTarget, keyOf, rootOf, unwrap } from "../../syntax/expressions";
import { isOverloadImplementation } from "../../syntax/functions";
import { constantValueOf, declarationOf, isArgumentsObject } from "../../syntax/names";
import { someNode } from "../../syntax/tree";
import { trace } from "../../trace";
import type { Misfit } from "./misfit";
import { type Spread, type SpreadCall, varies } from "./spread-call";

declare const witnessed: unique symbol;

/** A misfit that can happen when the program runs. Only this file makes one, so a `Bound` cannot pass for it. */
export type Witness = Misfit & { readonly [witnessed]: true };

/** `isCertain`: no list fits at all, so it does not matter which of them arrives. */
export function witnessOf(call: SpreadCall, misfit: Misfit, { isCertain = false } = {}): Witness | undefined {
  for (const spread of call.spreads) {
    const doubt =
      doubtAboutContents(call, spread) ?? (isCertain ? undefined : doubtAboutMember(call, spread));
    if (doubt) {
      trace("witness", spread.node, `none: ${doubt}`);
      return undefined;
    }
  }
  return misfit as Witness;
}

/** The expression, and the constants and receivers that it is made from. */
function sourcesOf(checker: ts.TypeChecker, expression: ts.Expression, depth = 0): ts.Expression[] {
  const node = unwrap(expression);
  const receiver =
    ts.isCallExpression(node) && isAccess(node.expression) ? node.expression.expression : undefined;
  const spreads = ts.isArrayLiteralExpression(node) ? node.elements.filter(ts.isSpreadElement) : [];
  const parts = [receiver, constantValueOf(checker, node), ...spreads.map((spread) => spread.expression)];
  return [node, ...parts.flatMap((part) => (part && depth < 4 ? sourcesOf(checker, part, depth + 1) : []))];
}

function doubtAboutContents({ file }: SpreadCall, spread: Spread): string | undefined {
  const { basis, operand, type, parametersOf, lostProof } = spread;
  if (basis === "arguments" || isArgumentsObject(unwrap(operand))) {
    return "`arguments` holds what callers pass, whatever is declared";
  }
  if (parametersOf ?? isAny(type)) {
    return "the type does not say what the list holds";
  }
  if (lostProof) {
    return "the list has been changed";
  }
  const isWritten = (source: ts.Expression): boolean =>
    earlierUsesOf(file, source).some(({ kind, node }) => kind !== "escape" || isWriteTarget(node));
  return sourcesOf(file.checker, operand).some(isWritten) ? "the list has been written to" : undefined;
}

function doubtAboutMember(call: SpreadCall, spread: Spread): string | undefined {
  const { file } = call;
  const { checker } = file;
  if (!varies(spread)) {
    return undefined;
  }
  const sources = sourcesOf(checker, spread.operand);
  const isHiddenByOverloads = (source: ts.Expression): boolean => {
    const parameter = declarationOf(checker, rootOf(source));
    return (
      parameter !== undefined &&
      ts.isParameter(parameter) &&
      isOverloadImplementation(checker, parameter.parent)
    );
  };
  if (sources.some(isHiddenByOverloads)) {
    return "the overloads may rule the member out";
  }
  // As in `withDefaults(args)` and `assertComplete(args)`.
  const isHandedToStatement = (source: ts.Expression): boolean =>
    earlierUsesOf(file, source).some(
      ({ node }) => ts.isCallExpression(node.parent) && isResultUnused(node.parent),
    );
  if (sources.some(isHandedToStatement)) {
    return "a function may have filled the list in, or tested it";
  }
  return isNarrowedByHand(checker, spread) ? "a test may have ruled the member out" : undefined;
}

/** Whether a test on the way to the spread may have ruled members out, unseen by the compiler and by the bound. */
function isNarrowedByHand(checker: ts.TypeChecker, { operand, basis, shapes }: Spread): boolean {
  const roots = sourcesOf(checker, operand)
    .map(rootOf)
    .filter((root) => ts.isToken(root));
  const isUnderstood = ({ parent }: ts.Node): boolean =>
    basis === "guard" && isAccess(parent) && keyOf(parent) === "length";
  // `const [kind] = args` carries a test of `kind` over to `args`.
  const mentionsOperand = (node: ts.Node, depth = 0): boolean => {
    if (roots.some((root) => node.kind === root.kind && node.getText() === root.getText())) {
      return !isUnderstood(node);
    }
    const variable = ts.findAncestor(depth < 3 ? declarationOf(checker, node) : undefined, (parent) =>
      ts.isFunctionLike(parent) ? "quit" : ts.isVariableDeclaration(parent),
    );
    const initializer = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
    return initializer !== undefined && someNode(initializer, (inner) => mentionsOperand(inner, depth + 1));
  };
  // The member of a generic or derived list follows from another value, which any test may be about.
  const declaration = declarationOf(checker, unwrap(operand));
  const isDependent =
    shapes.some(({ isGeneric }) => isGeneric) ||
    (basis === "builtIn" && shapes.length > 1) ||
    (declaration !== undefined && isDeferred(checker.getTypeAtLocation(declaration)));
  return [...conditionsAt(checker, operand)].some(
    ({ test }) => isDependent || someNode(test, mentionsOperand),
  );
}
