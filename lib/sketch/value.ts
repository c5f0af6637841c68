import ts from "typescript";
import { hasRestParameter } from "../compiler/internals";
import { isAnyOrUnknown } from "../compiler/types";
import { memoizeWithin } from "../memo";
import { assertedType, type Call, isInlineFunction, isShortCircuit, isWrapper } from "../syntax/expressions";
import { valueSymbolOf } from "../syntax/names";
import { annotationOf, slotOf } from "../syntax/slots";
import { enclosingNonArrow, valueParameters } from "../syntax/tree";
import { sketchOfExpected } from "./expected";
import {
  elementOf,
  merge,
  propertyOf,
  settled,
  signaturesOfType,
  type Sketch,
  sketchOfType,
  step,
} from "./steps";

/** The sketch of what an expression evaluates to. */
export const sketchOfValue = memoizeWithin((checker: ts.TypeChecker, node: ts.Expression): Sketch => {
  if (ts.isIdentifier(node)) {
    const symbol = valueSymbolOf(checker, node);
    return symbol && sketchOfSymbol(checker, symbol);
  }
  if (ts.isPropertyAccessExpression(node)) {
    if (ts.isPrivateIdentifier(node.name)) {
      return undefined;
    }
    return propertyOf(checker, sketchOfValue(checker, node.expression), node.name.text);
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const resultsOf = (type: ts.Type): ts.Type[] =>
      withCountOf(node, signaturesOfType(checker, type)).map((signature) => signature.getReturnType());
    return step(sketchOfValue(checker, node.expression), resultsOf);
  }
  if (isWrapper(node)) {
    const asserted = assertedType(node);
    return asserted
      ? sketchOfType(checker.getTypeFromTypeNode(asserted))
      : sketchOfValue(checker, node.expression);
  }
  if (ts.isElementAccessExpression(node)) {
    return elementOf(checker, sketchOfValue(checker, node.expression));
  }
  if (ts.isAwaitExpression(node)) {
    return step(sketchOfValue(checker, node.expression), (type) => checker.getAwaitedType(type));
  }
  if (ts.isConditionalExpression(node)) {
    return merge([node.whenTrue, node.whenFalse].map((branch) => sketchOfValue(checker, branch)));
  }
  if (ts.isBinaryExpression(node)) {
    return sketchOfBinary(checker, node);
  }
  if (ts.isTemplateExpression(node) || ts.isStringLiteralLike(node) || ts.isTypeOfExpression(node)) {
    return [checker.getStringType()];
  }
  if (ts.isArrayLiteralExpression(node)) {
    // Without a context, and of plain values, a literal is cheap to type.
    const isPlain =
      !slotOf(node) &&
      node.elements.every(
        (element) => ts.isLiteralExpression(element) || ts.isPrefixUnaryExpression(element),
      );
    return isPlain && node.elements.length > 0 ? [checker.getTypeAtLocation(node)] : undefined;
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword && hasContextualThis(node)) {
    return undefined;
  }
  return ts.isToken(node) || ts.isPrefixUnaryExpression(node)
    ? sketchOfType(checker.getTypeAtLocation(node))
    : undefined;
});

/** Outside a class, the type of `this` may take resolving the call that its function is passed to. */
function hasContextualThis(node: ts.Node): boolean {
  const owner = enclosingNonArrow(node);
  return owner !== undefined && !ts.isClassLike(owner.parent) && valueParameters(owner) === owner.parameters;
}

function sketchOfBinary(checker: ts.TypeChecker, node: ts.BinaryExpression): Sketch {
  const { kind } = node.operatorToken;
  if (isShortCircuit(node)) {
    return merge([sketchOfValue(checker, node.left), sketchOfValue(checker, node.right)]);
  }
  if (kind === ts.SyntaxKind.CommaToken || kind >= ts.SyntaxKind.FirstAssignment) {
    return sketchOfValue(checker, node.right);
  }
  // Which primitive does not matter: none has a signature, and a missing property is left to the checker.
  return [checker.getNumberType()];
}

const underway = new Set<ts.Symbol>();

