import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf } from "../compiler/types";
import { LIMITS } from "../limits";
import type { LintedFile } from "../proof/linted-file";
import { concatenate, functionBehindParameters, shapesOfType, unknownList } from "../shapes/from-type";
import { parameterLists } from "../shapes/parameters";
import { isArrayShape, isFixed, isOpen, lengthsOf, type Shape } from "../shapes/shape";
import {
  assertedType,
  isInJavaScript,
  isShortCircuit,
  isWrapper,
  skipParentheses,
} from "../syntax/expressions";
import { argumentsReferences, declarationOf, isArgumentsObject } from "../syntax/names";
import { enclosingNonArrow, valueParameters } from "../syntax/tree";
import { derivationOf } from "./built-ins";
import { guardedLength } from "./guards";
import { privateArrayOf, rowsOf } from "./private-arrays";
import { useOf } from "./uses";

/** The lists that an expression can evaluate to. */
export interface KnownLists {
  readonly shapes: readonly Shape[];
  /** Where the knowledge comes from. All but "type" are proofs that the compiler does not make. */
  readonly basis: "type" | "literal" | "guard" | "builtIn" | "arguments";
  /** Why a proof that was in sight does not hold. */
  readonly spoiled?: "literal" | "guard" | undefined;
  /** The `F`, if the expression is a `Parameters<F>` of a generic `F`. */
  readonly parametersOf?: ts.Type | undefined;
}

/** Combines the type of an expression with what the code around it proves about its length. */
export function knownLists(file: LintedFile, expression: ts.Expression, depth = 0): KnownLists | undefined {
  const { checker } = file;
  const node = skipParentheses(expression);
  const type = checker.getTypeAtLocation(node);
  const declaration = declarationOf(checker, node);
  // In a spread the compiler may already have put the constraint in place of the declared type.
  const declared = declaration && ts.isParameter(declaration) ? checker.getTypeAtLocation(declaration) : type;
  const parametersOf =
    functionBehindParameters(type) ?? (type.isUnion() ? functionBehindParameters(declared) : undefined);
  if (parametersOf) {
    return {
      shapes: [unknownList(checker)],
      basis: "type",
      parametersOf,
    };
  }

  const shapes = shapesOfType(checker, type);
  if (!shapes) {
    return undefined;
  }
  const typed: KnownLists = { shapes, basis: "type" };
  if (shapes.every(isFixed) || depth > LIMITS.depth) {
    return typed;
  }
  const built = shapes.some(isOpen) ? fromConstruction(file, node, shapes, depth + 1) : undefined;
  const known = built ?? typed;
  // A string's `length` counts code units, and a spread gives code points.
  return isText(checker, type) ? known : narrowByGuards(file, node, known);
}

/** What follows from the way the array was made. */
function fromConstruction(
  file: LintedFile,
  node: ts.Expression,
  typed: readonly Shape[],
  depth: number,
): KnownLists | undefined {
  if (isWrapper(node)) {
    return assertedType(node) ? undefined : knownLists(file, node.expression, depth);
  }
  if (ts.isArrayLiteralExpression(node)) {
    return fromLiteral(file, node, depth);
  }
  if (ts.isConditionalExpression(node)) {
    return fromBranches(file, [node.whenTrue, node.whenFalse], depth);
  }
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
    return fromShortCircuit(file, node, depth);
  }
  if (ts.isCallExpression(node)) {
    return fromBuiltIn(file, node, typed, depth);
  }
  if (isArgumentsObject(node)) {
    return fromArguments(file, node);
  }

  const declaration = declarationOf(file.checker, node);
  if (!declaration || !ts.isVariableDeclaration(declaration)) {
    return undefined;
  }
  const { initializer } = declaration;
  const isUnchanged = privateArrayOf(file, declaration)?.changes.length === 0;
  if (!initializer) {
    const rows = isUnchanged ? rowsOf(file, declaration) : undefined;
    return rows && fromBranches(file, rows, depth);
  }
  if (!isUnchanged) {
    return ts.isArrayLiteralExpression(initializer)
      ? { shapes: typed, basis: "type", spoiled: "literal" }
      : undefined;
  }
  const initial = knownLists(file, initializer, depth);
  return initial?.basis === "type" ? undefined : initial;
}

