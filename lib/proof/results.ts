import {
  isObjectFlagSet,
  isObjectType,
  isTypeFlagSet,
  isTypeReference,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import { spend } from "../budget";
import { isAssignable } from "../compiler/assignable";
import type { EditedFile } from "../compiler/edited-file";
import { fullText, isAny, isNever } from "../compiler/types";
import { annotationOf } from "../syntax/annotations";
import { type Call, isCall } from "../syntax/calls";
import { isResultUnused } from "../syntax/operands";
import { nodesIn } from "../syntax/tree";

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
  const isDescribed = (member: ts.Type): boolean =>
    unionConstituents(claimed).includes(member) ||
    !holdsAny(checker, member) ||
    fullText(checker, member) === fullText(checker, claimed);
  return (
    !isAny(claimed) && unionConstituents(actual).every(isDescribed) && isAssignable(checker, actual, claimed)
  );
}

/** As `any[]`, `Promise<any>` and `{ value: any }` do. A type with a name of its own is taken at its word. */
function holdsAny(checker: ts.TypeChecker, type: ts.Type): boolean {
  const parts = new Set([type]);
  for (const part of parts) {
    spend("checks");
    const isLiteral =
      isObjectType(part) && isObjectFlagSet(part, ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped);
    const inner = part.isUnionOrIntersection()
      ? part.types
      : isTypeReference(part)
        ? checker.getTypeArguments(part)
        : isLiteral
          ? [
              ...part.getProperties().map((one) => checker.getTypeOfSymbol(one)),
              ...checker.getIndexInfosOfType(part).map((one) => one.type),
            ]
          : [];
    inner.forEach((one) => parts.add(one));
  }
  return [...parts].some(isAny);
}

/** Whether nothing depends on the call's type. One that never returns narrows the code after it. */
export function isResultIdle(call: Call, type: ts.Type | undefined): boolean {
  return isResultUnused(call) && !(type && isNever(type));
}

/** The parameters in the call's arguments that get their types from its callee. */
export function contextualParametersOf(call: Call): ts.ParameterDeclaration[] {
  return (call.arguments ?? [])
    .flatMap((argument) => nodesIn(argument, ts.isFunctionLike))
    .flatMap(({ parameters }) => parameters)
    .filter((parameter) => !annotationOf(parameter) && ts.findAncestor(parameter, isCall) === call);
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
