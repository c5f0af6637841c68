import { createRule } from "../lib/eslint/create-rule";
import type { Finding } from "../lib/finding";
import type { LintedFile } from "../lib/linted-file";
import { keepsResult } from "../lib/proof/results";
import type { Analysis } from "../lib/proof/trials";
import { refusalsOf } from "../lib/spreads/judge/compiler-view";
import { nameOfCallee } from "../lib/spreads/judge/misfit";
import { listCallsOf, type Verdict, verdictOf } from "../lib/spreads/judge/verdict";
import { castOperands } from "../lib/spreads/repair/operand-cast";
import type { Call } from "../lib/syntax/calls";
import { isResultUnused } from "../lib/syntax/operands";
import { quoteNode, quoteTypes, quoteWhole } from "../lib/wording";

const messages = {
  hidesMisfit: "{{evidence}}. The cast hides that, so remove it and mend the call.",
  notIterable:
    "A value of type {{type}} is not iterable, so this spread throws in spite of the cast. Pass the values one by one.",
  futileCast:
    "A cast to `any` does not make this spread compile. {{evidence}}, so test its length or give it a tuple type.",
  anyCast:
    "This cast turns checking off, although {{operand}} fits {{callee}}. Cast {{operand}} to {{cast}} instead.",
  needlessAnyCast: "This cast turns checking off, although {{operand}} fits {{callee}}. Remove it.",
  unprovenLength: "The cast assumes that {{operand}} has a length that fits. Test its length first.",
};

type Result = Analysis<Finding<keyof typeof messages> | undefined>;

function* replaceAny(file: LintedFile, { call, spread }: Verdict & { kind: "anyCast" }): Result {
  const cures = refusalsOf(call);
  // Code may rely on the type that a call has now, if it compiles now.
  const holds = isResultUnused(call.node) || cures?.length ? undefined : keepsResult(file.checker, call.node);
  const outcome = yield* castOperands(call, { cures, holds });
  if (outcome.kind !== "cast") {
    return undefined;
  }
  const data = {
    operand: quoteNode(spread.operand),
    callee: nameOfCallee(call),
    cast: quoteWhole(outcome.cast ?? ""),
  };
  return {
    node: spread.node,
    messageId: outcome.cast ? "anyCast" : "needlessAnyCast",
    data,
    fix: outcome.fix,
  };
}

function* examine(file: LintedFile, call: Call, { requireProvenLength = false }): Result {
  const verdict = verdictOf(file, call);
  switch (verdict?.kind) {
    case "hiddenMisfit":
      return {
        node: verdict.witness.spread.node,
        messageId: "hidesMisfit",
        data: { evidence: verdict.witness.evidence },
      };
    case "futileCast":
      return {
        node: verdict.misfit.spread.node,
        messageId: "futileCast",
        data: { evidence: verdict.misfit.evidence },
      };
    case "notIterable":
      return {
        node: verdict.node,
        messageId: "notIterable",
        data: { type: quoteTypes(file.checker, [verdict.type]) },
      };
    case "unprovedCast":
      return requireProvenLength
        ? { node: verdict.node, messageId: "unprovenLength", data: { operand: quoteNode(verdict.operand) } }
        : undefined;
    case "anyCast":
      return yield* replaceAny(file, verdict);
    default:
      return undefined;
  }
}

export default createRule({
  name: "no-unsafe-spread-cast",
  description:
    "Disallow a cast on a spread or its callee that hides a misfit, or that says `any` where an exact type is provable",
  type: "problem",
  messages,
  options: { requireProvenLength: "Also report a cast on an operand whose length is unknown." },
  nodes: listCallsOf,
  examine,
});
