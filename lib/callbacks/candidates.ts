// Most arguments and props are data. They are dropped here, once for all callback rules.
import ts from "typescript";
import type { LintedFile } from "../linted-file";
import { memoize, memoizeWithin } from "../memo";
import { screens } from "../screens";
import { sketcherFor } from "../sketch/create-sketcher";
import { admitsFunction } from "../sketch/signatures";
import type { Sketcher } from "../sketch/sketcher";
import { type Sketch, unlessGeneric } from "../sketch/steps";
import { annotationOf, mayDenoteFunctions } from "../syntax/annotations";
import { isInlineFunction } from "../syntax/functions";
import { valueSymbolOf } from "../syntax/names";
import { nodesOf } from "../syntax/nodes";
import { someTarget, traced } from "./screen";

/** The expressions that may be a function on its way into an argument, a property or the like. */
export const functionValuesOf = memoize((file: LintedFile): readonly ts.Expression[] =>
  functionsAmong(file, nodesOf(file.source).values),
);

/** Those of the expressions that may be a function. */
export function functionsAmong(
  { checker }: LintedFile,
  nodes: readonly ts.Expression[],
): readonly ts.Expression[] {
  const sketcher = sketcherFor(checker);
  const isKept = (node: ts.Expression): boolean => {
    try {
      return traced(node, mayBeFunction(sketcher, node), "no function stands here");
    } catch {
      // A screen only saves time. If the compiler throws on the real types too, the rule says so.
      return true;
    }
  };
  return screens.areOn ? nodes.filter(isKept) : nodes;
}

function mayBeFunction(sketcher: Sketcher, node: ts.Expression): boolean {
  const { checker } = sketcher;
  if (ts.isIdentifier(node)) {
    const symbol = valueSymbolOf(checker, node);
    const value = symbol && sketchOfName(sketcher, symbol);
    return unlessGeneric(value) ? hasFunction(checker, value) : mayFill(sketcher, node, value);
  }
  if (isInlineFunction(node)) {
    return true;
  }
  // The type of a call or a property takes more steps to find than the one that is expected of it.
  if (
    (ts.isPropertyAccessExpression(node) && node.name.text === "length") ||
    !mayFill(sketcher, node, undefined)
  ) {
    return false;
  }
  const value = sketcher.ofValue(node);
  return unlessGeneric(value) ? hasFunction(checker, value) : mayFill(sketcher, node, value);
}

function hasFunction(checker: ts.TypeChecker, sketch: Sketch): boolean {
  return sketch?.some((type) => admitsFunction(checker, type)) ?? true;
}

/** For a value that only the checker could settle: a function is expected, or may pass unnoticed. */
function mayFill(sketcher: Sketcher, node: ts.Expression, value: Sketch): boolean {
  const { checker } = sketcher;
  const expected = sketcher.ofExpected(node);
  return (
    someTarget(checker, expected, () => true) ||
    ((expected?.length === 0 || hasFunction(checker, expected)) && hasFunction(checker, value))
  );
}

const sketchOfName = memoizeWithin((sketcher: Sketcher, symbol: ts.Symbol): Sketch =>
  symbol.valueDeclaration && holdsPlainlyNoFunction(symbol.valueDeclaration) ? [] : sketcher.ofSymbol(symbol),
);

/** By syntax alone. */
function holdsPlainlyNoFunction(declaration: ts.Declaration): boolean {
  if (!(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) {
    return false;
  }
  const type = annotationOf(declaration);
  if (type) {
    return (
      type.kind !== ts.SyntaxKind.UnknownKeyword && (ts.isArrayTypeNode(type) || !mayDenoteFunctions(type))
    );
  }
  const { initializer } = declaration;
  if (ts.isParameter(declaration)) {
    return declaration.dotDotDotToken !== undefined;
  }
  return (
    initializer !== undefined &&
    (ts.isArrayLiteralExpression(initializer) || ts.isObjectLiteralExpression(initializer))
  );
}
