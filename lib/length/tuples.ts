// A tuple's declared type is trusted, as the compiler trusts it, until code changes the tuple by name.
import ts from "typescript";
import { spend } from "../budget";
import type { LintedFile } from "../linted-file";
import { valueSymbolOf } from "../syntax/names";
import { activationOf, contains, mayRunBefore } from "../syntax/tree";
import { stepBack } from "../values/back";
import { mentionsIn, mentionsOf } from "../values/mentions";
import { reach } from "../values/search";
import { RESULT, type Value } from "../values/value";
import { type ArrayUse, usesOfArrays } from "./uses";

/** What the file may have done, other than read it, to a list that `place` is or copies. */
export function earlierUsesOf(file: LintedFile, place: ts.Expression): ArrayUse[] {
  const { checker } = file;
  const source = place.getSourceFile();
  const next = (value: Value): readonly Value[] => {
    const { node, path } = value;
    // A field is changed on its object, too. What a function returns has the type that the function gives it.
    const owner = ts.isPropertyAccessExpression(node)
      ? [{ node: node.expression, path: [node.name.text, ...path] }]
      : [];
    const sources = [...owner, ...(stepBack(file, value)?.sources ?? [])];
    return sources.filter((one) => one.node.getSourceFile() === source && !one.path.includes(RESULT));
  };
  const [locals, others]: [Value[], Value[]] = [[], []];
  for (const { node, path } of reach<Value>([{ node: place, path: [] }], next)) {
    const name = ts.isPropertyAccessExpression(node) ? node.name : node;
    const [declaration] = (ts.isMemberName(name) && valueSymbolOf(checker, name)?.declarations) || [];
    if (!declaration) {
      continue;
    }
    const isOwn = name === node && declaration.getSourceFile() === source;
    const isLocal = isOwn && activationOf(declaration) === activationOf(place);
    const mentions = isOwn ? mentionsOf(checker, declaration) : mentionsIn(checker, source, declaration);
    spend("checks", mentions.length);
    (isLocal ? locals : others).push(...mentions.map((mention) => ({ node: mention, path })));
  }
  return [
    ...usesOfArrays(file, locals).filter(({ node }) => mayRunBefore(node, place)),
    ...usesOfArrays(file, others),
  ].filter(({ kind, node }) => kind !== "read" && !contains(node, place));
}
