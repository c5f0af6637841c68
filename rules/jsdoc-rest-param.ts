import ts from "typescript";
import { createRule } from "../lib/eslint/create-rule";
import { mayHaveCheckedCaller } from "../lib/jsdoc/callers";
import { closureTypesOf, examineClosureType } from "../lib/jsdoc/closure-type";
import { examineDottedTag } from "../lib/jsdoc/dotted-tag";
import { JSDOC_MESSAGES, type JsDocId } from "../lib/jsdoc/messages";
import { examineRestTag } from "../lib/jsdoc/rest-parameter";
import { dottedTagsOf } from "../lib/jsdoc/tags";
import { restParametersOf } from "../lib/syntax/nodes";
import { isInJavaScript } from "../lib/syntax/tree";

type Node = ts.ParameterDeclaration | ts.JSDocParameterTag | ts.JSDocFunctionType;

export default createRule<JsDocId, Node, { checkTypeScript7: boolean }>({
  name: "jsdoc-rest-param",
  description: "Require the JSDoc tag of a rest parameter to mean to TypeScript what it appears to mean",
  type: "problem",
  messages: JSDOC_MESSAGES,
  options: { checkTypeScript7: "Also report spellings that work in TypeScript 6 and break in 7." },
  nodes: ({ source }, { checkTypeScript7 }) =>
    isInJavaScript(source) && source.text.includes("/**")
      ? [
          ...dottedTagsOf(source),
          ...(checkTypeScript7 ? closureTypesOf(source) : []),
          ...restParametersOf(source),
        ]
      : [],
  examine: (file, node, { checkTypeScript7 = false }) => {
    if (ts.isParameter(node)) {
      return examineRestTag(file, node);
    }
    const mindsTypeScript7 = checkTypeScript7 && mayHaveCheckedCaller(file, node);
    if (ts.isJSDocParameterTag(node)) {
      return examineDottedTag(file, node, mindsTypeScript7);
    }
    return mindsTypeScript7 ? examineClosureType(file, node) : undefined;
  },
});
