import fs from "node:fs";
import path from "node:path";
import { plugin } from "../support/lint";

/** Each file of cases, by rule. A rule without a folder of cases fails here. */
export const suites = await Promise.all(
  Object.keys(plugin.rules).flatMap((rule) =>
    fs.readdirSync(path.join(import.meta.dirname, rule)).map(async (name) => {
      const topic = path.basename(name, ".ts");
      const { valid = [], invalid = [] } = (await import(`./${rule}/${topic}.ts`)).default;
      const withRule = (testCase) => ({ ...testCase, rule });
      return { rule, topic, valid: valid.map(withRule), invalid: invalid.map(withRule) };
    }),
  ),
);

/** Every case, valid or not, with the name of its rule. */
export const allCases = suites.flatMap(({ valid, invalid }) => [...valid, ...invalid]);
