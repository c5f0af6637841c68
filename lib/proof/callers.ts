// An edit to a function's type shows in the files that use the function, too.
import ts from "typescript";
import { importersOf } from "../compiler/internals";
import { LIMITS } from "../limits";
import { identifiersNamed, usualNameOf } from "../syntax/names";
import { spanOf } from "../syntax/tree";
import { type EditedFile, isChecked } from "./compile";
import type { LintedFile } from "./linted-file";
import { type Candidate, prove } from "./prove";
import type { Analysis } from "./trials";

/** Whether the candidate, which changes the type of `owner`, adds no error to the files that use it. */
export function* sparesCallers(
  file: LintedFile,
  candidate: Candidate,
  owner: ts.SignatureDeclaration,
): Analysis<boolean> {
  const callers = callersOf(file, owner);
  if (callers.length === 0) {
    return true;
  }
  const holds = (edited: EditedFile): boolean => !callers.some(edited.addsErrorTo);
  // An error may be due to another edit of the same compilation. A site as large as the file shares with none.
  for (const sites of [candidate.sites, [spanOf(file.source)]]) {
    if (yield* prove(file, { ...candidate, sites, holds })) {
      return true;
    }
  }
  return false;
}

/** The likeliest users: files that depend on this one and mention the name, then those that may have renamed it. */
function callersOf({ program, source }: LintedFile, owner: ts.SignatureDeclaration): ts.SourceFile[] {
  const name = usualNameOf(owner);
  const keepsName = name && ts.isClassElement(name.parent);
  if (name && isOnlyCalledHere(name)) {
    return [];
  }
  const dependents = new Set([source]);
  for (const dependent of dependents) {
    for (const importer of importersOf(program, dependent)) {
      dependents.add(importer);
    }
  }
  const callers = new Set([
    ...[...dependents].filter(({ text }) => name && text.includes(name.text)),
    ...(keepsName ? [] : importersOf(program, source)),
  ]);
  return [...callers]
    .filter((caller) => caller !== source && isChecked(program, caller))
    .slice(0, LIMITS.callers);
}

function isOnlyCalledHere(name: ts.Identifier): boolean {
  const declaration = name.parent;
  const isLocal =
    (ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration)) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export);
  return (
    isLocal &&
    identifiersNamed(name.getSourceFile(), name.text).every(
      (mention) =>
        mention === name || (ts.isCallExpression(mention.parent) && mention.parent.expression === mention),
    )
  );
}
