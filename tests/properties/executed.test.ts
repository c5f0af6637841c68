// To compile a cast shows only that it compiles. These tests run the fixed programs.
import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { transpile, ts } from "../support/compiler";
import { lint, lintAndFix, plugin, withFixes } from "../support/lint";
import { PRELUDE, program, writeProgram } from "./programs";

const SEED = Number(process.env.SEED ?? 20261219);
const RUNS = Number(process.env.RUNS ?? 200);
const PROGRAMS_IN_A_FILE = 50;

/** The code, with each cast on a spread turned into a call of `asserted(program, list, least, most)`. */
function withCastsChecked(code) {
  const source = ts.createSourceFile("file.ts", code, ts.ScriptTarget.Latest, true);
  const casts = [];
  const visit = (node) => {
    if (ts.isAsExpression(node) && ts.isTupleTypeNode(node.type) && ts.isSpreadElement(node.parent.parent)) {
      casts.unshift(node);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return casts.reduce((text, cast) => {
    const { elements } = cast.type;
    const least = elements.filter((one) => !ts.isOptionalTypeNode(one) && !ts.isRestTypeNode(one)).length;
    const most = elements.some(ts.isRestTypeNode) ? Infinity : elements.length;
    const id = source.getLineAndCharacterOfPosition(cast.pos).line;
    return `${text.slice(0, cast.pos)}asserted(${id}, ${cast.expression.getText()}, ${least}, ${most})${text.slice(cast.end)}`;
  }, code);
}

/** Runs each program on several inputs, two runs at a time. Tells which reached their spread, and with a wrong length. */
async function execute(code) {
  const [reached, wrong, runs] = [new Set(), new Set(), []];
  let [held, flips] = [[], 0];
  const disturb = () => held.forEach((array) => array.pop());
  vm.runInNewContext(transpile(withCastsChecked(code)), {
    runs,
    disturb,
    hold: (array) => held.push(array),
    flip: () => flips++ % 3 === 0,
    rest: () => {},
    assert: (ok) => expect(ok).toBe(true),
    take: (id, ...values) => [reached, ...(values.length === 2 ? [] : [wrong])].forEach((set) => set.add(id)),
    asserted: (id, list, least, most) => ((list.length < least || list.length > most) && wrong.add(id), list),
  });
  for (const run of runs) {
    for (const inputs of [
      [[1, 2]],
      [[1]],
      [[1, 2, 3]],
      [[]],
      [[1, 2], [1]],
      [
        [1, 2],
        [1, 2, 3],
      ],
    ]) {
      held = [];
      const started = inputs.map((input) => run(input));
      disturb();
      await Promise.allSettled(started);
    }
  }
  return { reached, wrong };
}

test("no fix asserts a length that is false when the program runs", async () => {
  const all = fc.sample(program, { seed: SEED, numRuns: RUNS });
  const tally = {
    programs: RUNS,
    unsafeWhenRun: 0,
    fixed: 0,
    fixedAndReached: 0,
    plainlySafe: 0,
    plainlySafeAndFixed: 0,
  };
  const falseFixes = [];
  for (let start = 0; start < all.length; start += PROGRAMS_IN_A_FILE) {
    const programs = all.slice(start, start + PROGRAMS_IN_A_FILE).map(writeProgram);
    const code = `${programs.map(({ text }) => text).join("\n")}\n${PRELUDE}`;
    const messages = lint(code);
    const refused = new Set(messages.map(({ line }) => line - 1));
    const lines = lintAndFix(withFixes(code, messages)).output.split("\n");
    const { reached, wrong } = await execute(lines.join("\n"));
    programs.forEach(({ text, isPlainlySafe }, id) => {
      const isFixed = lines[id] !== text;
      const counts = isPlainlySafe && refused.has(id);
      tally.unsafeWhenRun += wrong.has(id);
      tally.fixed += isFixed;
      tally.fixedAndReached += isFixed && reached.has(id);
      tally.plainlySafe += counts;
      tally.plainlySafeAndFixed += counts && isFixed;
      if (isFixed && wrong.has(id)) {
        falseFixes.push(lines[id]);
      }
    });
  }
  if (process.env.RUNS) {
    console.log(tally);
  }
  expect(falseFixes).toEqual([]);
  // Neither silence nor tame programs may pass.
  expect(tally.plainlySafe).toBeGreaterThan(RUNS / 5);
  expect(tally.plainlySafeAndFixed / tally.plainlySafe).toBeGreaterThan(0.98);
  expect(tally.unsafeWhenRun).toBeGreaterThan(RUNS / 10);
});

const LISTS = [
  ["words?: string[]", "", "words"],
  ["words?: string[]", "", "words!"],
  ["words?: string[]", "", "words as string[]"],
  ["words?: string[]", "const sure = words!;", "sure"],
  ["words?: string[]", "", "words ?? []"],
  ["words?: string[]", "", "words && words.slice()"],
  ["words?: string[]", "", "words?.slice()!"],
  ["words: string[] = []", "", "words"],
  ["...words: string[]", "", "words"],
  ["", "let words!: string[];", "words"],
  ["", "const box: { words: string[] | null } = { words: null };", "box.words!"],
  ["", "const lists: Record<string, string[]> = {};", "lists.missing"],
  ["", "const lists: string[][] = [];", "lists[0]"],
  ["", 'let words: string[] | undefined = ["a"]; [0].forEach(() => (words = undefined));', "words"],
  ["", 'const words = { length: 1, 0: "a" } as unknown as string[];', "words"],
  ["", 'const words = ["a", "b"];', "words"],
  ["", "", '"a b".split(" ")'],
];

test.each([true, false])(
  "a rewritten apply never throws anew, with strictNullChecks: %s",
  (strictNullChecks) => {
    const code = [
      ...LISTS.map(
        ([parameters, setUp, list]) =>
          `runs.push((${parameters}) => { ${setUp} return count.apply(undefined, ${list}); });`,
      ),
      "function count(...words: string[]) { return words.length; }",
      "declare const runs: (() => number)[];",
    ].join("\n");
    const results = (text) => {
      const runs = [];
      vm.runInNewContext(transpile(text), { runs });
      return runs.map((run) => run());
    };
    const rules = { ...plugin.configs.recommended.rules, ...plugin.configs.stylistic.rules };
    const { output } = lintAndFix(code, { rules, compilerOptions: { strictNullChecks } });
    expect(results(output)).toEqual(results(code));
    expect(output.match(/count\(\.\.\.(?!words: )/g).length).toBeGreaterThanOrEqual(4);
  },
);
