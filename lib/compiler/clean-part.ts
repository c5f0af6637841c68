// To check a whole file again is most of what a fix costs, and an editor pays that at each keystroke.
import type ts from "typescript";
import { isSealed } from "../edits/sealed";
import { firstEndingAfter, type Span } from "../syntax/tree";
import type { Shift } from "./errors";
import { semanticDiagnosticsIn } from "./internals";

interface Version {
  readonly program: ts.Program;
  readonly source: ts.SourceFile;
}

/**
 * The statements of the top level that hold the edits, at their places in the original, if the edits concern no other
 * and leave no error in them. Otherwise the whole file has to be checked: some errors depend on what was checked before.
 */
export function cleanPartOf(
  original: Version,
  edited: Version,
  shifts: readonly Shift[],
): Span[] | undefined {
  const isSealedIn = ({ program, source }: Version, span: Span): boolean =>
    isSealed(program.getTypeChecker(), source, span);
  const statementsAt = ({ source: { statements } }: Version, spans: readonly Span[]): ts.Statement[] => [
    ...new Set(spans.flatMap(({ start }) => statements[firstEndingAfter(statements, start)] ?? [])),
  ];
  const isClean =
    shifts.length > 0 &&
    shifts.every((shift) => isSealedIn(original, shift.edit) && isSealedIn(edited, shift)) &&
    edited.program.getSyntacticDiagnostics(edited.source).length === 0 &&
    semanticDiagnosticsIn(edited.program, edited.source, statementsAt(edited, shifts)).length === 0;
  return isClean
    ? statementsAt(
        original,
        shifts.map(({ edit }) => edit),
      ).map(({ pos, end }) => ({ start: pos, end }))
    : undefined;
}
