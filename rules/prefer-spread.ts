import { AST_NODE_TYPES } from "@typescript-eslint/utils";
import ts from "typescript";
import { createRule } from "../lib/eslint/create-rule";
import type { Finding } from "../lib/finding";
import type { LintedFile } from "../lib/proof/linted-file";
import { prove } from "../lib/proof/prove";
import { keepsResult } from "../lib/proof/results";
import type { Analysis } from "../lib/proof/trials";
import { asSpreadableApply, spreadEdits } from "../lib/spreads/apply";
import { isResultUnused } from "../lib/syntax/expressions";
import { spanOf } from "../lib/syntax/tree";
import { quoteNode } from "../lib/wording";

const messages = {
  preferSpread: "Call {{callee}} with a spread instead of `apply`: it means the same, and compiles.",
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

export default createRule<keyof typeof messages>({
  name: "prefer-spread",
  description: "Require a spread instead of `.apply()` where it means the same and compiles",
  type: "suggestion",
  hasSuggestions: true,
  messages,
  listen: ({ file, nodeOf, analyze }) => ({
    CallExpression: (call) => {
      const { callee } = call;
      if (
        callee.type !== AST_NODE_TYPES.MemberExpression ||
        !("name" in callee.property) ||
        callee.property.name !== "apply"
      ) {
        return;
      }
      const node = nodeOf(call);
      if (ts.isCallExpression(node)) {
        analyze(examine(file, node));
      }
    },
  }),
});
