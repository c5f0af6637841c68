// Which function an expression is, and so which parameter an argument fills. This is evidence, not proof:
// it takes likely steps too, and a method may be overridden.
import ts from "typescript";
import type { LintedFile } from "../linted-file";
import { memoizeWithin } from "../memo";
import { hasTypeTag } from "../syntax/annotations";
import { isCall, isIntrinsicTag, positionOfArgument } from "../syntax/calls";
import { overloadsOf, parameterAt } from "../syntax/functions";
import { isVariable } from "../syntax/names";
import { bodyOf } from "../syntax/tree";
import { stepBack } from "./back";
import { isAssigned } from "./mentions";
import { reach } from "./search";
import { ANY_KEY, RESULT, type Value } from "./value";

/** The function or class that is written for an expression. */
export interface Written {
  readonly node: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration;
  /** An annotation, a cast, overloads or a wrapper lie on the way, so the expression's type may have other parameters. */
  readonly isRetyped: boolean;
}

/** By syntax and scope alone. `undefined` unless every way back ends in the same function. */
export const writtenFunctionOf = memoizeWithin(
  (file: LintedFile, expression: ts.Expression): Written | undefined => {
    const [ends, holders]: [Value[], Value[]] = [[], []];
    let isRetyped = false;
    const next = (value: Value): readonly Value[] => {
      // One of several elements is followed forward, where the tests in a loop are seen.
      const isSettled = ends.length > 1 || !ends.every(isWrittenFunction) || value.path.includes(ANY_KEY);
      const step = isSettled ? undefined : stepBack(file, value);
      isRetyped ||= step?.isRetyped === true;
      (step ? holders : ends).push(value);
      return step?.sources ?? [];
    };
    Array.from(reach<Value>([{ node: expression, path: [] }], next, (value) => ends.push(value)));
    const isReplaced = ({ node, path: [key] }: Value): boolean =>
      key !== undefined && key !== RESULT && isVariable(node) && isAssigned(file.checker, node, key);
    const [end, ...others] = ends;
    return end && others.length === 0 && isWrittenFunction(end) && !holders.some(isReplaced)
      ? { node: end.node, isRetyped: hasTypeTag(end.node) || isRetyped }
      : undefined;
  },
);

function isWrittenFunction(value: Value): value is Value & Pick<Written, "node"> {
  const { node, path } = value;
  return path.length === 0 && (ts.isClassLike(node) || (bodyOf(node) !== undefined && !ts.isAccessor(node)));
}

/** The function with a body that is behind an expression, by where it is written or else by its type. */
export function bodyBehind(file: LintedFile, node: ts.Expression): ts.FunctionLikeDeclaration | undefined {
  const { checker } = file;
  const written = writtenFunctionOf(file, node)?.node;
  if (written) {
    return ts.isClassLike(written)
      ? written.members.filter(ts.isConstructorDeclaration).find(bodyOf)
      : written;
  }
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  return implementationOfSignature(checker, signature);
}

/** The declaration of the signature or, if that is an overload, the one that has the body. */
export function implementationOfSignature(
  checker: ts.TypeChecker,
  signature: ts.Signature | undefined,
): ts.FunctionLikeDeclaration | undefined {
  const declaration = signature?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) {
    return undefined;
  }
  const siblings = bodyOf(declaration) ? [declaration] : overloadsOf(checker, declaration);
  return siblings.find((one): one is ts.FunctionLikeDeclaration => bodyOf(one) !== undefined);
}

/** The parameter that an argument, or the props of an element, fill. `undefined` if no body is in sight. */
export function parameterFilledBy(file: LintedFile, argument: ts.Node): ts.ParameterDeclaration | undefined {
  const { parent } = argument;
  const callee = isCall(parent) ? parent.expression : componentOf(parent);
  const position = isCall(parent) ? positionOfArgument(argument) : 0;
  const owner = callee && position !== undefined ? bodyBehind(file, callee) : undefined;
  return owner && position !== undefined ? parameterAt(owner, position) : undefined;
}

/** The tag of an element, unless it is one of the platform's. */
export function componentOf(element: ts.Node): ts.Expression | undefined {
  const tag = ts.isJsxOpeningLikeElement(element) ? element.tagName : undefined;
  return tag && !ts.isJsxNamespacedName(tag) && !isIntrinsicTag(tag) ? tag : undefined;
}
