// Chooses a cast in three steps: which tuple is true (tuples.ts), how to write it (spellings.ts), and whether it compiles.
import ts from "typescript";
import type { EditedFile } from "../../compiler/edited-file";
import { castAround, recast } from "../../edits/casts";
import { keyOfEdits, surround, type TextEdit } from "../../edits/text-edit";
import { type Candidate, proveFirst, type Repair } from "../../proof/prove";
import { coversResults, editedCall, resolutionOf } from "../../proof/results";
import type { Analysis } from "../../proof/trials";
import type { Match, WrittenCall } from "../../shapes/fit";
import { hasOpaqueRest } from "../../shapes/parameters";
import { isUneven } from "../../shapes/shape";
import { isResultUnused } from "../../syntax/operands";
import { isInJavaScript, spanOf } from "../../syntax/tree";
import { peelCasts, skipParentheses } from "../../syntax/wrappers";
import { quote } from "../../wording";
import { isCast } from "../judge/call-site";
import { probe } from "../judge/probe";
import type { Spread, SpreadCall } from "../judge/spread-call";
import { editAtSource } from "./at-source";
import type { CastEdit } from "./cast-edit";
import { spellings } from "./spellings";
import { type Plan, planCasts } from "./tuples";

/** How the search for a cast ended. */
export type CastOutcome =
  /** `remedy` is a sentence for the message. `cast` is absent if the repair only takes casts away. */
  | {
      readonly kind: "cast";
      readonly repair: Repair;
      readonly remedy: string;
      readonly cast: string | undefined;
    }
  /** The model left the call open, and the compiler found a member that does not fit. */
  | { readonly kind: "misfit"; readonly written: WrittenCall; readonly reason: string }
  /** Every list fits. `results` are the result types that inference gives, if it has a say. */
  | { readonly kind: "resultsDiffer" | "noCast"; readonly results: readonly string[] | undefined }
  | { readonly kind: "undecided" };

const MOST_CANDIDATES = 8;

/** Looks for true casts for a call in which the model found no misfit. */
export function* castOperands(
  call: SpreadCall,
  matches: readonly Match[],
  goal: Pick<Candidate, "cures" | "holds">,
): Analysis<CastOutcome> {
  const { file, node } = call;
  if (
    matches.some(({ list }) => hasOpaqueRest(list)) &&
    !call.spreads.some(({ shapes }) => shapes.some(({ isGeneric }) => isGeneric))
  ) {
    return { kind: "undecided" };
  }
  const isSettled = matches.every(({ isCertain, list }) => isCertain && !list.signature.typeParameters);
  const probed = isSettled ? undefined : yield* probe(call);
  if (probed?.kind === "misfit") {
    return probed;
  }
  const used = [...new Set(matches.map(({ list }) => list.signature))];
  const isUnused = isResultUnused(node) && !used.some((one) => file.checker.getTypePredicateOfSignature(one));
  // What `bind` returns depends on how many arguments it got.
  const bindsUnevenly = call.form === "bind" && call.args.some(isUneven);

  /** Whether the plan's casts are true. A function, where that shows only in the edited file. */
  const truthOf = ({ widens, list }: Plan): boolean | ((edited: EditedFile) => boolean) => {
    // With nothing known of the members, only a cast that widens to the one signature proves itself.
    if (probed?.kind === "unknown") {
      return widens && call.signatures.length === 1 && !call.args.slice(0, -1).some(isUneven);
    }
    if (isUnused || !probed) {
      return isUnused || coversResults(file.checker, list.signature, used);
    }
    return (edited) => {
      const after = editedCall(edited, node);
      const picked = after && resolutionOf(edited.checker, after);
      return probed.resolutions.every(
        ({ overload, result }) => result === picked?.result || (widens && overload === picked?.overload),
      );
    };
  };

  function* candidates(): Generator<Candidate & CastEdit> {
    const seen = new Set<string>();
    for (const plan of bindsUnevenly ? [] : planCasts(call, matches)) {
      const truth = truthOf(plan);
      const holds = (edited: EditedFile): boolean =>
        (typeof truth === "boolean" || truth(edited)) && (goal.holds?.(edited) ?? true);
      for (const way of truth ? editsFor(call, plan) : []) {
        const key = keyOfEdits(way.edits);
        if (way.edits.length === 0 || seen.has(key)) {
          continue;
        }
        if (seen.add(key).size > MOST_CANDIDATES) {
          return;
        }
        yield { ...way, sites: [node, ...(way.others ?? [])].map(spanOf), cures: goal.cures, holds };
      }
    }
  }
  const proof = yield* proveFirst(file, candidates());
  if (proof) {
    return { kind: "cast", repair: proof.repair, remedy: proof.candidate.remedy, cast: proof.candidate.cast };
  }
  if (probed?.kind === "unknown" || bindsUnevenly) {
    return { kind: "undecided" };
  }
  const results = probed && [...new Set(probed.resolutions.map(({ result }) => result))];
  const differ = results ? results.length > 1 : !used.some((one) => coversResults(file.checker, one, used));
  return { kind: differ && !isUnused ? "resultsDiffer" : "noCast", results };
}

