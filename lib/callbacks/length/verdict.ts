// APIs that read `fn.length`, and so treat a function differently for a parameter that no type can miss.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, namesOfType } from "../../compiler/types";
import type { LengthApi } from "../../library/frameworks";
import type { LintedFile } from "../../linted-file";
import { signaturesOfCallee } from "../../shapes/call";
import { parameterLists } from "../../shapes/parameters";
import { elementsAtLength } from "../../shapes/shape";
import { annotationOf, demandOf, resultAnnotationOf } from "../../syntax/annotations";
import { type Call, isCall, nameOfCall, positionOfArgument } from "../../syntax/calls";
import { functionWrittenAt, isInlineFunction, lengthOf, valueParameters } from "../../syntax/functions";
import { argumentsReferences, resolvedSymbolOf } from "../../syntax/names";
import { type Slot, slotOf } from "../../syntax/slots";
import { enclosingFunction } from "../../syntax/tree";
import { trace } from "../../trace";
import { writtenFunctionOf } from "../../values/functions";
import { exportedNamesOf } from "../../values/imports";
import { usesOfArgument } from "../argument-uses";
import { namesError } from "../roles";
import { positionOfIgnoredDone, runnerOf } from "./test-runner";

/** A function whose `length` is not one that its API works with. */
export interface WrongLength {
  readonly api: LengthApi;
  /** The function that is written for the expression. */
  readonly callback: ts.FunctionLikeDeclaration;
  readonly length: number;
  /** The length that the API wants. For "done", also the position at which `done` arrives. */
  readonly wanted: number;
  /** The name of the callee or the type. */
  readonly reader: string;
}

/** `undefined` unless the node is a function that one of the APIs gets, and reads the wrong `length` of. */
export function findWrongLength(
  file: LintedFile,
  node: ts.Expression,
  apis: readonly LengthApi[],
): WrongLength | undefined {
  const { checker } = file;
  const slot = slotOf(node);
  const call = slot && callAround(slot);
  const runner = call && runnerOf(call.node);
  const annotation = slot && !call ? annotationAround(slot) : undefined;
  const names = runner ? exportedNamesOf(checker, runner.expression) : [];
  const reader = runner ? (names.at(-1) ?? "") : annotation?.getText();
  if (reader === undefined) {
    return undefined;
  }
  for (const api of apis) {
    const { kind, callees, types } = api;
    const isNamed = annotation
      ? kind !== "done" && types?.some((type) => reader.includes(type))
      : (callees?.some((callee) => names.includes(callee)) ?? true);
    const callback = isNamed ? functionBehind(file, node, kind) : undefined;
    if (!callback || (callback !== node && isAnnotatedAs(callback, api))) {
      continue;
    }
    const length = lengthOf(callback);
    // Among ordinary middleware, an error handler shows by its first parameter.
    const isMeant =
      kind !== "errorHandler" ||
      (annotation && !ts.isUnionTypeNode(annotation)) ||
      takesError(file, callback);
    const wanted = isMeant ? wantedLength(file, api, callback, call?.node) : undefined;
    if (wanted === undefined || (annotation && !isInlineFunction(node) && !ts.isIdentifier(node))) {
      continue;
    }
    const expected = annotation
      ? [checker.getTypeFromTypeNode(annotation)]
      : expectedOf(checker, runner, call);
    const type =
      types &&
      expected.flatMap((one) => namesWithin(checker, one, kind)).find((name) => types.includes(name));
    if (!types || type) {
      return { api, callback, length, wanted, reader: annotation ? (type ?? reader) : reader };
    }
    trace("witness", node, `none: ${reader} expects no type called ${types.join(" or ")}`);
  }
  return undefined;
}

