import ts from "typescript";
import { declarationTextOf } from "../compiler/internals";
import { declaredOptionsOf, isErrorUnder } from "../compiler/options";
import { directivesOf } from "../edits/directives";
import { applyEdits, inOrder, insert, type TextEdit } from "../edits/text-edit";
import { isInJavaScript } from "../syntax/expressions";
import { isComponent, nodeAt, type Span } from "../syntax/tree";
import { firstLineOf } from "../wording";
import { programWith } from "./edited-program";

/** A compiler error, placed in the text of the file as it is being linted. */
export interface CompilerError extends Span {
  readonly code: number;
  readonly message: string;
  /** For an error in new text: the edit that wrote it. */
  readonly edit?: TextEdit | undefined;
}

/** The file after some edits. It holds a whole program, so it must not be kept. */
export interface EditedFile {
  readonly checker: ts.TypeChecker;
  readonly errors: readonly CompilerError[];
  /** The innermost node at the last character that `edit` wrote. */
  readonly nodeAtEndOf: (edit: TextEdit) => ts.Node;
  /** The innermost node at a character of the original text. */
  readonly nodeAt: (position: number) => ts.Node;
  /** Errors in the declaration file, if the project emits one, that the file did not have before. */
  readonly addedDeclarationErrors: readonly CompilerError[];
  readonly declarationText: () => string | undefined;
  /** Whether another file of the program has an error that it did not have before. */
  readonly addsErrorTo: (other: ts.SourceFile) => boolean;
}

function leadingPragma(file: ts.SourceFile, pattern: RegExp): number | undefined {
  const start = /^#!.*/.exec(file.text)?.[0].length ?? 0;
  const comment = ts
    .getLeadingCommentRanges(file.text, start)
    ?.find(({ pos, end }) => pattern.test(file.text.slice(pos, end)));
  return comment && file.text.indexOf("@", comment.pos);
}

const NO_CHECK = /^\/\/\/?\s*@ts-nocheck\b/;
const CHECK = /^\/\/\/?\s*@ts-check\b/;

/** Whether the compiler reports type errors in the file. */
export function isChecked(program: ts.Program, file: ts.SourceFile): boolean {
  if (leadingPragma(file, NO_CHECK) !== undefined) {
    return false;
  }
  return (
    !isInJavaScript(file) ||
    declaredOptionsOf(program).checkJs === true ||
    leadingPragma(file, CHECK) !== undefined
  );
}

/** Edits that bring every error to light: directives are disarmed, and checking is turned on. */
function revealingEdits(program: ts.Program, file: ts.SourceFile): TextEdit[] {
  const disarm = (at: number): TextEdit => ({ start: at, end: at + 1, text: "-" });
  const edits = directivesOf(file).map(({ at }) => disarm(at));
  if (isChecked(program, file)) {
    return edits;
  }
  const noCheck = leadingPragma(file, NO_CHECK);
  if (noCheck !== undefined) {
    edits.push(disarm(noCheck));
  }
  return [insert(/^#!.*\r?\n/.exec(file.text)?.[0].length ?? 0, "// @ts-check\n"), ...edits];
}

/** The errors of the file as it stands, suppressed ones too. */
export function compileOriginal(program: ts.Program, file: ts.SourceFile): readonly CompilerError[] {
  if (revealingEdits(program, file).length > 0) {
    return compileEdited(program, file, []).errors;
  }
  return errorsOf(program, file, declaredOptionsOf(program));
}

export function compileEdited(
  original: ts.Program,
  file: ts.SourceFile,
  wanted: readonly TextEdit[],
): EditedFile {
  const isRewritten = (edit: TextEdit): boolean =>
    wanted.some(({ start, end }) => start < edit.end && edit.start < end);
  const edits = inOrder([...revealingEdits(original, file).filter((edit) => !isRewritten(edit)), ...wanted]);
  const program = programWith(original, file, applyEdits(file.text, edits));
  const edited = program.getSourceFile(file.fileName);
  if (!edited) {
    throw new Error(`${file.fileName} is missing from the edited program`);
  }

  const shifts: Shift[] = [];
  let growth = 0;
  for (const edit of edits) {
    shifts.push({ edit, start: edit.start + growth, end: edit.start + growth + edit.text.length });
    growth += edit.text.length - (edit.end - edit.start);
  }
  const options = declaredOptionsOf(original);
  const emitsDeclarations = (options.declaration ?? options.composite) === true && !isComponent(file);
  const declarationErrors = emitsDeclarations
    ? placed(program.getDeclarationDiagnostics(edited), shifts)
    : [];
  return {
    checker: program.getTypeChecker(),
    errors: errorsOf(program, edited, options, shifts),
    addedDeclarationErrors:
      declarationErrors.length > 0
        ? difference(declarationErrors, placed(original.getDeclarationDiagnostics(file)))
        : [],
    declarationText: () => declarationTextOf(program, edited),
    addsErrorTo: (other) => {
      const errors = errorsOf(program, other, options);
      return errors.length > 0 && difference(errors, errorsOf(original, other, options)).length > 0;
    },
    nodeAtEndOf: (edit) => nodeAt(edited, (shifts.find((shift) => shift.edit === edit)?.end ?? 0) - 1),
    nodeAt: (position) => {
      const shift = shifts.findLast(({ edit }) => edit.end <= position);
      return nodeAt(edited, shift ? position - shift.edit.end + shift.end : position);
    },
  };
}

/** Where the text of an edit lies in the edited file. */
interface Shift extends Span {
  readonly edit: TextEdit;
}

function errorsOf(
  program: ts.Program,
  file: ts.SourceFile,
  options: ts.CompilerOptions,
  shifts: readonly Shift[] = [],
): CompilerError[] {
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return placed(
    diagnostics.filter((diagnostic) => isErrorUnder(options, diagnostic)),
    shifts,
  );
}

function placed(diagnostics: readonly ts.Diagnostic[], shifts: readonly Shift[] = []): CompilerError[] {
  const toOriginal = (position: number): { position: number; edit?: TextEdit } => {
    const shift = shifts.findLast(({ start }) => start <= position);
    if (!shift) {
      return { position };
    }
    if (position < shift.end) {
      return { position: shift.edit.start, edit: shift.edit };
    }
    return { position: position - shift.end + shift.edit.end };
  };
  return diagnostics.map((diagnostic) => {
    const { code, start = 0, length = 0 } = diagnostic;
    const { position, edit } = toOriginal(start);
    return {
      code,
      start: position,
      end: toOriginal(start + length).position,
      message: firstLineOf(diagnostic),
      edit,
    };
  });
}

/** Errors are the same if their code and place are. Their text may name a type that an edit changed. */
export function difference(
  errors: readonly CompilerError[],
  others: readonly CompilerError[],
): CompilerError[] {
  const keyOf = ({ code, start }: CompilerError): string => `${code}@${start}`;
  const unmatched = new Map<string, number>();
  for (const other of others) {
    unmatched.set(keyOf(other), (unmatched.get(keyOf(other)) ?? 0) + 1);
  }
  return errors.filter((error) => {
    const left = unmatched.get(keyOf(error)) ?? 0;
    unmatched.set(keyOf(error), left - 1);
    return left <= 0;
  });
}
