import type { Finding } from "../finding";
import type { Analysis } from "../proof/trials";
import { quote, quoteNode } from "../wording";
import { explainMisfit } from "./describe";
import { repairWithCasts } from "./repair";
import type { Refused } from "./verdict";
import { isCausedByTag } from "./wrong-tags";

/** The messages that `valid-union-spread` and `valid-array-spread` have in common. */
export const REFUSED_MESSAGES = {
  needsCast: "The compiler refuses this spread, but it is safe: {{reason}}. Assert `{{cast}}`.",
  misfit: "{{evidence}}.",
  resultsDiffer:
    "The compiler refuses this spread. It is safe, but the result type depends on which list {{operand}} is, so a cast on it would misstate the result.",
  noCast:
    "The compiler refuses this spread. It is safe, since {{reason}}, but no cast was found that is true and leaves the file compiling.",
  undecided:
    "The compiler refuses this spread, and whether each list that {{operand}} can be fits the callee could not be decided.",
} as const;

export type RefusedId = keyof typeof REFUSED_MESSAGES;

const REASONS = {
  type: "every member fits the callee",
  literal: "its elements come from a literal that nothing changes, and they fit the callee",
  guard: "its length has been tested, and fits the callee",
  builtIn: "its length follows from the way that it is made, and fits the callee",
  arguments: "the parameters of this function fit the callee",
} as const;

/** Repairs a refused call if that can be proved, and explains it otherwise. Silent if it is suppressed and stays broken. */
export function* repairOrExplain(verdict: Refused): Analysis<Finding<RefusedId> | undefined> {
  const { call, culprit, errors, matches, misfit } = verdict;
  const { node } = culprit;
  if (yield* isCausedByTag(call)) {
    return undefined;
  }
  const isSuppressed = errors.some(({ start }) => call.file.isSuppressed(start));
  if (misfit) {
    return isSuppressed ? undefined : { node, messageId: "misfit", data: { evidence: misfit.evidence } };
  }

  const outcome = yield* repairWithCasts(call, matches, { cures: errors });
  const data = { reason: REASONS[culprit.basis], operand: quoteNode(culprit.operand) };
  if (outcome.kind === "cast") {
    return {
      node,
      messageId: "needsCast",
      data: { ...data, cast: quote(outcome.cast ?? "").slice(1, -1) },
      fix: outcome.repair,
    };
  }
  if (isSuppressed) {
    return undefined;
  }
  if (outcome.kind !== "misfit") {
    return { node, messageId: outcome.kind, data };
  }
  const { subject } = explainMisfit(call, outcome.written, [culprit]);
  return {
    node,
    messageId: "misfit",
    data: { evidence: `${subject} does not fit the callee: ${outcome.reason.replace(/\.$/, "")}` },
  };
}
