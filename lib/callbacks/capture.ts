import { isIntrinsicErrorType, isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import { requiredParameterCount } from "../compiler/internals";
import { isAny, isAnyOrUnknown } from "../compiler/types";
import { hasNonArrayRest, type Parameter, type ParameterList, parameterLists } from "../shapes/parameters";
import { elementsAtLength, isArrayShape, isOpen, maxLength } from "../shapes/shape";
import { boundFunctionOf, isAccess, isInJavaScript, rootOf, unwrap } from "../syntax/expressions";
import { argumentsReferences, declarationOf, identifiersNamed } from "../syntax/names";
import { bodyOf } from "../syntax/tree";
import { asksFor, isBookkeeping } from "./bookkeeping";
import type { Assignment } from "./assignment";
import { functionWrittenAt } from "./parameter-edits";
import type { Screen } from "./screen";

/** An argument that lands in a parameter that was not written for it. */
export interface Capture {
  readonly kind: "bookkeeping" | "anyIntoFlag";
  readonly position: number;
  readonly given: Parameter;
  readonly own: Parameter;
}

export function captureScreen(checker: ts.TypeChecker): Screen {
  return {
    inSource: ({ least, most }) => most > least,
    inPair: ({ least }, target) => requiredParameterCount(target) > least || hasNonArrayRest(checker, target),
  };
}

/** Whether syntax and scope show that the function was written for the place where it stands. */
export function isWrittenForItsPlace(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const declaration = declarationOf(checker, node);
  return functionWrittenAt(node) !== undefined || (declaration !== undefined && ts.isParameter(declaration));
}

/** Optional by how it is written. To the compiler, every parameter of an untyped JavaScript function is optional. */
function isSkippable({ kind, declaration, types }: Parameter): boolean {
  if (kind === "required") {
    return false;
  }
  if (!declaration || !ts.isParameter(declaration)) {
    return declaration !== undefined || kind === "optional" || !types.some(isAny);
  }
  if (declaration.questionToken ?? declaration.initializer ?? declaration.dotDotDotToken) {
    return true;
  }
  if (declaration.type && ts.isJSDocOptionalType(declaration.type)) {
    return true;
  }
  return ts
    .getJSDocParameterTags(declaration)
    .some(
      ({ isBracketed, typeExpression }) =>
        isBracketed || (typeExpression && ts.isJSDocOptionalType(typeExpression.type)),
    );
}

export function findCapture(assignment: Assignment): Capture | undefined {
  const { file, node, source, sourceType, targetType, targets } = assignment;
  const { checker } = file;
  const [target, ...others] = parameterLists(checker, targets.flat());
  if (!target || others.length > 0 || assignment.isAssertion || !ts.isExpression(node)) {
    return undefined;
  }
  const lists = parameterLists(checker, source);
  for (const [position, given] of target.elements.entries()) {
    if (given.kind !== "required") {
      return undefined;
    }
    const own = optionalAt(lists, position);
    if (!own || own.name.startsWith("_") || asksFor(own.name, given.name)) {
      continue;
    }
    const kind =
      position > 0 && isBookkeeping(given.name)
        ? "bookkeeping"
        : isAnyIntoFlag(checker, given, own)
          ? "anyIntoFlag"
          : undefined;
    if (!kind || isNeverRead(own)) {
      continue;
    }
    // Where the compiler objects, it has said so already.
    const isAccepted = checker.isTypeAssignableTo(sourceType, targetType);
    return isAccepted && !isForwarded(checker, node, source) && !standsForAnyFunction(lists)
      ? { kind, position, given, own }
      : undefined;
  }
  return undefined;
}

/** The parameter at a position, if the function can do without it: it is optional, or an overload ends before it. */
function optionalAt(lists: readonly ParameterList[], position: number): Parameter | undefined {
  const takers = lists.filter((list) => maxLength(list) > position);
  const parameters = takers.flatMap(
    ({ elements }) => elementsAtLength(elements, position + 1)[position] ?? [],
  );
  return (
    parameters.find(isSkippable) ?? (takers.length < lists.length && position > 0 ? parameters[0] : undefined)
  );
}

function isAnyIntoFlag(checker: ts.TypeChecker, given: Parameter, own: Parameter): boolean {
  const { declaration } = given;
  const isUntyped =
    declaration &&
    ts.isParameter(declaration) &&
    !declaration.type &&
    !(isInJavaScript(declaration) && ts.getJSDocType(declaration));
  const isFlag = own.types.some((type) =>
    isTypeFlagSet(checker.getNonNullableType(type), ts.TypeFlags.Boolean),
  );
  return (
    isFlag &&
    own.kind !== "rest" &&
    !isUntyped &&
    given.types.some((type) => isAny(type) && !isIntrinsicErrorType(type))
  );
}

function isNeverRead({ declaration }: Parameter): boolean {
  if (!declaration || !ts.isParameter(declaration) || declaration.modifiers) {
    return false;
  }
  const owner = declaration.parent;
  return (
    bodyOf(owner) !== undefined &&
    ts.isIdentifier(declaration.name) &&
    identifiersNamed(owner, declaration.name.text).length === 1 &&
    argumentsReferences(owner).length === 0
  );
}

/** A callback that this code was itself given: its type was written for the place that it is passed on to. */
function isForwarded(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  source: readonly ts.Signature[],
  depth = 0,
): boolean {
  const node = unwrap(boundFunctionOf(expression) ?? expression);
  const root = rootOf(node);
  const declaration = declarationOf(checker, root);
  const variable =
    declaration && ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
  const isOnlyAType = source.every(
    ({ declaration: one }) =>
      one && (ts.isFunctionTypeNode(one) || ts.isJSDocSignature(one) || ts.isCallSignatureDeclaration(one)),
  );
  if (variable && ts.isParameter(variable)) {
    return !isAccess(node) || isOnlyAType;
  }
  if (root.kind === ts.SyntaxKind.ThisKeyword) {
    return isOnlyAType;
  }
  const initializer =
    variable && ts.isVariableDeclaration(variable) && depth < 4 ? variable.initializer : undefined;
  if (!initializer || (!isOnlyAType && isAccess(node))) {
    return false;
  }
  const value = unwrap(initializer);
  return isForwarded(checker, ts.isBinaryExpression(value) ? value.left : value, source, depth + 1);
}

/** `(...args: any[]) => R` as a bare type, such as that of a mock, says nothing about what the function reads. */
function standsForAnyFunction(lists: readonly ParameterList[]): boolean {
  return lists.every((list) => {
    const { declaration } = list.signature;
    const isBareType =
      declaration && (ts.isFunctionTypeNode(declaration) || ts.isCallSignatureDeclaration(declaration));
    return (
      isOpen(list) &&
      (list.isGeneric === true ||
        (isBareType && isArrayShape(list) && list.elements[0]?.types.some(isAnyOrUnknown)))
    );
  });
}
