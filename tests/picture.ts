// Prints the README's picture: the reports on docs/example/src/toolbar.tsx, each with its edit, as an SVG of a terminal.
import path from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { plugin } from "./support/lint";

const cwd = path.resolve(import.meta.dirname, "../docs/example");
const languageOptions = {
  parser: tseslint.parser,
  parserOptions: { projectService: true, tsconfigRootDir: cwd },
};
const overrideConfig = { ...plugin.configs.recommended, files: ["**/*.tsx"], languageOptions };
const [{ source, messages }] = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles([
  "src/toolbar.tsx",
]);

const COLUMNS = 92;
const COLOURS = { code: "#d4d4d4", report: "#f48771", edit: "#89d185" };
const wrap = (text) => text.match(new RegExp(`\\S.{0,${COLUMNS - 4}}(?=\\s|$)`, "g"));

const rows = source
  .trimEnd()
  .split("\n")
  .flatMap((text, index) => [
    ["code", text],
    ...messages
      .filter(({ line }) => line === index + 1)
      .flatMap(({ column, endColumn, message, fix, suggestions }) => {
        const { range, text: added } = fix ?? suggestions[0].fix;
        const edited = (source.slice(0, range[0]) + added + source.slice(range[1])).split("\n")[index];
        return [
          ["report", " ".repeat(column - 1) + "~".repeat(endColumn - column)],
          ...wrap(message).map((part) => ["report", `  ${part}`]),
          ["edit", `  ${fix ? "autofix" : "suggestion"}: ${edited}`],
        ];
      }),
  ]);

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const [width, height] = [Math.round(COLUMNS * 8.45) + 32, rows.length * 20 + 28];
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<rect width="100%" height="100%" rx="8" fill="#1e1e1e"/>
${rows.map(([kind, text], at) => `<text x="16" y="${at * 20 + 28}" fill="${COLOURS[kind]}" xml:space="preserve">${escape(text)}</text>`).join("\n")}
</svg>`);
