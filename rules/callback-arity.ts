import ts from "typescript";
import { arityScreen, judgeArity } from "../lib/callbacks/arity";
import {
  makeOptional,
  markOf,
  padInPlace,
  removeUnused,
  shorterSuggestions,
} from "../lib/callbacks/arity-repairs";
import { assignmentsOfDeclaration } from "../lib/callbacks/declarations";
import { type Assignment, assignmentAt } from "../lib/callbacks/assignment";
import { nodesOf } from "../lib/syntax/nodes";
import { createRule } from "../lib/eslint/create-rule";
import { type Finding, suggest } from "../lib/finding";
import { proveFirst } from "../lib/proof/prove";
import type { Analysis } from "../lib/proof/trials";
import { count, quote } from "../lib/wording";

const messages = {
  tooFew:
    "This function requires {{required}}, but is called with at most {{provided}}: parameter {{parameter}} gets nothing.",
  sometimesTooFew:
    "This function requires {{required}}, but may be called with {{provided}}: parameter {{parameter}} then gets nothing.",
  hole: "This function requires {{required}}, but may be called with {{provided}}, and the compiler does not notice: parameter {{parameter}} is then `undefined`.",
  wronglyRefused:
    "This function safely ignores its last arguments, but the compiler refuses it against this kind of rest parameter.",
  removeParameter: "Remove the unused parameter. This changes the function's `length`.",
  padDeclaration: "Add an unused rest parameter where the function is declared.",
  wrap: "Wrap it in a function that takes every argument. The wrapper has another identity.",
  destructure: "Destructure a rest parameter. This changes the function's `length`.",
};

type Result = Finding<keyof typeof messages> | undefined;

function* examine(assignment: Assignment, checkRestArrays: boolean): Analysis<Result> {
  const { file } = assignment;
  const verdict = judgeArity(assignment, checkRestArrays);
  if (!verdict) {
    return undefined;
  }
  const isSuppressed = "errors" in verdict && verdict.errors.some(({ start }) => file.isSuppressed(start));

  if (verdict.kind === "shorter") {
    const fix = (yield* proveFirst(file, padInPlace(assignment, verdict.errors)))?.repair;
    const suggestions =
      fix || isSuppressed ? [] : yield* suggest(file, shorterSuggestions(assignment, verdict.errors));
    return fix || !isSuppressed
      ? { ...markOf(assignment), messageId: "wronglyRefused", fix, suggestions }
      : undefined;
  }

  const { missing } = verdict;
  const { required, provided, parameter, when } = missing;
  const finding = {
    ...markOf(assignment, missing),
    data: { required: count(required, "argument"), provided, parameter: quote(parameter.name) },
  };
  if (verdict.kind === "hole") {
    return { ...finding, messageId: "hole" };
  }
  const fix = (yield* proveFirst(file, makeOptional(assignment, missing, verdict.errors)))?.repair;
  if (!fix && isSuppressed) {
    return undefined;
  }
  const suggestions = yield* suggest(file, [removeUnused(assignment, missing, verdict.errors)]);
  return { ...finding, messageId: when === "always" ? "tooFew" : "sometimesTooFew", fix, suggestions };
}

/** A member may break the promise of several supertypes, and is reported once. */
function* examineUntilFound(assignments: readonly Assignment[], checkRestArrays: boolean): Analysis<Result> {
  for (const assignment of assignments) {
    const finding = yield* examine(assignment, checkRestArrays);
    if (finding) {
      return finding;
    }
  }
  return undefined;
}

export default createRule<keyof typeof messages, ts.Node, { checkRestArrays: boolean }>({
  name: "callback-arity",
  description:
    "Require a function to get every argument that it requires, and pad a shorter one that the compiler wrongly refuses",
  type: "problem",
  messages,
  options: {
    checkRestArrays:
      "Assume that a target such as `(...words: string[]) => void` may be called with no arguments.",
  },
  nodes: ({ source, isChecked }) =>
    isChecked ? [...nodesOf(source).values, ...nodesOf(source).members] : [],
  examine: (file, node, { checkRestArrays = false }) => {
    const screen = arityScreen(file.checker, checkRestArrays);
    const assignments = ts.isExpression(node)
      ? [assignmentAt(file, node, screen) ?? []].flat()
      : assignmentsOfDeclaration(file, node, screen);
    return assignments.length > 0 ? examineUntilFound(assignments, checkRestArrays) : undefined;
  },
});
