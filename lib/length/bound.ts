import { isIntrinsicErrorType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, isAny, isPrimitive } from "../compiler/types";
import { builtInMethodOf } from "../library/built-ins";
import { LIMITS } from "../limits";
import type { LintedFile } from "../proof/linted-file";
import { concatenate, functionBehindParameters, shapesOfType, unknownList } from "../shapes/from-type";
import { arrayOf, isArrayShape, isFixed, isOpen, lengthsOf, type Shape, typesIn } from "../shapes/shape";
import { assertedType, isAccess, isShortCircuit, isWrapper, skipParentheses } from "../syntax/expressions";
import { declarationOf, isArgumentsObject } from "../syntax/names";
import { shapesOfArguments } from "./arguments";
import { derivationOf } from "./built-ins";
import { guardedLength } from "./guards";
import { type Origin, originsOf } from "./origins";
import { earlierUsesOf } from "./tuples";

/** Every list that an expression can evaluate to is among `shapes`. A cast needs this; an accusation needs a `Witness`. */
export interface Bound {
  readonly shapes: readonly Shape[];
  /** Where the knowledge comes from. All but "type" are proofs that the compiler does not make. */
  readonly basis: "type" | "literal" | "guard" | "builtIn" | "arguments";
  /** A proof that was in sight, and that a change to the array undoes. */
  readonly lostProof?: "literal" | "guard" | "tuple" | undefined;
  /** The `F`, if the expression is a `Parameters<F>` of a generic `F`. */
  readonly parametersOf?: ts.Type | undefined;
  /** Where the lists were made, if that is elsewhere. */
  readonly origins?: readonly Origin[] | undefined;
}

/** Combines the type of an expression with what the code around it proves. `undefined` if it is no list. */
export function boundOf(
  file: LintedFile,
  expression: ts.Expression,
  depth = 0,
  type = file.checker.getTypeAtLocation(skipParentheses(expression)),
): Bound | undefined {
  const { checker } = file;
  const node = skipParentheses(expression);
  const declaration = declarationOf(checker, node);
  // In a spread the compiler may already have put the constraint in place of the declared type.
  const declared = declaration && ts.isParameter(declaration) ? checker.getTypeAtLocation(declaration) : type;
  const parametersOf =
    functionBehindParameters(type) ?? (type.isUnion() ? functionBehindParameters(declared) : undefined);
  if (parametersOf) {
    return { shapes: [unknownList(checker)], basis: "type", parametersOf };
  }
  const shapes = isAny(type) && !isIntrinsicErrorType(type) ? [arrayOf([type])] : shapesOfType(checker, type);
  if (!shapes) {
    return undefined;
  }
  const typed = fromType(file, node, shapes);
  if (typed.shapes.every(isFixed) || depth > LIMITS.depth) {
    return typed;
  }
  const built =
    shapes.some(isOpen) && !typed.lostProof ? fromConstruction(file, node, shapes, depth + 1) : undefined;
  return countsElements(checker, type) ? narrowByGuards(file, node, built ?? typed) : (built ?? typed);
}

function fromType(file: LintedFile, node: ts.Expression, shapes: readonly Shape[]): Bound {
  const uses = shapes.every(isArrayShape) || assertedType(node) ? [] : earlierUsesOf(file, node);
  const types = typesIn(shapes);
  if (uses.some(({ kind }) => kind === "resize")) {
    return { shapes: [arrayOf(types)], basis: "type", lostProof: "tuple" };
  }
  return uses.some(({ kind }) => kind === "reorder")
    ? { shapes: shapes.map((shape) => withTypes(shape, typesIn([shape]))), basis: "type" }
    : { shapes, basis: "type" };
}

function withTypes(shape: Shape, types: readonly ts.Type[]): Shape {
  return { ...shape, elements: shape.elements.map((element) => ({ ...element, types })) };
}

/** What follows from the way the array was made. */
function fromConstruction(
  file: LintedFile,
  node: ts.Expression,
  typed: readonly Shape[],
  depth: number,
): Bound | undefined {
  if (isWrapper(node)) {
    return assertedType(node) ? undefined : boundOf(file, node.expression, depth);
  }
  if (ts.isArrayLiteralExpression(node)) {
    return fromLiteral(file, node, depth);
  }
  if (ts.isConditionalExpression(node)) {
    return eitherOf([node.whenTrue, node.whenFalse].map((branch) => boundOf(file, branch, depth)));
  }
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
    const left = file.checker.getNonNullableType(file.checker.getTypeAtLocation(node.left));
    return node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken
      ? undefined
      : eitherOf([boundOf(file, node.left, depth, left), boundOf(file, node.right, depth)]);
  }
  if (isArgumentsObject(node)) {
    return { shapes: shapesOfArguments(file, node) ?? typed, basis: "arguments" };
  }
  const derived = ts.isCallExpression(node) ? fromBuiltIn(file, node, typed, depth) : undefined;
  return derived ?? fromOrigins(file, node, typed, depth);
}

