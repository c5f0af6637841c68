import { expect, test } from "vitest";
import { casesByRule } from "../rules/all-cases.mjs";
import { COMPILER_OPTIONS, project, recipe } from "./environments.mjs";

test("with strictTypeChecked, core prefer-spread and Prettier, --fix settles and the code compiles", () => {
  const fixable = Object.entries(casesByRule).flatMap(([rule, cases]) =>
    Object.values(cases)
      .filter(
        ({ code, fix, file, files, options, compilerOptions }) =>
          fix && !file && !files && !options && !compilerOptions && code.length < 1000,
      )
      // Prettier would split the line that a kept directive covers.
      .filter(({ fix }) => !String(fix).includes("@ts-"))
      .map(({ code }, index) => [`${rule}-${index}.ts`, code]),
  );
  const { lint, run, read } = project("newest", {
    ...Object.fromEntries(fixable),
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
    "eslint.config.mjs": recipe("docs/setup.md", "// eslint.config.mjs, with typescript-eslint"),
  });
  const round = () => {
    const left = Object.entries(lint("--fix", ".")).flatMap(([file, messages]) =>
      messages.map((message) => ({ file, ...message })),
    );
    run("prettier", "--write", "*.ts");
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
