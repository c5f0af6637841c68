import { Linter } from "eslint";
import jsdoc from "eslint-plugin-jsdoc";
import { expect, test } from "vitest";
import { lintAndFix } from "../support/lint";
import { allCases } from "./all-cases";

const complaints = (code) =>
  new Linter()
    .verify(code, [jsdoc.configs["flat/recommended-typescript-flavor"]])
    .map(({ ruleId }) => ruleId)
    .filter((rule) => !/description|returns|require-jsdoc/.test(rule));

test.each(allCases.filter(({ rule, output }) => rule === "jsdoc-rest-param" && output))(
  "eslint-plugin-jsdoc has nothing new to say: $name",
  ({ code, filename, compilerOptions }) => {
    const before = complaints(code);
    const { output, fixed } = lintAndFix(code, { filename, compilerOptions });
    expect(fixed).toBe(true);
    expect(complaints(output).filter((rule) => !before.includes(rule))).toEqual([]);
  },
);
