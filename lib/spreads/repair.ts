import ts from "typescript";
import { isPrimitive } from "../compiler/types";
import { castAround, recast } from "../edits/casts";
import { insert, surround, type TextEdit } from "../edits/text-edit";
import { privateArrayOf } from "../length/private-arrays";
import type { EditedFile } from "../proof/compile";
import { type Candidate, proveFirst, type Repair } from "../proof/prove";
import { coversResults, editedCall, resolutionOf } from "../proof/results";
import type { Analysis } from "../proof/trials";
import type { Match, WrittenCall } from "../shapes/fit";
import { isInJavaScript, isResultUnused, skipParentheses } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import { spanOf } from "../syntax/tree";
import { type Plan, planCasts } from "./cast-plans";
import { type CastTexts, spellings } from "./cast-text";
import { probe } from "./probe";
import type { Spread, SpreadCall } from "./spread-call";

export type RepairOutcome =
  | { readonly kind: "cast"; readonly repair: Repair; readonly cast: string | undefined }
  /** The model left the call open, and the compiler found a member that does not fit. */
  | { readonly kind: "misfit"; readonly written: WrittenCall; readonly reason: string }
  | { readonly kind: "resultsDiffer" | "noCast" | "undecided" };

interface CastCandidate extends Candidate {
  readonly cast: string | undefined;
}

const MOST_CANDIDATES = 8;

/** Looks for true casts for a call in which the model found no misfit. */
export function* repairWithCasts(
  call: SpreadCall,
  matches: readonly Match[],
  goal: Pick<Candidate, "cures" | "holds">,
): Analysis<RepairOutcome> {
  const { file, node } = call;
  const probed = matches.every(({ isCertain, list }) => isCertain && !list.signature.typeParameters)
    ? undefined
    : yield* probe(call);
  if (probed?.kind === "misfit") {
    return probed;
  }
  const used = [...new Set(matches.map(({ list }) => list.signature))];
  const isUnused =
    isResultUnused(node) && !used.some((signature) => file.checker.getTypePredicateOfSignature(signature));

  /** Whether the plan's casts are true. A function, where that shows only in the edited file. */
  const truthOf = ({ widens, list }: Plan): boolean | ((edited: EditedFile) => boolean) => {
    // With nothing known of the members, only a cast that widens to the one signature proves itself.
    if (probed?.kind === "unknown") {
      return widens && call.signatures.length === 1 && !call.args.slice(0, -1).some(isUneven);
    }
    if (isUnused) {
      return true;
    }
    if (!probed) {
      return coversResults(file.checker, list.signature, used);
    }
    return (edited) => {
      const after = editedCall(edited, node);
      const picked = after && resolutionOf(edited.checker, after);
      return probed.resolutions.every(
        ({ overload, result }) => result === picked?.result || (widens && overload === picked?.overload),
      );
    };
  };

  function* candidates(): Generator<CastCandidate> {
    const seen = new Set<string>();
    for (const plan of planCasts(call, matches)) {
      const truth = truthOf(plan);
      if (!truth) {
        continue;
      }
      const holds = (edited: EditedFile): boolean =>
        (truth === true || truth(edited)) && (goal.holds?.(edited) ?? true);
      for (const { edits, cast } of editsFor(call, plan)) {
        const key = JSON.stringify(edits);
        if (edits.length === 0 || seen.has(key)) {
          continue;
        }
        if (seen.add(key).size > MOST_CANDIDATES) {
          return;
        }
        yield { edits, cast, sites: [spanOf(node)], cures: goal.cures, holds };
      }
    }
  }
  const proof = yield* proveFirst(file, candidates());
  if (proof) {
    return { kind: "cast", repair: proof.repair, cast: proof.candidate.cast };
  }
  if (probed?.kind === "unknown") {
    return { kind: "undecided" };
  }
  const resultsDiffer = probed
    ? new Set(probed.resolutions.map(({ result }) => result)).size > 1
    : !used.some((signature) => coversResults(file.checker, signature, used));
  return { kind: resultsDiffer && !isUnused ? "resultsDiffer" : "noCast" };
}

function isUneven({ shapes }: SpreadCall["args"][number]): boolean {
  return shapes.some(
    ({ elements }) =>
      elements.length !== shapes[0]?.elements.length || elements.some(({ kind }) => kind !== "required"),
  );
}

function* editsFor(call: SpreadCall, plan: Plan): Generator<{ edits: TextEdit[]; cast: string | undefined }> {
  const [only] = plan.tuples.keys();
  const literal =
    plan.tuples.size === 1 && only && !plan.list.signature.typeParameters
      ? literalToFreeze(call, only)
      : undefined;
  if (literal) {
    yield { edits: [insert(literal.end, " as const")], cast: "const" };
  }
  for (const texts of spellings(call, plan)) {
    const type = only && texts.size === 1 && takesTypeFromContext(only) ? texts.get(only)?.[0] : undefined;
    if (only && type) {
      const [before, after] = castAround(only.operand, [type], "satisfies");
      yield { edits: surround(only.operand, before, after), cast: type };
    }
    yield {
      edits: call.spreads.flatMap((spread) => castEdits(spread, texts)),
      cast: [...texts.values()][0]?.at(-1),
    };
  }
}

/** Literals in branches become tuples when a tuple is expected. They need no cast, and other rules would remove one. */
function takesTypeFromContext({ basis, operand, node }: Spread): boolean {
  const isInline = !ts.isIdentifier(skipParentheses(operand));
  return basis === "literal" && isInline && operand === node.expression && !isInJavaScript(operand);
}

function castEdits(spread: Spread, texts: CastTexts): TextEdit[] {
  const { expression } = spread.node;
  const types = texts.get(spread) ?? [];
  if (spread.operand !== expression) {
    return recast(expression, types);
  }
  return types.length > 0 ? surround(expression, ...castAround(expression, types)) : [];
}

/** The literal of primitives behind a variable that is only ever spread here. `as const` changes nothing else. */
function literalToFreeze({ file }: SpreadCall, { basis, operand, node }: Spread): ts.Node | undefined {
  const declaration =
    basis === "literal" && operand === node.expression ? declarationOf(file.checker, operand) : undefined;
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    declaration.type ||
    isInJavaScript(declaration)
  ) {
    return undefined;
  }
  const { initializer } = declaration;
  const holdsPrimitives =
    initializer &&
    ts.isArrayLiteralExpression(initializer) &&
    initializer.elements.every(
      (element) => !ts.isSpreadElement(element) && isPrimitive(file.checker.getTypeAtLocation(element)),
    );
  return holdsPrimitives && privateArrayOf(file, declaration)?.references.length === 1
    ? initializer
    : undefined;
}
