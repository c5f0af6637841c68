// Two spellings of one program get one verdict.
import fc from "fast-check";
import { expect, test } from "vitest";
import { lint, plugin } from "../support/lint";
import { PRELUDE, program, writeProgram } from "./programs";
import { respell } from "./respell";

const SEED = Number(process.env.SEED ?? 20261220);
const RUNS = Number(process.env.RUNS ?? 200);
const PROGRAMS_IN_A_FILE = 50;

const files = {
  "hooks.ts": `export declare function useCallback<T extends Function>(task: T, inputs: unknown[]): T;
    export declare function useMemo<T>(make: () => T, inputs: unknown[]): T;`,
};
const DECLARATIONS = `${PRELUDE}
import { useCallback, useMemo, useCallback as useStable, useMemo as useKept } from "./hooks";
declare function total(...amounts: number[]): void;
declare function listen(listener: (event: { preventDefault(): void }) => void): void;`;

const one = (...choices) => fc.constantFrom(...choices);

const presence = fc
  .tuple(
    one(
      "list !== undefined",
      "list != null",
      "list",
      "!!list",
      'typeof list !== "undefined"',
      "list !== null",
      "flag",
      "list?.length",
    ),
    one(
      "if (TEST) { CALL }",
      "if (!(TEST)) return; CALL",
      "if (flag && TEST) { CALL }",
      "if (flag || TEST) { CALL }",
    ),
    one("total.apply(undefined, list!);", "if (list!.length === 2 && flag != undefined) Math.pow(...list!);"),
  )
  .map(
    ([check, place, call]) =>
      `void ((list?: number[], flag?: object) => { ${place.replace("TEST", check).replace("CALL", call)} });`,
  );

const capture = fc
  .tuple(
    one(
      "title.trim()",
      "title !== undefined && title.trim()",
      'title === "a" && rest()',
      'typeof title === "string" && title.trim()',
      "rest()",
    ),
    one("save", "useCallback(save, [])", "useMemo(() => save, [])", "Object.freeze({ save }).save"),
    one(
      "const quick: () => void = VALUE; listen(quick);",
      "const bind = (task: () => void) => { listen(task); }; bind(VALUE);",
      "const bind = (tasks: (() => void)[]) => { const [task] = tasks; listen(task); }; bind([VALUE]);",
      "const bind = (props: { task: () => void }) => { listen(props.task); }; bind({ task: VALUE });",
      "const bind = (task: () => void) => { listen(() => task()); }; bind(VALUE);",
    ),
  )
  .map(
    ([body, value, place]) =>
      `{ const save = (title = "Untitled") => ${body}; ${place.replace("VALUE", value)} }`,
  );

const scenario = fc.oneof(program, program, presence, capture);

/** For each line, its reports and whether they have an autofix. */
function verdictsOf(lines) {
  const rules = { ...plugin.configs.recommended.rules, ...plugin.configs.stylistic.rules };
  const messages = lint(`${lines.join("\n")}\n${DECLARATIONS}`, { files, rules });
  return lines.map((_, at) =>
    messages
      .filter(({ line }) => line === at + 1)
      .map(({ ruleId, messageId, fix }) => `${ruleId} ${messageId}${fix ? " fix" : ""}`),
  );
}

test("a program that is respelled keeps its verdict", () => {
  const samples = fc.sample(fc.tuple(scenario, fc.infiniteStream(fc.nat())), { seed: SEED, numRuns: RUNS });
  const [changed, kinds, verdicts] = [[], new Set(), new Set()];
  for (let start = 0; start < samples.length; start += PROGRAMS_IN_A_FILE) {
    const part = samples.slice(start, start + PROGRAMS_IN_A_FILE);
    const originals = part.map(([sample], id) =>
      typeof sample === "string" ? sample : writeProgram(sample, id).text,
    );
    const respelled = originals.map((text, id) => respell(text, () => part[id][1].next().value, kinds));
    const [before, after] = [originals, respelled].map(verdictsOf);
    before.forEach((verdict, id) => {
      verdicts.add(verdict.join());
      if (verdict.join() !== after[id].join())
        changed.push([originals[id], verdict, respelled[id], after[id]]);
    });
  }
  expect(changed).toEqual([]);
  expect([...kinds].sort()).toEqual([
    "alias",
    "parentheses",
    "renamed import",
    "satisfies",
    "swapped sides",
    "void 0",
  ]);
  expect([...verdicts]).toEqual(
    expect.arrayContaining([
      "",
      "tuples/no-extra-callback-args misfit",
      "tuples/prefer-spread preferSpread fix",
      "tuples/valid-array-spread needsCast fix",
      "tuples/valid-array-spread staleGuard",
    ]),
  );
});
