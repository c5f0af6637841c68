// The command: from its arguments to its output and its exit code.
import type { ESLint } from "eslint";
import path from "node:path";
import ts from "typescript";
import type { Project } from "../projects/project";
import { type CommandLine, UsageError } from "./arguments";
import { createEngine } from "./engine";
import { FileLinter } from "./file-linter";
import { selectFiles } from "./selection";
import { Summary } from "./summary";

/** Checks the files that the command line selects. Gives the exit code. */
export async function runCheck({ values, positionals }: CommandLine): Promise<number> {
  const { format = "stylish", project = [], fix = false, strict = false } = values;
  const mayBeEmpty = values["no-error-on-unmatched-pattern"] === true;
  const formatter = await formatterNamed(format);
  const selection = selectFiles(positionals, project, mayBeEmpty);
  const linter = new FileLinter(selection.finder, strict ? "strict" : "recommended", fix);
  const summary = new Summary(selection);
  const total = [...selection.byProject.values()].flat().length;
  const results: ESLint.LintResult[] = [];
  for (const [owner, files] of selection.byProject) {
    for (const file of files) {
      showProgress(`Checking ${results.length + 1} of ${total}: ${path.relative(process.cwd(), file)}`);
      const outcome = await linter.lint(owner, file);
      results.push(outcome.result);
      summary.add(file, linter.programs.of(owner), outcome);
    }
  }
  showProgress("");

  const output = await formatter.format(results);
  if (output) {
    console.log(output);
  }
  // Any other format is for a program to read.
  summary.lines.forEach((line) => {
    (format === "stylish" ? console.log : console.error)(line);
  });
  const broken = selection.finder.projects.filter(({ errors }) => errors.length > 0);
  if (broken.length > 0) {
    throw new UsageError(broken.map(describeBroken).join("\n"));
  }
  if (total === 0 && !mayBeEmpty) {
    throw new UsageError(
      `Found no file to check in ${positionals.length > 0 ? positionals.map((name) => `"${name}"`).join(", ") : "this folder"}.`,
    );
  }
  return results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}

async function formatterNamed(name: string): Promise<ESLint.Formatter> {
  try {
    // In the project's folder ESLint would warn of an .eslintignore. Only a formatter of the project's own needs that folder.
    const cwd = /^(?:stylish|json|html)$/.test(name) ? path.parse(process.cwd()).root : process.cwd();
    return await (await createEngine({ cwd })).loadFormatter(name);
  } catch {
    throw new UsageError(`There is no formatter "${name}". ESLint brings stylish, json and html.`);
  }
}

const FILE_NOT_FOUND = 6053;

function describeBroken({ name, errors }: Project): string {
  const lines = errors.map(({ file, start = 0, messageText }) => {
    const place = file
      ? `${path.basename(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: `
      : "";
    return `  ${place}${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
  const hint = errors.some(({ code }) => code === FILE_NOT_FOUND)
    ? ["  If it extends a package, install the project's dependencies first."]
    : [];
  return [`${path.relative(process.cwd(), name)} is broken:`, ...lines, ...hint].join("\n");
}

/** One line on a terminal, which the next one replaces. */
function showProgress(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) {
    stderr.write(`\r\x1b[2K${text.slice(0, (stderr.columns || 80) - 1)}`);
  }
}
