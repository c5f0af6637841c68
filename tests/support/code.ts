/** A program as it is written in a test, without the indentation and the first and last line break. */
export function code(strings, ...values) {
  const lines = String.raw(strings, ...values)
    .replace(/\\([`$\\])/g, "$1")
    .split("\n")
    .slice(1, -1);
  const indentation = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indentation)).join("\n");
}

/** The same, with Windows line endings. */
export const crlf = (strings, ...values) => code(strings, ...values).replaceAll("\n", "\r\n");

/** "line:column-line:column", as the place of an expected report. */
export function at(range) {
  const [line, column, endLine, endColumn] = range.split(/[:-]/).map(Number);
  return { line, column, endLine, endColumn };
}
