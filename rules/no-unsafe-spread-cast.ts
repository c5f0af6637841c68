import { createRule } from "../lib/eslint/create-rule";
import { onSpreadVerdict } from "../lib/eslint/spread-listener";
import type { Finding } from "../lib/finding";
import type { LintedFile } from "../lib/proof/linted-file";
import { keepsResult } from "../lib/proof/results";
import type { Analysis } from "../lib/proof/trials";
import { refusalsOf } from "../lib/spreads/compiler-view";
import { repairWithCasts } from "../lib/spreads/repair";
import type { Verdict } from "../lib/spreads/verdict";
import { isResultUnused, peelCasts } from "../lib/syntax/expressions";
import { quote, quoteNode, quoteTypes } from "../lib/wording";

const messages = {
  hidesMisfit: "This cast hides a misfit. {{evidence}}.",
  notIterable: "This cast hides that {{type}} is not iterable, so the spread throws.",
  anyCast: "This cast turns checking off, although {{operand}} fits the callee. Assert {{cast}} instead.",
  needlessAnyCast: "This cast turns checking off, although {{operand}} fits the callee without it.",
  unprovenLength:
    "Nothing proves that {{operand}} has the length that this cast asserts. Test its length first.",
};

type Result = Finding<keyof typeof messages> | undefined;

function* examine(file: LintedFile, verdict: Verdict, requireProvenLength: boolean): Analysis<Result> {
  switch (verdict.kind) {
    case "hiddenMisfit":
      return {
        node: verdict.misfit.culprit.node,
        messageId: "hidesMisfit",
        data: { evidence: verdict.misfit.evidence },
      };
    case "notIterable":
      return {
        node: verdict.spread,
        messageId: "notIterable",
        data: { type: quoteTypes(file.checker, [verdict.type]) },
      };
    case "unprovedCast": {
      const operand = quoteNode(peelCasts(verdict.spread.expression).beneath);
      return requireProvenLength
        ? { node: verdict.spread, messageId: "unprovenLength", data: { operand } }
        : undefined;
    }
    case "anyCast": {
      const { call, spread, matches } = verdict;
      const cures = refusalsOf(file, call.node);
      // Other files may rely on the type that a call has now, if it compiles now.
      const holds =
        isResultUnused(call.node) || cures?.length ? undefined : keepsResult(file.checker, call.node);
      const outcome = yield* repairWithCasts(call, matches, { cures, holds });
      if (outcome.kind !== "cast") {
        return undefined;
      }
      const data = { operand: quoteNode(spread.operand), cast: quote(outcome.cast ?? "") };
      return {
        node: spread.node,
        messageId: outcome.cast ? "anyCast" : "needlessAnyCast",
        data,
        fix: outcome.repair,
      };
    }
    default:
      return undefined;
  }
}

export default createRule<keyof typeof messages, { requireProvenLength: boolean }>({
  name: "no-unsafe-spread-cast",
  description:
    "Disallow a cast on a spread that hides a misfit, or that says `any` where an exact type is provable",
  type: "problem",
  hasSuggestions: false,
  messages,
  options: { requireProvenLength: "Also report a cast on an operand whose length is unknown." },
  listen: (pass, { requireProvenLength = false }) =>
    onSpreadVerdict(pass, (verdict) => examine(pass.file, verdict, requireProvenLength)),
});
