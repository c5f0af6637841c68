import type { TSESTree } from "@typescript-eslint/utils";
import { arityInterest, judgeArity } from "../lib/callbacks/arity";
import { makeOptional, markOf, padInPlace, removeUnused, shorterIdeas } from "../lib/callbacks/arity-repairs";
import { meetingsOfDeclaration } from "../lib/callbacks/declarations";
import { type Meeting, meetingAt } from "../lib/callbacks/meeting";
import { onFunctionValues } from "../lib/eslint/callback-listener";
import { createRule } from "../lib/eslint/create-rule";
import { type Finding, suggest } from "../lib/finding";
import { proveFirst } from "../lib/proof/prove";
import type { Inquiry } from "../lib/proof/trials";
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

function* examine(meeting: Meeting, checkRestArrays: boolean): Inquiry<Result> {
  const { file } = meeting;
  const verdict = judgeArity(meeting, checkRestArrays);
  if (!verdict) return undefined;
  const isSuppressed = "errors" in verdict && verdict.errors.some(({ start }) => file.isSuppressed(start));

  if (verdict.kind === "shorter") {
    const fix = (yield* proveFirst(file, padInPlace(meeting, verdict.errors)))?.repair;
    const suggestions =
      fix || isSuppressed ? [] : yield* suggest(file, shorterIdeas(meeting, verdict.errors));
    return fix || !isSuppressed
      ? { ...markOf(meeting), messageId: "wronglyRefused", fix, suggestions }
      : undefined;
  }

  const { starvation } = verdict;
  const { required, provided, parameter, when } = starvation;
  const finding = {
    ...markOf(meeting, starvation),
    data: { required: count(required, "argument"), provided, parameter: quote(parameter.name) },
  };
  if (verdict.kind === "hole") return { ...finding, messageId: "hole" };
  const fix = (yield* proveFirst(file, makeOptional(meeting, starvation, verdict.errors)))?.repair;
  if (!fix && isSuppressed) return undefined;
  const suggestions = yield* suggest(file, [removeUnused(meeting, starvation, verdict.errors)]);
  return { ...finding, messageId: when === "always" ? "tooFew" : "sometimesTooFew", fix, suggestions };
}

/** A member may break the promise of several supertypes, and is reported once. */
function* examineUntilFound(meetings: readonly Meeting[], checkRestArrays: boolean): Inquiry<Result> {
  for (const meeting of meetings) {
    const finding = yield* examine(meeting, checkRestArrays);
    if (finding) return finding;
  }
  return undefined;
}

export default createRule<keyof typeof messages, { checkRestArrays: boolean }>({
  name: "callback-arity",
  description:
    "Require a function to get every argument that it requires, and pad a shorter one that the compiler wrongly refuses",
  type: "problem",
  hasSuggestions: true,
  messages,
  options: {
    checkRestArrays:
      "Assume that a target such as `(...words: string[]) => void` may be called with no arguments.",
  },
  listen: (pass, { checkRestArrays = false }) => {
    const { file, nodeOf, investigate } = pass;
    if (!file.isChecked) return {};
    const interest = arityInterest(file.checker, checkRestArrays);
    const visitDeclaration = (node: TSESTree.Node): void => {
      const meetings = meetingsOfDeclaration(file, nodeOf(node), interest);
      if (meetings.length > 0) investigate(examineUntilFound(meetings, checkRestArrays));
    };
    return {
      ...onFunctionValues(pass, (node) => {
        const meeting = meetingAt(file, node, interest);
        if (meeting) investigate(examine(meeting, checkRestArrays));
      }),
      "FunctionDeclaration, MethodDefinition, TSAbstractMethodDefinition, PropertyDefinition, Property[method=true]":
        visitDeclaration,
    };
  },
});
