import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { FIXED, project, SAFE, UNSAFE } from "./environments";
import { startEditor } from "./language-client";

let editor;
beforeAll(async () => {
  editor = await startEditor(project("newest", { "a.ts": "", "b.ts": "", "types.ts": "" }).root);
});
afterAll(() => editor.stop());

const commandIn = (actions, id) => actions.find(({ command }) => command?.command === id);

test("an unsaved spread gets an exact squiggle, a quick fix and a link to the rule's page", async () => {
  const [squiggle, ...others] = await editor.type("a.ts", SAFE);
  expect(others).toEqual([]);
  expect(squiggle.range).toEqual({ start: { line: 2, character: 5 }, end: { line: 2, character: 12 } });
  expect(fs.readFileSync(new URL(squiggle.codeDescription.href), "utf8")).toContain("valid-union-spread");
  expect(
    await editor.apply("a.ts", commandIn(await editor.actions("a.ts", squiggle), "eslint.applySingleFix")),
  ).toBe(FIXED);
  expect(await editor.type("a.ts", FIXED)).toEqual([]);
});

test("a suggestion", async () => {
  const [squiggle] = await editor.type("a.ts", '["1"].map(parseInt);\n');
  const wrap = commandIn(await editor.actions("a.ts", squiggle), "eslint.applySuggestion");
  expect(await editor.apply("a.ts", wrap)).toBe('["1"].map((string) => parseInt(string));\n');
});

test("fix-all repairs the safe calls and leaves the unsafe one", async () => {
  const [squiggle] = await editor.type("a.ts", `${SAFE}move(...step);\n${UNSAFE}`);
  const [fixAll] = await editor.actions("a.ts", squiggle, ["source.fixAll.eslint"]);
  expect(await editor.apply("a.ts", fixAll)).toBe(`${FIXED}${FIXED.split("\n")[2]}\n${UNSAFE}`);
});

test("half-typed code gets at most a parsing error", async () => {
  for (let length = SAFE.lastIndexOf("move("); length < SAFE.length - 2; length++) {
    for (const { message } of await editor.type("a.ts", SAFE.slice(0, length)))
      expect(message).toMatch(/^Parsing error/);
  }
  expect(await editor.type("a.ts", SAFE)).toHaveLength(1);
});

test("the verdict follows an unsaved type in another file", async () => {
  const code =
    'import { size } from "./types";\ndeclare function resize(width: number, height: number): void;\nresize(...size);\n';
  const verdictWith = async (type) => {
    await editor.type("types.ts", `export declare const size: ${type};\n`);
    const [squiggle] = await editor.type("b.ts", code);
    const fix = squiggle && commandIn(await editor.actions("b.ts", squiggle), "eslint.applySingleFix");
    return squiggle && `${squiggle.code} ${fix ? "fix" : "report"}`;
  };
  expect(await verdictWith("[1, 2] | [3, 4]")).toBe("tuples/valid-union-spread fix");
  expect(await verdictWith("[1] | [3, 4]")).toBe("tuples/valid-union-spread report");
  expect(await verdictWith("[1, 2]")).toBeUndefined();
});
