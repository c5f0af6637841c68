// The callback rules see most expressions of a program. These tests rule nodes out by their sketches,
// before an expression is typed or a call is resolved.
import ts from "typescript";
import { hasRestParameter, requiredParameterCount } from "../compiler/internals";
import { isDeferred } from "../compiler/types";
import { hasNonArrayRest } from "../shapes/parameters";
import { sketchOfExpected } from "../sketch/expected";
import { settled, signaturesOfType, type Sketch } from "../sketch/steps";
import { sketchOfValue } from "../sketch/value";
import { boundFunctionOf, isInlineFunction } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import { annotationOf, mayDenoteFunctions } from "../syntax/slots";
import { valueParameters } from "../syntax/tree";

/** How many arguments a function needs, and how many it can take. */
export interface Counts {
  readonly least: number;
  readonly most: number;
  /** Whether it may have a rest parameter that is a tuple, whose elements `least` leaves out. */
  readonly hasRestTuple: boolean;
  /** Whether all its parameters take their types from the target, and so admit what the target may omit. */
  readonly isContextual?: boolean;
}

/** Lets a rule drop a pair on cheap evidence. Each test must pass whatever the rule could report. */
export interface Screen {
  readonly inSource: (source: Counts) => boolean;
  readonly inPair: (source: Counts, target: ts.Signature) => boolean;
}

const UNKNOWN: Counts = { least: 0, most: Infinity, hasRestTuple: true };

function countsOfSignatures(checker: ts.TypeChecker, signatures: readonly ts.Signature[]): Counts {
  const hasRest = signatures.some(hasRestParameter);
  const most = hasRest ? Infinity : Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
  const hasRestTuple = signatures.some((signature) => hasNonArrayRest(checker, signature));
  return { least: Math.min(most, ...signatures.map(requiredParameterCount)), most, hasRestTuple };
}

export function countsOfDeclaration(declaration: ts.SignatureDeclaration): Counts {
  const parameters = valueParameters(declaration);
  const hasRest = parameters.some(({ dotDotDotToken }) => dotDotDotToken);
  const type = parameters.at(-1)?.type;
  const least =
    parameters.findLastIndex((one) => !one.questionToken && !one.initializer && !one.dotDotDotToken) + 1;
  const isContextual =
    !ts.isClassLike(declaration.parent) &&
    !ts.isPropertyDeclaration(declaration.parent) &&
    !parameters.some(annotationOf);
  return {
    least,
    isContextual,
    most: hasRest ? Infinity : parameters.length,
    hasRestTuple: hasRest && !(type && ts.isArrayTypeNode(type)),
  };
}

/** Whether the expression could be a function that the rule has something to say about. */
export function passesScreen(checker: ts.TypeChecker, node: ts.Expression, screen: Screen): boolean {
  if (isPlainlyNoFunction(checker, node)) {
    return false;
  }
  // The type of a call or a property takes more steps to find than the one that is expected of it.
  if (
    !ts.isIdentifier(node) &&
    !isInlineFunction(node) &&
    !someTarget(checker, sketchOfExpected(checker, node), () => true)
  ) {
    return false;
  }
  const sketch = isInlineFunction(node) ? undefined : settled(sketchOfValue(checker, node));
  const sketched =
    sketch &&
    countsOfSignatures(
      checker,
      sketch.flatMap((type) => signaturesOfType(checker, type)),
    );
  const counts = isInlineFunction(node) ? countsOfDeclaration(node) : (sketched ?? UNKNOWN);
  if (!screen.inSource(counts)) {
    return false;
  }
  const expected = sketchOfExpected(checker, node);
  // A function that is handed on as the very type that it has is right.
  const others = sketch?.length === 1 && expected?.includes(sketch[0] as ts.Type) ? [] : expected;
  if (!pairPassesScreen(checker, counts, others, screen)) {
    return false;
  }
  if (counts !== UNKNOWN) {
    return true;
  }
  // Mostly data of a generic type, on its way into a generic container. It is dear to type and no callback.
  if (!boundFunctionOf(node) && !expected?.some((type) => signaturesOfType(checker, type).length > 0)) {
    return false;
  }
  const real = countsOfSignatures(checker, signaturesOfType(checker, checker.getTypeAtLocation(node)));
  return screen.inSource(real) && pairPassesScreen(checker, real, others, screen);
}

export function pairPassesScreen(
  checker: ts.TypeChecker,
  counts: Counts,
  expected: Sketch,
  screen: Screen,
): boolean {
  return someTarget(checker, expected, (target) => screen.inPair(counts, target));
}

/** Whether a signature that passes the test may be expected. */
function someTarget(
  checker: ts.TypeChecker,
  expected: Sketch,
  test: (target: ts.Signature) => boolean,
): boolean {
  return expected?.some((type) => isDeferred(type) || signaturesOfType(checker, type).some(test)) ?? true;
}

/** By syntax and scope alone. */
function isPlainlyNoFunction(checker: ts.TypeChecker, node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) {
    return node.name.text === "length";
  }
  if (ts.isIdentifier(node) && node.text === "undefined") {
    return true;
  }
  const declaration = declarationOf(checker, node);
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) {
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
