// To check a whole file again is most of what a fix costs, and an editor pays that at each keystroke.
import type ts from "typescript";
import { isSealed } from "../edits/sealed";
import { firstEndingAfter, type Span } from "../syntax/tree";
import type { Shift } from "./errors";
import { semanticDiagnosticsIn } from "./internals";

/** A file before or after some edits. */
export interface Version {
  readonly program: ts.Program;
  readonly source: ts.SourceFile;
}

/** The statements of the top level that hold the edits, at their places in the original. */
interface Part {
  readonly edited: Version;
  readonly statements: readonly Span[];
}

/**
 * `undefined` unless the edits concern no other statement, and leave no error in their own. Some errors depend on what
 * was checked before, so the whole file then needs a fresh program.
 */
export function cleanPartOf(
  original: Version,
  shifts: readonly Shift[],
  build: () => Version,
): Part | undefined {
  const edits = shifts.map(({ edit }) => edit);
  if (edits.length === 0 || !areSealed(original, edits)) {
    return undefined;
  }
  const edited = build();
  const { program, source } = edited;
  const isClean =
    program.getSyntacticDiagnostics(source).length === 0 &&
    semanticDiagnosticsIn(program, source, statementsAt(source, shifts)).length === 0 &&
    areSealed(edited, shifts);
  const statements = statementsAt(original.source, edits).map(({ pos, end }) => ({ start: pos, end }));
  return isClean ? { edited, statements } : undefined;
}

function areSealed({ program, source }: Version, spans: readonly Span[]): boolean {
  return spans.every((span) => isSealed(program.getTypeChecker(), source, span));
}

function statementsAt({ statements }: ts.SourceFile, spans: readonly Span[]): ts.Statement[] {
  return [...new Set(spans.flatMap(({ start }) => statements[firstEndingAfter(statements, start)] ?? []))];
}
