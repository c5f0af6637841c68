import ts from "typescript";
import { hasRestParameter, isAbstractSignature, requiredParameterCount } from "../compiler/internals";
import { isAny, isNever } from "../compiler/types";
import type { CompilerError } from "../proof/compile";
import { fit } from "../shapes/fit";
import { comparedAsWhole, type Parameter, type ParameterList, parameterLists } from "../shapes/parameters";
import { isOpen, maxLength, minLength } from "../shapes/shape";
import { isCall, unwrap } from "../syntax/expressions";
import { bodyOf, contains, covers, type Span, spanOf } from "../syntax/tree";
import { copesWithAbsence, readsArity } from "./absence";
import type { Assignment } from "./assignment";
import type { Screen } from "./screen";

/** A required parameter that may get no argument. */
export interface MissingArgument {
  /** "always": no call passes it. "member": a member of a rest union is too short. "optional": callers may omit it. */
  readonly when: "always" | "member" | "optional";
  readonly parameter: Parameter;
  readonly required: number;
  readonly provided: number;
}

export type ArityVerdict =
  | { readonly kind: "starved"; readonly missing: MissingArgument; readonly errors: readonly CompilerError[] }
  | { readonly kind: "hole"; readonly missing: MissingArgument }
  /** Safely shorter, and refused all the same. */
  | { readonly kind: "shorter"; readonly errors: readonly CompilerError[] };

export function arityScreen(checker: ts.TypeChecker, checkRestArrays: boolean): Screen {
  return {
    inSource: ({ least, most, hasRestTuple }) => least > 0 || hasRestTuple || (most > 0 && most < Infinity),
    inPair: ({ least, hasRestTuple, isContextual }, target) => {
      const wanted = hasRestTuple ? Infinity : least;
      if (!hasRestParameter(target)) {
        return wanted > (isContextual ? target.parameters.length : requiredParameterCount(target));
      }
      if (comparedAsWhole(checker, target)) {
        return true;
      }
      return parameterLists(checker, [target]).some(
        (list) =>
          wanted > minLength(list) &&
          (checkRestArrays || !isOpen(list) || minLength(list) < list.elements.length - 1),
      );
    },
  };
}

export function judgeArity(assignment: Assignment, checkRestArrays: boolean): ArityVerdict | undefined {
  const { file, node, sourceType, targetType, targets, isAssertion } = assignment;
  const { checker } = file;
  const missingArgumentOf = (spares: (parameter: Parameter) => boolean): MissingArgument | undefined => {
    const perMember = targets.map((signatures) =>
      signatures
        .map((target) => starve(assignment, target, checkRestArrays, spares))
        .find((found) => found !== undefined),
    );
    return perMember.includes(undefined) ? undefined : perMember[0];
  };
  const missing = missingArgumentOf(() => false);
  const mayBeShorter =
    !isAssertion &&
    targets.some((signatures) => signatures.some((target) => isShorterThan(assignment, target)));
  if (!missing && !mayBeShorter) {
    return undefined;
  }

  const hole = missing && missingArgumentOf((parameter) => copesWithAbsence(checker, parameter));
  const isAssignable = checker.isTypeAssignableTo(sourceType, targetType);
  const errors = isAssignable && !assignment.isTagged ? [] : refusalsAt(assignment);
  if (errors.length > 0) {
    // An optional parameter counts as provided, so there the compiler objects to its type and not to a count.
    if (missing) {
      return missing.when === "optional" ? undefined : { kind: "starved", missing, errors };
    }
    return { kind: "shorter", errors };
  }
  const isAccepted = isAssertion || isAssignable;
  // Against overloads the compiler pairs signatures up, and an abstract class is never constructed as it is.
  const promisesCall = targets.every(
    (signatures) => signatures.length === 1 && !signatures.some(isAbstractSignature),
  );
  // A cast from a union of functions picks a member.
  const isInformed = sourceType.isUnion() || (isAssertion && ts.isExpression(node) && readsArity(node));
  return hole && isAccepted && promisesCall && !isInformed ? { kind: "hole", missing: hole } : undefined;
}

function starve(
  { file: { checker }, source }: Assignment,
  target: ts.Signature,
  checkRestArrays: boolean,
  spares: (parameter: Parameter) => boolean,
): MissingArgument | undefined {
  const needs = (list: ParameterList): number =>
    list.elements.findLastIndex((parameter) => parameter.kind === "required" && !spares(parameter)) +
    1 -
    Number(isOpen(list) && list.elements.at(-1)?.kind === "required");
  const own = parameterLists(checker, source);
  const modest = own.reduce<ParameterList | undefined>(
    (best, list) => (best && needs(best) <= needs(list) ? best : list),
    undefined,
  );
  const offers = parameterLists(checker, [target]);
  if (!modest || offers.length === 0) {
    return undefined;
  }

  const required = minLength(modest);
  const starvedAt = (provided: number, when: MissingArgument["when"]): MissingArgument | undefined => {
    const parameter = modest.elements
      .filter(({ kind }) => kind === "required")
      .slice(provided)
      .find((one) => !spares(one));
    return parameter && { when, parameter, required, provided };
  };
  const most = Math.max(...offers.map(maxLength));
  if (needs(modest) > most) {
    return starvedAt(most, "always");
  }
  const shortest = Math.min(...offers.map(maxLength));
  if (needs(modest) > shortest) {
    return starvedAt(shortest, "member");
  }
  const fewest = Math.min(...offers.map((list) => fewestPassed(list, needs(modest), checkRestArrays)));
  return needs(modest) > fewest ? starvedAt(fewest, "optional") : undefined;
}

