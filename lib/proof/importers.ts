// An edit that changes the type of something exported shows in other files, too.
import ts from "typescript";
import { isChecked } from "../compiler/checking";
import type { EditedFile } from "../compiler/edited-file";
import { declarationTextOf, importersOf } from "../compiler/internals";
import { isSealed } from "../edits/sealed";
import type { TextEdit } from "../edits/text-edit";
import { LIMITS } from "../limits";
import type { LintedFile } from "../linted-file";
import { isModule } from "../syntax/names";
import { nodeAt, spanOf } from "../syntax/tree";
import { unwrap } from "../syntax/wrappers";
import { type Candidate, prove } from "./prove";
import type { Analysis } from "./trials";

/** Whether the candidate adds no error to the files that use this one. */
export function* sparesImporters(file: LintedFile, candidate: Candidate): Analysis<boolean> {
  const holds = importersHold(file, candidate);
  // An error may be due to another edit of the same compilation. A site as large as the file shares with none.
  for (const sites of holds ? [candidate.sites, [spanOf(file.source)]] : []) {
    if (yield* prove(file, { ...candidate, sites, holds })) {
      return true;
    }
  }
  return !holds;
}

/** The test of an edited file against its importers, or `undefined` if the edits cannot concern any. */
export function importersHold(file: LintedFile, candidate: Candidate): Candidate["holds"] {
  const { program, source } = file;
  const visible = candidate.keepsTypes
    ? []
    : candidate.edits.filter((edit) => !isSealed(file.checker, source, edit));
  const dependents = visible.length > 0 ? dependentsOf(file) : [];
  if (dependents.length === 0) {
    return undefined;
  }
  return (edited: EditedFile) => {
    const [before, after] = [declarationTextOf(program, source), edited.declarationText()];
    if (before !== undefined && before === after) {
      return true;
    }
    const names = [...visible.flatMap((edit) => namesAround(source, edit)), ...namesChanged(before, after)];
    return likelyUsers(file, dependents, names)?.some(edited.addsErrorTo) === false;
  };
}

function dependentsOf({ program, source }: LintedFile): ts.SourceFile[] {
  // What a script declares is global.
  const dependents = new Set(
    isModule(source) ? [source] : program.getSourceFiles().filter((file) => !file.isDeclarationFile),
  );
  for (const dependent of dependents) {
    importersOf(program, dependent).forEach((importer) => dependents.add(importer));
  }
  return [...dependents].filter((dependent) => dependent !== source && isChecked(program, dependent));
}

/** The widest choice of dependents that is within the limit. */
function likelyUsers(
  { program, source }: LintedFile,
  dependents: readonly ts.SourceFile[],
  names: readonly string[],
): readonly ts.SourceFile[] | undefined {
  const direct = new Set(importersOf(program, source));
  const mentions = ({ text }: ts.SourceFile): boolean => names.some((name) => text.includes(name));
  // A default export may go by any name.
  const keepsNames = names.length > 0 && !names.includes("default");
  return [
    dependents,
    dependents.filter((dependent) => direct.has(dependent) || mentions(dependent)),
    ...(keepsNames ? [dependents.filter(mentions)] : []),
  ].find(({ length }) => length <= LIMITS.importers);
}

/** The name of the function, member or variable of the top level that holds the edit. */
function namesAround(source: ts.SourceFile, { start }: TextEdit): string[] {
  const owner = ts.findAncestor(
    nodeAt(source, start),
    (node) => ts.isClassElement(node) || ts.isSourceFile(node) || ts.isSourceFile(node.parent),
  );
  const named = owner && ts.isConstructorDeclaration(owner) ? owner.parent : owner;
  const [declaration] = named && ts.isVariableStatement(named) ? named.declarationList.declarations : [named];
  const assigned =
    declaration && ts.isExpressionStatement(declaration) ? unwrap(declaration.expression) : declaration;
  const name = ts.getNameOfDeclaration(assigned as ts.Declaration | undefined);
  return name ? name.getText().split(".").slice(-1) : ["default"];
}

/** What is declared in the lines of a declaration file that differ. */
function namesChanged(before = "", after = ""): string[] {
  const kept = new Set(before.split("\n"));
  const declared = /^\s*(?:(?:export|declare|static|readonly|protected|const|let|var|function|get) )*(\w+)/;
  return after.split("\n").flatMap((line) => (kept.has(line) ? [] : (declared.exec(line)?.[1] ?? [])));
}
