import { insertStatementBefore, unconditionalStatementOf } from "../../edits/layout";
import type { SuggestionDraft } from "../../finding";
import { mayHaveChangedSince } from "../../length/changes";
import type { Candidate } from "../../proof/prove";
import { isPresentable, printShape } from "../../shapes/print";
import { type Element, isOpen, minLength, type Shape, typesIn } from "../../shapes/shape";
import { isRepeatable } from "../../syntax/references";
import { spanOf } from "../../syntax/tree";
import { count, quoteNode } from "../../wording";
import type { Refused } from "../judge/verdict";
import { calleeCasts, listTypesOf, printResultOf } from "./callee-cast";
import { castList } from "./operand-cast";
import { parametersTypeOf } from "./spellings";

/** Throws unless the array has a length that fits, and then asserts that length. */
export function addLengthGuard(verdict: Refused): SuggestionDraft<"addGuard"> | undefined {
  const { call, spread, matches, errors } = verdict;
  const { file, node } = call;
  const { checker } = file;
  const { operand, shapes, index, type, lostProof } = spread;
  const [shape, ...others] = shapes;
  const statement = unconditionalStatementOf(node);
  const isOneArray =
    shape &&
    isOpen(shape) &&
    others.length === 0 &&
    typesIn(shapes).length === 1 &&
    checker.isArrayLikeType(type);
  // A stale test is there already, and the message says to move it.
  if (
    !statement ||
    !isOneArray ||
    call.spreads.length > 1 ||
    lostProof === "guard" ||
    !isRepeatable(checker, operand)
  ) {
    return undefined;
  }
  const lengths = matches.map(({ call: written }) => written[index]?.values.length ?? 0);
  const [min, max] = [Math.min(...lengths), Math.max(...lengths)];
  const hasGap = new Set(lengths).size <= max - min;
  const isUnbounded = matches.some(({ list }) => isOpen(list));
  const needsOverloads = matches.some(({ list }) => list !== matches[0]?.list);
  if (max <= 0 || hasGap || mayHaveChangedSince(file, operand, statement)) {
    return undefined;
  }

  const length = `${operand.getText()}.length`;
  // A length that the bound rules out needs no test.
  const tests = [
    ...(min > minLength(shape) ? [`${length} < ${min}`] : []),
    ...(isUnbounded ? [] : [`${length} > ${max}`]),
  ];
  const isExact = min === max && !isUnbounded;
  const range = isUnbounded ? `at least ${count(min, "element")}` : `${min} to ${max} elements`;
  const expected = isExact ? count(min, "element") : range;
  const types = typesIn(shapes);
  const elements = Array.from({ length: isUnbounded ? min + 1 : max }, (_, at): Element => {
    const beyond = isUnbounded ? "rest" : "optional";
    return { types, kind: at < min ? "required" : beyond };
  });
  const test = isExact ? `${length} !== ${min}` : tests.join(" || ");
  const guard = insertStatementBefore(statement, `if (${test}) throw new RangeError("Expected ${expected}")`);
  const used = matches.map(({ list }) => list.signature);
  // No one tuple describes lengths that take different overloads, as those of `splice` do.
  const casts = needsOverloads
    ? calleeCasts(call, listTypesOf(call), [printResultOf(call, used)], errors)
    : tupleCasts(verdict, { elements, isReadonly: shape.isReadonly === true && call.form !== "apply" });
  const candidates = test === "" ? [] : casts.map((cast) => ({ ...cast, edits: [guard, ...cast.edits] }));
  return { messageId: "addGuard", data: { operand: quoteNode(operand), expected }, candidates };
}

function tupleCasts({ call, spread, errors }: Refused, shape: Shape): Candidate[] {
  const tuple = printShape({ checker: call.file.checker, place: call.node }, shape);
  const byCallee = call.args.length === 1 ? parametersTypeOf(call) : undefined;
  return [...new Set([tuple, byCallee ?? tuple])]
    .filter(isPresentable)
    .map((text) => ({ edits: castList(spread, [text]), sites: [spanOf(call.node)], cures: errors }));
}
