import { Linter } from "eslint";
import jsdoc from "eslint-plugin-jsdoc";
import { expect, test } from "vitest";
import { lintAndFix } from "../support/lint.mjs";
import cases from "./jsdoc-rest-param.cases.mjs";

const complaints = (code) =>
  new Linter()
    .verify(code, [jsdoc.configs["flat/recommended-typescript-flavor"]])
    .map(({ ruleId }) => ruleId)
    .filter((rule) => !/description|returns|require-jsdoc/.test(rule));

test.each(Object.entries(cases).filter(([, { fix }]) => fix))(
  "eslint-plugin-jsdoc has nothing new to say: %s",
  (_name, { code, file, compilerOptions }) => {
    const before = complaints(code);
    const { output, fixed } = lintAndFix(code, { file, compilerOptions });
    expect(fixed).toBe(true);
    expect(complaints(output).filter((rule) => !before.includes(rule))).toEqual([]);
  },
);
