import { plugin } from "../support/lint.mjs";

/** The cases of each rule, by its name. A rule without a file of cases fails here. */
export const casesByRule = Object.fromEntries(
  await Promise.all(
    Object.keys(plugin.rules).map(async (rule) => [rule, (await import(`./${rule}.cases.mjs`)).default]),
  ),
);