function* editsFor(call: SpreadCall, plan: Plan): Generator<CastEdit> {
  const [only, ...others] = plan.tuples.keys();
  const isAlone = only !== undefined && others.length === 0 && only.operand === only.expression;
  for (const texts of spellings(call, plan)) {
    const cast = [...texts.values()][0]?.at(-1);
    if (isAlone && cast !== undefined && plan.widens) {
      yield* editAtSource(call, only, cast);
    }
    if (isAlone && cast !== undefined && takesTypeFromContext(only)) {
      const edits = surround(only.operand, ...castAround(only.operand, [cast], "satisfies"));
      yield { edits, remedy: `Add ${quote(`satisfies ${cast}`)}`, cast };
    }
    const edits = [
      ...uncastCallee(call),
      ...call.spreads.flatMap((spread) => castList(spread, texts.get(spread) ?? [])),
    ];
    const remedy = isInJavaScript(call.node)
      ? `Cast it to ${quote(cast ?? "")}`
      : `Add ${quote(`as ${cast ?? ""}`)}`;
    yield { edits, remedy, cast };
  }
}

/** Literals in branches become tuples when a tuple is expected. They need no cast, and other rules would remove one. */
function takesTypeFromContext({ basis, operand }: Spread): boolean {
  const isInPlace = (expression: ts.Expression): boolean => {
    const node = skipParentheses(expression);
    if (ts.isConditionalExpression(node)) {
      return [node.whenTrue, node.whenFalse].some(isInPlace);
    }
    return ts.isArrayLiteralExpression(node) || (ts.isBinaryExpression(node) && isInPlace(node.right));
  };
  return basis === "literal" && isInPlace(operand) && !isInJavaScript(operand);
}

/** Asserts the types on the operand, innermost first, in place of any casts that it was read beneath. */
export function castList({ node, expression, operand }: Spread, types: readonly string[]): TextEdit[] {
  if (operand !== expression) {
    return recast(expression, types);
  }
  const [before, after] = castAround(expression, types);
  // The list of an `apply` is an argument by itself, and needs no parentheses.
  const isBare = node === expression && !isInJavaScript(node);
  return types.length > 0
    ? surround(expression, before.slice(Number(isBare)), isBare ? after.slice(0, -1) : after)
    : [];
}

/** Where the call was read beneath a cast on its callee, that cast goes. */
function uncastCallee({ node, callee }: SpreadCall): TextEdit[] {
  const written = node.expression;
  const isBeneath = isCast(written) && peelCasts(written).beneath === callee;
  return isBeneath && ts.isLeftHandSideExpression(callee) ? recast(written, []) : [];
}
