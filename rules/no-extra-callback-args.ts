import { captureScreen, findCapture, isWrittenForItsPlace } from "../lib/callbacks/capture";
import { type Assignment, assignmentAt } from "../lib/callbacks/assignment";
import { wrappers } from "../lib/callbacks/wrapper";
import { nodesOf } from "../lib/syntax/nodes";
import { createRule } from "../lib/eslint/create-rule";
import { type Finding, suggest, withUnsafeFix } from "../lib/finding";
import { keepsResult } from "../lib/proof/results";
import type { Analysis } from "../lib/proof/trials";
import { isCall } from "../lib/syntax/expressions";
import { spanOf } from "../lib/syntax/tree";
import { count, quote, quoteNode } from "../lib/wording";
import type ts from "typescript";

const messages = {
  bookkeeping: "{{callback}} is also passed {{given}}, which lands in its {{kind}} parameter {{own}}.",
  anyIntoFlag:
    "{{callback}} is passed {{given}}, of type `any`, which lands in its flag {{own}} and can switch it on.",
  wrap: "Wrap it in a function that passes {{amount}}.",
};

function* examine(
  assignment: Assignment,
  unsafeFix: boolean,
): Analysis<Finding<keyof typeof messages> | undefined> {
  const capture = findCapture(assignment);
  if (!capture) {
    return undefined;
  }
  const { file, node, errorNode } = assignment;
  const { kind, position, given, own } = capture;
  // The same result type shows that a type predicate or a type argument was not lost.
  const holds = isCall(errorNode) ? keepsResult(file.checker, errorNode) : undefined;
  const ways = wrappers(assignment, position).map((edits) => ({ edits, sites: [spanOf(node)] }));
  const suggestions = yield* suggest(file, [
    {
      messageId: "wrap",
      data: { amount: position === 0 ? "no argument" : `only ${count(position, "argument")}` },
      candidates: holds && ways.length > 1 ? [...ways.map((way) => ({ ...way, holds })), ...ways] : ways,
    },
  ]);
  const data = {
    callback: quoteNode(node),
    given: quote(given.name),
    own: quote(own.name),
    kind: own.kind === "rest" ? "rest" : "optional",
  };
  return withUnsafeFix<keyof typeof messages>({ node, messageId: kind, data, suggestions }, unsafeFix);
}

export default createRule<keyof typeof messages, ts.Expression, { unsafeFix: boolean }>({
  name: "no-extra-callback-args",
  description:
    "Disallow passing a function whose optional or rest parameter captures an argument by accident",
  type: "problem",
  messages,
  options: { unsafeFix: "Apply the wrapper as an autofix, although it changes what the function receives." },
  nodes: ({ source }) => nodesOf(source).values,
  examine: (file, node, { unsafeFix = false }) => {
    const assignment = isWrittenForItsPlace(file.checker, node)
      ? undefined
      : assignmentAt(file, node, captureScreen(file.checker));
    return assignment && examine(assignment, unsafeFix);
  },
});
