import { expect } from "vitest";
import { errorsOf } from "./compiler";
import { editedTexts, lint, plugin } from "./lint";

const ALL_RULES = { ...plugin.configs.recommended.rules, ...plugin.configs.stylistic.rules };

/** The reports on a program, after each of their edits has been compiled. */
export function reportsOn(code, setup = {}) {
  const messages = lint(code, { rules: ALL_RULES, ...setup });
  const edited = messages.flatMap((message) => editedTexts(code, message));
  const before = edited.length > 0 ? errorsOf(code, setup).length : 0;
  for (const text of edited) expect(errorsOf(text, setup).length, text).toBeLessThanOrEqual(before);
  return messages;
}

/** The same in short, as "needsCast fix" or "misfit". Empty if there is none. */
export function verdictOn(code, setup) {
  return reportsOn(code, setup)
    .map(({ messageId, fix }) => `${messageId}${fix ? " fix" : ""}`)
    .join(", ");
}
