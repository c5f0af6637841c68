// An argument that lands in a parameter that was not written for it.
import ts from "typescript";
import type { LintedFile } from "../../linted-file";
import { parameterLists } from "../../shapes/parameters";
import { maxLength } from "../../shapes/shape";
import { slotOf } from "../../syntax/slots";
import { trace } from "../../trace";
import type { Read } from "../../values/constants";
import { destinationsOf } from "../../values/destinations";
import { writtenFunctionOf } from "../../values/functions";
import { type Passed, passedAt } from "../passed";
import { refusalsAt } from "../refusals";
import { type Callback, callbackAt, expectsBookkeeping, optionalAt, overloadsFor } from "./callback";
import type { Landing } from "./meant";
import { findRefusedOptional, type RefusedOptional } from "./refused";
import { mayCapture, mayCaptureStored } from "./screen";
import { type CaptureWitness, witnessOfCapture } from "./witness";

/** An argument in a parameter that was not written for it, with the harm that it does. */
export interface Capture extends Pick<Landing, "given" | "own" | "position"> {
  readonly witness: CaptureWitness;
  /** Where the argument comes from, if the function is handed on before it is called. */
  readonly origin: ts.Node | undefined;
  /** The signature by which it is called. */
  readonly target: ts.Signature | undefined;
}

/** The capture that a function suffers in its place, or further on. */
export function findCapture(file: LintedFile, node: ts.Expression): Capture | RefusedOptional | undefined {
  const slot = slotOf(node);
  const callback = slot && !slot.asserted && mayCapture(file, node) ? callbackAt(file, node) : undefined;
  if (!slot || !callback) {
    return undefined;
  }
  const passed = passedAt(file, { node: slot.value, path: [] });
  const refused = passed && findRefusedOptional(file, node, callback, passed);
  if (refused) {
    return refused;
  }
  const capture =
    (passed && !callback.isForwarded ? captureBy(file, callback, passed) : undefined) ??
    captureFurtherOn(file, slot.value, callback, passed);
  if (!capture) {
    trace("witness", node, "none: no argument that it does harm with is seen to arrive");
    return undefined;
  }
  // Where the compiler objects for another reason, that comes first.
  return file.isChecked && refusalsAt({ file, node, errorNode: slot.errorNode }).length > 0
    ? undefined
    : capture;
}

/** For a function in the literal of a variable without a type, whose parameter a later type hides. */
export function findCaptureOfStored(file: LintedFile, node: ts.Expression): Capture | undefined {
  const callback = mayCaptureStored(file, node) ? callbackAt(file, node) : undefined;
  // A use whose type shows the parameter is judged by itself.
  const shownAt = (use: Read): number | undefined => callbackAt(file, use.node)?.shown;
  return callback && !callback.isForwarded
    ? firstCaptureAmong(file, callback, { start: node, isJudged: ({ path }) => path.length === 0, shownAt })
    : undefined;
}

/** Follows a function whose optional parameter the type of its place hides. */
function captureFurtherOn(
  file: LintedFile,
  value: ts.Expression,
  callback: Callback,
  here: Passed | undefined,
): Capture | undefined {
  const declared =
    here?.signature && Math.max(...parameterLists(file.checker, [here.signature]).map(maxLength));
  const { parent } = value;
  // Where no type says how it is called, as for the props of an untyped component, nothing is hidden, and nothing is checked.
  const isFollowed =
    declared === undefined
      ? !here && callback.body !== undefined
      : callback.lists.some((list) => maxLength(list) > declared) &&
        !callback.lists.some(({ signature }) => signature === here?.signature);
  // A variable's function is judged where the variable is used.
  if (!isFollowed || ts.isVariableDeclaration(parent)) {
    return undefined;
  }
  const isJudged = ({ node }: Read): boolean => node.parent !== parent;
  const capture = firstCaptureAmong(file, callback, { start: value, isJudged, shownAt: () => declared });
  return capture && { ...capture, target: here?.signature };
}

interface Route {
  readonly start: ts.Expression;
  readonly isJudged: (destination: Read) => boolean;
  /** How many parameters a type on the way shows. Only those after them are judged. `undefined` if there is no such type. */
  readonly shownAt: (destination: Read) => number | undefined;
}

function firstCaptureAmong(file: LintedFile, callback: Callback, route: Route): Capture | undefined {
  for (const destination of destinationsOf(file, route.start)) {
    const passed = route.isJudged(destination) ? passedAt(file, destination) : undefined;
    const shown = passed && route.shownAt(destination);
    const capture =
      passed && captureBy(file, { ...callback, shown: shown ?? callback.shown }, passed, shown !== undefined);
    if (capture && capture.witness.kind !== "bookkeeping") {
      return isFoundFromItsUse(file, destination.node, callback)
        ? undefined
        : { ...capture, origin: destination.node, target: undefined };
    }
  }
  return undefined;
}

/** A use that leads back to the function through constants is reported by itself. */
function isFoundFromItsUse(file: LintedFile, use: ts.Expression, { body }: Callback): boolean {
  return (
    use.getSourceFile() === file.source &&
    body !== undefined &&
    slotOf(use) !== undefined &&
    writtenFunctionOf(file, use)?.node === body
  );
}

/** The first argument that does harm, in every way in which the function may be called. */
function captureBy(
  file: LintedFile,
  callback: Callback,
  passed: Passed,
  onlyHidden = false,
): Capture | undefined {
  const { checker } = file;
  const { lists, body, bindings, shown } = callback;
  const { setting, signature, isListener = false } = passed;
  const captures = passed.lists.map((args): Capture | undefined => {
    for (const [position, given] of args.entries()) {
      const isHidden = position >= shown;
      const own =
        isHidden || !onlyHidden
          ? optionalAt(checker, overloadsFor(checker, lists, args), position)
          : undefined;
      const subject = body && { owner: body, position, bindings };
      const witness =
        own && witnessOfCapture({ file, given, own, position, setting, subject, isHidden, isListener });
      if (witness) {
        return expectsBookkeeping(callback, args)
          ? undefined
          : { witness, given, own, position, origin: undefined, target: signature };
      }
    }
    return undefined;
  });
  return captures.every((capture) => capture?.position === captures[0]?.position) ? captures[0] : undefined;
}
