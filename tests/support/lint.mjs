import path from "node:path";
import { programOf, require, ROOT } from "./compiler.mjs";

const { Linter } = require("eslint");
const parser = require("@typescript-eslint/parser");
export const plugin = require("../../dist");

/** The configuration in which each version of the text gets a program of its own. */
function configFor({
  file = "file.ts",
  files = {},
  compilerOptions,
  rules = plugin.configs.recommended.rules,
}) {
  const parseForESLint = (code, options) =>
    parser.parseForESLint(code, {
      ...options,
      tsconfigRootDir: ROOT,
      programs: [programOf({ ...files, [file]: code }, compilerOptions)],
    });
  const config = {
    files: ["**/*.{ts,tsx,mts,cts,js,jsx}"],
    plugins: { tuples: plugin },
    languageOptions: { parser: { parseForESLint } },
    rules,
  };
  return [config, path.join(ROOT, file)];
}

export function lint(code, setup = {}) {
  return new Linter({ cwd: ROOT }).verify(code, ...configFor(setup));
}

export function lintAndFix(code, setup = {}) {
  return new Linter({ cwd: ROOT }).verifyAndFix(code, ...configFor(setup));
}

export function applyFix(code, { range, text }) {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}

/** Every text that a report offers: after its fix, and after each suggestion. */
export function editedTexts(code, { fix, suggestions = [] }) {
  return [...(fix ? [fix] : []), ...suggestions.map((suggestion) => suggestion.fix)].map((edit) =>
    applyFix(code, edit),
  );
}

export function underlined(code, { line, column, endLine, endColumn }) {
  const lines = code.split("\n").slice(line - 1, endLine);
  lines[lines.length - 1] = lines.at(-1).slice(0, endColumn - 1);
  return lines.join("\n").slice(column - 1);
}
