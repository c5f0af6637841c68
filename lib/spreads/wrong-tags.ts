import ts from "typescript";
import { examineRestTag } from "../jsdoc/rest-parameter";
import type { Analysis } from "../proof/trials";
import { isInJavaScript, rootOf } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import type { SpreadCall } from "./spread-call";

/** Whether a misread tag, on an operand or on the callee, is behind a refusal. Mending the tag is then the repair. */
export function* isCausedByTag({ file, node, spreads, signatures }: SpreadCall): Analysis<boolean> {
  if (!isInJavaScript(node)) {
    return false;
  }
  const parameters = [
    ...spreads.map(({ operand }) => declarationOf(file.checker, rootOf(operand))),
    ...signatures.map((signature) => signature.parameters.at(-1)?.valueDeclaration),
  ];
  for (const parameter of parameters) {
    if (!parameter || !ts.isParameter(parameter) || parameter.getSourceFile() !== file.source) {
      continue;
    }
    if (yield* examineRestTag(file, parameter)) {
      return true;
    }
  }
  return false;
}
