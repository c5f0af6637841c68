import type ts from "typescript";
import { findResolvedAsError } from "../lib/callbacks/capture/error-first";
import { type Capture, findCapture, findCaptureOfStored } from "../lib/callbacks/capture/verdict";
import { passOnly } from "../lib/callbacks/wrapper";
import { isNever } from "../lib/compiler/types";
import { createRule } from "../lib/eslint/create-rule";
import { type Finding, type Message, suggest, withUnsafeFix } from "../lib/finding";
import type { LintedFile } from "../lib/linted-file";
import type { Analysis } from "../lib/proof/trials";
import { mentionOf } from "../lib/shapes/parameters";
import { nodesOf } from "../lib/syntax/nodes";
import { slotOf } from "../lib/syntax/slots";
import { count, describePlace, quote, quoteNode, quoteTypes } from "../lib/wording";

const messages = {
  bookkeeping:
    "{{callback}} also gets {{given}}, which lands in its {{kind}} parameter {{own}}. Wrap it to pass {{amount}}.",
  anyIntoFlag:
    "{{callback}} gets {{given}}, which lands in its flag {{own}} and can switch it on. Wrap it to pass {{amount}}.",
  misfit:
    "{{callback}} takes {{wanted}} in {{own}}, but gets {{given}} ({{type}}){{origin}}. Wrap it to pass {{amount}}.",
  lacksProperty:
    "{{callback}} reads {{property}} of {{own}}, but gets {{type}}{{origin}}, which lacks it. Wrap it to pass {{amount}}.",
  resolvedAsError:
    "{{callback}} gets the resolved value{{own}}, and takes it for an error. Wrap it to pass no argument.",
  wrap: "Wrap it in a function that passes {{amount}}.",
};

type Id = keyof typeof messages;

function amountOf(position: number): string {
  return position === 0 ? "no argument" : `only ${count(position, "argument")}`;
}

function describe({ checker, source }: LintedFile, node: ts.Expression, capture: Capture): Message<Id> {
  const { witness, given, own, position, origin } = capture;
  const data = {
    callback: quoteNode(node),
    given: mentionOf(given, position).replace("parameter", "argument"),
    own: mentionOf(own, position).replace("parameter ", ""),
    kind: own.kind === "rest" ? "rest" : "optional",
    type: quoteTypes(checker, given.types, { isBrief: true }),
    wanted: quoteTypes(
      checker,
      own.types.map((type) => checker.getNonNullableType(type)).filter((type) => !isNever(type)),
    ),
    origin: origin ? ` from ${describePlace(origin, source)}` : "",
    property: "property" in witness ? quote(witness.property) : "",
    amount: amountOf(position),
  };
  return { messageId: witness.kind, data };
}

function* withWrapper(
  file: LintedFile,
  node: ts.Expression,
  message: Message<Id>,
  { position, target }: Pick<Capture, "position" | "target">,
  unsafeFix: boolean,
): Analysis<Finding<Id>> {
  const candidates = passOnly(file, node, position, target);
  const suggestions = yield* suggest<Id>(file, [
    { messageId: "wrap", data: { amount: amountOf(position) }, candidates },
  ]);
  return withUnsafeFix<Id>(file, { ...message, node, suggestions }, unsafeFix);
}

export default createRule<Id, ts.Expression, { unsafeFix: boolean }>({
  name: "no-extra-callback-args",
  description:
    "Disallow passing a function whose optional or rest parameter captures an argument by accident",
  type: "problem",
  messages,
  options: { unsafeFix: "Apply the wrapper as an autofix, although it changes what the function receives." },
  nodes: ({ source }) => [...nodesOf(source).values, ...nodesOf(source).stored],
  examine: (file, node, { unsafeFix = false }) => {
    const resolved = findResolvedAsError(file, node);
    if (resolved) {
      const data = { callback: quoteNode(node), own: resolved.own ? ` in ${quote(resolved.own.name)}` : "" };
      return withWrapper(
        file,
        node,
        { messageId: "resolvedAsError", data },
        { position: 0, target: undefined },
        unsafeFix,
      );
    }
    const capture = slotOf(node) ? findCapture(file, node) : findCaptureOfStored(file, node);
    return capture && withWrapper(file, node, describe(file, node, capture), capture, unsafeFix);
  },
});
