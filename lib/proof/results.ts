import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAssignable } from "../compiler/assignable";
import type { EditedFile } from "../compiler/edited-file";
import { fullText } from "../compiler/types";
import { type Call, isCall } from "../syntax/calls";

/** What a call resolves to, in a form that can be compared between programs. */
export interface Resolution {
  /** Which overload, counted among the callee's declarations. */
  readonly overload: number;
  readonly result: string;
}

/** The overload that the call picks, and its result type. */
export function resolutionOf(checker: ts.TypeChecker, call: Call): Resolution {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const callee = checker.getApparentType(
    checker.getNonNullableType(checker.getTypeAtLocation(call.expression)),
  );
  const signatures = [...callee.getCallSignatures(), ...callee.getConstructSignatures()];
  return {
    overload: signatures.findIndex((signature) => signature.declaration === declaration),
    result: fullText(checker, checker.getTypeAtLocation(call)),
  };
}

/** The call in the edited file. Its closing parenthesis must not have been rewritten. */
export function editedCall(edited: EditedFile, call: Call): Call | undefined {
  const node = edited.nodeAt(call.end - 1);
  return isCall(node) ? node : undefined;
}

/** Whether the edited call has the type that it has now. */
export function keepsResult(checker: ts.TypeChecker, call: Call): (edited: EditedFile) => boolean {
  const before = fullText(checker, checker.getTypeAtLocation(call));
  return (edited) => {
    const after = editedCall(edited, call);
    return (
      after !== undefined && fullText(edited.checker, edited.checker.getTypeAtLocation(after)) === before
    );
  };
}

/** Whether a value that any of `used` returns is truly described by the result type of `picked`. */
export function coversResults(
  checker: ts.TypeChecker,
  picked: ts.Signature,
  used: readonly ts.Signature[],
): boolean {
  const claimed = picked.getReturnType();
  const isSound = (signature: ts.Signature): boolean => {
    const actual = signature.getReturnType();
    const involvesAny = [actual, claimed].some((type) =>
      unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.Any),
    );
    const predicates = [picked, signature].some((one) => checker.getTypePredicateOfSignature(one));
    return !predicates && (actual === claimed || (!involvesAny && isAssignable(checker, actual, claimed)));
  };
  return used.every((signature) => signature === picked || isSound(signature));
}
