import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Choice, Match, WrittenCall } from "../shapes/fit";
import { isConcreteTuple } from "../shapes/from-type";
import { joins } from "../shapes/join";
import type { Parameter, ParameterList } from "../shapes/parameters";
import { type Element, elementsAtLength, isArrayShape, isFixed, isOpen, type Shape } from "../shapes/shape";
import { isBindableName } from "../syntax/names";
import { asCompilerSees, asTupleValues, flatten, predictedList } from "./compiler-view";
import type { Spread, SpreadCall } from "./spread-call";

/** The tuple to assert on each spread that needs one. */
type Tuples = ReadonlyMap<Spread, Shape>;

export interface Plan {
  readonly tuples: Tuples;
  /** Whether the tuples hold every list that the operands can be. If not, they pick one. */
  readonly widens: boolean;
  /** The parameters that the compiler is expected to choose. */
  readonly list: ParameterList;
}

const MOST_COMBINATIONS = 400;
const PLANS_OF_A_KIND = 2;

/** Ways to make the compiler accept a call in which every member fits. Those that only widen come first. */
export function* planCasts(call: SpreadCall, matches: readonly Match[]): Generator<Plan> {
  const found = new Map<ParameterList, number>();
  for (const tuples of joinCombinations(call)) {
    const list = predict(call, tuples);
    const earlier = (list && found.get(list)) ?? 0;
    if (!list || earlier >= PLANS_OF_A_KIND) {
      continue;
    }
    found.set(list, earlier + 1);
    yield* withSimplerTwin(call, withEvenLabels(call, { tuples, widens: true, list }));
  }
  // For each overload, the longest member that takes it: as it is declared, or else at one length.
  const lengthOf = ({ call: written }: Match): number => written.flatMap(({ values }) => values).length;
  const examples = new Map(
    matches.toSorted((a, b) => lengthOf(a) - lengthOf(b)).map((match) => [match.list, match]),
  );
  for (const { call: written, list } of [...examples.values()].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const members = tuplesOf(call, written, ({ shape }) => shape);
    const isTuples = ![...members.values()].some(isArrayShape);
    if (isTuples && predict(call, members) === list) {
      yield* withSimplerTwin(call, { tuples: members, widens: false, list });
    }
    const tuples = tuplesOf(call, written, writtenOut);
    yield* withSimplerTwin(call, withEvenLabels(call, { tuples, widens: false, list }));
  }
}

function tuplesOf(call: SpreadCall, written: WrittenCall, tupleOf: (choice: Choice) => Shape): Tuples {
  return new Map(
    call.spreads.flatMap((spread): [Spread, Shape][] => {
      const choice = written[spread.index];
      if (!choice || isPlainTuple(spread)) {
        return [];
      }
      const isReadonly = spread.shapes.some((shape) => shape.isReadonly);
      return [[spread, { elements: tupleOf(choice).elements, isReadonly }]];
    }),
  );
}

function writtenOut({ values }: Choice): Shape {
  return {
    elements: values.map((value) => ({
      ...value,
      kind: "required",
      label: value.kind === "rest" ? undefined : value.label,
    })),
  };
}

function isPlainTuple({ type, shapes }: Spread): boolean {
  return isConcreteTuple(type) && shapes.every(isFixed);
}

function predict(call: SpreadCall, tuples: Tuples): ParameterList | undefined {
  const { checker } = call.file;
  const values = flatten(call, (spread) => {
    const tuple = tuples.get(spread);
    return tuple ? asTupleValues(checker, tuple) : asCompilerSees(checker, spread);
  });
  return predictedList(call, values);
}

/** For each spread no cast, or one of its joins; exact joins and few casts first. */
function joinCombinations(call: SpreadCall): Tuples[] {
  let combinations: { entries: [Spread, Shape][]; cost: number }[] = [{ entries: [], cost: 0 }];
  for (const spread of call.spreads) {
    const options = isPlainTuple(spread) ? [] : joins(spread.shapes);
    combinations = combinations
      .flatMap((head) => [
        head,
        ...options.map((tuple, rank) => ({
          entries: [...head.entries, [spread, tuple]] as [Spread, Shape][],
          cost: head.cost + rank + 1,
        })),
      ])
      .sort((a, b) => a.cost - b.cost)
      // The exact join of every spread is the likeliest to work, so it survives however many there are.
      .filter(
        ({ entries, cost }, position) =>
          position < MOST_COMBINATIONS ||
          (cost === entries.length && entries.length === countCastable(call, spread)),
      );
  }
  return combinations.map(({ entries }) => new Map(entries));
}