function fromLiteral(
  file: LintedFile,
  literal: ts.ArrayLiteralExpression,
  depth: number,
): KnownLists | undefined {
  const { checker } = file;
  const parts: (readonly Shape[])[] = [];
  for (const element of literal.elements) {
    if (ts.isSpreadElement(element)) {
      const inner = knownLists(file, element.expression, depth);
      if (!inner) {
        return undefined;
      }
      parts.push(inner.shapes.flatMap((shape) => (isOpen(shape) ? shape : lengthsOf(shape))));
    } else {
      const type = ts.isOmittedExpression(element)
        ? checker.getUndefinedType()
        : checker.getTypeAtLocation(element);
      // Widening an object literal drops the check for excess properties, which a stored value is past.
      const stored = ts.isObjectLiteralExpression(element) ? checker.getWidenedType(type) : type;
      parts.push([{ elements: [{ kind: "required", types: [stored] }] }]);
    }
  }
  return { shapes: concatenate(parts), basis: "literal" };
}

function fromBranches(
  file: LintedFile,
  branches: readonly ts.Expression[],
  depth: number,
): KnownLists | undefined {
  const known = branches.map((branch) => knownLists(file, branch, depth));
  if (!known.every((lists) => lists !== undefined)) {
    return undefined;
  }
  const basis = known.some((lists) => lists.basis === "guard") ? "guard" : "literal";
  return { shapes: known.flatMap(({ shapes }) => shapes), basis };
}

/** `maybeTuple ?? []`. */
function fromShortCircuit(
  file: LintedFile,
  node: ts.BinaryExpression,
  depth: number,
): KnownLists | undefined {
  const { checker } = file;
  if (node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
    return undefined;
  }
  const left = shapesOfType(checker, checker.getNonNullableType(checker.getTypeAtLocation(node.left)));
  const right = knownLists(file, node.right, depth);
  return left && right && !left.some(isArrayShape)
    ? { shapes: [...left, ...right.shapes], basis: "literal" }
    : undefined;
}

function fromBuiltIn(
  file: LintedFile,
  call: ts.CallExpression,
  typed: readonly Shape[],
  depth: number,
): KnownLists | undefined {
  const types = typed.flatMap(({ elements }) => elements.flatMap((element) => element.types));
  const derivation = derivationOf(file, call, types);
  if (!derivation) {
    return undefined;
  }
  if ("shape" in derivation) {
    return { shapes: [derivation.shape], basis: "builtIn" };
  }
  const source = knownLists(file, derivation.source, depth);
  if (!source || source.shapes.every(isArrayShape)) {
    return undefined;
  }
  const results = source.shapes.map(derivation.apply);
  if (!results.every((shapes) => shapes !== undefined)) {
    return undefined;
  }
  return { shapes: results.flat(), basis: source.basis === "guard" ? "guard" : "builtIn" };
}

/** The function's own parameter list. A parameter with a default is optional there, as it is in `arguments`. */
function fromArguments({ checker }: LintedFile, node: ts.Identifier): KnownLists | undefined {
  const owner = enclosingNonArrow(node);
  // A function that declares nothing and reads `arguments` plainly expects more than it declares.
  if (!owner || valueParameters(owner).length === 0) {
    return undefined;
  }
  if (argumentsReferences(owner).some((reference) => useOf(reference) !== "read")) {
    return undefined;
  }
  const signature = checker.getSignatureFromDeclaration(owner);
  if (!signature) {
    return undefined;
  }
  // In JavaScript the compiler appends a rest parameter of its own to such a function.
  const hasInventedRest =
    isInJavaScript(owner) && !owner.parameters.some((parameter) => parameter.dotDotDotToken);
  if (hasInventedRest && signature.parameters.length <= owner.parameters.length) {
    return undefined;
  }
  const shapes = parameterLists(checker, [signature]).map(({ elements }) => ({
    elements: hasInventedRest ? elements.slice(0, -1) : elements,
  }));
  return { shapes, basis: "arguments" };
}

/** Beyond this, a guard is about size and not about arguments. */
const LONGEST_GUARD = 64;

function narrowByGuards(file: LintedFile, node: ts.Expression, known: KnownLists): KnownLists {
  if (known.shapes.every(isFixed)) {
    return known;
  }
  const { min, max, isStale } = guardedLength(file, node);
  const bounds = { min: Math.min(min, LONGEST_GUARD), max: max > LONGEST_GUARD ? Infinity : max };
  if (bounds.min === 0 && bounds.max === Infinity) {
    return isStale ? { ...known, spoiled: "guard" } : known;
  }
  return { shapes: known.shapes.flatMap((shape) => lengthsOf(shape, bounds)), basis: "guard" };
}

function isText(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionConstituents(constraintOf(checker, type)).some((part) =>
    checker.isTypeAssignableTo(part, checker.getStringType()),
  );
}
