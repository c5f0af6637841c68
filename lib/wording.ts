import ts from "typescript";

const LONGEST_QUOTE = 80;

/** Code as a message shows it: on one line, shortened, in backticks. */
export function quote(code: string): string {
  const line = code.replace(/\s*[\r\n]\s*/g, " ");
  return `\`${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE - 1)}…` : line}\``;
}

export function quoteNode(node: ts.Node): string {
  return ts.isParenthesizedExpression(node) ? quoteNode(node.expression) : quote(node.getText());
}

export function quoteTypes(checker: ts.TypeChecker, types: readonly ts.Type[]): string {
  return quote([...new Set(types.map((type) => checker.typeToString(type)))].join(" | "));
}

/** "1 element", "2 elements". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} and ${items.slice(-1).join("")}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function firstLineOf(diagnostic: ts.Diagnostic): string {
  return typeof diagnostic.messageText === "string"
    ? diagnostic.messageText
    : diagnostic.messageText.messageText;
}
