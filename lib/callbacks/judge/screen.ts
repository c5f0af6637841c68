// The callback rules see most expressions of a program. These tests rule nodes out by their sketches,
// before an expression is typed or a call is resolved.
import ts from "typescript";
import { hasRestParameter, requiredParameterCount } from "../../compiler/internals";
import { isDeferred } from "../../compiler/types";
import { writtenFunctionOf } from "../../flow/written-function";
import { memoizeWithin } from "../../memo";
import { comparedAsWhole, hasNonArrayRest, parameterLists } from "../../shapes/parameters";
import { isOpen, minLength } from "../../shapes/shape";
import { sketchOfExpected } from "../../sketch/expected";
import { settled, signaturesOfType, type Sketch } from "../../sketch/steps";
import { sketchOfValue } from "../../sketch/value";
import { boundFunctionOf, isInJavaScript, isInlineFunction } from "../../syntax/expressions";
import { declarationOf } from "../../syntax/names";
import { annotationOf, mayDenoteFunctions } from "../../syntax/slots";
import { valueParameters } from "../../syntax/tree";
import { screens, trace } from "../../trace";

/** How many arguments a function needs, and how many it can take. */
export interface Counts {
  readonly least: number;
  readonly most: number;
  /** Whether it may have a rest parameter that is a tuple, whose elements `least` leaves out. */
  readonly hasRestTuple: boolean;
  /** Whether all its parameters take their types from the target, and so admit what the target may omit. */
  readonly isContextual?: boolean;
}

const UNKNOWN: Counts = { least: 0, most: Infinity, hasRestTuple: true };

export function countsOfSignatures(checker: ts.TypeChecker, signatures: readonly ts.Signature[]): Counts {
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

/** The counts that the type of an expression shows, as far as they are known without typing it. `undefined` for no function. */
const countsOfValue = memoizeWithin((checker: ts.TypeChecker, node: ts.Expression): Counts | undefined => {
  if (isInlineFunction(node)) {
    return countsOfDeclaration(node);
  }
  const written = writtenFunctionOf(checker, node);
  // In JavaScript, tags and `arguments` have a say.
  if (written && !written.isRetyped && !ts.isClassLike(written.node) && !isInJavaScript(written.node)) {
    return { ...countsOfDeclaration(written.node), isContextual: false };
  }
  const signatures = settled(sketchOfValue(checker, node))?.flatMap((type) =>
    signaturesOfType(checker, type),
  );
  return signatures?.length === 0
    ? undefined
    : signatures
      ? countsOfSignatures(checker, signatures)
      : UNKNOWN;
});

/** What both rules ask first. `wants` tests a function's counts, and `clashes` tests them against an expected signature. */
function passesScreen(
  checker: ts.TypeChecker,
  node: ts.Expression,
  wants: (counts: Counts) => boolean,
  clashes: (counts: Counts, target: ts.Signature) => boolean,
): boolean {
  if (isPlainlyNoFunction(checker, node)) {
    return false;
  }
  // The type of a call or a property takes more steps to find than the one that is expected of it.
  const isDear = !ts.isIdentifier(node) && !isInlineFunction(node);
  if (isDear && !someTarget(checker, sketchOfExpected(checker, node), () => true)) {
    return false;
  }
  const counts = countsOfValue(checker, node);
  if (!counts || !wants(counts)) {
    return false;
  }
  const expected = sketchOfExpected(checker, node);
  if (!someTarget(checker, expected, (target) => clashes(counts, target))) {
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
  return wants(real) && someTarget(checker, expected, (target) => clashes(real, target));
}

function traced(node: ts.Node, passes: boolean, reason: string): boolean {
  if (!passes) {
    trace("screen", node, reason);
  }
  return passes;
}

/** Whether the expression could be a function with a parameter that it can do without. */
export function mayCapture(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const hasOptional = ({ least, most }: Counts): boolean => most > least;
  // Such a function is followed also where the type of its place, or its own, shows nothing of the parameter.
  const isWrittenWithOptional = (): boolean => {
    const written = isPlainlyNoFunction(checker, node) ? undefined : writtenFunctionOf(checker, node)?.node;
    return written !== undefined && !ts.isClassLike(written) && hasOptional(countsOfDeclaration(written));
  };
  const passes =
    !screens.areOn || passesScreen(checker, node, hasOptional, () => true) || isWrittenWithOptional();
  return traced(node, passes, "no function with an optional parameter goes where one is called");
}

export function takesArguments({ least, most, hasRestTuple }: Counts): boolean {
  return !screens.areOn || least > 0 || hasRestTuple || (most > 0 && most < Infinity);
}

/** Whether the expression could be a function that requires more, or is refused for taking less, than it is given. */
export function mayLackArguments(
  checker: ts.TypeChecker,
  node: ts.Expression,
  checkRestArrays: boolean,
): boolean {
  const clashes = (counts: Counts, target: ts.Signature): boolean =>
    countsClash(checker, counts, target, checkRestArrays);
  return traced(
    node,
    !screens.areOn || passesScreen(checker, node, takesArguments, clashes),
    "the declared counts of arguments agree",
  );
}

/** The same for a member, whose counts are known. */
export function mayClash(
  checker: ts.TypeChecker,
  counts: Counts,
  expected: Sketch,
  checkRestArrays: boolean,
): boolean {
  return (
    !screens.areOn ||
    someTarget(checker, expected, (target) => countsClash(checker, counts, target, checkRestArrays))
  );
}

function countsClash(
  checker: ts.TypeChecker,
  counts: Counts,
  target: ts.Signature,
  checkRestArrays: boolean,
): boolean {
  const wanted = counts.hasRestTuple ? Infinity : counts.least;
  if (!hasRestParameter(target)) {
    return wanted > (counts.isContextual ? target.parameters.length : requiredParameterCount(target));
  }
  return (
    comparedAsWhole(checker, target) !== undefined ||
    parameterLists(checker, [target]).some(
      (list) =>
        wanted > minLength(list) &&
        (checkRestArrays || !isOpen(list) || minLength(list) < list.elements.length - 1),
    )
  );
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
