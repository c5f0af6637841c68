import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  CHECKOUT,
  COMPILER_OPTIONS,
  FIXED,
  HOME,
  project,
  recipe,
  runIn,
  SAFE,
  TARBALL,
  writeFiles,
} from "./environments";

const IMPORTS =
  'import { defineConfig } from "eslint/config";\nimport tseslint from "typescript-eslint";\nimport tuples from "eslint-plugin-tuples";\n';
const REQUIRES =
  'const tseslint = require("typescript-eslint");\nconst tuples = require("eslint-plugin-tuples");\n';
const TYPED =
  'files: ["a.ts"], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }';
const BY_STRING = `${IMPORTS}export default defineConfig({ ${TYPED}, plugins: { tuples }, extends: ["tuples/recommended", tuples.configs.stylistic] });`;

test.each([
  ["newest", "the README's configuration", {}],
  ["middle", "the README's configuration", {}],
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
  ["oldest", "eslintrc", { ".eslintrc.json": recipe("docs/setup.md", "// .eslintrc.json") }],
])("%s: %s", (environment, _name, config) => {
  const { run, read } = project(environment, { "a.ts": SAFE, ...config });
  expect(run("eslint", "--fix", "a.ts").output).toBe("");
  expect(read("a.ts")).toBe(FIXED);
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
    "a.ts": [
      expect.objectContaining({ message: expect.stringMatching(/projectService.*configs\.disabled/) }),
    ],
  });
  write({ "eslint.config.mjs": config("tuples.configs.disabled") });
  expect(lint(".")).toEqual({});
});

test("publint and attw are clean", () => {
  for (const command of [
    ["publint", "run", TARBALL, "--strict"],
    ["attw", TARBALL, "--ignore-rules", "named-exports"],
  ]) {
    const { status, output } = runIn("newest", HOME, ...command);
    expect(status, output).toBe(0);
  }
});

test("it builds when it is installed from a git URL", () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "tuples-git-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, {
    "package.json": {},
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
    "a.ts": SAFE,
    "eslint.config.mjs": recipe("README.md", "// eslint.config.mjs"),
  });
  const run = (...command) => runIn("none", root, ...command);
  const installed = run(
    "npm",
    "install",
    "--prefer-offline",
    "-D",
    "eslint",
    "typescript@6.0",
    "typescript-eslint",
    `git+file://${CHECKOUT}`,
  );
  expect(installed.status, installed.output).toBe(0);
  expect(run("npx", "eslint", "--fix", ".").status).toBe(0);
  expect(fs.readFileSync(path.join(root, "a.ts"), "utf8")).toBe(FIXED);
});
