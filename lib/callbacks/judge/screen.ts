// The callback rules see most expressions of a program. These tests rule nodes out by their sketches,
// before an expression is typed or a call is resolved.
import ts from "typescript";
import { hasRestParameter, requiredParameterCount } from "../../compiler/internals";
import { isDeferred } from "../../compiler/types";
import { destinationsOf } from "../../flow/destinations";
import { writtenFunctionOf } from "../../flow/written-function";
import { comparedAsWhole, parameterLists } from "../../shapes/parameters";
import { isOpen, minLength } from "../../shapes/shape";
import {
  type Counts,
  countsOfDeclaration,
  countsOfSignatures,
  countsOfValue,
  UNKNOWN_COUNTS,
} from "../../sketch/counts";
import { sketchOfExpected } from "../../sketch/expected";
import { wrappingAt } from "../../sketch/inferred-rest";
import { signaturesOfType, type Sketch } from "../../sketch/steps";
import { boundFunctionOf, isInlineFunction } from "../../syntax/expressions";
import { declarationOf } from "../../syntax/names";
import { annotationOf, mayDenoteFunctions, slotOf } from "../../syntax/slots";
import { screens, trace } from "../../trace";

/** A wrapper that infers its list from the function expects nothing of it but what is expected of the wrapper. */
function expectedOfList(checker: ts.TypeChecker, node: ts.Expression): Sketch {
  const { parent } = node;
  const wrapping = ts.isCallExpression(parent) ? wrappingAt(checker, parent) : undefined;
  const isPassedThrough =
    ts.isCallExpression(parent) && wrapping?.wrapped === node && (wrapping.returnsAlike || !slotOf(parent));
  return sketchOfExpected(checker, isPassedThrough ? parent : node);
}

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
  const expected = expectedOfList(checker, node);
  if (!someTarget(checker, expected, (target) => clashes(counts, target))) {
    return false;
  }
  if (counts !== UNKNOWN_COUNTS) {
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

function hasOptional({ least, most }: Counts): boolean {
  return most > least;
}

/** Whether the target is sure to pass an argument that the function can do without, or hides a parameter from further callers. */
function reachesOptional({ least, most }: Counts, target: ts.Signature): boolean {
  return (
    hasRestParameter(target) || requiredParameterCount(target) > least || target.parameters.length < most
  );
}

/** A function is followed also where its own type, or that of its place, shows nothing of its optional parameter. */
function mayHideOptional(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const written = isPlainlyNoFunction(checker, node) ? undefined : writtenFunctionOf(checker, node)?.node;
  const counts = written && !ts.isClassLike(written) ? countsOfDeclaration(written) : undefined;
  if (!counts || !hasOptional(counts)) {
    return false;
  }
  const expected = expectedOfList(checker, node);
  return someTarget(checker, expected, () => true)
    ? someTarget(checker, expected, (target) => reachesOptional(counts, target))
    : [...destinationsOf(checker, node)].slice(1).some(({ path }) => path.length === 0);
}

/** Whether the expression could be a function with a parameter that it can do without. */
export function mayCapture(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const passes =
    !screens.areOn ||
    passesScreen(checker, node, hasOptional, reachesOptional) ||
    mayHideOptional(checker, node);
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
