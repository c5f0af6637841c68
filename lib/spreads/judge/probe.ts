import ts from "typescript";
import { castAround } from "../../edits/casts";
import { applyEdits, insert, surround, type TextEdit } from "../../edits/text-edit";
import { type Resolution, resolutionOf } from "../../proof/results";
import type { Analysis } from "../../proof/trials";
import type { WrittenCall } from "../../shapes/fit";
import { printShape } from "../../shapes/print";
import { atLength, isOpen, minLength, type Shape } from "../../shapes/shape";
import { isCall } from "../../syntax/calls";
import { spanOf } from "../../syntax/tree";
import { trace } from "../../trace";
import { isCallError } from "./compiler-view";
import type { Spread, SpreadCall } from "./spread-call";

/** What the compiler says of the written-out calls. */
export type Probe =
  | { readonly kind: "fits"; readonly resolutions: readonly Resolution[] }
  | { readonly kind: "misfit"; readonly written: WrittenCall; readonly reason: string }
  | { readonly kind: "unknown" };

const MOST_CALLS = 2000;

/**
 * Has the compiler check the call once for each member and length. This settles what the model leaves
 * open: generic callees, and arguments whose type depends on their parameter. The text is never offered.
 */
export function* probe(call: SpreadCall): Analysis<Probe> {
  const { node, file } = call;
  // Through `apply`, `call` and `bind` the compiler infers nothing.
  const writtenCalls = call.form === "direct" ? writeOut(call) : undefined;
  if (!writtenCalls) {
    return { kind: "unknown" };
  }
  // Each copy is an edit of its own, so that its errors can be told from the others'.
  const copies = writtenCalls.map((written) => {
    const casts = call.spreads.flatMap((spread) => forceInto(call, spread, written));
    return { written, edit: insert(node.getStart(), applyEdits(file.source.text, casts, spanOf(node))) };
  });
  const comma = (): TextEdit => insert(node.getStart(), ", ");
  const opening = insert(
    node.getStart(),
    ts.isExpressionStatement(node.parent) && node.getStart() > 0 ? "void (" : "(",
  );
  let resolutions: Resolution[] = [];
  const outcome = yield {
    edits: [opening, ...copies.flatMap(({ edit }) => [edit, comma()]), insert(node.end, ")")],
    sites: [spanOf(node)],
    inspect: (edited) => {
      const calls = copies.map(({ edit }) => edited.nodeAtEndOf(edit)).filter(isCall);
      resolutions = calls.map((copy) => resolutionOf(edited.checker, copy));
    },
  };
  if (!outcome || resolutions.length < copies.length) {
    return { kind: "unknown" };
  }
  for (const { written, edit } of copies) {
    const errors = outcome.added.filter((error) => error.edit === edit);
    const [refusal] = errors;
    if (refusal) {
      trace("probe", node, () => `${edit.text}: ${refusal.message}`);
      return errors.every(isCallError)
        ? { kind: "misfit", written, reason: refusal.message }
        : { kind: "unknown" };
    }
  }
  return { kind: "fits", resolutions };
}

function forceInto({ file }: SpreadCall, spread: Spread, written: WrittenCall): TextEdit[] {
  const values = written[spread.index]?.values ?? [];
  const tuple: Shape = { elements: values.map(({ types }) => ({ kind: "required", types })) };
  const { expression } = spread;
  const text = printShape({ checker: file.checker, place: spread.node }, tuple);
  return surround(expression, ...castAround(expression, ["unknown", text]));
}

/** Every combination of members and lengths. A rest element is taken up to twice, or as often as there are parameters. */
function writeOut(call: SpreadCall): WrittenCall[] | undefined {
  const reach = Math.max(2, ...call.lists.map(({ elements }) => elements.length + 1));
  let calls: WrittenCall[] = [[]];
  for (const { shapes } of call.args) {
    const choices = shapes.flatMap((shape) => {
      const longest = isOpen(shape) ? Math.max(reach, shape.elements.length + 1) : shape.elements.length;
      const lengths = Array.from(
        { length: longest - minLength(shape) + 1 },
        (_, extra) => minLength(shape) + extra,
      );
      return lengths.map((length) => ({ shape, values: atLength(shape, length).elements }));
    });
    if (calls.length * choices.length > MOST_CALLS) {
      return undefined;
    }
    calls = calls.flatMap((head) => choices.map((choice) => [...head, choice]));
  }
  return calls;
}
