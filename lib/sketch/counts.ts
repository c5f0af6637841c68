// How many arguments a function takes, as its declaration shows.
import ts from "typescript";
import { hasRestParameter, requiredParameterCount } from "../compiler/internals";
import { isAny } from "../compiler/types";
import { writtenFunctionOf } from "../flow/written-function";
import { memoizeWithin } from "../memo";
import { hasNonArrayRest, restTypeOf } from "../shapes/parameters";
import { isInJavaScript, isInlineFunction } from "../syntax/expressions";
import { declarationOf } from "../syntax/names";
import { annotationOf } from "../syntax/slots";
import { valueParameters } from "../syntax/tree";
import { wrappingAt } from "./inferred-rest";
import { settled, signaturesOfType } from "./steps";
import { sketchOfValue } from "./value";

/** How many arguments a function needs, and how many it can take. */
export interface Counts {
  readonly least: number;
  readonly most: number;
  /** Whether it may have a rest parameter that is a tuple, whose elements `least` leaves out. */
  readonly hasRestTuple: boolean;
  /** Whether all its parameters take their types from the target, and so admit what the target may omit. */
  readonly isContextual?: boolean;
}

export const UNKNOWN_COUNTS: Counts = { least: 0, most: Infinity, hasRestTuple: true };

export function countsOfSignatures(checker: ts.TypeChecker, signatures: readonly ts.Signature[]): Counts {
  const hasRest = signatures.some(hasRestParameter);
  const most = signatures.every((signature) => isAnyFunction(checker, signature))
    ? 0
    : hasRest
      ? Infinity
      : Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
  const hasRestTuple = signatures.some((signature) => hasNonArrayRest(checker, signature));
  return { least: Math.min(most, ...signatures.map(requiredParameterCount)), most, hasRestTuple };
}

/** `(...args: any) => R` as a bare type, such as that of a mock, needs nothing and says nothing of what is read. */
function isAnyFunction(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const { declaration, parameters } = signature;
  const isBare =
    declaration &&
    (ts.isFunctionTypeNode(declaration) ||
      ts.isCallSignatureDeclaration(declaration) ||
      ts.isConstructSignatureDeclaration(declaration));
  const rest = isBare && parameters.length === 1 ? restTypeOf(checker, signature) : undefined;
  return rest !== undefined && isAny(rest);
}

export function countsOfDeclaration(declaration: ts.SignatureDeclaration): Counts {
  const parameters = valueParameters(declaration);
  const hasRest = parameters.some(({ dotDotDotToken }) => dotDotDotToken);
  const last = parameters.at(-1);
  const type = last && annotationOf(last);
  const least =
    parameters.findLastIndex((one) => !one.questionToken && !one.initializer && !one.dotDotDotToken) + 1;
  const isContextual =
    !ts.isClassLike(declaration.parent) &&
    !ts.isPropertyDeclaration(declaration.parent) &&
    !parameters.some(annotationOf);
  return {
    least,
    isContextual,
    most: hasRest ? Infinity : parameters.length,
    // A rest without a type takes whatever is left of the target's list.
    hasRestTuple:
      hasRest && (type ? !ts.isArrayTypeNode(type) : last !== undefined && !ts.isIdentifier(last.name)),
  };
}

/** The counts that the type of an expression shows, as far as they are known without typing it. `undefined` for no function. */
export const countsOfValue = memoizeWithin(
  (checker: ts.TypeChecker, node: ts.Expression): Counts | undefined => {
    if (isInlineFunction(node)) {
      return countsOfDeclaration(node);
    }
    const written = writtenFunctionOf(checker, node);
    // In JavaScript, tags and `arguments` have a say.
    if (written && !written.isRetyped && !ts.isClassLike(written.node) && !isInJavaScript(written.node)) {
      return { ...countsOfDeclaration(written.node), isContextual: false };
    }
    const value = ts.isIdentifier(node) ? unannotatedValueOf(checker, node) : node;
    const wrapping = value && ts.isCallExpression(value) ? wrappingAt(checker, value) : undefined;
    const inner =
      wrapping?.returnsAlike && isInlineFunction(wrapping.wrapped) && !isInJavaScript(wrapping.wrapped)
        ? countsOfDeclaration(wrapping.wrapped)
        : undefined;
    if (inner) {
      // Parameters without types take those of the place in which the wrapper stands.
      return {
        ...inner,
        isContextual: false,
        hasRestTuple: inner.hasRestTuple || (inner.isContextual === true && value !== node),
      };
    }
    const signatures = settled(sketchOfValue(checker, node))?.flatMap((type) =>
      signaturesOfType(checker, type),
    );
    return signatures?.length === 0
      ? undefined
      : signatures
        ? countsOfSignatures(checker, signatures)
        : UNKNOWN_COUNTS;
  },
);

function unannotatedValueOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Expression | undefined {
  const declaration = declarationOf(checker, name);
  return declaration && ts.isVariableDeclaration(declaration) && !annotationOf(declaration)
    ? declaration.initializer
    : undefined;
}
