// Most arguments and props are data. They are dropped here, once for all callback rules.
import ts from "typescript";
import { isDeferred } from "../compiler/types";
import type { LintedFile } from "../linted-file";
import { memoize, memoizeWithin } from "../memo";
import { screens } from "../screens";
import { standsForAnyFunction } from "../shapes/parameters";
import { sketcherFor } from "../sketch/create-sketcher";
import { admitsFunction, signaturesOfType } from "../sketch/signatures";
import type { Sketcher } from "../sketch/sketcher";
import { type Sketch, unlessGeneric } from "../sketch/steps";
import { annotationOf, mayDenoteFunctions } from "../syntax/annotations";
import { isInlineFunction } from "../syntax/functions";
import { valueSymbolOf } from "../syntax/names";
import { nodesOf } from "../syntax/nodes";
import { someNode } from "../syntax/tree";
import { isInLiteral } from "../values/literals";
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
      return traced(
        node,
        mayBeFunction(sketcher, node) && !standsForType(sketcher, node),
        "no function stands here",
      );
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

/**
 * A library's constructor, as in the `{ type: String }` or `{ type: Schema.Types.ObjectId }` of a schema. Unless a
 * declaration shows that it gets arguments there, it is data, and not worth resolving the call around it.
 */
function standsForType(sketcher: Sketcher, node: ts.Expression): boolean {
  const { checker } = sketcher;
  const [type] = (isInLiteral(node) && sketcher.ofValue(node)) || [];
  const isDeclared = type?.getSymbol()?.declarations?.[0]?.getSourceFile().isDeclarationFile;
  const passesArguments = (target: ts.Type): boolean =>
    !isDeferred(target) &&
    !isConstructorType(checker, target) &&
    (target.getCallSignatures().some(({ parameters }) => parameters.length > 0) ||
      target.getConstructSignatures().some((signature) => !standsForAnyFunction(checker, signature)));
  return (
    type !== undefined &&
    isDeclared === true &&
    isConstructorType(checker, type) &&
    !sketcher.ofExpected(node)?.some(passesArguments)
  );
}

/** Any function inherits a `prototype`, so only its own counts. */
function isConstructorType(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    signaturesOfType(checker, type).length > 0 &&
    type.getProperties().some(({ name }) => name === "prototype")
  );
}

const sketchOfName = memoizeWithin((sketcher: Sketcher, symbol: ts.Symbol): Sketch =>
  symbol.valueDeclaration && holdsPlainlyNoFunction(symbol.valueDeclaration) ? [] : sketcher.ofSymbol(symbol),
);

const OPEN_KEYWORDS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.AnyKeyword,
  ts.SyntaxKind.UnknownKeyword,
  ts.SyntaxKind.ObjectKeyword,
]);

/** By syntax alone. */
function holdsPlainlyNoFunction(declaration: ts.Declaration): boolean {
  if (!(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) {
    return false;
  }
  const type = annotationOf(declaration);
  if (type) {
    return (
      ts.isArrayTypeNode(type) ||
      !(mayDenoteFunctions(type) || someNode(type, ({ kind }) => OPEN_KEYWORDS.has(kind)))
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
