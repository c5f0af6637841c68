// What docs/fixes.md promises beyond the single fix.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";
import { describe, expect, onTestFinished, test } from "vitest";
import { repeat } from "../support/branching";
import { errorsOf, require, transpile } from "../support/compiler";
import { editedTexts, lint, lintAndFix, plugin } from "../support/lint";
import { reportsOn } from "../support/verdicts";

const suggested = (code, id, setup) =>
  reportsOn(code, setup).flatMap(({ suggestions = [] }) =>
    suggestions
      .filter(({ messageId }) => !id || messageId === id)
      .flatMap((suggestion) => editedTexts(code, suggestion)),
  );

async function printedBy(code) {
  const printed = [];
  await vm.runInNewContext(transpile(code), { console: { log: (value) => printed.push(value) } });
  return printed;
}

const PAIR = "declare function pair(a: number, b: number): void;\n";

describe("`eslint-disable`", () => {
  test("keeps a fix out of its lines", () => {
    const code = `${PAIR}// eslint-disable-next-line\nconst size = [1, 2];\npair(...size);`;
    expect(editedTexts(code, lint(code).at(-1))).toEqual([
      code.replace("...size", "...(size as [number, number])"),
    ]);
  });

  test("keeps a disabled fix from travelling with the others", () => {
    const calls = repeat(5, () => "pair(...p);", " ");
    const code = `${PAIR}declare const p: [1, 2] | [3, 4];\n// @ts-expect-error\n${calls}\npair(...p); // eslint-disable-line tuples/valid-union-spread`;
    const lines = lintAndFix(code).output.split("\n");
    expect(lines.slice(2)).toEqual([
      calls.replaceAll("...p", "...(p as [number, number])"),
      code.split("\n").at(-1),
    ]);
  });

  test("stays on its line when a guard or a loop is written", () => {
    const code = `export function f(list: number[], seen: Set<number>) {\n  // eslint-disable-next-line no-alert\n  seen.add(...list);\n}`;
    const rules = { "tuples/valid-array-spread": "error" };
    const texts = suggested(code, undefined, { rules });
    expect(texts).toHaveLength(2);
    for (const text of texts) expect(text).toMatch(/no-alert\n.*seen\.add/);
  });
});

describe("fixes that overlap", () => {
  const underOneDirective = (count) =>
    `${PAIR}declare const p: [1, 2] | [3, 4];\n// @ts-expect-error\n${repeat(count, () => "pair(...p);", " ")}`;
  const castsIn = (code) => editedTexts(code, lint(code)[0])[0].match(/ as \[/g).length;

  test("stay apart while three passes apply them", () => expect(castsIn(underOneDirective(3))).toBe(1));

  test("become one beyond that, so that one run finishes the file", () => {
    const code = underOneDirective(14);
    expect(castsIn(code)).toBe(14);
    const { output, messages } = lintAndFix(code);
    expect([messages, errorsOf(output), output.includes("@ts-")]).toEqual([[], [], false]);
  });
});

describe("a suggestion does no harm", () => {
  test.each([
    `class Stack { items: number[] = []; load() { this.items.push(1, 2); return this; } add(a: number, b: number) { return a + b; }
      run() { return this.load().add(...this.items); } }
    console.log(new Stack().run());`,
    `async function plan(stops: string[], ready: Promise<unknown>) { return [await ready, "".padEnd.call("", 1), link(...stops)][2]; }
    const link = (from: string, to: string) => from + to, stops: string[] = [];
    plan(stops, Promise.resolve().then(() => stops.push("a", "b"))).then(console.log);`,
    `const p = Array.from("abc", Number); const ratio = (a: number, b: number) => [a, b].length;
    p.pop();
    console.log(ratio(p.pop() ?? 0, ...p));`,
  ])("a guard runs after what fills the list, in %s", async (code) => {
    const [guarded] = suggested(code, "addGuard");
    expect(await printedBy(guarded)).toEqual(await printedBy(code));
  });

  test("a loop runs over a copy", async () => {
    const code = `const items = "a b c".split(" ").filter(Boolean);\nconst remove = (item: string) => items.splice(items.indexOf(item), 1);\nremove(...items);\nconsole.log(items.length);`;
    expect(await printedBy(suggested(code, "loop")[0])).toEqual([0]);
  });

  test("a forwarded rest parameter is not offered as the list itself", () => {
    const code =
      "declare function route(path: string | string[]): void;\nexport const traced = (...args: string[]) => route(...args);";
    expect(suggested(code, "dropDots")).toEqual([]);
    expect(suggested(code.replace("...args:", "args:"), "dropDots")).toHaveLength(1);
  });

  test("a withdrawn cast leaves a branch on the list", () => {
    const code = `declare function firstOr<T, D = undefined>(list: T[], fallback?: D): T | D;
      declare const query: [string[]] | [string[], string];
      export const name = firstOr(...query);`;
    expect(reportsOn(code)[0].fix).toBeUndefined();
    const [branched, cast] = suggested(code);
    expect(branched).toContain("query.length === 1 ? firstOr(...query) : firstOr(...query)");
    expect(cast).toContain("=> string | undefined)");
  });
});

describe("a project that references another", () => {
  const { ESLint } = require("eslint");
  const compilerOptions = {
    strict: true,
    composite: true,
    module: "nodenext",
    types: [],
    lib: ["es2023"],
    outDir: "out",
  };

  test("is fixed against the other's sources, which are not built", async () => {
    const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tuples-references-")));
    onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
    const call =
      "import { draw, load, place } from '../core/index.js';\ndraw(...place);\nexport const page = load(...place);\n";
    const files = {
      "core/tsconfig.json": JSON.stringify({ compilerOptions }),
      "core/index.ts": `interface Point { x: number }
        export declare const place: [Point] | [Point, number];
        export declare function draw(at: Point, size?: number): void;
        export declare function load<S = undefined>(at: Point, size?: S): S;`,
      "app/tsconfig.json": JSON.stringify({ compilerOptions, references: [{ path: "../core" }] }),
      "app/main.ts": call,
    };
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      fs.writeFileSync(path.join(cwd, name), text);
    }
    const languageOptions = {
      parser: require("@typescript-eslint/parser"),
      parserOptions: { projectService: true, tsconfigRootDir: cwd },
    };
    const overrideConfig = [{ files: ["**/*.ts"], languageOptions }, plugin.configs.recommended];
    const [result] = await new ESLint({ cwd, fix: true, overrideConfigFile: true, overrideConfig }).lintFiles(
      "app/main.ts",
    );
    expect(result.messages.map(({ line, messageId }) => `${line} ${messageId}`)).toEqual(["3 resultsDiffer"]);
    expect(result.output).toBe(call.replace("draw(...place)", "draw(...(place as Parameters<typeof draw>))"));
  });
});
