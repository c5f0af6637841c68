import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, isAny, isAnyOrUnknown, isDeferred, isPrimitive, iteratorOf } from "../compiler/types";
import { knownLists } from "../length/lists";
import type { LintedFile } from "../proof/linted-file";
import { fit, type Match, type WrittenCall } from "../shapes/fit";
import { comparedAsWhole, parameterLists } from "../shapes/parameters";
import { atLength, isOpen, minLength } from "../shapes/shape";
import { conditionsAt } from "../syntax/conditions";
import { type Call, isResultUnused, peelCasts, rootOf, unwrap } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import { someNode } from "../syntax/tree";
import { explainMisfit, type Misfit } from "./describe";
import { argumentsOf, isCast, readSpreadCall, type Spread, type SpreadCall } from "./spread-call";

export type CastVerdict =
  | { readonly kind: "hiddenMisfit"; readonly misfit: Misfit }
  | { readonly kind: "notIterable"; readonly spread: ts.SpreadElement; readonly type: ts.Type }
  /** Everything beneath fits, and a cast says `any`. `call` describes what is beneath. */
  | {
      readonly kind: "anyCast";
      readonly call: SpreadCall;
      readonly spread: Spread;
      readonly matches: readonly Match[];
    }
  | { readonly kind: "provedCast" }
  /** Nothing shows that the operand has a length that fits. */
  | { readonly kind: "unprovedCast"; readonly spread: ts.SpreadElement };

/** Judges the operands beneath the casts of a call. */
export function judgeCasts(
  file: LintedFile,
  node: Call,
  signatures: readonly ts.Signature[],
): CastVerdict | undefined {
  const { checker } = file;
  const beneath = (spread: ts.SpreadElement): ts.Expression => peelCasts(spread.expression).beneath;
  const castSpreads = argumentsOf(node).filter(ts.isSpreadElement).filter(isCast);
  for (const spread of castSpreads) {
    const type = checker.getTypeAtLocation(beneath(spread));
    if (isNeverIterable(checker, beneath(spread), type)) {
      return { kind: "notIterable", spread, type };
    }
  }

  const call = readSpreadCall(file, node, signatures, (spread) =>
    isCast(spread) ? beneath(spread) : spread.expression,
  );
  const [first, ...others] = call?.spreads.filter((spread) => isCast(spread.node)) ?? [];
  if (!call || !first) {
    const spread = castSpreads.find((candidate) => !knownLists(file, beneath(candidate)));
    const takesAnyLength =
      spread &&
      parameterLists(checker, signatures).some(
        (list) => isOpen(list) && minLength(list) <= argumentsOf(node).indexOf(spread),
      );
    return spread && !takesAnyLength ? { kind: "unprovedCast", spread } : undefined;
  }

  const exact = fit(checker, call.args, call.lists);
  if (!exact.misfit) {
    const holdsAny = (spread: Spread): boolean =>
      spread.shapes.some(({ elements }) => elements.some(({ types }) => types.some(isAny)));
    const spread = [first, ...others].find((candidate) => castsToAny(candidate.node) && !holdsAny(candidate));
    return spread && !steersResult(call, spread, exact.matches)
      ? { kind: "anyCast", call, spread, matches: exact.matches }
      : { kind: "provedCast" };
  }
  const misfit = provableMisfit(call, [first, ...others]);
  if (misfit) {
    return { kind: "hiddenMisfit", misfit };
  }
  const unbounded = [first, ...others].find(({ shapes, basis }) => basis === "guard" || shapes.some(isOpen));
  const lengthMatters = fit(checker, call.args, call.lists, { standard: "overlapping" }).misfit !== undefined;
  return unbounded && lengthMatters ? { kind: "unprovedCast", spread: unbounded.node } : undefined;
}

/** An array that takes part in inference rarely leaves the result as it is, and finding out takes several compilations. */
function steersResult({ file, node }: SpreadCall, { shapes }: Spread, matches: readonly Match[]): boolean {
  const isInferred = ({ isCertain, list: { signature } }: Match): boolean =>
    !isCertain || Boolean(signature.typeParameters ?? comparedAsWhole(file.checker, signature));
  return shapes.some(isOpen) && !isResultUnused(node) && matches.some(isInferred);
}

