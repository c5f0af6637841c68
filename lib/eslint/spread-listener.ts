import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Finding } from "../finding";
import type { Analysis } from "../proof/trials";
import { type Verdict, verdictOf } from "../spreads/verdict";
import { isCall } from "../syntax/expressions";
import type { LintPass } from "./create-rule";

/** Hands a rule the verdict on each call that has a spread and something wrong with it. */
export function onSpreadVerdict<Id extends string>(
  { file, nodeOf, analyze }: LintPass<Id>,
  examine: (verdict: Verdict) => Analysis<Finding<Id> | undefined>,
): TSESLint.RuleListener {
  return {
    SpreadElement: (spread: TSESTree.SpreadElement) => {
      const { parent } = spread;
      if (!("arguments" in parent) || parent.arguments.find(({ type }) => type === spread.type) !== spread) {
        return;
      }
      const call = nodeOf(parent);
      const verdict = isCall(call) ? verdictOf(file, call) : undefined;
      if (verdict) {
        analyze(examine(verdict));
      }
    },
  };
}
