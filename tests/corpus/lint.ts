import fs from "node:fs";
import { require } from "../support/compiler";
import { plugin } from "../support/lint";
import { loadProgram } from "./projects";

const { Linter } = require("eslint");
const parser = require("@typescript-eslint/parser");

/** The reports of each file. */
export function lintFiles(root, program, files, rules) {
  const linter = new Linter({ cwd: root });
  const config = {
    files: ["**/*.{ts,tsx,js}"],
    plugins: { tuples: plugin },
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: root } },
    linterOptions: { noInlineConfig: true },
    rules,
  };
  const own = (file) =>
    linter
      .verify(program.getSourceFile(file).text, config, file)
      .filter(({ ruleId, fatal }) => ruleId ?? fatal);
  return new Map(files.map((file) => [file, own(file)]));
}

/** Writes the edits that do not overlap an earlier one, and tells which files changed. */
export function writeEdits(program, editsByFile) {
  return [...editsByFile].flatMap(([file, edits]) => {
    const { text } = program.getSourceFile(file);
    let [output, position] = ["", 0];
    for (const { range, text: replacement } of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
      if (range[0] < position) continue;
      output += text.slice(position, range[0]) + replacement;
      position = range[1];
    }
    if (edits.length > 0) fs.writeFileSync(file, output + text.slice(position));
    return edits.length > 0 ? file : [];
  });
}

function errorCounts(program, files) {
  const count = (source) =>
    program.getSyntacticDiagnostics(source).length + program.getSemanticDiagnostics(source).length;
  return new Map(files.map((file) => [file, count(program.getSourceFile(file))]));
}

/** Applies the reports' fixes, and gives the files among `checked` that have more compiler errors afterwards. */
export function fixAndCompile(root, program, reports, checked) {
  const fixes = [...reports].map(([file, messages]) => [file, messages.flatMap(({ fix }) => fix ?? [])]);
  if (writeEdits(program, new Map(fixes)).length === 0) return [];
  const before = errorCounts(program, checked);
  const after = errorCounts(loadProgram(root), checked);
  return checked.filter((file) => after.get(file) > before.get(file));
}
