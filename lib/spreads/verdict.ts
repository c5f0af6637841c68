// Decides once, for all four spread rules, what is wrong with a call. That is why one fault gets one report.
import ts from "typescript";
import { isAnyOrUnknown, isDeferred } from "../compiler/types";
import { TooLarge } from "../limits";
import { memoizeWithin } from "../memo";
import type { CompilerError } from "../proof/compile";
import type { LintedFile } from "../proof/linted-file";
import { signaturesOfCallee } from "../shapes/call";
import { fit, type Match } from "../shapes/fit";
import { isConcreteTuple, shapesOfType } from "../shapes/from-type";
import { hasNonArrayRest, parameterLists } from "../shapes/parameters";
import { isArrayShape, isOpen } from "../shapes/shape";
import { type Call, unwrap } from "../syntax/expressions";
import { type CastVerdict, judgeCasts } from "./casts";
import { forwardsWholeList, isLikelyAccepted, refusalsOf, SPREAD_NEEDS_TUPLE } from "./compiler-view";
import { explainMisfit, type Misfit, varies } from "./describe";
import { isPlainlyHarmless } from "./screen";
import { argumentsOf, isCast, readSpreadCall, type Spread, type SpreadCall } from "./spread-call";

/** A call that the compiler refuses because of a spread. */
export interface Refused {
  readonly kind: "refusedUnion" | "refusedArray";
  readonly call: SpreadCall;
  readonly errors: readonly CompilerError[];
  readonly culprit: Spread;
  readonly matches: readonly Match[];
  readonly misfit: Misfit | undefined;
}

export type Verdict =
  | Refused
  | CastVerdict
  | { readonly kind: "misaligned"; readonly call: SpreadCall; readonly misfit: Misfit }
  | { readonly kind: "tooLarge"; readonly spread: ts.SpreadElement; readonly limit: string };

export const verdictOf = memoizeWithin((file: LintedFile, node: Call): Verdict | undefined => {
  if (!file.isChecked || isPlainlyHarmless(file.checker, node)) {
    return undefined;
  }
  const signatures = signaturesOfCallee(file.checker, node);
  if (signatures.length === 0 || takesAnything(file.checker, signatures)) {
    return undefined;
  }
  try {
    return judge(file, node, signatures);
  } catch (error) {
    if (!(error instanceof TooLarge)) {
      throw error;
    }
    const spread = argumentsOf(node).find(ts.isSpreadElement);
    const refusal = refusalsOf(file, node)?.[0];
    return spread && refusal && !file.isSuppressed(refusal.start)
      ? { kind: "tooLarge", spread, limit: error.message }
      : undefined;
  }
});

/** `(...data: any[])`: no operand needs to be typed. */
function takesAnything(checker: ts.TypeChecker, signatures: readonly ts.Signature[]): boolean {
  return parameterLists(checker, signatures).some(
    (list) =>
      !list.isGeneric && isArrayShape(list) && list.elements.every(({ types }) => types.some(isAnyOrUnknown)),
  );
}

function forwardsIntoArray(call: SpreadCall, signature: ts.Signature): boolean {
  return !hasNonArrayRest(call.file.checker, signature) && forwardsWholeList(call, signature);
}

function judge(file: LintedFile, node: Call, signatures: readonly ts.Signature[]): Verdict | undefined {
  const spreads = argumentsOf(node).filter(ts.isSpreadElement);
  const underCasts = spreads.some(isCast) ? judgeCasts(file, node, signatures) : undefined;
  if (underCasts && underCasts.kind !== "provedCast" && underCasts.kind !== "unprovedCast") {
    return underCasts;
  }

  const call = readSpreadCall(file, node, signatures);
  const [first, ...others] =
    call?.spreads.filter((spread) => varies(spread) || !isConcreteTuple(spread.type)) ?? [];
  if (!call || !first) {
    return underCasts;
  }
  const suspects: Suspects = [first, ...others];
  const isLoneArray = !underCasts && call.spreads.length === 1 && first.shapes.every(isArrayShape);
  if (isLoneArray && signatures.every((signature) => forwardsIntoArray(call, signature))) {
    return undefined;
  }

  if (!isLikelyAccepted(call)) {
    const errors = refusalsOf(file, node);
    if (errors?.length !== 0) {
      return judgeRefused(call, suspects, errors ?? []);
    }
  }
  if (underCasts?.kind === "provedCast" || call.lists.some(({ isGeneric }) => isGeneric)) {
    return underCasts;
  }
  const { misfit } = fit(file.checker, call.args, call.lists, { ignoreSurplus: true });
  if (!misfit) {
    return underCasts;
  }
  const errors = refusalsOf(file, node) ?? [];
  if (errors.length > 0) {
    return judgeRefused(call, suspects, errors);
  }
  // What a generic list holds is unknown, so a misfit of its constraint proves nothing.
  if (call.spreads.some(({ parametersOf }) => parametersOf)) {
    return underCasts;
  }
  return { kind: "misaligned", call, misfit: explainMisfit(call, misfit, suspects) };
}

type Suspects = readonly [Spread, ...Spread[]];

function judgeRefused(
  call: SpreadCall,
  suspects: Suspects,
  errors: readonly CompilerError[],
): Refused | undefined {
  const { checker } = call.file;
  const { matches, misfit: written } = fit(checker, call.args, call.lists);
  const misfit = written && explainMisfit(call, written, suspects);
  const culprit = misfit?.culprit ?? suspects.find(({ type }) => !isConcreteTuple(type)) ?? suspects[0];
  const typed = shapesOfType(checker, culprit.type) ?? [];
  const isTuple = isConcreteTuple(culprit.type);
  const isArray =
    !culprit.parametersOf &&
    (typed.every(isArrayShape) ||
      (isTuple && typed.some(isOpen) && (misfit !== undefined || culprit.basis === "guard")));

  const blamesSpread = errors.length === 0 || errors.some(({ code }) => code === SPREAD_NEEDS_TUPLE);
  if (misfit && !blamesSpread) {
    // These are ordinary type errors, of which the compiler's own account is right.
    const fitsAtNoLength = matches.length === 0 && isArray;
    const wrongElements = isArray && misfit.fault.mismatch?.parameter.kind === "rest";
    if (fitsAtNoLength || wrongElements || suspects.every(({ type }) => isConcreteTuple(type))) {
      return undefined;
    }
  }
  return { kind: isArray ? "refusedArray" : "refusedUnion", call, errors, culprit, matches, misfit };
}

/** For `table[key](...)`, the key, if it can pick more than one function. */
export function looseKeyOf({ file, node }: SpreadCall): ts.Expression | undefined {
  const callee = unwrap(node.expression);
  if (!ts.isElementAccessExpression(callee)) {
    return undefined;
  }
  const type = file.checker.getNonNullableType(file.checker.getTypeAtLocation(callee));
  return type.isUnion() || isDeferred(type) ? callee.argumentExpression : undefined;
}