/** A rest array is the usual way to say "some arguments", so by default it supplies as many as are wanted. */
function fewestPassed(list: ParameterList, wanted: number, checkRestArrays: boolean): number {
  const rest = list.elements.find(({ kind }) => kind === "rest");
  const isChecked =
    checkRestArrays && !list.isGeneric && !rest?.types.some((type) => isAny(type) || isNever(type));
  const optional = list.elements.slice(0, wanted).filter(({ kind }) => kind === "optional");
  if (optional.length === 0) {
    return !rest || isChecked ? minLength(list) : Infinity;
  }
  // `value?: any` says that the callback may take something or not, and so does untyped JavaScript.
  const omitted = optional.findIndex(({ types }) => !types.some(isAny));
  return omitted < 0 ? Infinity : minLength(list) + omitted;
}

/** Whether the function takes what it is given, but the compiler compares its few parameters with a whole rest tuple. */
function isShorterThan({ file: { checker }, source }: Assignment, target: ts.Signature): boolean {
  if (!comparedAsWhole(checker, target)) {
    return false;
  }
  const [offers, own] = [parameterLists(checker, [target]), parameterLists(checker, source)];
  const longest = Math.max(...offers.map((list) => (list.isGeneric ? Infinity : maxLength(list))));
  const isShorter = own.every((list) => list.elements.length > 0 && maxLength(list) < longest);
  const expected = target.getReturnType();
  const suitsResult = (signature: ts.Signature): boolean =>
    expected === checker.getVoidType() ||
    signature.typeParameters !== undefined ||
    checker.isTypeAssignableTo(signature.getReturnType(), expected);
  return (
    isShorter &&
    !fit(checker, [{ shapes: offers }], own, { ignoreSurplus: true }).misfit &&
    source.some(suitsResult)
  );
}

const NO_OVERLOAD = 2769;
/** Not assignable (2322, 2345, 2416 to 2420),  `satisfies` (1360), cast (2352), JSDoc `@type` (8030). */
const MISMATCHES = new Set([
  2322,
  2345,
  2375,
  2379,
  2412,
  2416,
  2417,
  2419,
  2420,
  NO_OVERLOAD,
  1360,
  2352,
  8030,
]);

/** The compiler's errors about the assignment. */
function refusalsAt(assignment: Assignment): CompilerError[] {
  const { file, node, errorNode } = assignment;
  const body = bodyOf(ts.isPropertyDeclaration(node) ? node.initializer : node);
  const list = isCall(errorNode)
    ? errorNode.arguments
    : ts.isArrayLiteralExpression(errorNode)
      ? errorNode.elements
      : [];
  const others = (list ?? []).filter((sibling) => !contains(sibling, node));
  const elsewhere = [...others, ...(body ? [body] : [])].map(spanOf);
  // For an arrow function without annotations, the compiler blames the result, whatever the cause.
  const result = body && !ts.isBlock(body) ? [body, unwrap(body)].map(spanOf) : [];
  // "No overload matches" may be put on any argument.
  const isOwn = ({ code, start, end }: CompilerError): boolean =>
    (code === NO_OVERLOAD && others.some((argument) => argument.getStart() === start)) ||
    result.some((span) => span.start === start && span.end === end) ||
    !elsewhere.some((span) => covers(span, start));
  const within = (site: Span): CompilerError[] =>
    (file.errorsIn([site]) ?? []).filter((error) => MISMATCHES.has(error.code) && isOwn(error));
  // The compiler puts some errors on the errorNode's `@type` or `@satisfies` tag.
  const start = Math.min(errorNode.getStart(), ...ts.getJSDocTags(errorNode).map(({ pos }) => pos));
  const near = within({ start, end: errorNode.end });
  if (near.length > 0) {
    return near;
  }
  // Inside a literal that is cast, or returned from an arrow function, the error may be on the whole literal.
  const outer = ts.findAncestor(
    errorNode.parent,
    (parent) =>
      !ts.isObjectLiteralExpression(parent) &&
      !ts.isArrayLiteralExpression(parent) &&
      !ts.isPropertyAssignment(parent),
  );
  const isInLiteral = outer !== undefined && outer !== errorNode.parent && !ts.isClassLike(outer);
  return isInLiteral ? within({ start: outer.getStart(), end: errorNode.parent.getStart() + 1 }) : [];
}
