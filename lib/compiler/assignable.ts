// The compiler cannot be stopped inside a comparison. So one that is plainly too large is not begun, and one
// that turns out so is the last.
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import { spend } from "../budget";
import { memoize } from "../memo";
import { instantiationCountOf } from "./internals";

/** The compiler's own answer, paid for from the budget. */
export function isAssignable(checker: ts.TypeChecker, source: ts.Type, target: ts.Type): boolean {
  if (source === target) {
    return true;
  }
  spend("checks", pairsIn(source, target));
  const before = instantiationCountOf(checker);
  const answer = checker.isTypeAssignableTo(source, target);
  spend("checks", instantiationCountOf(checker) - before);
  return answer;
}

/** A literal is looked up in a union. Any other member may have to be tried against each member of the source. */
function pairsIn(source: ts.Type, target: ts.Type): number {
  return (source.isUnion() ? source.types.length : 1) * (target.isUnion() ? membersToTry(target) + 1 : 1);
}

const membersToTry = memoize(
  ({ types }: ts.UnionType): number =>
    types.filter((member) => !isTypeFlagSet(member, ts.TypeFlags.Unit)).length,
);
