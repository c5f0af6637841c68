// An argument that lands in a parameter that was not written for it.
import ts from "typescript";
import { usesOfArgument } from "../../flow/argument-uses";
import { destinationsOf } from "../../flow/destinations";
import { writtenFunctionOf } from "../../flow/written-function";
import type { LintedFile } from "../../proof/linted-file";
import { parameterLists } from "../../shapes/parameters";
import { maxLength } from "../../shapes/shape";
import { isInlineFunction } from "../../syntax/expressions";
import { slotOf } from "../../syntax/slots";
import { trace } from "../../trace";
import { type Callback, callbackAt, expectsBookkeeping, optionalAt, overloadsFor } from "./callback";
import { type CaptureWitness, type Landing, witnessOfCapture } from "./capture-witness";
import { type Passed, passedAt } from "./passed";
import { refusalsAt } from "./refusals";
import { mayCapture } from "./screen";

export interface Capture extends Pick<Landing, "given" | "own" | "position"> {
  readonly witness: CaptureWitness;
  /** Where the argument comes from, if the function is handed on before it is called. */
  readonly origin: ts.Node | undefined;
  /** The signature by which it is called. */
  readonly target: ts.Signature | undefined;
}

export function findCapture(file: LintedFile, node: ts.Expression): Capture | undefined {
  const { checker } = file;
  const slot = isInlineFunction(node) ? undefined : slotOf(node);
  const callback =
    slot && !slot.asserted && mayCapture(checker, node) ? callbackAt(checker, node) : undefined;
  if (!slot || !callback) {
    return undefined;
  }
  const passed = passedAt(file, { node: slot.value, path: [] });
  const capture =
    (passed && !callback.isForwarded ? captureBy(file, callback, passed) : undefined) ??
    captureFurtherOn(file, slot.value, callback, passed);
  if (!capture) {
    trace("witness", node, "none: no argument that it does harm with is seen to arrive");
    return undefined;
  }
  // Where the compiler objects, it has said so already.
  return file.isChecked && refusalsAt({ file, node, errorNode: slot.errorNode }).length > 0
    ? undefined
    : capture;
}

/** For a function in the literal of a variable without a type, whose parameter a later type hides. */
export function findCaptureOfStored(file: LintedFile, node: ts.Expression): Capture | undefined {
  const { checker } = file;
  const callback =
    writtenFunctionOf(checker, node) && mayCapture(checker, node) ? callbackAt(checker, node) : undefined;
  if (!callback) {
    return undefined;
  }
  for (const destination of destinationsOf(checker, node)) {
    const passed = destination.path.length === 0 ? passedAt(file, destination) : undefined;
    // A use whose type shows the parameter is judged by itself.
    const shown = passed && callbackAt(checker, destination.node)?.shown;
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
  for (const destination of destinationsOf(file.checker, value)) {
    const isElsewhere = destination.node.parent !== parent;
    const passed = isElsewhere ? passedAt(file, destination) : undefined;
    const capture =
      passed &&
      captureBy(file, { ...callback, shown: declared ?? callback.shown }, passed, declared !== undefined);
    if (capture && capture.witness.kind !== "bookkeeping") {
      return isFoundFromItsUse(file, destination.node, callback)
        ? undefined
        : { ...capture, origin: destination.node, target: here?.signature };
    }
  }
  return undefined;
}

/** A use that leads back to the function through constants is reported by itself. */
function isFoundFromItsUse({ checker, source }: LintedFile, use: ts.Expression, { body }: Callback): boolean {
  return (
    use.getSourceFile() === source &&
    body !== undefined &&
    slotOf(use) !== undefined &&
    writtenFunctionOf(checker, use)?.node === body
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
  const { lists, body, shown } = callback;
  const { place, signature, isListener = false } = passed;
  const captures = passed.lists.map((args): Capture | undefined => {
    for (const [position, given] of expectsBookkeeping(lists, args) ? [] : args.entries()) {
      const isHidden = position >= shown;
      const own =
        isHidden || !onlyHidden ? optionalAt(overloadsFor(checker, lists, args), position) : undefined;
      const uses = own && body && usesOfArgument(checker, body, position);
      const witness =
        own &&
        witnessOfCapture(
          checker,
          { given, own, position, place, uses, isHidden, isListener },
          file.isChecked,
        );
      if (witness) {
        return { witness, given, own, position, origin: undefined, target: signature };
      }
    }
    return undefined;
  });
  return captures.every((capture) => capture?.position === captures[0]?.position) ? captures[0] : undefined;
}
