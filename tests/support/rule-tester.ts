import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import { errorsOf, ROOT, runtimeTree } from "./compiler";
import { editedTexts, lint, lintAndFix, parserFor, plugin, setupOf } from "./lint";

Object.assign(RuleTester, { afterAll, describe, it });

const CHANGES_JAVASCRIPT = new Set(["callback-arity", "prefer-spread"]);

/** Runs a file of cases through RuleTester, and then checks what RuleTester does not. */
export function runSuite({ rule, topic, valid, invalid }) {
  const prepare = ({ files, compilerOptions, filename = "file.ts", ...testCase }) => {
    const setup = setupOf({ ...testCase, rule, files, compilerOptions, filename });
    return {
      ...testCase,
      name: `${topic}: ${testCase.name}`,
      filename: `${ROOT}/${filename}`,
      languageOptions: { parser: parserFor(setup) },
      after: () => checkWithAllRules(rule, testCase, setup),
    };
  };
  new RuleTester().run(rule, plugin.rules[rule], {
    valid: valid.map(prepare),
    invalid: invalid.map(prepare),
  });
}

function checkWithAllRules(rule, { code, errors = [], options }, setup) {
  const messages = lint(code, setup);
  expect(
    messages.map(({ ruleId }) => ruleId),
    "no second rule reports",
  ).toEqual(errors.map(() => `tuples/${rule}`));

  for (const edited of messages.flatMap((message) => editedTexts(code, message))) {
    expect(errorsOf(edited, setup).length, edited).toBeLessThanOrEqual(errorsOf(code, setup).length);
  }
  if (!messages.some(({ fix }) => fix)) {
    return;
  }
  const { output, messages: left } = lintAndFix(code, setup);
  expect(left.filter(({ fix }) => fix)).toEqual([]);
  if (messages.every(({ fix }) => fix)) {
    expect(left).toEqual([]);
    expect(errorsOf(output, setup)).toEqual([]);
  }
  if (!CHANGES_JAVASCRIPT.has(rule) && !options?.[0].unsafeFix) {
    expect(runtimeTree(output, setup.filename)).toEqual(runtimeTree(code, setup.filename));
  }
}
