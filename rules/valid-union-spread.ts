import { createRule } from "../lib/eslint/create-rule";
import { onSpreadVerdict } from "../lib/eslint/spread-listener";
import { type Finding, suggest } from "../lib/finding";
import type { Analysis } from "../lib/proof/trials";
import { REFUSED_MESSAGES, repairOrExplain } from "../lib/spreads/refused";
import { branchOnMember, castCallee, mergeOverloads } from "../lib/spreads/suggestions/overloads";
import { looseKeyOf, type Verdict } from "../lib/spreads/verdict";
import { quoteNode, quoteTypes } from "../lib/wording";

const messages = {
  ...REFUSED_MESSAGES,
  looseKey:
    "The key {{key}} and the list {{operand}} are not tied together: one function could get another's arguments. " +
    "Type the table with a mapped type, `{ [K in keyof Lists]: (...args: Lists[K]) => R }`, and the list as `Lists[K]`.",
  genericParameters:
    "{{operand}} is the parameter list of {{owner}}, which may take fewer or wider parameters than its constraint, so nothing shows that it fits the callee.",
  tooLarge: "This call is too large to check: it has {{limit}}.",
  branch: "Branch on `{{subject}}`, so that each call sees one member.",
  castCallee: "Cast the callee to one signature that takes every member.",
  mergeOverloads: "Merge the overloads into one signature with a union of labeled tuples.",
};

function* examine(verdict: Verdict): Analysis<Finding<keyof typeof messages> | undefined> {
  if (verdict.kind === "tooLarge") {
    return { node: verdict.spread, messageId: "tooLarge", data: { limit: verdict.limit } };
  }
  if (verdict.kind !== "refusedUnion") {
    return undefined;
  }
  const finding = yield* repairOrExplain(verdict);
  if (!finding || finding.fix) {
    return finding;
  }

  const { call, culprit } = verdict;
  const { node, parametersOf } = culprit;
  const operand = quoteNode(culprit.operand);
  const key = looseKeyOf(call);
  if (key) {
    return { node, messageId: "looseKey", data: { key: quoteNode(key), operand } };
  }
  if (parametersOf) {
    return {
      node,
      messageId: "genericParameters",
      data: { operand, owner: quoteTypes(call.file.checker, [parametersOf]) },
    };
  }
  if (finding.messageId === "misfit" || finding.messageId === "undecided") {
    return finding;
  }
  const drafts = [branchOnMember(verdict), castCallee(verdict), mergeOverloads(verdict)];
  return { ...finding, suggestions: yield* suggest(call.file, drafts) };
}

export default createRule<keyof typeof messages>({
  name: "valid-union-spread",
  description:
    "Require a spread of a tuple union to fit the callee, and cast it where the compiler refuses a safe one",
  type: "problem",
  hasSuggestions: true,
  messages,
  listen: (pass) => onSpreadVerdict(pass, examine),
});
