import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, ENVIRONMENTS, FIXED, HOME, project, runIn, SAFE } from "./environments";
import { cases, projectOfCases, SHARED_FOLDERS } from "./rule-cases";

const runs = new Map();

/** The reports on every case. These runs are the slowest of the suite, so none is made twice. */
function reportsOfCases(environment, parserOptions) {
  const key = JSON.stringify([environment, parserOptions]);
  if (!runs.has(key)) runs.set(key, projectOfCases(environment, parserOptions).lint("."));
  return runs.get(key);
}

test.each(["oldest", "middle", "newest"])(
  "the rules' cases get the same verdicts on the %s set",
  (environment) => {
    expect(runIn(environment, HOME, "node", "--version").output).toContain(
      `v${ENVIRONMENTS[environment].node}`,
    );
    const reports = reportsOfCases(environment, { projectService: true });
    const differences = cases.flatMap(({ rule, name, folder, file, errors, output }) => {
      const [first] = reports[`${folder}/${file}`] ?? [];
      const actual = first ? `${first.ruleId} ${first.fix ? "fix" : "report"}` : "silent";
      const expected = errors ? `tuples/${rule} ${output ? "fix" : "report"}` : "silent";
      return actual === expected ? [] : `${rule}, ${name}: ${actual} ${first?.message}`;
    });
    expect(differences).toEqual([]);
  },
);

// The parser builds its program in a different way in each of these, and overrides different options.
test("the rules' cases get the same reports and edits in a single run as in an editor", () => {
  const reportsUnder = (parserOptions) => reportsOfCases("newest", parserOptions);
  const asInEditor = { disallowAutomaticSingleRunInference: true };
  const expected = reportsUnder({ projectService: true, ...asInEditor });
  expect(Object.keys(expected).length).toBeGreaterThan(cases.length / 2);
  for (const parserOptions of [{ projectService: true }, { project: true }, { project: true, ...asInEditor }])
    expect(reportsUnder(parserOptions), JSON.stringify(parserOptions)).toEqual(expected);
});

const checker = path.join(CHECKOUT, "../shared/tools/check-cases.mjs");
// Node 20 loads no .ts file, but this one has no annotations.
const flatByDefault = path.join(HOME, "oldest/flat-by-default.mjs");
fs.copyFileSync(path.join(import.meta.dirname, "flat-by-default.ts"), flatByDefault);
const tsc7 = path.join(HOME, "typescript7/node_modules/@typescript/native/bin/tsc");

// TypeScript 5.4 emits that case wrongly before the fix: it drops the parentheses, so a comment ends the `return`.
const ONLY_MISEMITTED =
  /^spreads.uncast-callee-after-return\.ts\n +--fix: the emitted JavaScript changed\n\d+ passed, 1 failed\n/;

test.skipIf(!fs.existsSync(checker)).each([
  ["oldest", ["--import", flatByDefault], []],
  ["newest", [], ["--tsc", tsc7]],
])("the shared cases pass on the %s set", (environment, nodeFlags, flags) => {
  for (const folder of SHARED_FOLDERS) {
    const command = ["node", ...nodeFlags, checker, "--cases", folder, ...flags];
    const { status, output } = runIn(environment, path.join(HOME, environment), ...command);
    expect(status === 0 || (environment === "oldest" && ONLY_MISEMITTED.test(output)), output).toBe(true);
  }
});

test("with TypeScript 7 beside the API of 6, the fix satisfies tsc 7", () => {
  const { run, read } = project("typescript7", { "a.ts": SAFE });
  expect(run("tsc", "--version").output).toContain("Version 7.");
  expect(run("tsc").output).toContain("TS2556");
  expect(run("eslint", "--fix", ".").output).toBe("");
  expect(read("a.ts")).toBe(FIXED);
  expect(run("tsc").status).toBe(0);
});
