// Decides once, for all four spread rules, what is wrong with a call. That is why one fault gets one report.
import type ts from "typescript";
import { TooLarge } from "../../limits";
import { memoizeWithin } from "../../memo";
import type { CompilerError } from "../../proof/compile";
import type { LintedFile } from "../../proof/linted-file";
import { fit, type Match } from "../../shapes/fit";
import { isConcreteTuple, shapesOfType } from "../../shapes/from-type";
import { hasNonArrayRest } from "../../shapes/parameters";
import { isArrayShape, isOpen } from "../../shapes/shape";
import type { Call } from "../../syntax/expressions";
import { nodesOf } from "../../syntax/nodes";
import { screens, trace } from "../../trace";
import { type CastVerdict, judgeCasts } from "./beneath-casts";
import { type CallSite, callSiteOf, listOf, signaturesAt } from "./call-site";
import { forwardsWholeList, isLikelyAccepted, refusalsOf, SPREAD_NEEDS_TUPLE } from "./compiler-view";
import { type Dispatch, dispatchOf } from "./dispatch";
import { type AcceptedVerdict, judgeAccepted } from "./misaligned";
import { explainMisfit, type Misfit } from "./misfit";
import { isPlainlyHarmless, takesAnything } from "./screen";
import { readSpreadCall, type Spread, type SpreadCall, varies } from "./spread-call";

/** A call that the compiler refuses because of a spread. */
export interface Refused {
  readonly kind: "refusedUnion" | "refusedArray";
  readonly call: SpreadCall;
  readonly errors: readonly CompilerError[];
  /** The spread to underline. */
  readonly spread: Spread;
  readonly matches: readonly Match[];
  readonly misfit: Misfit | undefined;
}

/** A call that the compiler refuses because it does not see what ties the callee to the list. */
export interface RefusedDispatch extends Dispatch {
  readonly kind: "refusedDispatch";
  readonly errors: readonly CompilerError[];
}

export type Verdict =
  | Refused
  | RefusedDispatch
  | CastVerdict
  | AcceptedVerdict
  | { readonly kind: "tooLarge"; readonly node: ts.Node; readonly limit: string };

/** The calls that the spread rules look at. */
export function listCallsOf(file: LintedFile): readonly Call[] {
  return file.isChecked ? nodesOf(file.source).listCalls : [];
}

export const verdictOf = memoizeWithin((file: LintedFile, node: Call): Verdict | undefined => {
  if (screens.areOn && isPlainlyHarmless(file.checker, node)) {
    trace("screen", node, "an array goes to a rest array");
    return undefined;
  }
  const site = callSiteOf(file, node);
  const verdict = site && judgeWithinLimits(site);
  trace("verdict", node, verdict?.kind ?? "nothing to report");
  return verdict;
});

function judgeWithinLimits(site: CallSite): Verdict | undefined {
  try {
    return judge(site);
  } catch (error) {
    if (!(error instanceof TooLarge)) {
      throw error;
    }
    const node = site.written.find((argument) => listOf(site, argument));
    const refusal = refusalsOf(site)?.[0];
    return node && refusal && !site.file.isSuppressed(refusal.start)
      ? { kind: "tooLarge", node, limit: error.message }
      : undefined;
  }
}

function judge(site: CallSite): Verdict | undefined {
  const underCasts = judgeCasts(site);
  if (underCasts && underCasts.kind !== "provedCast" && underCasts.kind !== "unprovedCast") {
    return underCasts;
  }
  const signatures = signaturesAt(site);
  if (takesAnything(site, signatures)) {
    trace("fit", site.node, "the callee takes any list");
    return underCasts;
  }
  const call = signatures.length > 0 ? readSpreadCall(site, signatures) : undefined;
  const dispatch = underCasts ? undefined : dispatchOf(site);
  if (dispatch) {
    const errors =
      call?.form === "direct" && isLikelyAccepted(call) ? [] : (refusalsOf(site, { isDispatch: true }) ?? []);
    return errors.length > 0 ? { ...dispatch, kind: "refusedDispatch", errors } : undefined;
  }

  const [first, ...others] = call?.spreads.filter(isBeyondCompiler) ?? [];
  if (!call || !first) {
    trace(
      "fit",
      site.node,
      call ? "plain tuples are left to the compiler" : "the callee or an operand has no known type",
    );
    return underCasts;
  }
  const isLoneArray =
    !underCasts && call.form === "direct" && call.spreads.length === 1 && first.shapes.every(isArrayShape);
  const takesArray = (signature: ts.Signature): boolean =>
    !hasNonArrayRest(site.file.checker, signature) && forwardsWholeList(call, signature);
  if (isLoneArray && signatures.every(takesArray)) {
    return undefined;
  }
  const errors = isLikelyAccepted(call) ? [] : refusalsOf(call);
  const accepted =
    errors?.length === 0 && underCasts?.kind !== "provedCast"
      ? judgeAccepted(call, [first, ...others])
      : undefined;
  // The prediction may be wrong, so the compiler has the last word before accepted code is accused.
  const refusals = accepted ? refusalsOf(call) : errors;
  return refusals?.length === 0
    ? (accepted ?? underCasts)
    : judgeRefused(call, [first, ...others], refusals ?? []);
}

/** Of one concrete tuple the compiler knows as much as this analysis does. */
function isBeyondCompiler(spread: Spread, _index: number, all: readonly Spread[]): boolean {
  const isReadonlyList =
    spread.node === spread.expression &&
    all.length === 1 &&
    spread.shapes.some(({ isReadonly }) => isReadonly);
  return !isConcreteTuple(spread.type) || isReadonlyList || (varies(spread) && spread.lostProof !== "tuple");
}

function judgeRefused(
  call: SpreadCall,
  candidates: SpreadCall["spreads"],
  errors: readonly CompilerError[],
): Refused | undefined {
  const { checker } = call.file;
  const { matches, misfit: written } = fit(checker, call.args, call.lists);
  const misfit = written && explainMisfit(call, written, candidates);
  const spread = misfit?.spread ?? candidates.find(({ type }) => !isConcreteTuple(type)) ?? candidates[0];
  const typed = shapesOfType(checker, spread.type) ?? [];
  const isTuple = isConcreteTuple(spread.type);
  const isArray =
    !spread.parametersOf &&
    (typed.every(isArrayShape) ||
      (isTuple && typed.some(isOpen) && (misfit !== undefined || spread.basis === "guard")));

  const blamesSpread = errors.length === 0 || errors.some(({ code }) => code === SPREAD_NEEDS_TUPLE);
  if (misfit && !blamesSpread) {
    // These are ordinary type errors, of which the compiler's own account is right.
    const isAboutLength = call.form !== "direct" && misfit.fault.mismatch === undefined;
    const fitsAtNoLength = matches.length === 0 && isArray && !isAboutLength;
    const wrongElements = isArray && misfit.fault.mismatch?.parameter.kind === "rest";
    if (fitsAtNoLength || wrongElements || candidates.every(({ type }) => isConcreteTuple(type))) {
      trace("compiler", call.node, "an ordinary type error");
      return undefined;
    }
  }
  return { kind: isArray ? "refusedArray" : "refusedUnion", call, errors, spread, matches, misfit };
}