function fromOrigins(
  file: LintedFile,
  node: ts.Expression,
  typed: readonly Shape[],
  depth: number,
): Bound | undefined {
  const origins = originsOf(file, node);
  if (!origins) {
    const variable = declarationOf(file.checker, node);
    const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
    return value && ts.isArrayLiteralExpression(value) && value.elements.length > 0
      ? { shapes: typed, basis: "type", lostProof: "literal" }
      : undefined;
  }
  const bound =
    origins[0]?.node === node
      ? undefined
      : eitherOf(origins.map((origin) => boundOf(file, origin.node, depth)));
  // The types in a generic helper mean nothing outside it.
  return bound && origins.some(({ helper }) => helper?.typeParameters)
    ? { ...bound, shapes: bound.shapes.map((shape) => withTypes(shape, typesIn(typed))) }
    : bound && { ...bound, origins };
}

function fromLiteral(file: LintedFile, literal: ts.ArrayLiteralExpression, depth: number): Bound | undefined {
  const { checker } = file;
  const parts: (readonly Shape[])[] = [];
  for (const element of literal.elements) {
    if (ts.isSpreadElement(element)) {
      const inner = boundOf(file, element.expression, depth);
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

/** `undefined` if one of them says no more than that it is an array. */
function eitherOf(bounds: readonly (Bound | undefined)[]): Bound | undefined {
  if (
    !bounds.every((bound) => bound !== undefined) ||
    bounds.some(({ shapes }) => shapes.some(isArrayShape))
  ) {
    return undefined;
  }
  const bases = bounds.map(({ basis }) => basis);
  const basis = (["guard", "arguments", "builtIn"] as const).find((one) => bases.includes(one)) ?? "literal";
  return { shapes: bounds.flatMap(({ shapes }) => shapes), basis };
}

function fromBuiltIn(
  file: LintedFile,
  call: ts.CallExpression,
  typed: readonly Shape[],
  depth: number,
): Bound | undefined {
  if (builtInMethodOf(file, call) === "concat" && isAccess(call.expression)) {
    return fromConcat(file, call.expression.expression, call.arguments, depth);
  }
  const derivation = derivationOf(file, call, typesIn(typed));
  if (!derivation || "shapes" in derivation) {
    return derivation && { shapes: derivation.shapes, basis: "builtIn" };
  }
  const source = boundOf(file, derivation.source, depth);
  const results =
    source?.shapes.some(isArrayShape) === false ? source.shapes.map(derivation.apply) : undefined;
  if (!source || !results?.every((shapes) => shapes !== undefined)) {
    return undefined;
  }
  return {
    shapes: results.flat(),
    basis: source.basis === "guard" || source.basis === "arguments" ? source.basis : "builtIn",
  };
}

/** `concat` takes an array apart, and adds any other value whole. */
function fromConcat(
  file: LintedFile,
  receiver: ts.Expression,
  args: readonly ts.Expression[],
  depth: number,
): Bound | undefined {
  const { checker } = file;
  const parts = [receiver, ...args].map((part, index): readonly Shape[] | undefined => {
    const type = checker.getTypeAtLocation(part);
    if (index > 0 && isPrimitive(type) && !ts.isSpreadElement(part)) {
      return [{ elements: [{ kind: "required", types: [type] }] }];
    }
    const bound =
      checker.isArrayLikeType(type) && !ts.isSpreadElement(part) ? boundOf(file, part, depth) : undefined;
    // A later argument may change an array that was tested.
    const isSure = bound?.basis !== "guard" || index === 0 || index === args.length;
    return isSure ? bound?.shapes.flatMap((shape) => (isOpen(shape) ? shape : lengthsOf(shape))) : undefined;
  });
  const shapes = parts.every((part) => part !== undefined) ? concatenate(parts) : undefined;
  return shapes && !shapes.some(isArrayShape) ? { shapes, basis: "builtIn" } : undefined;
}

/** Beyond this, a guard is about size and not about arguments. */
const LONGEST_GUARD = 64;

function narrowByGuards(file: LintedFile, node: ts.Expression, bound: Bound): Bound {
  if (bound.shapes.every(isFixed)) {
    return bound;
  }
  const { min, max, isStale } = guardedLength(file, node);
  const range = { min: Math.min(min, LONGEST_GUARD), max: max > LONGEST_GUARD ? Infinity : max };
  const lostProof = isStale ? "guard" : bound.lostProof;
  return range.min === 0 && range.max === Infinity
    ? { ...bound, lostProof }
    : {
        shapes: bound.shapes.flatMap((shape) => lengthsOf(shape, range)),
        basis: "guard",
        lostProof: isStale ? "guard" : undefined,
      };
}

/** Whether `length` is the number of values that a spread gives. A string's counts an emoji twice. */
function countsElements(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionConstituents(constraintOf(checker, type)).every(
    (part) =>
      part.getNumberIndexType() !== undefined && !checker.isTypeAssignableTo(part, checker.getStringType()),
  );
}
