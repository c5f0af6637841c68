import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { allCases } from "../rules/all-cases";
import { errorsOf, require } from "../support/compiler";
import { editedTexts, lint, plugin, withoutScreens } from "../support/lint";

const rules = { ...plugin.configs.strict.rules, ...plugin.configs.stylistic.rules };
const cases = allCases.filter(({ code }) => code.length < 1000);
const ODD_TYPES = ["never", "any", "unknown", "Loop", "Nest", "Missing", "[]", "[...Loop]", "void"];
const ODD_COMMENT_TEXT = ["{", "}", "...", "[", "=", "*/ /**", "@param", "@callback", "\n"];

const pick = (list, at) => list[at % list.length];

function replaceOne(code, pattern, at, text) {
  const match = pick([...code.matchAll(pattern)], at);
  return match ? code.slice(0, match.index) + text + code.slice(match.index + match[0].length) : code;
}

const MUTATIONS = [
  (code, at) => code.slice(0, at % code.length),
  (code, at) => replaceOne(code, /\w+|\.\.\.|=>|[^\s\w]/g, at, ""),
  (code, at, choice, isJavaScript) =>
    replaceOne(code, /\b(?:number|string|void|Pair|One)\b|\[\w+(?:, \w+)*\]/g, at, pick(ODD_TYPES, choice)) +
    (isJavaScript
      ? "\n/** @typedef {[Loop, ...Loop]} Loop */"
      : "\ntype Loop = [1, ...Loop] | Loop;\ntype Nest = [Nest] | [Nest, Nest];"),
  (code, at, choice) => replaceOne(code, /(?<=@\w+ [^\n]*)(?:\W|\b)/g, at, pick(ODD_COMMENT_TEXT, choice)),
];

test("no rule throws on a mutated case, no edit adds an error, and no screen changes a report", () => {
  let edits = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...cases),
      fc.nat(),
      fc.nat(),
      fc.nat(),
      ({ code, filename, files, compilerOptions }, kind, at, choice) => {
        const isJavaScript = filename === "file.js";
        const mutated = pick(MUTATIONS.slice(0, isJavaScript ? 4 : 3), kind)(code, at, choice, isJavaScript);
        const setup = { filename, files, compilerOptions, rules };
        const messages = lint(mutated, setup);
        expect(
          withoutScreens(() => lint(mutated, setup)),
          mutated,
        ).toEqual(messages);
        for (const edited of messages.flatMap((message) => editedTexts(mutated, message))) {
          edits++;
          expect(errorsOf(edited, setup).length, edited).toBeLessThanOrEqual(errorsOf(mutated, setup).length);
        }
      },
    ),
    {
      seed: Number(process.env.SEED ?? 20261218),
      numRuns: Number(process.env.RUNS ?? 300),
      endOnFailure: true,
    },
  );
  expect(edits).toBeGreaterThan(40);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test("if the compiler throws during a proof, the report stands without its fix", () => {
  vi.stubEnv("ESLINT_PLUGIN_TUPLES_DEBUG", "");
  vi.spyOn(require("../../dist/lib/compiler/edited-program.js"), "programWith").mockImplementation(() => {
    throw new TypeError("compiler crash");
  });
  for (const [rule, name] of [
    ["valid-union-spread", "joins members by position"],
    ["callback-arity", "pads an arrow"],
    ["jsdoc-rest-param", "an element type"],
  ]) {
    const { code, filename } = allCases.find((testCase) => testCase.name === name);
    expect(
      lint(code, { filename })
        .filter(({ messageId }) => messageId !== "analysisFailed")
        .map(({ ruleId, fix }) => [ruleId, fix]),
    ).toEqual([[`tuples/${rule}`, undefined]]);
  }
});
