// What a cast says must be true as the compiler reads it in its place, where a name may mean another type.
import ts from "typescript";
import { isAssignable } from "../../compiler/assignable";
import { isAny } from "../../compiler/types";
import { fit } from "../../shapes/fit";
import { isConcreteTuple, shapesOfType } from "../../shapes/from-type";
import { isOpen, lengthsOf, type Shape, typesIn } from "../../shapes/shape";
import type { Spread, SpreadCall } from "../../spreads/judge/spread-call";
import { assertedType, isWrapper, outermostWrapper } from "../../syntax/wrappers";
import type { Objection } from "./change";
import type { Reading } from "./reading";

/** `assertions` are those that the fix writes on the call's lists and callee. */
export function objectionToCasts({ calls }: Reading, assertions: readonly ts.Node[]): Objection {
  const [{ file, spreads }] = calls;
  const { checker } = file;
  if (
    assertions.some(
      (node) => ts.isNonNullExpression(node) || isNeedless(checker, node as ts.Expression, assertions),
    )
  ) {
    return "a cast is needless, and other rules would take it off";
  }
  const isFalse = ({ expression, operand }: Spread, at: number): boolean =>
    operand !== expression &&
    !isTrueOf(
      calls[0],
      checker.getTypeAtLocation(expression),
      calls.flatMap((call) => call.spreads[at] ?? []),
    );
  return spreads.some(isFalse) ? "a cast is false of its list" : undefined;
}

/** A union of tuples may be the same type as one tuple, but only that one can be spread. */
function isNeedless(checker: ts.TypeChecker, cast: ts.Expression, assertions: readonly ts.Node[]): boolean {
  let operand = cast;
  while (isWrapper(operand) && (assertions.includes(operand) || !assertedType(operand))) {
    operand = operand.expression;
  }
  const whole = outermostWrapper(cast);
  const [from, to] = [checker.getTypeAtLocation(operand), checker.getTypeAtLocation(whole)];
  const picksTuple = !isConcreteTuple(from) && isConcreteTuple(to);
  return (
    !picksTuple &&
    !hasAny(checker, from) &&
    isAssignable(checker, from, to) &&
    isAssignable(checker, to, from)
  );
}

function hasAny(checker: ts.TypeChecker, type: ts.Type): boolean {
  return isAny(type) || typesIn(shapesOfType(checker, type) ?? []).some(isAny);
}

/** It holds every list, or it names a member of a declared union. It never invents a length. */
function isTrueOf(call: SpreadCall, asserted: ts.Type, spreads: readonly Spread[]): boolean {
  const { checker } = call.file;
  // The asserted type is read as the parameters of a function that takes just its lists.
  const lists = call.signatures.slice(0, 1).flatMap((signature) =>
    (shapesOfType(checker, asserted) ?? []).map(({ elements }) => ({
      signature,
      elements: elements.map((element) => ({ ...element, name: "" })),
    })),
  );
  const holds = (shapes: readonly Shape[]): boolean => {
    const { matches, misfit } = fit(checker, [{ shapes }], lists);
    return !misfit && matches.every(({ isCertain }) => isCertain);
  };
  const shapes = spreads.flatMap((spread) => spread.shapes);
  const isDeclared = spreads.every(({ basis }) => basis === "type" || basis === "arguments");
  const members = isDeclared ? shapes.flatMap((shape) => (isOpen(shape) ? shape : lengthsOf(shape))) : [];
  return holds(shapes) || members.some((member) => holds([member]));
}
