// Prints the README's picture: docs/example/src/toolbar.tsx and the command's output on it, as an SVG of a terminal.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const cwd = fs.realpathSync(path.resolve(import.meta.dirname, "../docs/example"));
const FILE = "src/toolbar.tsx";
const command = path.resolve(import.meta.dirname, "../dist/lib/cli/main.js");
const { stdout } = spawnSync(process.execPath, [command, FILE], {
  cwd,
  encoding: "utf8",
  env: { NO_COLOR: "1" },
});

const COLUMNS = 104;
const COLOURS = { text: "#d4d4d4", report: "#f48771", prompt: "#89d185" };
// A terminal breaks a long line too, though not between words.
const wrap = (line) =>
  (line.match(new RegExp(`.{1,${COLUMNS - 9}}(?= |$)`, "g")) ?? [""]).map((part, at) =>
    at > 0 ? " ".repeat(8) + part : part,
  );
const printed = stdout
  .replaceAll(cwd + path.sep, "")
  .replace(/ {3,}(?=tuples\/)/g, "  ")
  .trim()
  .split("\n");

const rows = [
  ["prompt", `$ cat ${FILE}`],
  ...fs
    .readFileSync(path.join(cwd, FILE), "utf8")
    .split("\n")
    .map((line) => ["text", line]),
  ["prompt", `$ eslint-plugin-tuples ${FILE}`],
  ...printed.flatMap((line) => wrap(line).map((part) => [/tuples\/|✖/.test(line) ? "report" : "text", part])),
];

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const [width, height] = [Math.round(COLUMNS * 8.45) + 32, rows.length * 20 + 28];
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<rect width="100%" height="100%" rx="8" fill="#1e1e1e"/>
${rows.map(([kind, text], at) => `<text x="16" y="${at * 20 + 28}" fill="${COLOURS[kind]}" xml:space="preserve">${escape(text)}</text>`).join("\n")}
</svg>`);
