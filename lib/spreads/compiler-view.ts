// How the compiler itself treats spreads. The predictions here only decide what is worth compiling.
import ts from "typescript";
import type { CompilerError } from "../proof/compile";
import type { LintedFile } from "../proof/linted-file";
import { accepts, type Value } from "../shapes/accepts";
import { fit } from "../shapes/fit";
import { isConcreteTuple, shapesOfType } from "../shapes/from-type";
import { comparedAsWhole, type ParameterList, restTypeOf } from "../shapes/parameters";
import { isOpen, mergeElements, minLength, type Shape } from "../shapes/shape";
import type { Call } from "../syntax/expressions";
import { argumentsOf, type Spread, type SpreadCall } from "./spread-call";

/** A tuple's optional elements count as present. Any other operand is one value that stands for many. */
export function asCompilerSees(checker: ts.TypeChecker, spread: Spread): Value[] {
  const shapes = shapesOfType(checker, spread.type) ?? spread.shapes;
  const [only] = shapes;
  if (only && isConcreteTuple(spread.type)) {
    return asTupleValues(checker, only);
  }
  return [
    mergeElements(
      "rest",
      shapes.flatMap(({ elements }) => elements),
    ),
  ];
}

export function asTupleValues(checker: ts.TypeChecker, tuple: Shape): Value[] {
  return tuple.elements.map((element) =>
    element.kind === "optional"
      ? { kind: "required", types: [...element.types, checker.getUndefinedType()] }
      : element,
  );
}

/** The call's arguments with `valuesOf` standing in for each spread. */
export function flatten(call: SpreadCall, valuesOf: (spread: Spread) => readonly Value[]): Value[] {
  return call.args.flatMap((argument, index) => {
    const spread = call.spreads.find((candidate) => candidate.index === index);
    return spread ? valuesOf(spread) : (argument.shapes[0]?.elements ?? []);
  });
}

/** The first parameter list with which the compiler is expected to accept these values. */
export function predictedList(call: SpreadCall, values: readonly Value[]): ParameterList | undefined {
  const { checker } = call.file;
  const firstSpread = values.findIndex(({ kind }) => kind === "rest");
  if (firstSpread < 0) {
    return fit(checker, [{ shapes: [{ elements: values }] }], call.lists).matches[0]?.list;
  }
  return call.lists.find((list) => {
    if (comparedAsWhole(checker, list.signature)) {
      const before = list.signature.parameters.length - 1;
      return firstSpread >= before && !fit(checker, [{ shapes: [{ elements: values }] }], [list]).misfit;
    }
    if (firstSpread < minLength(list) || (!isOpen(list) && firstSpread >= list.elements.length)) {
      return false;
    }
    const question = { checker, standard: "assignable", signature: list.signature } as const;
    return values.every((value, index) => {
      const parameter = list.elements[index] ?? (isOpen(list) ? list.elements.at(-1) : undefined);
      return !parameter || accepts(question, parameter, value) !== "no";
    });
  });
}

/** Whether the last argument is a spread that stands where the signature's rest parameter does, and has its type. */
export function forwardsWholeList(call: SpreadCall, signature: ts.Signature): boolean {
  const { checker } = call.file;
  const last = call.spreads.at(-1);
  const linesUp = last?.index === signature.parameters.length - 1 && last.index === call.args.length - 1;
  const rest = linesUp && restTypeOf(checker, signature);
  return rest ? checker.isTypeAssignableTo(last.type, rest) : false;
}

/** Whether the compiler is expected to accept the call as it is written. */
export function isLikelyAccepted(call: SpreadCall): boolean {
  const { checker } = call.file;
  const last = call.spreads.at(-1);
  const wholes = call.signatures.filter((signature) => comparedAsWhole(checker, signature));
  if (wholes.some((signature) => forwardsWholeList(call, signature))) {
    return true;
  }
  const list = predictedList(
    call,
    flatten(call, (spread) => asCompilerSees(checker, spread)),
  );
  if (!list) {
    return false;
  }
  // The prediction is rough for inference and for a rest type that is compared whole. With a union,
  // which is rare, it is better to ask.
  const isRough = list.signature.typeParameters ?? comparedAsWhole(checker, list.signature);
  const endsTooEarly =
    !list.isGeneric && list.elements.at(-1)?.kind === "required" && call.args.at(-1) === last;
  return !isRough || (!endsTooEarly && call.spreads.every(({ shapes }) => shapes.length === 1));
}

export const SPREAD_NEEDS_TUPLE = 2556;
/** Wrong type (2345), wrong count (2554, 2555, 2575), no overload (2769). */
const CALL_ERRORS = new Set([SPREAD_NEEDS_TUPLE, 2345, 2554, 2555, 2575, 2769]);

export function isCallError({ code }: CompilerError): boolean {
  return CALL_ERRORS.has(code);
}

/** The errors with which the compiler refuses this call, and not one inside it. `undefined` if it crashed. */
export function refusalsOf(file: LintedFile, call: Call): CompilerError[] | undefined {
  const isAtArgument = (error: CompilerError): boolean =>
    argumentsOf(call).some((argument) => error.start === argument.getStart() && error.end >= argument.end);
  const isAtCallee = ({ start, end }: CompilerError): boolean =>
    (end === call.expression.end && start >= call.getStart()) ||
    (end === call.end && start === call.getStart());
  return file
    .errors()
    ?.filter((error) => error.start >= call.pos && error.start < call.end && isCallError(error))
    .filter(
      (error) =>
        isAtArgument(error) || (isAtCallee(error) && (error.code !== 2345 || !isOwnArgument(call, error))),
    );
}

/** A wrong type reported on a whole call is about the call that it is an argument of, if there is one. */
function isOwnArgument(call: Call, error: CompilerError): boolean {
  return error.end === call.end && (ts.isCallExpression(call.parent) || ts.isNewExpression(call.parent));
}
