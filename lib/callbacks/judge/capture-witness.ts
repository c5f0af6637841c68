// Whether one argument does harm in one optional parameter: by its type, by a property that it lacks, or by its name.
import { isIntrinsicErrorType, isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, isAny, isAnyOrUnknown, isDeferred, isPrimitive } from "../../compiler/types";
import { type ArgumentUse, firstHarm, usesOfValue } from "../../flow/argument-uses";
import type { Parameter } from "../../shapes/parameters";
import { isAccess, keyOf } from "../../syntax/expressions";
import { annotationOf } from "../../syntax/slots";
import { asksFor, isBookkeeping, namesEvent, type Place } from "./roles";

export type CaptureWitness =
  | { readonly kind: "bookkeeping" | "anyIntoFlag" | "misfit" }
  | { readonly kind: "lacksProperty"; readonly property: string };

export interface Landing {
  readonly given: Parameter;
  readonly own: Parameter;
  readonly position: number;
  readonly place: Place;
  /** What the function does with it. `undefined` if it has no body in sight. */
  readonly uses: readonly ArgumentUse[] | undefined;
  /** A type on the way has no such parameter, so nobody meant the argument for it. */
  readonly isHidden: boolean;
}

export function witnessOfCapture(
  checker: ts.TypeChecker,
  landing: Landing,
  isChecked: boolean,
): CaptureWitness | undefined {
  const { given, own, position, place, uses, isHidden } = landing;
  const reads = uses && readsBeforeRejection(uses);
  if (own.name.startsWith("_") || reads?.length === 0 || given.types.some(isIntrinsicErrorType)) {
    return undefined;
  }
  const isEvent = given.types.every(isEventType);
  if (isEvent && (namesEvent(own.name) || own.types.flatMap(presentParts).some(isEventType))) {
    return undefined;
  }
  const isFlag =
    own.kind !== "rest" &&
    own.types.flatMap(presentParts).every((type) => isTypeFlagSet(type, ts.TypeFlags.BooleanLike));
  const isNamed = position > 0 && isBookkeeping(given.name, place);
  const isAsked = asksFor(own.name, given.name, place);
  if (!fits(checker, given, own)) {
    // Where nothing is checked, a main argument of another type is a wrong type at most, and no capture.
    const isAccident = isHidden || isChecked || isEvent || (isFlag && !isAsked) || (isNamed && !isAsked);
    const changesNothing =
      isFlag && isOnByDefault(own) && reads?.every(({ kind }) => kind === "tested for truth");
    return isAccident && !changesNothing && !isOptionsBag(checker, own) ? { kind: "misfit" } : undefined;
  }
  const property = isEvent && own.types.some(isAny) ? lackedProperty(checker, given, reads ?? []) : undefined;
  if (property !== undefined) {
    return { kind: "lacksProperty", property };
  }
  if (isHidden || isAsked) {
    return undefined;
  }
  if (isNamed) {
    return { kind: "bookkeeping" };
  }
  const isFromAny = given.types.some(isAny) && isDeclared(given) && own.types.some((type) => !isAny(type));
  return isFlag && isFromAny && !isOnByDefault(own) && place !== "implementation"
    ? { kind: "anyIntoFlag" }
    : undefined;
}

/** The uses up to the first that would tell a stray value from a wanted one, or drop it. */
function readsBeforeRejection(uses: readonly ArgumentUse[]): readonly ArgumentUse[] {
  const end = uses.findIndex(({ kind }) => kind === "tested for its type" || kind === "replaced");
  const before = uses.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind !== "forwarded");
  // As in `x && typeof x === "string"`.
  return end >= 0 && before.every(({ kind }) => kind.startsWith("tested") || kind === "probed") ? [] : before;
}

function presentParts(type: ts.Type): ts.Type[] {
  const parts = unionConstituents(type).filter(
    (part) => !isTypeFlagSet(part, ts.TypeFlags.VoidLike | ts.TypeFlags.Null),
  );
  // `x = null` in JavaScript says nothing about `x`.
  return parts.length > 0 || isTypeFlagSet(type, ts.TypeFlags.Undefined) ? parts : [type];
}

function isEventType(type: ts.Type): boolean {
  return (
    type.getProperty("preventDefault") !== undefined ||
    /Event$/.test((type.aliasSymbol ?? type.getSymbol())?.name ?? "")
  );
}

/** Errs toward yes: one member that fits, or could be narrowed to fit, is enough. */
function fits(checker: ts.TypeChecker, given: Parameter, own: Parameter): boolean {
  const isUnknown = (type: ts.Type): boolean =>
    isAnyOrUnknown(type) || isDeferred(type) || isTypeFlagSet(type, ts.TypeFlags.Null | ts.TypeFlags.Never);
  const values = given.types.flatMap(presentParts).filter((type) => !isTypeFlagSet(type, ts.TypeFlags.Void));
  const wanted = own.types.flatMap((type) => presentParts(constraintOf(checker, type)));
  const overlap = (value: ts.Type, target: ts.Type): boolean =>
    isUnknown(value) ||
    isUnknown(target) ||
    checker.isTypeAssignableTo(value, target) ||
    checker.isTypeAssignableTo(target, value);
  return (
    values.length === 0 ||
    wanted.length === 0 ||
    values.some((value) => wanted.some((target) => overlap(value, target)))
  );
}

/** From a stray value, a function reads only `undefined` for each of its options. */
function isOptionsBag(checker: ts.TypeChecker, { types }: Parameter): boolean {
  return types
    .flatMap(presentParts)
    .some(
      (type) =>
        !isPrimitive(type) &&
        type.getCallSignatures().length === 0 &&
        !type.getStringIndexType() &&
        checker.getPropertiesOfType(type).every(({ flags }) => flags & ts.SymbolFlags.Optional),
    );
}

function isOnByDefault({ declaration }: Parameter): boolean {
  return (
    declaration !== undefined &&
    ts.isParameter(declaration) &&
    declaration.initializer?.kind === ts.SyntaxKind.TrueKeyword
  );
}

/** An `any` that somebody wrote, and not a parameter of untyped JavaScript. */
function isDeclared({ declaration }: Parameter): boolean {
  return !declaration || !ts.isParameter(declaration) || annotationOf(declaration) !== undefined;
}

/** A property that the function relies on, as `terms` in `voucher.terms.percent`. */
function lackedProperty(
  checker: ts.TypeChecker,
  given: Parameter,
  reads: readonly ArgumentUse[],
): string | undefined {
  const accesses = reads.flatMap(({ kind, node: { parent } }) =>
    (kind === "dereferenced" || kind === "probed") && isAccess(parent) ? parent : [],
  );
  const isLacked = (key: string | undefined): boolean =>
    key !== undefined && !given.types.some((type) => type.getProperty(key));
  const first = accesses.find((access) => isLacked(keyOf(access)));
  return first && firstHarm(usesOfValue(checker, first)) ? keyOf(first) : undefined;
}