function countCastable(call: SpreadCall, upTo: Spread): number {
  return call.spreads.filter((spread) => spread.index <= upTo.index && !isPlainTuple(spread)).length;
}

/** Where members disagree about a label, the parameter's name takes its place, so that all or none have one. */
function withEvenLabels(call: SpreadCall, plan: Plan): Plan {
  const relabel = (spread: Spread, tuple: Shape): Shape => {
    if (!spread.shapes.some(({ elements }) => elements.some(({ label }) => label))) {
      return tuple;
    }
    const labels = tuple.elements.map(
      ({ label }, index) => label ?? parameterAt(call, plan, spread, index)?.name ?? "",
    );
    const isComplete = labels.every(isBindableName) && new Set(labels).size === labels.length;
    return isComplete
      ? { ...tuple, elements: tuple.elements.map((element, index) => ({ ...element, label: labels[index] })) }
      : tuple;
  };
  return {
    ...plan,
    tuples: new Map([...plan.tuples].map(([spread, tuple]) => [spread, relabel(spread, tuple)])),
  };
}

/** More alternatives than this at one position are replaced by a wider type that has a name. */
const MOST_ALTERNATIVES = 4;

/** The plan with `string` for `"a" | "b"` wherever that selects the same parameters, then the plan itself. */
function withSimplerTwin(call: SpreadCall, plan: Plan): Plan[] {
  const { checker } = call.file;
  const isGeneric = plan.list.signature.typeParameters !== undefined;
  const tuples = new Map(plan.tuples);
  for (const [spread, exact] of plan.tuples) {
    for (const [index, element] of exact.elements.entries()) {
      const isLong =
        new Set(element.types.flatMap((type) => unionConstituents(type))).size > MOST_ALTERNATIVES &&
        element.types.length > 1;
      // A generic callee carries its argument types into the result, so short lists of literals stay.
      if (isGeneric && !isLong) {
        continue;
      }
      const bases = element.types.map((type) =>
        isNamed(type) ? type : checker.getBaseTypeOfLiteralType(type),
      );
      const current = tuples.get(spread) ?? exact;
      const parameter = isLong && !isGeneric ? parameterAt(call, plan, spread, index) : undefined;
      const fewBases =
        new Set(bases).size <= MOST_ALTERNATIVES && bases.some((base, at) => base !== element.types[at]);
      const simpler = [
        fewBases ? bases : undefined,
        parameter && holdsAll(checker, parameter, element) ? parameter.types : undefined,
      ]
        .map(
          (types) => types && { ...current, elements: current.elements.with(index, { ...element, types }) },
        )
        .find((tuple) => tuple && predict(call, new Map(tuples).set(spread, tuple)) === plan.list);
      if (simpler) {
        tuples.set(spread, simpler);
      }
    }
  }
  const isSimpler = [...tuples].some(([spread, tuple]) => tuple !== plan.tuples.get(spread));
  return isSimpler ? [{ ...plan, tuples }, plan] : [plan];
}

function isNamed(type: ts.Type): boolean {
  return type.aliasSymbol !== undefined || (type.isUnion() && isTypeFlagSet(type, ts.TypeFlags.EnumLiteral));
}

function holdsAll(checker: ts.TypeChecker, wide: Element, narrow: Element): boolean {
  return narrow.types.every((type) => wide.types.some((target) => checker.isTypeAssignableTo(type, target)));
}

/** The position in the call of a tuple's element, if no rest element comes before it. */
export function positionOf(
  call: SpreadCall,
  { tuples }: Plan,
  spread: Spread,
  index: number,
): number | undefined {
  let position = index;
  for (const [at, argument] of call.args.slice(0, spread.index).entries()) {
    const earlier = call.spreads.find((other) => other.index === at);
    const shape = (earlier && tuples.get(earlier)) ?? argument.shapes[0];
    if (!shape || isOpen(shape)) {
      return undefined;
    }
    position += shape.elements.length;
  }
  return position;
}

function parameterAt(call: SpreadCall, plan: Plan, spread: Spread, index: number): Parameter | undefined {
  const position = positionOf(call, plan, spread, index);
  return position === undefined ? undefined : elementsAtLength(plan.list.elements, position + 1)[position];
}
