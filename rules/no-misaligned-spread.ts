import { createRule } from "../lib/eslint/create-rule";
import { onSpreadVerdict } from "../lib/eslint/spread-listener";
import { type Finding, suggest, withUnsafeFix } from "../lib/finding";
import type { Analysis } from "../lib/proof/trials";
import { passByPosition } from "../lib/spreads/suggestions/by-position";
import type { Verdict } from "../lib/spreads/verdict";

const messages = {
  misaligned: "{{evidence}}.",
  byPosition: "Pass the elements by position, with `undefined` for an absent one.",
};

function* examine(
  verdict: Verdict,
  unsafeFix: boolean,
): Analysis<Finding<keyof typeof messages> | undefined> {
  if (verdict.kind !== "misaligned") {
    return undefined;
  }
  const { call, misfit } = verdict;
  const suggestions = yield* suggest(call.file, [passByPosition(call)]);
  const data = { evidence: misfit.evidence };
  return withUnsafeFix<keyof typeof messages>(
    { node: misfit.culprit.node, messageId: "misaligned", data, suggestions },
    unsafeFix,
  );
}

export default createRule<keyof typeof messages, { unsafeFix: boolean }>({
  name: "no-misaligned-spread",
  description:
    "Disallow a spread that the compiler accepts, but that can put an argument on the wrong parameter",
  type: "problem",
  hasSuggestions: true,
  messages,
  options: {
    unsafeFix: "Apply the suggestion as an autofix, although it changes which arguments are passed.",
  },
  listen: (pass, { unsafeFix = false }) => onSpreadVerdict(pass, (verdict) => examine(verdict, unsafeFix)),
});
