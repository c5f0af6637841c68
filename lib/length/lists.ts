import ts from "typescript";
import { LIMITS } from "../limits";
import type { LintedFile } from "../proof/linted-file";
import { concatenate, functionBehindParameters, shapesOfType, unknownList } from "../shapes/from-type";
import { parameterLists } from "../shapes/parameters";
import { atLength, isArrayShape, isFixed, isOpen, maxLength, minLength, type Shape } from "../shapes/shape";
import {
  assertedType,
  isInJavaScript,
  isShortCircuit,
  isWrapper,
  skipParentheses,
} from "../syntax/expressions";
import { argumentsReferences, declarationOf, isArgumentsObject } from "../syntax/names";
import { enclosingNonArrow, valueParameters } from "../syntax/tree";
import { type Bounds, guardedLength } from "./guards";
import { builtInMethodOf, privateArrayOf, useOf } from "./uses";

/** The lists that an expression can evaluate to. */
export interface KnownLists {
  readonly shapes: readonly Shape[];
  /** Where the knowledge comes from. All but "type" are proofs that the compiler does not make. */
  readonly basis: "type" | "literal" | "guard" | "map" | "arguments";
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
  if (parametersOf)
    return {
      shapes: [unknownList(checker)],
      basis: "type",
      parametersOf,
    };

  const shapes = shapesOfType(checker, type);
  if (!shapes) return undefined;
  const typed: KnownLists = { shapes, basis: "type" };
  if (shapes.every(isFixed) || depth > LIMITS.depth) return typed;
  const built = shapes.some(isOpen) ? fromConstruction(file, node, shapes, depth + 1) : undefined;
  return narrowByGuards(file, node, built ?? typed);
}

/** What follows from the way the array was made. */
function fromConstruction(
  file: LintedFile,
  node: ts.Expression,
  typed: readonly Shape[],
  depth: number,
): KnownLists | undefined {
  if (isWrapper(node)) return assertedType(node) ? undefined : knownLists(file, node.expression, depth);
  if (ts.isArrayLiteralExpression(node)) return fromLiteral(file, node, depth);
  if (ts.isConditionalExpression(node)) return fromBranches(file, [node.whenTrue, node.whenFalse], depth);
  if (ts.isBinaryExpression(node) && isShortCircuit(node)) return fromShortCircuit(file, node, depth);
  if (ts.isCallExpression(node)) return fromMap(file, node, typed, depth);
  if (isArgumentsObject(node)) return fromArguments(file, node);

  const declaration = declarationOf(file.checker, node);
  const initializer =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  if (!declaration || !initializer) return undefined;
  if (privateArrayOf(file, declaration)?.changes.length !== 0) {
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
      if (!inner) return undefined;
      parts.push(
        inner.shapes.flatMap((shape) =>
          isOpen(shape) ? shape : lengthsOf(shape, { min: 0, max: Infinity }),
        ),
      );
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
  if (!known.every((lists) => lists !== undefined)) return undefined;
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
  if (node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) return undefined;
  const left = shapesOfType(checker, checker.getNonNullableType(checker.getTypeAtLocation(node.left)));
  const right = knownLists(file, node.right, depth);
  return left && right && !left.some(isArrayShape)
    ? { shapes: [...left, ...right.shapes], basis: "literal" }
    : undefined;
}

function fromMap(
  file: LintedFile,
  call: ts.CallExpression,
  typed: readonly Shape[],
  depth: number,
): KnownLists | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== "map" || !builtInMethodOf(file, call))
    return undefined;
  const source = knownLists(file, callee.expression, depth);
  if (!source || source.shapes.every(isArrayShape)) return undefined;
  const types = typed.flatMap(({ elements }) => elements.flatMap((element) => element.types));
  const shapes = source.shapes.map(({ elements }) => ({
    elements: elements.map((element) => ({ ...element, types })),
  }));
  return { shapes, basis: source.basis === "guard" ? "guard" : "map" };
}

/** The function's own parameter list. A parameter with a default is optional there, as it is in `arguments`. */
function fromArguments({ checker }: LintedFile, node: ts.Identifier): KnownLists | undefined {
  const owner = enclosingNonArrow(node);
  // A function that declares nothing and reads `arguments` plainly expects more than it declares.
  if (!owner || valueParameters(owner).length === 0) return undefined;
  if (argumentsReferences(owner).some((reference) => useOf(reference) !== "read")) return undefined;
  const signature = checker.getSignatureFromDeclaration(owner);
  if (!signature) return undefined;
  // In JavaScript the compiler appends a rest parameter of its own to such a function.
  const hasInventedRest =
    isInJavaScript(owner) && !owner.parameters.some((parameter) => parameter.dotDotDotToken);
  if (hasInventedRest && signature.parameters.length <= owner.parameters.length) return undefined;
  const shapes = parameterLists(checker, [signature]).map(({ elements }) => ({
    elements: hasInventedRest ? elements.slice(0, -1) : elements,
  }));
  return { shapes, basis: "arguments" };
}

/** Beyond this, a guard is about size and not about arguments. */
const LONGEST_GUARD = 64;

function narrowByGuards(file: LintedFile, node: ts.Expression, known: KnownLists): KnownLists {
  if (known.shapes.every(isFixed)) return known;
  const { min, max, isStale } = guardedLength(file, node);
  const bounds = { min: Math.min(min, LONGEST_GUARD), max: max > LONGEST_GUARD ? Infinity : max };
  if (bounds.min === 0 && bounds.max === Infinity) return isStale ? { ...known, spoiled: "guard" } : known;
  return { shapes: known.shapes.flatMap((shape) => lengthsOf(shape, bounds)), basis: "guard" };
}

/** The lists that are left of `shape` when its length is within the bounds. */
function lengthsOf(shape: Shape, bounds: Bounds): Shape[] {
  const [min, max] = [Math.max(bounds.min, minLength(shape)), Math.min(bounds.max, maxLength(shape))];
  const fixedFrom = (from: number, to: number): Shape[] =>
    Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => atLength(shape, from + offset));
  if (max < Infinity) return fixedFrom(min, max);
  if (min === minLength(shape)) return [shape];
  // Spell out the values that are known to be there, and let the rest element follow them.
  const restIndex = shape.elements.findIndex(({ kind }) => kind === "rest");
  const tail = shape.elements.slice(restIndex);
  const known = Math.max(min, shape.elements.length - 1);
  const head = atLength(shape, known).elements.slice(0, known - (tail.length - 1));
  return [
    ...fixedFrom(min, known - 1),
    { elements: [...head, ...tail], isReadonly: shape.isReadonly ?? false },
  ];
}
