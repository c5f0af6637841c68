import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import { isAssignable } from "../compiler/assignable";
import type { EditedFile } from "../compiler/edited-file";
import { fullText, isAny } from "../compiler/types";
import { type Call, isCall } from "../syntax/calls";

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

/** Whether a value of the actual type is truly described by the claimed one. `any` on one side hides the answer. */
export function describes(checker: ts.TypeChecker, claimed: ts.Type, actual: ts.Type): boolean {
  if (claimed === actual || isTypeFlagSet(claimed, ts.TypeFlags.Unknown)) {
    return true;
  }
  return !isAny(claimed) && !isAny(actual) && isAssignable(checker, actual, claimed);
}

/** Whether a value that any of `used` returns is truly described by the result type of `picked`. */
export function coversResults(
  checker: ts.TypeChecker,
  picked: ts.Signature,
  used: readonly ts.Signature[],
): boolean {
  const isSound = (signature: ts.Signature): boolean =>
    ![picked, signature].some((one) => checker.getTypePredicateOfSignature(one)) &&
    describes(checker, picked.getReturnType(), signature.getReturnType());
  return used.every((signature) => signature === picked || isSound(signature));
}
