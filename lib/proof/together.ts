// Each fix has been proved by itself, but `--fix` applies many at once, and gives up after ten passes.
import { removeOrphans } from "../edits/orphans";
import { extentOf, inOrder, keyOfEdits } from "../edits/text-edit";
import type { LintedFile } from "../linted-file";
import { type Span, spanOf } from "../syntax/tree";
import { asOneFix, type Autofix } from "./gate/gate";
import { importersHold, sparesImporters } from "./importers";
import { type Candidate, prove, startingAt } from "./prove";
import type { Analysis } from "./trials";

/** Overlapping fixes are left apart, as an editor wants them, while this many passes apply them all. */
const FEW_PASSES = 3;

/**
 * What to offer in place of each fix. One that is missing from the result breaks another file.
 * A fix may take in others of its own group, which ESLint could have applied anyway.
 */
export function* proveTogether(
  file: LintedFile,
  groups: readonly (readonly Autofix[])[],
): Analysis<Map<Autofix, Autofix>> {
  let fixes = groups.flat();
  if (fixes.length === 0) {
    return new Map();
  }
  let isProved = yield* compileTogether(file, fixes);
  if (!isProved) {
    const sparing: Autofix[] = [];
    for (const fix of fixes) {
      if (yield* sparesImporters(file, fix.candidate)) {
        sparing.push(fix);
      }
    }
    isProved =
      sparing.length <= 1 || (sparing.length < fixes.length && (yield* compileTogether(file, sparing)));
    fixes = sparing;
  }

  const offers = new Map(fixes.map((fix) => [fix, fix]));
  const mayShareAPass = isProved && !leaveOrphans(file, fixes);
  if ((mayShareAPass ? passesFor(fixes) : fixes.length) > FEW_PASSES) {
    for (const group of groups) {
      yield* bundle(
        file,
        group.filter((fix) => offers.has(fix)),
        offers,
      );
    }
  }
  if (mayShareAPass) {
    return offers;
  }
  // Fixes that start at one place overlap, so ESLint applies one, and the others are proved anew after it.
  const { start } = extentOf([...offers.values()].flatMap(({ edits }) => edits));
  return new Map([...offers].map(([fix, offer]) => [fix, startingAt(start, offer)]));
}

function* compileTogether(file: LintedFile, fixes: readonly Autofix[]): Analysis<boolean> {
  return fixes.length === 0 || (yield* proveMerged(file, fixes)) !== undefined;
}

function* proveMerged(file: LintedFile, fixes: readonly Autofix[]): Analysis<Autofix | undefined> {
  const candidate = merge(file, fixes);
  const merged = candidate && (yield* prove(file, { ...candidate, holds: importersHold(file, candidate) }));
  return merged && asOneFix(fixes, merged);
}

/** `undefined` if two of them rewrite the same text. */
function merge({ source }: LintedFile, fixes: readonly Autofix[]): Candidate | undefined {
  const candidates = [
    ...new Map(fixes.map(({ candidate }) => [keyOfEdits(candidate.edits), candidate])).values(),
  ];
  const edits = inOrder(candidates.flatMap((candidate) => candidate.edits));
  if (edits.some((edit, index) => edit.start < (edits[index - 1]?.end ?? 0))) {
    return undefined;
  }
  return {
    edits,
    sites: [spanOf(source)],
    cures: fixes.flatMap(({ candidate }) => candidate.cures ?? []),
    ignoresTypes: candidates.some(({ ignoresTypes }) => ignoresTypes),
    keepsTypes: candidates.every(({ keepsTypes }) => keepsTypes),
  };
}

/** Whether an import or a type loses its last use to several fixes, and to none of them alone. */
function leaveOrphans(file: LintedFile, fixes: readonly Autofix[]): boolean {
  const own = new Set(fixes.flatMap(({ edits }) => edits.map((edit) => keyOfEdits([edit]))));
  return removeOrphans(file.program, file.source, merge(file, fixes)?.edits ?? []).some(
    (edit) => !own.has(keyOfEdits([edit])),
  );
}

/** As ESLint does it: each pass takes the fixes from left to right, and skips one that touches the last. */
function passesFor(fixes: readonly Autofix[]): number {
  const extents = new Map(fixes.map(({ edits }) => [keyOfEdits(edits), extentOf(edits)]));
  const inTextOrder = (a: Span, b: Span): number => a.start - b.start || a.end - b.end;
  const endOfPass: number[] = [];
  for (const { start, end } of [...extents.values()].sort(inTextOrder)) {
    const pass = endOfPass.findIndex((last) => last < start);
    endOfPass[pass < 0 ? endOfPass.length : pass] = end;
  }
  return endOfPass.length;
}

/** Offers the fixes as one, or as few as can be proved. */
function* bundle(file: LintedFile, fixes: readonly Autofix[], offers: Map<Autofix, Autofix>): Analysis<void> {
  if (fixes.length < 2) {
    return;
  }
  const merged = yield* proveMerged(file, fixes);
  if (merged) {
    fixes.forEach((fix) => offers.set(fix, merged));
    return;
  }
  const half = fixes.length >> 1;
  yield* bundle(file, fixes.slice(0, half), offers);
  yield* bundle(file, fixes.slice(half), offers);
}
