// Whether one argument does harm in one optional parameter: by its type, by a property that it lacks, or by its name.
import { isIntrinsicErrorType, isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAssignable } from "../../compiler/assignable";
import {
  constraintOf,
  hasConstituent,
  isAny,
  isAnyOrUnknown,
  isDeferred,
  isPrimitive,
  namesOfType,
} from "../../compiler/types";
import { DONE_TYPES } from "../../library/frameworks";
import type { LintedFile } from "../../linted-file";
import type { Parameter } from "../../shapes/parameters";
import { annotationOf } from "../../syntax/annotations";
import { type Access, isAccess, keyOf } from "../../syntax/references";
import { type ArgumentUse, firstHarm, usesOfValue } from "../argument-uses";
import { asksFor, isBookkeeping, namesEvent, type Setting } from "../roles";

/** Why the argument does harm. */
export type CaptureWitness =
  | { readonly kind: "bookkeeping" | "anyIntoFlag" | "misfit" }
  | { readonly kind: "lacksProperty"; readonly property: string };

/** One argument in one optional parameter. */
export interface Landing {
  readonly given: Parameter;
  readonly own: Parameter;
  readonly position: number;
  readonly setting: Setting;
  /** What the function does with it. `undefined` if it has no body in sight. */
  readonly uses: readonly ArgumentUse[] | undefined;
  /** A type on the way has no such parameter, so nobody meant the argument for it. */
  readonly isHidden: boolean;
  readonly isListener: boolean;
}

/** `undefined` if the argument may be meant, or does no harm. */
export function witnessOfCapture(
  file: LintedFile,
  landing: Landing,
  isChecked: boolean,
): CaptureWitness | undefined {
  const { checker } = file;
  const { given, own, position, setting, uses, isHidden } = landing;
  // A test runner passes `done` only if `length` asks for it, which `valid-callback-length` judges.
  const isDone = given.types.flatMap(namesOfType).some((name) => DONE_TYPES.includes(name));
  const isEvent = given.types.every(isEventType);
  if (
    own.name.startsWith("_") ||
    isDone ||
    given.types.some(isIntrinsicErrorType) ||
    (isEvent && expectsEvent(landing))
  ) {
    return undefined;
  }
  const reads = uses && readsBeforeRejection(uses);
  const isNamed = position > 0 && isBookkeeping(given.name, setting);
  const isAsked = asksFor(own.name, given.name, setting);
  // A rest parameter is how a function takes the last arguments of `replace`.
  if (own.kind === "rest" && uses && given.declaration === undefined && given.name === "offset") {
    return undefined;
  }
  if (!fits(checker, given, own, uses !== undefined)) {
    // Where nothing is checked, a main argument of another type is a wrong type at most, and no capture.
    const isAccident =
      isHidden || isChecked || isEvent || landing.isListener || ((isFlag(own) || isNamed) && !isAsked);
    return isAccident && misfitMatters(file, landing, reads) ? { kind: "misfit" } : undefined;
  }
  const property = isEvent && own.types.some(isAny) ? lackedProperty(file, given, reads ?? []) : undefined;
  if (property !== undefined) {
    return { kind: "lacksProperty", property };
  }
  if (isHidden || isAsked) {
    return undefined;
  }
  if (isNamed) {
    // It has the right type, so no test of its type keeps it out.
    const isRead = uses?.some(({ kind }) => kind !== "forwarded") ?? true;
    return isRead && uses?.[0]?.kind !== "replaced" ? { kind: "bookkeeping" } : undefined;
  }
  const isFromAny = given.types.some(isAny) && isDeclared(given) && setting !== "implementation";
  const switchesOn = isFlag(own) && !isOnByDefault(own) && reads?.length !== 0;
  return isFromAny && switchesOn ? { kind: "anyIntoFlag" } : undefined;
}

function isFlag({ kind, types }: Parameter): boolean {
  return (
    kind !== "rest" &&
    types.flatMap(presentParts).every((type) => isTypeFlagSet(type, ts.TypeFlags.BooleanLike))
  );
}

/** The names of the properties that a use reads from the argument. */
function keysRead({ kind, node }: ArgumentUse): (string | undefined)[] {
  if (ts.isObjectBindingPattern(node)) {
    return node.elements.map(keyOf);
  }
  return (kind === "dereferenced" || kind === "probed") && isAccess(node.parent) ? [keyOf(node.parent)] : [];
}

/** By its name, by its type, or by reading something that the event has. A plain `Event` may be of any subclass. */
function expectsEvent({ given, own, uses = [] }: Landing): boolean {
  const isOfEvent = (key: string | undefined): boolean =>
    key !== undefined &&
    (given.types.some((type) => type.getProperty(key)) || /^(?:key|code|detail|data|touches)$/.test(key));
  return (
    namesEvent(own.name) ||
    own.types.flatMap(presentParts).some(isEventType) ||
    uses.flatMap(keysRead).some(isOfEvent)
  );
}

