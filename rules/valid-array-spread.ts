import { createRule } from "../lib/eslint/create-rule";
import { onSpreadVerdict } from "../lib/eslint/spread-listener";
import { type Finding, suggest } from "../lib/finding";
import type { Analysis } from "../lib/proof/trials";
import { isOpen } from "../lib/shapes/shape";
import { REFUSED_MESSAGES, repairOrExplain } from "../lib/spreads/refused";
import { addLengthGuard, typeRestParameter } from "../lib/spreads/suggestions/unknown-length";
import type { Verdict } from "../lib/spreads/verdict";

const messages = {
  ...REFUSED_MESSAGES,
  unknownLength: "{{evidence}}, and nothing rules that length out.",
  changedLiteral:
    "{{evidence}}. Its literal proves no length, because the array is changed, exported or handed to other code.",
  staleGuard:
    "{{evidence}}. The test of its length proves nothing, because the array may have changed since.",
  addGuard: "Throw unless the array has {{expected}}.",
  typeRest: "Take a rest parameter of type `{{type}}`.",
};

const WHY_UNPROVED = { literal: "changedLiteral", guard: "staleGuard", nothing: "unknownLength" } as const;

function* examine(verdict: Verdict): Analysis<Finding<keyof typeof messages> | undefined> {
  if (verdict.kind !== "refusedArray") {
    return undefined;
  }
  const finding = yield* repairOrExplain(verdict);
  const { call, culprit, misfit, matches } = verdict;
  if (!finding || !misfit || !culprit.shapes.some(isOpen)) {
    return finding;
  }

  const isAboutLength = matches.length > 0;
  const messageId = isAboutLength ? WHY_UNPROVED[culprit.spoiled ?? "nothing"] : finding.messageId;
  const suggestions = yield* suggest(call.file, [typeRestParameter(verdict), addLengthGuard(verdict)]);
  return { ...finding, messageId, suggestions };
}

export default createRule<keyof typeof messages>({
  name: "valid-array-spread",
  description:
    "Require a spread of an array to have a length that fits the callee, and cast it where that length is proved",
  type: "problem",
  hasSuggestions: true,
  messages,
  listen: (pass) => onSpreadVerdict(pass, examine),
});
