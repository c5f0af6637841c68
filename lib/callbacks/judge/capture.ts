// An argument that lands in a parameter that was not written for it.
import ts from "typescript";
import { isAny, isAnyOrUnknown } from "../../compiler/types";
import { usesOfArgument } from "../../flow/argument-uses";
import { destinationsOf } from "../../flow/destinations";
import { bodyBehind, writtenFunctionOf } from "../../flow/written-function";
import { GUARDED_ITERATEES } from "../../library/frameworks";
import type { LintedFile } from "../../proof/linted-file";
import { type Parameter, type ParameterList, parameterLists } from "../../shapes/parameters";
import { elementsAtLength, isArrayShape, isOpen, maxLength, minLength } from "../../shapes/shape";
import { boundFunctionOf, isAccess, isInlineFunction, rootOf, unwrap } from "../../syntax/expressions";
import { declarationOf } from "../../syntax/names";
import { slotOf } from "../../syntax/slots";
import { trace } from "../../trace";
import { type CaptureWitness, type Landing, witnessOfCapture } from "./capture-witness";
import { type Passed, passedAt } from "./passed";
import { refusalsAt } from "./refusals";
import { asksFor } from "./roles";
import { mayCapture } from "./screen";
import { ownSignatureOf } from "../../syntax/functions";

export interface Capture extends Pick<Landing, "given" | "own" | "position"> {
  readonly witness: CaptureWitness;
  /** Where the argument comes from, if the function is handed on before it is called. */
  readonly origin: ts.Node | undefined;
  /** The signature by which it is called. */
  readonly target: ts.Signature | undefined;
}

/** The function behind a reference. */
interface Callback {
  /** Its own parameters, which may be more than the reference's type shows. */
  readonly lists: readonly ParameterList[];
  readonly body: ts.FunctionLikeDeclaration | undefined;
  /** How many parameters the reference's type shows. */
  readonly shown: number;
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
    (passed && captureBy(file, callback, passed)) ??
    (callback.body && captureFurtherOn(file, slot.value, callback, passed));
  if (!capture) {
    trace("witness", node, "none: no argument that it does harm with is seen to arrive");
    return undefined;
  }
  // Where the compiler objects, it has said so already.
  return file.isChecked && refusalsAt({ file, node, errorNode: slot.errorNode }).length > 0
    ? undefined
    : capture;
}

function callbackAt(checker: ts.TypeChecker, node: ts.Expression): Callback | undefined {
  const signatures = checker.getNonNullableType(checker.getTypeAtLocation(node)).getCallSignatures();
  const lists = parameterLists(checker, signatures);
  const written = writtenFunctionOf(checker, node);
  // `bind` with arguments shifts the parameters.
  const body = written || !boundFunctionOf(node) ? bodyBehind(checker, node) : undefined;
  if (
    lists.length === 0 ||
    (!written && (isForwarded(checker, node, signatures) || (!body && standsForAnyFunction(lists))))
  ) {
    trace("witness", node, "none: its type was written for the place that it is passed on to");
    return undefined;
  }
  const shown = Math.max(...lists.map(maxLength));
  const own = body && written?.isRetyped ? ownSignatureOf(checker, body) : undefined;
  const ownLists = own ? parameterLists(checker, [own]) : [];
  return { lists: ownLists.some((list) => maxLength(list) > shown) ? ownLists : lists, body, shown };
}

/** Follows a function whose optional parameter the type of its place hides. */
function captureFurtherOn(
  file: LintedFile,
  value: ts.Expression,
  callback: Callback,
  here: Passed | undefined,
): Capture | undefined {
  const declared = here?.signature
    ? Math.max(...parameterLists(file.checker, [here.signature]).map(maxLength))
    : Infinity;
  const { parent } = value;
  // A variable's function is judged where the variable is used.
  if (
    !here ||
    ts.isVariableDeclaration(parent) ||
    !callback.lists.some((list) => maxLength(list) > declared)
  ) {
    return undefined;
  }
  for (const destination of destinationsOf(file.checker, value)) {
    const isElsewhere = destination.node.parent !== parent;
    const passed = isElsewhere ? passedAt(file, destination) : undefined;
    const capture = passed && captureBy(file, { ...callback, shown: declared }, passed, true);
    if (capture) {
      return isFoundFromItsUse(file, destination.node, callback)
        ? undefined
        : { ...capture, origin: destination.node, target: here.signature };
    }
  }
  return undefined;
}

/** A use that leads back to the function through constants is reported by itself. */
function isFoundFromItsUse({ checker, source }: LintedFile, use: ts.Expression, { body }: Callback): boolean {
  return (
    use.getSourceFile() === source &&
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
  const { place, signature } = passed;
  const captures = passed.lists.map((args): Capture | undefined => {
    for (const [position, given] of expectsBookkeeping(lists, args) ? [] : args.entries()) {
      const isHidden = position >= shown;
      const own = isHidden || !onlyHidden ? optionalAt(lists, position) : undefined;
      const uses = own && body && usesOfArgument(checker, body, position);
      const witness =
        own && witnessOfCapture(checker, { given, own, position, place, uses, isHidden }, file.isChecked);
      if (witness) {
        return { witness, given, own, position, origin: undefined, target: signature };
      }
    }
    return undefined;
  });
  return captures.every((capture) => capture?.position === captures[0]?.position) ? captures[0] : undefined;
}

/** An overload takes the index and the collection by name, or the library is known to drop them. */
function expectsBookkeeping(lists: readonly ParameterList[], args: readonly Parameter[]): boolean {
  const isWrittenForIt = (list: ParameterList): boolean =>
    args.length > 2 &&
    minLength(list) === args.length &&
    args.some((given, at) => at > 0 && asksFor(list.elements[at]?.name ?? "", given.name, "iteratee"));
  const isGuarded = ({ signature: { declaration } }: ParameterList): boolean => {
    const method = declaration && ts.isMethodSignature(declaration) ? declaration : undefined;
    return GUARDED_ITERATEES.some(
      ({ owner, names, passed }) =>
        method &&
        ts.isInterfaceDeclaration(method.parent) &&
        method.parent.name.text === owner &&
        names.includes(method.name.getText()) &&
        args.length === passed,
    );
  };
  return (lists.length > 1 && lists.some(isWrittenForIt)) || lists.some(isGuarded);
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