/** Whether the function does anything else for a value of the wrong type than for none. */
function misfitMatters(
  file: LintedFile,
  { own, given, uses = [] }: Landing,
  reads: readonly ArgumentUse[] | undefined,
): boolean {
  const { checker } = file;
  const wanted = own.types.flatMap(presentParts);
  if (!reads) {
    // A library mostly ignores options, a callback or a keyword that it cannot use, but computes with a text or a number.
    // One that takes either has to test which it got.
    const isOneKind = new Set(wanted.map((type) => checker.getBaseTypeOfLiteralType(type))).size === 1;
    return isOneKind && wanted.every((type) => isPrimitive(type) && !type.isStringLiteral());
  }
  if (isFlag(own) && isOnByDefault(own)) {
    return reads.some(({ kind }) => kind !== "tested for truth");
  }
  if (wanted.some(isPrimitive)) {
    return reads.length > 0 || comparesWithDefault(own, uses);
  }
  // As in `exit(error ? 1 : 0)`. A flag or an exit code may be just what such a test is for.
  if (reads.length > 0 && reads.every(({ kind }) => kind.startsWith("tested"))) {
    return !given.types.some((type) =>
      hasConstituent(type, ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike),
    );
  }
  const takesWhole = reads.some((use) => keysRead(use).length === 0 && !use.kind.startsWith("tested"));
  return !isOptionsBag(checker, own) && (takesWhole || lackedProperty(file, given, reads) !== undefined);
}

/** A stray value fails the comparison that the default would have passed. */
function comparesWithDefault({ declaration }: Parameter, uses: readonly ArgumentUse[]): boolean {
  const fallback =
    declaration && ts.isParameter(declaration) ? declaration.initializer?.getText() : undefined;
  const othersOf = ({ parent }: ts.Node): readonly ts.Expression[] => {
    if (ts.isBinaryExpression(parent)) {
      return /^[!=]==?$/.test(parent.operatorToken.getText()) ? [parent.left, parent.right] : [];
    }
    // A `default` clause may do the same as the case.
    const clauses = ts.isSwitchStatement(parent) ? [...parent.caseBlock.clauses] : [];
    return clauses.every(ts.isCaseClause) ? clauses.map(({ expression }) => expression) : [];
  };
  return (
    uses.every(({ kind }) => kind === "compared") &&
    uses.some(({ node }) => othersOf(node).some((other) => other.getText() === fallback))
  );
}

/** The uses up to the first that would tell a stray value from a wanted one, or drop it. */
function readsBeforeRejection(uses: readonly ArgumentUse[]): readonly ArgumentUse[] {
  const end = uses.findIndex(({ kind }) => kind === "tested for its type" || kind === "replaced");
  const before = uses
    .slice(0, end < 0 ? undefined : end)
    .filter(({ kind }) => kind !== "forwarded" && kind !== "compared");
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
function fits(checker: ts.TypeChecker, given: Parameter, own: Parameter, hasBody: boolean): boolean {
  const isUnknown = (type: ts.Type): boolean =>
    isAnyOrUnknown(type) || isDeferred(type) || isTypeFlagSet(type, ts.TypeFlags.Null | ts.TypeFlags.Never);
  const values = given.types.flatMap(presentParts).filter((type) => !isTypeFlagSet(type, ts.TypeFlags.Void));
  const wanted = own.types.flatMap((type) => presentParts(constraintOf(checker, type)));
  const overlap = (value: ts.Type, target: ts.Type): boolean =>
    isUnknown(value) ||
    isUnknown(target) ||
    isAssignable(checker, value, target) ||
    isAssignable(checker, target, value);
  return (
    values.length === 0 ||
    // In a body, `x = undefined` says nothing. In a declaration, `x?: undefined` takes nothing.
    (wanted.length === 0 && hasBody) ||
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
  file: LintedFile,
  given: Parameter,
  reads: readonly ArgumentUse[],
): string | undefined {
  const { checker } = file;
  const isLacked = (part: Access | ts.BindingElement): boolean =>
    !given.types.some((type) => checker.getApparentType(type).getProperty(keyOf(part) ?? "valueOf"));
  const parts = reads.flatMap((use): readonly (Access | ts.BindingElement)[] => {
    const { node } = use;
    if (ts.isObjectBindingPattern(node)) {
      return node.elements.filter(({ initializer, dotDotDotToken }) => !initializer && !dotDotDotToken);
    }
    return keysRead(use).length > 0 && isAccess(node.parent) ? [node.parent] : [];
  });
  const first = parts.find(isLacked);
  const uses = first && usesOfValue(file, first);
  return first && uses && firstHarm(uses) ? keyOf(first) : undefined;
}
