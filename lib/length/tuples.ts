// A tuple's declared type is trusted, as the compiler trusts it, until code changes the tuple by name.
import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { isAccess, isShortCircuit, keyOf, unwrap } from "../syntax/expressions";
import { declarationOf, identifiersNamed, isVariable, valueSymbolOf } from "../syntax/names";
import { activationOf, contains, mayRunBefore } from "../syntax/tree";
import { sourceOf } from "./origins";
import { type Path, type Use, usesOf } from "./uses";

const MOST_STEPS = 6;

/** What the file may have done, other than read it, to a list that `place` is or copies. */
export function earlierUsesOf(file: LintedFile, place: ts.Expression): Use[] {
  const follow = (expression: ts.Expression, path: Path, steps: number): Use[] => {
    const node = unwrap(expression);
    const variable = declarationOf(file.checker, node);
    const isHere = variable?.getSourceFile() === place.getSourceFile();
    const isLocal = variable && isHere && activationOf(variable) === activationOf(place);
    const mayBeEarlier = ({ kind, node: use }: Use): boolean =>
      kind !== "read" && !contains(use, place) && (!isLocal || mayRunBefore(use, place));
    const sources = steps < MOST_STEPS ? sourcesOf(file, node, isHere ? variable : undefined, path) : [];
    return [
      ...usesByName(file, node, path).filter(mayBeEarlier),
      ...sources.flatMap(([source, at]) => follow(source, at, steps + 1)),
    ];
  };
  return follow(place, [], 0);
}

/** The values that hold the list one step earlier, each with the path to it. */
function sourcesOf(
  file: LintedFile,
  node: ts.Expression,
  variable: ts.Declaration | undefined,
  path: Path,
): [ts.Expression, Path][] {
  if (variable && isVariable(variable)) {
    const isCopy = ts.isBindingElement(variable) && variable.dotDotDotToken;
    const source = sourceOf(file, isCopy ? variable.parent.parent : variable, path);
    return source ? [[source.value, source.path]] : [];
  }
  if (isAccess(node)) {
    return [[node.expression, [keyOf(node), ...path]]];
  }
  const parts = ts.isArrayLiteralExpression(node)
    ? node.elements.filter(ts.isSpreadElement).map(({ expression }) => expression)
    : [];
  const branches = ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse] : parts;
  return (ts.isBinaryExpression(node) && isShortCircuit(node) ? [node.left, node.right] : branches).map(
    (one) => [one, path],
  );
}

/** The uses of a variable, or of a property on whichever object. */
function usesByName(file: LintedFile, node: ts.Expression, path: Path): Use[] {
  const { checker } = file;
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  const declaration = ts.isMemberName(name) ? valueSymbolOf(checker, name)?.declarations?.[0] : undefined;
  return (declaration ? identifiersNamed(node.getSourceFile(), name.getText()) : []).flatMap((mention) => {
    const { parent } = mention;
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === mention;
    const isUse =
      isMember ||
      ts.isShorthandPropertyAssignment(parent) ||
      (parent as ts.NamedDeclaration).name !== mention;
    return isUse && valueSymbolOf(checker, mention)?.declarations?.[0] === declaration
      ? usesOf(file, isMember ? parent : mention, path)
      : [];
  });
}
