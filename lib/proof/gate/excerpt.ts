import ts from "typescript";
import { scriptKindOf } from "../../compiler/edited-program";
import { applyEdits, extentOf, type TextEdit } from "../../edits/text-edit";
import { firstEndingAfter, nodeAt, statementsOf } from "../../syntax/tree";

/** The statements that some edits touch, with one more on each side, parsed before and after the edits. */
export interface Excerpt {
  readonly before: ts.SourceFile;
  readonly after: ts.SourceFile;
}

/** To parse the whole file for each candidate would make the cost grow with its square. */
export function excerptOf(source: ts.SourceFile, edits: readonly TextEdit[]): Excerpt {
  const extent = extentOf(edits);
  const holdsEdits = (node: ts.Node): boolean => {
    const statements = statementsOf(node) ?? [];
    return (statements[0]?.pos ?? Infinity) <= extent.start && extent.end <= (statements.at(-1)?.end ?? -1);
  };
  const block = ts.findAncestor(nodeAt(source, extent.start), holdsEdits);
  const statements = (block && statementsOf(block)) ?? [];
  // Where a semicolon is left out, a neighbour can become part of the statement.
  const first = statements[Math.max(0, firstEndingAfter(statements, extent.start) - 2)];
  const last = statements[firstEndingAfter(statements, extent.end) + 1] ?? statements.at(-1);
  const span = { start: first?.pos ?? 0, end: last?.end ?? source.end };
  // In such a function, `await` and `yield` are read as they are where the statements stand.
  const parse = (applied: readonly TextEdit[]): ts.SourceFile =>
    ts.createSourceFile(
      source.fileName,
      `async function* excerpt() {\n${applyEdits(source.text, applied, span)}\n}`,
      ts.ScriptTarget.Latest,
      true,
      scriptKindOf(source),
    );
  return { before: parse([]), after: parse(edits) };
}
