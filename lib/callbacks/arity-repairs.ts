import ts from "typescript";
import type { TextEdit } from "../edits/text-edit";
import type { Idea } from "../finding";
import type { CompilerError } from "../proof/compile";
import type { Candidate } from "../proof/prove";
import { comparedAsWhole, parameterLists } from "../shapes/parameters";
import { isCall, isInlineFunction } from "../syntax/expressions";
import { bodyOf, spanOf, valueParameters } from "../syntax/tree";
import type { Starvation } from "./arity";
import type { Meeting } from "./meeting";
import {
  type Callback,
  destructuring,
  functionWrittenAt,
  optionalFrom,
  paddings,
  removalFrom,
} from "./parameter-edits";
import { wrappers } from "./wrapper";

function candidates(
  meeting: Meeting,
  errors: readonly CompilerError[],
  ways: readonly (readonly TextEdit[] | undefined)[],
): Candidate[] {
  const sites = [spanOf(meeting.holder), ...errors];
  return ways.flatMap((edits) => (edits?.length ? { edits, sites, cures: errors } : []));
}

/** Autofixes for a shorter function that is written in place. */
export function padInPlace(meeting: Meeting, errors: readonly CompilerError[]): Candidate[] {
  const { checker } = meeting.file;
  const callback = functionWrittenAt(meeting.node);
  const ways = callback ? paddings(checker, callback) : [];
  // The compiler names only the first refused argument of a call, so curing it can bring up the next.
  const later = laterShortCallbacks(meeting).flatMap((sibling) => paddings(checker, sibling)[0] ?? []);
  return candidates(
    meeting,
    errors,
    later.length > 0 ? [...ways, ...ways.map((edits) => [...edits, ...later])] : ways,
  );
}

function laterShortCallbacks({ file: { checker }, node, holder }: Meeting): Callback[] {
  const later = isCall(holder) ? (holder.arguments ?? []).filter((argument) => argument.pos >= node.end) : [];
  return later.filter(isInlineFunction).filter((sibling) => {
    const expected = checker.getContextualType(sibling);
    const signatures = expected ? checker.getNonNullableType(expected).getCallSignatures() : [];
    return (
      expected &&
      signatures.some((one) => comparedAsWhole(checker, one)) &&
      !checker.isTypeAssignableTo(checker.getTypeAtLocation(sibling), expected)
    );
  });
}

/** Repairs for a shorter function that change its `length` or identity, or code elsewhere. */
export function shorterIdeas(
  meeting: Meeting,
  errors: readonly CompilerError[],
): Idea<"padDeclaration" | "wrap" | "destructure">[] {
  const { file, source } = meeting;
  const written = functionWrittenAt(meeting.node);
  if (written)
    return [{ messageId: "destructure", candidates: candidates(meeting, errors, [destructuring(written)]) }];
  const declaration = source.length === 1 ? source[0]?.declaration : undefined;
  const isEditable = declaration?.getSourceFile() === file.source && bodyOf(declaration) !== undefined;
  const padded = isEditable ? paddings(file.checker, declaration as Callback).slice(-1) : [];
  const count = Math.max(...parameterLists(file.checker, source).map(({ elements }) => elements.length));
  return [
    { messageId: "padDeclaration", candidates: candidates(meeting, errors, padded) },
    { messageId: "wrap", candidates: candidates(meeting, errors, wrappers(meeting, count, { pads: true })) },
  ];
}

/** The autofix for a parameter that only some members of a rest union supply. */
export function makeOptional(
  meeting: Meeting,
  { when, provided }: Starvation,
  errors: readonly CompilerError[],
): Candidate[] {
  const callback = when === "member" ? functionWrittenAt(meeting.node) : undefined;
  const optional = callback && optionalFrom(callback, provided);
  if (!callback || !optional) return [];
  // Another member may be longer still.
  const padded = paddings(meeting.file.checker, callback).map((edits) => [...optional, ...edits]);
  const isBare =
    valueParameters(callback).length === 1 && ts.isArrowFunction(callback) && optional.length > 1;
  return candidates(meeting, errors, isBare ? [optional] : [optional, ...padded]);
}

export function removeUnused(
  meeting: Meeting,
  { when, provided }: Starvation,
  errors: readonly CompilerError[],
): Idea<"removeParameter"> {
  const callback = when === "always" ? functionWrittenAt(meeting.node) : undefined;
  return {
    messageId: "removeParameter",
    candidates: candidates(meeting, errors, [
      callback && removalFrom(meeting.file.checker, callback, provided),
    ]),
  };
}

/** What to underline: the starved parameter or the parameter list if they are in sight, else the reference. */
export function markOf(
  { node }: Meeting,
  starvation?: Starvation,
): { node: ts.Node; span: { start: number; end: number } } {
  const parameters = functionWrittenAt(node)?.parameters ?? [];
  const starved = parameters.find((parameter) => parameter === starvation?.parameter.declaration);
  const [first = node, last = node] = [starved ?? parameters[0], starved ?? parameters.at(-1)];
  return { node, span: { start: first.getStart(), end: last.end } };
}
