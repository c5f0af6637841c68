import type { Standard } from "../shapes/accepts";
import { describeFault, type Fault, findFault } from "../shapes/explain";
import type { Choice, WrittenCall } from "../shapes/fit";
import { nameOfShape } from "../shapes/print";
import { isArrayShape, isFixed, maxLength } from "../shapes/shape";
import { capitalize, count, listOf, quote, quoteNode } from "../wording";
import { argumentsOf, type Spread, type SpreadCall } from "./spread-call";

/** A written-out call that does not fit, ready for a message. */
export interface Misfit {
  readonly written: WrittenCall;
  readonly fault: Fault;
  /** The spread to underline. */
  readonly culprit: Spread;
  /** "Member `[number]`". */
  readonly subject: string;
  /** "Member `[number]` leaves parameter `height` empty". */
  readonly evidence: string;
}

/** `suspects` are the spreads that may be blamed, and there must be one. */
export function explainMisfit(
  call: SpreadCall,
  written: WrittenCall,
  suspects: readonly [Spread, ...Spread[]],
  standard?: Standard,
): Misfit {
  const { checker } = call.file;
  const fault = findFault(checker, written, call.lists, standard);
  const isShort = ({ index, shapes }: Spread): boolean =>
    shapes.some((shape) => maxLength(shape) > (written[index]?.values.length ?? 0));
  const source = fault.mismatch?.argument ?? Infinity;
  const culprit =
    suspects.find((spread) => spread.index < source && isShort(spread)) ??
    suspects.find((spread) => spread.index === source) ??
    suspects[0];

  const named = call.spreads.filter((spread) => spread === culprit || varies(spread));
  const subjects = named.flatMap((spread) => {
    const choice = written[spread.index];
    return choice ? describeChoice(call, spread, choice, named.length > 1) : [];
  });
  const plain = call.spreads.some(({ index }) => index === source)
    ? undefined
    : argumentsOf(call.node)[source];
  const predicate = describeFault(checker, fault, plain && `argument ${quoteNode(plain)}`);
  const subject = capitalize(
    subjects.length > 1 ? `the combination of ${listOf(subjects)}` : subjects.join(""),
  );
  return { written, fault, culprit, subject, evidence: `${subject} ${predicate}` };
}

/** Whether the spread can be more than one fixed list. */
export function varies({ shapes }: Spread): boolean {
  return shapes.length > 1 || !shapes.every(isFixed);
}

function describeChoice(
  { file }: SpreadCall,
  spread: Spread,
  { shape, values }: Choice,
  withOwner: boolean,
): string {
  const length = `with ${values.length === 0 ? "no elements" : count(values.length, "element")}`;
  const isMember =
    spread.basis === "type" && !isArrayShape(shape) && (spread.shapes.length > 1 || isFixed(shape));
  if (!isMember) {
    return `${quoteNode(spread.operand)} ${length}`;
  }
  const name = quote(nameOfShape({ checker: file.checker, place: spread.node }, shape));
  const owner = withOwner ? ` of ${quoteNode(spread.operand)}` : "";
  return `${spread.shapes.length > 1 ? "member" : "tuple"} ${name}${owner}${isFixed(shape) ? "" : ` ${length}`}`;
}
