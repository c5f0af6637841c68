// `promise.then(done)`: the resolved value lands in the parameter that signals a failure.
import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAnyOrUnknown, isDeferred, namesOfType } from "../../compiler/types";
import { DONE_TYPES } from "../../library/frameworks";
import type { LintedFile } from "../../linted-file";
import { type Parameter, parameterLists } from "../../shapes/parameters";
import { nameOfCall } from "../../syntax/calls";
import { refusalsAt } from "../refusals";
import { namesError } from "../roles";
import { passedAt } from "./passed";

const NO_VALUE: ts.TypeFlags =
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.Never |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.VoidLike |
  ts.TypeFlags.Null;

/** The error parameter, if it has a name, and the type of the value that lands in it. */
export function findResolvedAsError(
  file: LintedFile,
  node: ts.Expression,
): { own: Parameter | undefined; value: ts.Type } | undefined {
  const { checker } = file;
  const call = node.parent;
  if (
    !ts.isIdentifier(node) ||
    !ts.isCallExpression(call) ||
    call.arguments[0] !== node ||
    nameOfCall(call) !== "then"
  ) {
    return undefined;
  }
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const first = parameterLists(checker, type.getCallSignatures())[0]?.elements[0];
  const own = first && first.kind !== "rest" ? first : undefined;
  // `validate().then(showError)` means what it says, so the function must be a continuation by its name or its type.
  const isErrorFirst =
    namesOfType(type).some(
      (name) => DONE_TYPES.includes(name) && (!own || namesError(own.name) || own.name === "reason"),
    ) ||
    (/^(?:done|next|cb|callback)$/.test(node.text) &&
      own !== undefined &&
      /^err(?:or)?$/.test(own.name) &&
      own.types.some(isAnyOrUnknown));
  const [value] = (isErrorFirst && passedAt(file, { node, path: [] })?.lists[0]?.[0]?.types) || [];
  const mayBeMeant = (part: ts.Type): boolean =>
    isTypeFlagSet(part, NO_VALUE) || isDeferred(part) || part.getProperty("stack") !== undefined;
  if (!value || unionConstituents(value).some(mayBeMeant)) {
    return undefined;
  }
  return file.isChecked && refusalsAt({ file, node, errorNode: call }).length > 0
    ? undefined
    : { own, value };
}
