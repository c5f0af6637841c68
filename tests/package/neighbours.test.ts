import { expect, test } from "vitest";
import { allCases } from "../rules/all-cases";
import { GLOBALS, project } from "./environments";
import { recipe } from "./recipes";

test("with strictTypeChecked, core prefer-spread and Prettier, --fix settles and the code compiles", () => {
  const fixable = allCases
    .filter(
      ({ filename, files, options, compilerOptions }) => !(filename ?? files ?? options ?? compilerOptions),
    )
    .filter(
      ({ code, output, errors }) =>
        output && code.length < 1000 && !errors.some((error) => error.suggestions),
    )
    // Prettier would split the line that a kept directive covers.
    .filter(({ output }) => ![output].flat().at(-1).includes("@ts-"))
    .map(({ rule, code }, index) => [`src/${rule}-${index}.ts`, code]);
  expect(fixable.length).toBeGreaterThan(50);
  const { lint, run, read } = project("newest", {
    ...Object.fromEntries(fixable),
    "globals.d.ts": GLOBALS,
    "eslint.config.mjs": recipe("docs/setup.md", "// eslint.config.mjs, with typescript-eslint"),
  });
  const round = () => {
    const left = Object.entries(lint("--fix", ".")).flatMap(([file, messages]) =>
      messages.map((message) => ({ file, ...message })),
    );
    run("prettier", "--write", "src");
    return { left, texts: fixable.map(([name]) => read(name)) };
  };
  const [first, second] = [round(), round()];
  expect(second.texts).toEqual(first.texts);
  const isAboutOurFix = ({ ruleId, fix, message }) =>
    fix || /^tuples\/(?!labeled)/.test(ruleId) || /'_rest\d*'/.test(message);
  expect(
    second.left.filter(isAboutOurFix).map(({ file, ruleId }) => `${file} ${ruleId} ${read(file)}`),
  ).toEqual([]);
  expect(run("tsc").output).toBe("");
});
