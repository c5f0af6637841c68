import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import { errorsOf, ROOT, runtimeTree } from "./compiler";
import { editedTexts, lint, lintAndFix, parserFor, plugin, setupOf, withoutScreens } from "./lint";

Object.assign(RuleTester, { afterAll, describe, it });

const OWN_KEYS = new Set(["rule", "files", "compilerOptions"]);
const CHANGES_JAVASCRIPT = new Set(["callback-arity", "prefer-spread"]);

const reports = new Map();

/** What a case gets beside all of `recommended`. */
export function reportsOf(testCase) {
  if (!reports.has(testCase)) reports.set(testCase, lint(testCase.code, setupOf(testCase)));
  return reports.get(testCase);
}

/** Runs a file of cases through RuleTester, and then checks what RuleTester does not. */
export function runSuite({ rule, topic, valid, invalid }) {
  const prepare = (testCase) => {
    const { name, filename = "file.ts" } = testCase;
    return {
      ...Object.fromEntries(Object.entries(testCase).filter(([key]) => !OWN_KEYS.has(key))),
      name: `${topic}: ${name}`,
      filename: `${ROOT}/${filename}`,
      languageOptions: { parser: parserFor(testCase) },
      after: () => checkWithAllRules(testCase),
    };
  };
  new RuleTester().run(rule, plugin.rules[rule], {
    valid: valid.map(prepare),
    invalid: invalid.map(prepare),
  });
}

function checkWithAllRules(testCase) {
  const { rule, code, errors = [], options } = testCase;
  const [setup, messages] = [setupOf(testCase), reportsOf(testCase)];
  expect(
    withoutScreens(() => lint(code, setup)),
    "the screens change no report",
  ).toEqual(messages);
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
