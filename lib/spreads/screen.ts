import ts from "typescript";
import { isAny } from "../compiler/types";
import { restTypeOf } from "../shapes/parameters";
import { sketchOfCallee, sketchOfValue } from "../sketch/value";
import type { Call } from "../syntax/expressions";
import { argumentsOf, isCast } from "./spread-call";

/**
 * Rules out the usual spread, an array into a rest array, by its sketches. Nothing can shift there, and
 * an element of the wrong type is an ordinary error.
 */
export function isPlainlyHarmless(checker: ts.TypeChecker, call: Call): boolean {
  const args = argumentsOf(call);
  const spreads = args.filter(ts.isSpreadElement);
  const signatures = sketchOfCallee(checker, call.expression);
  if (!signatures) {
    return false;
  }
  const isArray = (type: ts.Type): boolean => checker.isArrayType(type) || isAny(type);
  const takesAll = (signature: ts.Signature): boolean => {
    const reachesRest = args.findIndex(ts.isSpreadElement) >= signature.parameters.length - 1;
    const rest = reachesRest ? restTypeOf(checker, signature) : undefined;
    return rest !== undefined && isArray(rest);
  };
  const isListOfAnyLength = (spread: ts.SpreadElement): boolean =>
    !isCast(spread) &&
    (sketchOfValue(checker, spread.expression)?.every((type) => isArray(type) || type.isClassOrInterface()) ??
      false);
  return signatures.every(takesAll) && spreads.every(isListOfAnyLength);
}
