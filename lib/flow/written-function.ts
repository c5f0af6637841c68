// From an expression back to the function that is written for it, by syntax and scope. This is evidence, not
// proof: a method may be overridden. `implementationOf` gives only what is certain.
import ts from "typescript";
import { WRAPPERS } from "../library/frameworks";
import { memoizeWithin } from "../memo";
import {
  assertedType,
  boundFunctionOf,
  isAccess,
  isInJavaScript,
  isInlineFunction,
  isWrapper,
  isWriteTarget,
  keyOf,
} from "../syntax/expressions";
import { importedNameOf, overloadsOf, resolvedSymbolOf, returnedExpressions } from "../syntax/functions";
import { referencesTo } from "../syntax/names";
import { annotationOf, resultAnnotationOf } from "../syntax/slots";
import { bodyOf, enclosingNonArrow } from "../syntax/tree";

export interface Written {
  readonly node: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration;
  /** An annotation, a cast, overloads or a wrapper lie on the way, so the expression's type may have other parameters. */
  readonly isRetyped: boolean;
}

const MOST_STEPS = 16;

export const writtenFunctionOf = memoizeWithin(
  (checker: ts.TypeChecker, node: ts.Expression): Written | undefined => resolve(checker, node, [], 0),
);

/** The function with a body that is behind an expression, by where it is written or else by its type. */
export function bodyBehind(
  checker: ts.TypeChecker,
  node: ts.Expression,
): ts.FunctionLikeDeclaration | undefined {
  const written = writtenFunctionOf(checker, node)?.node;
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

function retyped(written: Written | undefined, isRetyped: unknown): Written | undefined {
  return written && isRetyped ? { ...written, isRetyped: true } : written;
}

/** The function at `path` in the value of `node`. */
function resolve(
  checker: ts.TypeChecker,
  node: ts.Node | undefined,
  path: readonly string[],
  steps: number,
): Written | undefined {
  const next = (part: ts.Node | undefined, at = path): Written | undefined =>
    resolve(checker, part, at, steps + 1);
  if (!node || steps > MOST_STEPS) {
    return undefined;
  }
  if (
    isInlineFunction(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isClassLike(node)
  ) {
    const isWritten = path.length === 0 && (ts.isClassLike(node) || node.body);
    return isWritten
      ? { node, isRetyped: isInJavaScript(node) && ts.getJSDocTypeTag(node) !== undefined }
      : undefined;
  }
  if (isWrapper(node) || ts.isExportAssignment(node)) {
    return retyped(next(node.expression), assertedType(node));
  }
  if (ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isNamedDirectly(checker, node))) {
    const declarations = resolvedSymbolOf(checker, node)?.declarations ?? [];
    const values = declarations.filter(
      (one) => !ts.isInterfaceDeclaration(one) && !ts.isTypeAliasDeclaration(one),
    );
    const value = values.find(bodyOf) ?? values[0];
    // CommonJS declares an export by assigning to it.
    return retyped(next(value && isAccess(value) ? value.parent : value), values.length > 1);
  }
  if (isAccess(node) || ts.isBindingElement(node)) {
    const key = keyOf(node);
    const isPlain = isAccess(node) || !(node.dotDotDotToken ?? node.initializer);
    return key !== undefined && isPlain
      ? next(isAccess(node) ? node.expression : node.parent.parent, [key, ...path])
      : undefined;
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    const isConstant =
      ts.isPropertyDeclaration(node) ||
      ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const ||
      (node.initializer &&
        isInlineFunction(node.initializer) &&
        !referencesTo(checker, node).some(isWriteTarget));
    return isConstant && node.initializer ? retyped(next(node.initializer), annotationOf(node)) : undefined;
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return next(node.right);
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entry = node.properties.findLast(
      ({ name }) => !name || ts.isComputedPropertyName(name) || name.text === path[0],
    );
    const value = entry && ts.isPropertyAssignment(entry) ? entry.initializer : entry;
    const isNamed = entry?.name && !ts.isComputedPropertyName(entry.name);
    return isNamed
      ? next(value && ts.isShorthandPropertyAssignment(value) ? value.name : value, path.slice(1))
      : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    // Without `as const` the elements share one type.
    return node.elements.some(ts.isSpreadElement)
      ? undefined
      : retyped(next(node.elements[Number(path[0])], path.slice(1)), true);
  }
  return ts.isCallExpression(node) ? resolveResult(checker, node, next) : undefined;
}

/** `this.method` and `module.name`, whose symbols are found without typing an expression. */
function isNamedDirectly(checker: ts.TypeChecker, { expression }: ts.PropertyAccessExpression): boolean {
  if (ts.isIdentifier(expression)) {
    return Boolean(
      (resolvedSymbolOf(checker, expression)?.flags ?? 0) &
      (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Class),
    );
  }
  const owner = expression.kind === ts.SyntaxKind.ThisKeyword ? enclosingNonArrow(expression) : undefined;
  return expression.kind === ts.SyntaxKind.ThisKeyword && (!owner || ts.isClassLike(owner.parent));
}

function resolveResult(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  next: (part: ts.Node | undefined, path?: readonly string[]) => Written | undefined,
): Written | undefined {
  const bound = boundFunctionOf(call);
  if (bound) {
    return call.arguments.length === 1 ? retyped(next(bound), true) : undefined;
  }
  const wrapper = WRAPPERS.find(({ name }) => name === importedNameOf(checker, call));
  if (wrapper?.gives === "function") {
    return retyped(next(call.arguments[0]), call.typeArguments ?? wrapper.name !== "useCallback");
  }
  const maker = next(wrapper ? call.arguments[0] : call.expression, []);
  const owner = maker && !ts.isClassLike(maker.node) ? maker.node : undefined;
  const [result, ...others] = (owner && returnedExpressions(owner)) ?? [];
  return owner && others.length === 0
    ? retyped(next(result), maker?.isRetyped === true || (call.typeArguments ?? resultAnnotationOf(owner)))
    : undefined;
}