function provableMisfit(call: SpreadCall, suspects: readonly [Spread, ...Spread[]]): Misfit | undefined {
  const { checker } = call.file;
  // With a union of callees, the author may know which list goes with which.
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.node.expression));
  if (callee.isUnion() || isDeferred(callee) || call.spreads.some(({ parametersOf }) => parametersOf)) {
    return undefined;
  }

  // A misfit is proved by a member that is sure to occur, or else only if nothing at all fits.
  const sure = call.args.map((argument) => ({ shapes: argument.shapes.filter((shape) => !isOpen(shape)) }));
  const isPinnedDown =
    call.spreads.every((spread) => !isNarrowedByHand(call, spread)) &&
    sure.every(({ shapes }) => shapes.length > 0);
  const written = isPinnedDown ? fit(checker, sure, call.lists, { standard: "castable" }).misfit : undefined;
  if (written) {
    const misfit = explainMisfit(call, written, suspects, "castable");
    // An argument before the casts that is wrong by itself is an ordinary error.
    return (misfit.fault.mismatch?.argument ?? Infinity) < suspects[0].index ? undefined : misfit;
  }
  const lenient = fit(checker, call.args, call.lists, { standard: "overlapping" });
  if (lenient.matches.length > 0 || !lenient.misfit) {
    return undefined;
  }
  const misfit = explainMisfit(call, atUsualLength(call, lenient.misfit, suspects), suspects, "overlapping");
  const source = misfit.fault.mismatch?.argument;
  return source === undefined || suspects.some(({ index }) => index === source) ? misfit : undefined;
}

/** The shortest misfit of an array is the empty one. Its wrong elements say more. */
function atUsualLength(call: SpreadCall, written: WrittenCall, suspects: readonly Spread[]): WrittenCall {
  const missing = Math.min(...call.lists.map(minLength)) - written.flatMap(({ values }) => values).length;
  const open = suspects.find(({ index }) => written[index] && isOpen(written[index].shape));
  return written.map((choice, index) =>
    index === open?.index && missing > 0
      ? { ...choice, values: atLength(choice.shape, choice.values.length + missing).elements }
      : choice,
  );
}

/** Whether a test on the way to the spread may have ruled members out without the compiler following it. */
function isNarrowedByHand({ file }: SpreadCall, { operand, basis, shapes }: Spread): boolean {
  const { checker } = file;
  if (basis === "guard") {
    return true;
  }
  const root = rootOf(operand);
  const name = ts.isIdentifier(root) ? root.text : undefined;
  // `const [kind] = args` carries a test of `kind` over to `args`.
  const mentionsOperand = (node: ts.Node, depth = 0): boolean => {
    if (node.kind === root.kind && (!ts.isIdentifier(node) || node.text === name)) {
      return true;
    }
    const variable =
      depth < 3
        ? ts.findAncestor(declarationOf(checker, node), (parent) =>
            ts.isFunctionLike(parent) ? "quit" : ts.isVariableDeclaration(parent),
          )
        : undefined;
    const initializer = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
    return initializer !== undefined && someNode(initializer, (inner) => mentionsOperand(inner, depth + 1));
  };
  // The member of a generic or derived list follows from another value, which any test may be about.
  const declaration = declarationOf(checker, unwrap(operand));
  const isDependent =
    shapes.some(({ isGeneric }) => isGeneric) ||
    (basis === "builtIn" && shapes.length > 1) ||
    (declaration !== undefined && isDeferred(checker.getTypeAtLocation(declaration)));
  return [...conditionsAt(checker, operand)].some(
    ({ test }) => isDependent || someNode(test, mentionsOperand),
  );
}

function castsToAny(spread: ts.SpreadElement): boolean {
  const kinds = [ts.SyntaxKind.AnyKeyword, ts.SyntaxKind.JSDocAllType, ts.SyntaxKind.JSDocUnknownType];
  return peelCasts(spread.expression).casts.some((type) =>
    someNode(type, ({ kind }) => kinds.includes(kind)),
  );
}

/** A number, say, or an object made by a literal or a class. An interface or `object` may stand for an array. */
function isNeverIterable(checker: ts.TypeChecker, operand: ts.Expression, type: ts.Type): boolean {
  if (isAnyOrUnknown(type) || isDeferred(type) || isTypeFlagSet(type, ts.TypeFlags.Never)) {
    return false;
  }
  // The compiler does not see an assignment made in a callback, and goes on believing the initial `null`.
  if (isTypeFlagSet(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined) && ts.isIdentifier(unwrap(operand))) {
    return false;
  }
  return unionConstituents(constraintOf(checker, type)).every((part) => {
    if (iteratorOf(checker, part) ?? checker.isArrayLikeType(part)) {
      return false;
    }
    if (isPrimitive(part)) {
      return !isTypeFlagSet(part, ts.TypeFlags.StringLike);
    }
    // No array has a required property that `Array` lacks.
    return part
      .getProperties()
      .some(
        (property) =>
          !(property.flags & ts.SymbolFlags.Optional) && !isArrayProperty(checker, operand, property.name),
      );
  });
}

function isArrayProperty(checker: ts.TypeChecker, place: ts.Node, name: string): boolean {
  const array = checker.resolveName("Array", place, ts.SymbolFlags.Interface, false);
  return (
    /^\d+$/.test(name) || !array || checker.getDeclaredTypeOfSymbol(array).getProperty(name) !== undefined
  );
}
