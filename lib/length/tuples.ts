// A tuple's declared type is trusted, as the compiler trusts it, until code changes the tuple by name.
import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { isShortCircuit, keyOf, unwrap } from "../syntax/expressions";
import { constantValueOf, declarationOf, identifiersNamed, valueSymbolOf } from "../syntax/names";
import { activationOf, contains } from "../syntax/tree";
import { type Path, type Use, usesOf } from "./uses";

const MOST_ALIASES = 4;

/** What this file may have done, other than read it, to a list that `expression` is or copies. */
export function earlierUsesOf(
  file: LintedFile,
  expression: ts.Expression,
  place: ts.Node = expression,
  depth = 0,
): Use[] {
  const node = unwrap(expression);
  const ofAll = (nodes: readonly (ts.Expression | undefined)[]): Use[] =>
    depth < MOST_ALIASES
      ? nodes.flatMap((one) => (one ? earlierUsesOf(file, one, place, depth + 1) : []))
      : [];
  if (ts.isConditionalExpression(node)) {
    return ofAll([node.whenTrue, node.whenFalse]);
  }
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
    return ofAll([node.left, node.right]);
  }
  if (ts.isArrayLiteralExpression(node)) {
    return ofAll(node.elements.filter(ts.isSpreadElement).map((spread) => spread.expression));
  }
  const variable = declarationOf(file.checker, node);
  const isLocal =
    variable &&
    activationOf(variable) === activationOf(place) &&
    variable.getSourceFile() === place.getSourceFile();
  const mayBeEarlier = ({ kind, node: use }: Use): boolean =>
    kind !== "read" && !contains(use, place) && (!isLocal || mayRunBefore(use, place));
  return [...usesByName(file, node).filter(mayBeEarlier), ...ofAll([constantValueOf(file.checker, node)])];
}

function usesByName(file: LintedFile, node: ts.Expression, path: Path = []): Use[] {
  const { checker } = file;
  if (ts.isElementAccessExpression(node)) {
    return usesByName(file, unwrap(node.expression), [keyOf(node), ...path]);
  }
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isMemberName(name)) {
    return [];
  }
  const declaration = valueSymbolOf(checker, name)?.declarations?.[0];
  return identifiersNamed(node.getSourceFile(), name.text).flatMap((mention) => {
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

function mayRunBefore(use: ts.Node, place: ts.Node): boolean {
  const holdsBoth = (node: ts.Node): boolean => ts.isIterationStatement(node, false) && contains(node, place);
  return (
    use.pos < place.pos ||
    activationOf(use) !== activationOf(place) ||
    ts.findAncestor(use, holdsBoth) !== undefined
  );
}