const sketchOfSymbol = memoizeWithin((checker: ts.TypeChecker, symbol: ts.Symbol): Sketch => {
  if (underway.has(symbol)) {
    return undefined;
  }
  underway.add(symbol);
  try {
    const sketch = sketchOfDeclared(
      checker,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
    // These are there to be narrowed.
    return sketch?.some((type) => isAnyOrUnknown(type) || type.flags & ts.TypeFlags.NonPrimitive)
      ? undefined
      : sketch;
  } finally {
    underway.delete(symbol);
  }
});

function sketchOfDeclared(checker: ts.TypeChecker, symbol: ts.Symbol): Sketch {
  const declaration = symbol.valueDeclaration;
  const declared = (): Sketch => sketchOfType(checker.getTypeOfSymbol(symbol));
  if (declaration && ts.isBindingElement(declaration)) {
    return sketchOfBinding(checker, declaration);
  }
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) {
    return declared();
  }
  const { initializer } = declaration;
  const isFunction =
    ts.isVariableDeclaration(declaration) &&
    initializer &&
    (isInlineFunction(initializer) || ts.isClassExpression(initializer));
  return isFunction ? declared() : sketchOfVariable(checker, declaration);
}

function sketchOfVariable(
  checker: ts.TypeChecker,
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration,
): Sketch {
  const annotation = annotationOf(declaration);
  if (annotation) {
    return sketchOfType(checker.getTypeFromTypeNode(annotation));
  }
  if (ts.isParameter(declaration)) {
    return sketchOfParameter(checker, declaration);
  }
  const loop = declaration.parent.parent;
  if (ts.isForOfStatement(loop)) {
    return elementOf(checker, sketchOfValue(checker, loop.expression));
  }
  if (ts.isForInStatement(loop)) {
    return [checker.getStringType()];
  }
  const sketch = declaration.initializer && sketchOfValue(checker, declaration.initializer);
  // `let f = null` takes the type of whatever is assigned later.
  return sketch?.length === 0 ? undefined : sketch;
}

function sketchOfParameter(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration): Sketch {
  const owner = parameter.parent;
  if (!isInlineFunction(owner)) {
    return ts.isMethodDeclaration(owner) && ts.isObjectLiteralExpression(owner.parent)
      ? undefined
      : sketchOfType(checker.getTypeAtLocation(parameter));
  }
  if (parameter.dotDotDotToken || parameter.initializer) {
    return undefined;
  }
  const index = valueParameters(owner).indexOf(parameter);
  const typesAt = (type: ts.Type): ts.Type[] =>
    signaturesOfType(checker, type).flatMap((signature) => {
      const given =
        index < signature.parameters.length - Number(hasRestParameter(signature))
          ? signature.parameters[index]
          : undefined;
      return given ? checker.getTypeOfSymbol(given) : checker.getAnyType();
    });
  const sketch = step(sketchOfExpected(checker, owner), typesAt);
  return sketch?.some(isAnyOrUnknown) ? undefined : sketch;
}

function sketchOfBinding(checker: ts.TypeChecker, element: ts.BindingElement): Sketch {
  const owner = element.parent.parent;
  if (element.dotDotDotToken) {
    return undefined;
  }
  const whole = ts.isBindingElement(owner)
    ? sketchOfBinding(checker, owner)
    : sketchOfVariable(checker, owner);
  if (ts.isArrayBindingPattern(element.parent)) {
    return elementOf(checker, whole, element.parent.elements.indexOf(element));
  }
  const key = element.propertyName ?? element.name;
  return ts.isIdentifier(key) ? propertyOf(checker, whole, key.text) : undefined;
}

/** The signatures that a callee may have, or `undefined` if only the checker can tell. */
export function sketchOfCallee(
  checker: ts.TypeChecker,
  callee: ts.Expression,
): readonly ts.Signature[] | undefined {
  return settled(sketchOfValue(checker, callee))?.flatMap((type) => signaturesOfType(checker, type));
}

/** The same, without the overloads that the number of arguments rules out. */
export function sketchOfOverloads(checker: ts.TypeChecker, call: Call): readonly ts.Signature[] | undefined {
  const signatures = sketchOfCallee(checker, call.expression);
  return signatures && withCountOf(call, signatures);
}

/** If no overload takes that many, the compiler may blame any. */
function withCountOf(
  { arguments: args }: Call,
  signatures: readonly ts.Signature[],
): readonly ts.Signature[] {
  if (signatures.length < 2 || args?.some(ts.isSpreadElement)) {
    return signatures;
  }
  const count = args?.length ?? 0;
  // A required parameter of type `void` may be left out, so only a surplus is certain.
  const takers = signatures.filter((one) => hasRestParameter(one) || one.parameters.length >= count);
  const first = count === 0 ? takers.find(({ parameters }) => parameters.length === 0) : undefined;
  return first && first === takers[0] && !first.thisParameter
    ? [first]
    : takers.length > 0
      ? takers
      : signatures;
}
