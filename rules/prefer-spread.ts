import ts from "typescript";
import { createRule } from "../lib/eslint/create-rule";
import type { Finding } from "../lib/finding";
import type { LintedFile } from "../lib/linted-file";
import { prove } from "../lib/proof/prove";
import { keepsResult } from "../lib/proof/results";
import type { Analysis } from "../lib/proof/trials";
import { asSpreadableApply } from "../lib/spreads/judge/spreadable-apply";
import { spreadEdits } from "../lib/spreads/repair/plain-call";
import { nodesOf } from "../lib/syntax/nodes";
import { isResultUnused } from "../lib/syntax/operands";
import { spanOf } from "../lib/syntax/tree";
import { quoteNode } from "../lib/wording";

const messages = {
  preferSpread: "`apply` does here what a plain call of {{callee}} does. Use a spread.",
  spread: "Use a spread. The call then has another type.",
};

function* examine(
  file: LintedFile,
  node: ts.CallExpression,
): Analysis<Finding<keyof typeof messages> | undefined> {
  const apply = asSpreadableApply(file, node);
  if (!apply) {
    return undefined;
  }
  const result = { isKept: isResultUnused(node) };
  const isSame = keepsResult(file.checker, node);
  const repair = yield* prove(file, {
    edits: spreadEdits(apply),
    sites: [spanOf(node)],
    holds: (edited) => {
      result.isKept ||= isSame(edited);
      return true;
    },
  });
  if (!repair) {
    return undefined;
  }
  const finding = {
    node: apply.method.name,
    messageId: "preferSpread",
    data: { callee: quoteNode(apply.method.expression) },
  } as const;
  // `apply` loses overloads and type parameters, and other files may rely on the type that it gives.
  return result.isKept
    ? { ...finding, fix: repair }
    : { ...finding, suggestions: [{ messageId: "spread", repair }] };
}

export default createRule({
  name: "prefer-spread",
  description: "Require a spread instead of `.apply()` where it means the same and compiles",
  type: "suggestion",
  messages,
  nodes: ({ source }) => nodesOf(source).listCalls.filter(ts.isCallExpression),
  examine,
});
