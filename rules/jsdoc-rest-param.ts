import ts from "typescript";
import { createRule } from "../lib/eslint/create-rule";
import { closureTypesOf, examineClosureType } from "../lib/jsdoc/closure-type";
import { examineDottedTag } from "../lib/jsdoc/dotted-tag";
import { JSDOC_MESSAGES, type JsDocId } from "../lib/jsdoc/messages";
import { examineRestTag } from "../lib/jsdoc/rest-parameter";
import { dottedTagsOf } from "../lib/jsdoc/tags";
import { isInJavaScript } from "../lib/syntax/expressions";

export default createRule<JsDocId, { checkTypeScript7: boolean }>({
  name: "jsdoc-rest-param",
  description: "Require the JSDoc tag of a rest parameter to mean to TypeScript what it appears to mean",
  type: "problem",
  hasSuggestions: true,
  messages: JSDOC_MESSAGES,
  options: { checkTypeScript7: "Also report spellings that work in TypeScript 6 and break in 7." },
  listen: ({ file, nodeOf, analyze }, { checkTypeScript7 = false }) => {
    if (!isInJavaScript(file.source) || !file.source.text.includes("/**")) {
      return {};
    }
    return {
      RestElement: (node) => {
        const parameter = nodeOf(node);
        if (ts.isParameter(parameter)) {
          analyze(examineRestTag(file, parameter));
        }
      },
      Program: () => {
        for (const tag of dottedTagsOf(file.source)) {
          analyze(examineDottedTag(file, tag, checkTypeScript7));
        }
        for (const type of checkTypeScript7 ? closureTypesOf(file.source) : []) {
          analyze(examineClosureType(file, type));
        }
      },
    };
  },
});
