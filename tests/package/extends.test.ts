import { expect, test } from "vitest";
import { COMPILER_OPTIONS, FIXED, project, SAFE } from "./environments";
import { recipe } from "./recipes";

const IMPORTS =
  'import { defineConfig } from "eslint/config";\nimport tseslint from "typescript-eslint";\nimport tuples from "eslint-plugin-tuples";\n';
const REQUIRES =
  'const tseslint = require("typescript-eslint");\nconst tuples = require("eslint-plugin-tuples");\n';
const TYPED =
  'files: ["a.ts"], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }';
const BY_STRING = `${IMPORTS}export default defineConfig({ ${TYPED}, plugins: { tuples }, extends: ["tuples/recommended", tuples.configs.stylistic] });`;

test.each([
  ["newest", "extends by string", { "eslint.config.mjs": BY_STRING }],
  ["middle", "extends by string", { "eslint.config.mjs": BY_STRING }],
  [
    "newest",
    ".cjs",
    { "eslint.config.cjs": `${REQUIRES}module.exports = [{ ${TYPED} }, tuples.configs.strict];` },
  ],
  [
    "oldest",
    ".cjs",
    { "eslint.config.cjs": `${REQUIRES}module.exports = [{ ${TYPED} }, tuples.configs.strict];` },
  ],
])("%s: %s", (environment, _name, config) => {
  const { run, read } = project(environment, { "a.ts": SAFE, ...config });
  expect(run("eslint", "--fix", "a.ts").output).toBe("");
  expect(read("a.ts")).toBe(FIXED);
});

test("oldest: eslintrc", () => {
  const { lint, read } = project("oldest", {
    ".eslintrc.json": recipe("docs/setup.md", "// .eslintrc.json"),
    "src/a.ts": SAFE,
    "dist/a.js": "exports.a = 1;",
  });
  expect(lint("--fix", ".")).toEqual({});
  expect(read("src/a.ts")).toBe(FIXED);
});

test.each(["middle", "newest"])("%s: eslint.config.ts type-checks without a cast", (environment) => {
  const { run, read } = project(environment, {
    "a.ts": SAFE,
    "eslint.config.ts": `${BY_STRING}\nexport const older = tseslint.config({ plugins: { tuples } }, tuples.configs.strict);`,
    "tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, module: "nodenext", moduleResolution: "nodenext" },
    },
  });
  expect(run("eslint", "--fix", "a.ts").output).toBe("");
  expect(read("a.ts")).toBe(FIXED);
  expect(run("tsc").output).toBe("");
});

test("without type information, a TypeScript file gets one report and a JavaScript file none", () => {
  const config = (more) =>
    `${IMPORTS}export default [{ files: ["*.ts"], languageOptions: { parser: tseslint.parser } }, tuples.configs.strict, ${more}];`;
  const { lint, write } = project("newest", {
    "a.ts": SAFE,
    "b.js": "[].map(parseInt);",
    "eslint.config.mjs": config(""),
  });
  expect(lint(".")).toEqual({
    "a.ts": [expect.objectContaining({ messageId: "missingTypeInformation" })],
  });
  write({ "eslint.config.mjs": config("tuples.configs.disabled") });
  expect(lint(".")).toEqual({});
});
