import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { allCases } from "../rules/all-cases";
import { CHECKOUT, GLOBALS, project } from "./environments";
import { recipe } from "./recipes";

const config = recipe("docs/setup.md", "// eslint.config.mjs, with typescript-eslint");
const setup = fs.readFileSync(path.join(CHECKOUT, "docs/setup.md"), "utf8");
const section = setup.slice(setup.indexOf("A fix can bring"), setup.indexOf("## Vue and Svelte"));

const cases = allCases
  .filter(
    ({ output, filename = "file.ts", compilerOptions }) =>
      output && filename.endsWith(".ts") && !compilerOptions,
  )
  .map((testCase, index) => ({ ...testCase, folder: `src/${testCase.rule}-${index}` }));

const tally = (keys) => keys.reduce((counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1), new Map());

/** The reports of each rule in each file. */
const countsOf = (reports) =>
  tally(
    Object.entries(reports).flatMap(([file, messages]) => messages.map(({ ruleId }) => `${file} ${ruleId}`)),
  );

test("beside typescript-eslint's strictest configs and Prettier, --fix ends, compiles, and brings only explained reports", () => {
  expect(cases.length).toBeGreaterThan(120);
  const files = cases.flatMap(
    ({ folder, code, rule, options = [], filename = "file.ts", files: others = {} }) => [
      [
        `${folder}/${filename}`,
        `${code}\n/* eslint tuples/${rule}: ${JSON.stringify(["error", ...options])} */\n`,
      ],
      ...Object.entries(others).map(([name, text]) => [`${folder}/${name}`, text]),
    ],
  );
  const { lint, run, read } = project("newest", {
    ...Object.fromEntries(files),
    "globals.d.ts": GLOBALS,
    "eslint.config.mjs": config,
  });
  const texts = () => files.map(([name]) => read(name));
  const errors = () => tally(run("tsc").output.match(/^src\S+?(?=\()/gm) ?? []);
  const more = (after, before) =>
    [...after].flatMap(([key, count]) => (count > (before.get(key) ?? 0) ? key : []));

  const [reportsBefore, errorsBefore] = [countsOf(lint(".")), errors()];
  const left = lint("--fix", ".");
  expect(
    Object.keys(left)
      .filter((file) => left[file].some(({ fix }) => fix))
      .map(read),
  ).toEqual([]);
  expect(more(errors(), errorsBefore).map((key) => read(key.split(" ")[0]))).toEqual([]);
  const isExplained = (key) => section.includes(`\`${key.split("/").at(-1)}\``);
  const gained = more(countsOf(left), reportsBefore).filter((key) => !isExplained(key));
  expect(gained.map((key) => `${key}\n${read(key.split(" ")[0])}`)).toEqual([]);

  // Prettier would split the line that a kept directive covers.
  run("prettier", "--write", ...files.map(([name]) => name).filter((name) => !read(name).includes("@ts-")));
  const formatted = texts();
  lint("--fix", ".");
  expect(texts()).toEqual(formatted);
});
