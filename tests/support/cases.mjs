import { describe, expect, test } from "vitest";
import { errorsOf, runtimeTree } from "./compiler.mjs";
import { applyFix, editedTexts, lint, lintAndFix, plugin, underlined } from "./lint.mjs";

const CHANGES_JAVASCRIPT = new Set(["callback-arity", "prefer-spread"]);

/**
 * Runs a rule's cases, with all of `recommended` on, so that a second rule's report fails a case.
 * A case without `fix`, `suggest` or `says` must be silent. Every edit is compiled.
 */
export function runCases(rule, cases) {
  describe(rule, () => {
    test.each(Object.entries(cases))("%s", (_name, testCase) => {
      const { code, fix, suggest, says, at, options, reports = 1, ...rest } = testCase;
      const rules = {
        ...plugin.configs.recommended.rules,
        [`tuples/${rule}`]: options ? ["error", options] : "error",
      };
      const setup = { ...rest, rules };
      const messages = lint(code, setup);
      const shown = messages.map(({ ruleId, message }) => `${ruleId}: ${message}`).join("\n");
      if (!fix && !suggest && !says) return expect(shown).toBe("");

      expect(
        messages.map(({ ruleId }) => ruleId),
        shown,
      ).toEqual(Array(reports).fill(`tuples/${rule}`));
      const [first] = messages;
      for (const phrase of [says ?? []].flat()) expect(first.message).toContain(phrase);
      if (at) expect(underlined(code, first)).toBe(at);
      expect(Boolean(first.fix), `autofix of: ${shown}`).toBe(Boolean(fix));
      if (suggest) {
        const offered = (first.suggestions ?? []).map((suggestion) => applyFix(code, suggestion.fix));
        expect(offered, shown).toEqual([suggest].flat().map((text) => expect.stringContaining(text)));
      }
      const before = errorsOf(code, setup).length;
      for (const edited of messages.flatMap((message) => editedTexts(code, message))) {
        expect(errorsOf(edited, setup).length, edited).toBeLessThanOrEqual(before);
      }
      if (!fix) return;
      const { output, messages: left } = lintAndFix(code, setup);
      expect(output).toContain(fix);
      expect(left).toEqual([]);
      expect(errorsOf(output, setup)).toEqual([]);
      if (!CHANGES_JAVASCRIPT.has(rule) && !options?.unsafeFix)
        expect(runtimeTree(output, setup.file)).toEqual(runtimeTree(code, setup.file));
    });
  });
}