function functionBehind(
  file: LintedFile,
  node: ts.Expression,
  kind: LengthApi["kind"],
): ts.FunctionLikeDeclaration | undefined {
  const { checker } = file;
  const written = writtenFunctionOf(file, node)?.node;
  if (written) {
    return ts.isClassLike(written) ? undefined : written;
  }
  // The method of an instance takes typing to find, which is worth it only where middleware is expected.
  const isMethod =
    kind === "errorHandler" &&
    ts.isPropertyAccessExpression(node) &&
    isCall(node.parent) &&
    nameOfCall(node.parent) === "use";
  const declaration = isMethod ? resolvedSymbolOf(checker, node)?.valueDeclaration : undefined;
  return declaration && functionWrittenAt(declaration);
}

/** A function that has the API's type where it is written is reported there. */
function isAnnotatedAs(callback: ts.FunctionLikeDeclaration, { kind, types = [] }: LengthApi): boolean {
  const slot = kind !== "done" && isInlineFunction(callback) ? slotOf(callback) : undefined;
  const annotation = slot && annotationAround(slot)?.getText();
  return types.some((type) => annotation?.includes(type));
}

/** The call that the value is an argument of, alone or in an array. */
function callAround({ errorNode, value }: Slot): { node: Call; position: number } | undefined {
  const [node, argument] = ts.isArrayLiteralExpression(errorNode)
    ? [errorNode.parent, errorNode]
    : [errorNode, value];
  return isCall(node)
    ? { node, position: positionOfArgument(argument) ?? node.arguments?.length ?? 0 }
    : undefined;
}

function annotationAround({ errorNode, asserted }: Slot): ts.TypeNode | undefined {
  const owner = ts.isReturnStatement(errorNode) ? enclosingFunction(errorNode) : errorNode;
  return asserted ?? (owner && ts.isFunctionLike(owner) ? resultAnnotationOf(owner) : demandOf(errorNode));
}

/** `undefined` if the function's length is right. */
function wantedLength(
  file: LintedFile,
  api: LengthApi,
  callback: ts.FunctionLikeDeclaration,
  call: Call | undefined,
): number | undefined {
  const length = lengthOf(callback);
  const parameters = valueParameters(callback);
  if (api.kind === "done") {
    return positionOfIgnoredDone(file, callback, call);
  }
  const keepsRef =
    api.kind === "forwardRef" && (parameters.length > 1 || argumentsReferences(callback).length > 0);
  return api.lengths.includes(length) || keepsRef
    ? undefined
    : (api.lengths.toSorted((a, b) => a - b).find((one) => one > length) ?? Math.max(...api.lengths));
}

function takesError(file: LintedFile, callback: ts.FunctionLikeDeclaration): boolean {
  const { checker } = file;
  const [first] = valueParameters(callback);
  // A third parameter that is called is `next`, whatever the first is named.
  if (usesOfArgument(file, callback, 2).some(({ kind }) => kind === "called")) {
    return false;
  }
  const annotation = first && annotationOf(first);
  const isErrorType = annotation && checker.getTypeFromTypeNode(annotation).getProperty("stack");
  return first !== undefined && (namesError(first.name.getText()) || Boolean(isErrorType));
}

/** What any overload expects there. A table's runner expects what the test itself does. */
function expectedOf(
  checker: ts.TypeChecker,
  runner: { expression: ts.Expression } | undefined,
  call: { node: Call; position: number } | undefined,
): ts.Type[] {
  const signatures = runner && call ? signaturesOfCallee(checker, call.node, runner.expression) : [];
  const position = call?.position ?? 0;
  return parameterLists(checker, signatures).flatMap(
    ({ elements }) => elementsAtLength(elements, position + 1)[position]?.types ?? [],
  );
}

/** The names of the function types in a union, or of their first parameters. */
function namesWithin(checker: ts.TypeChecker, type: ts.Type, kind: LengthApi["kind"]): string[] {
  return unionConstituents(constraintOf(checker, type)).flatMap((member) => {
    const signatures = member.getCallSignatures();
    if (kind !== "done") {
      return signatures.length > 0 ? namesOfType(member) : [];
    }
    return signatures.flatMap(({ parameters: [first] }) =>
      first ? namesOfType(checker.getTypeOfSymbol(first)) : [],
    );
  });
}
