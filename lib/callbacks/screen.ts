// The callback rules see most expressions of a program. These tests rule nodes out from declarations,
// which are cheap to read, before an expression is typed or a call is resolved.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { hasRestParameter } from "../compiler/internals";
import { constraintOf, isDeferred } from "../compiler/types";
import { memoize } from "../memo";
import { signaturesOfCallee } from "../shapes/call";
import { parameterLists } from "../shapes/parameters";
import { isOpen } from "../shapes/shape";
import {
  assertedType,
  type Call,
  isInJavaScript,
  isInlineFunction,
  isShortCircuit,
  isWrapper,
} from "../syntax/expressions";
import { valueSymbolOf } from "../syntax/names";
import { mayDenoteFunctions } from "./slots";

/** Whether values of the type can be called with arguments. */
export const takesArguments = memoize((type: ts.Type, checker: ts.TypeChecker): boolean =>
  unionConstituents(isDeferred(type) ? constraintOf(checker, type) : type).some(
    (part) =>
      (part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
      !isCollection(checker, part) &&
      [...part.getCallSignatures(), ...part.getConstructSignatures()].some(
        ({ parameters }) => parameters.length > 0,
      ),
  ),
);

/** Asking for signatures resolves all members of a type, which is wasted on an array or a class instance. */
function isCollection(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isInstance = (type as ts.ObjectType).objectFlags & (ts.ObjectFlags.Reference | ts.ObjectFlags.Class);
  const symbol = type.getSymbol();
  const isPlainClass =
    symbol !== undefined &&
    (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) === ts.SymbolFlags.Class.valueOf();
  return checker.isArrayType(type) || checker.isTupleType(type) || (isInstance !== 0 && isPlainClass);
}

/** Whether the expression is a function that takes arguments, if its declarations tell without inference. */
export function isFunctionByDeclaration(
  checker: ts.TypeChecker,
  node: ts.Expression,
  depth = 0,
): boolean | undefined {
  if (isInlineFunction(node)) return node.parameters.length > 0;
  if (isWrapper(node)) {
    const asserted = assertedType(node);
    return asserted
      ? isFunctionByType(checker, asserted)
      : isFunctionByDeclaration(checker, node.expression, depth);
  }
  if (ts.isIdentifier(node)) {
    const symbol = valueSymbolOf(checker, node);
    return symbol ? isFunctionSymbol(symbol, checker, depth) : false;
  }
  const branches = ts.isConditionalExpression(node)
    ? [node.whenTrue, node.whenFalse]
    : ts.isBinaryExpression(node) && isShortCircuit(node)
      ? [node.left, node.right]
      : undefined;
  if (branches)
    return branches.every((branch) => isFunctionByDeclaration(checker, branch, depth) === false)
      ? false
      : undefined;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind === ts.SyntaxKind.CommaToken || kind >= ts.SyntaxKind.FirstAssignment ? undefined : false;
  }
  if (ts.isPropertyAccessExpression(node)) return node.name.text === "length" ? false : undefined;
  const isOpaque =
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isClassExpression(node) ||
    ts.isExpressionWithTypeArguments(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isYieldExpression(node);
  return isOpaque ? undefined : false;
}

function isFunctionByType(checker: ts.TypeChecker, type: ts.TypeNode): boolean {
  return (
    mayDenoteFunctions(type) &&
    !ts.isArrayTypeNode(type) &&
    takesArguments(checker.getTypeFromTypeNode(type), checker)
  );
}

const MOST_HOPS = 8;

const isFunctionSymbol = memoize(
  (alias: ts.Symbol, checker: ts.TypeChecker, depth: number): boolean | undefined => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const declaration = symbol.valueDeclaration;
    if (!declaration) return symbol.flags & ts.SymbolFlags.Alias ? undefined : false;
    if (ts.isFunctionDeclaration(declaration) || ts.isClassLike(declaration)) return true;
    if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration)) return undefined;
    if (ts.isParameter(declaration) && declaration.dotDotDotToken) return false;
    const type = declaration.type ?? (isInJavaScript(declaration) ? ts.getJSDocType(declaration) : undefined);
    if (type) return isFunctionByType(checker, type);
    const { initializer } = declaration;
    // `let f = null` takes the type of whatever is assigned later.
    if (
      !initializer ||
      depth > MOST_HOPS ||
      initializer.kind === ts.SyntaxKind.NullKeyword ||
      ts.isParameter(declaration)
    )
      return undefined;
    return isFunctionByDeclaration(checker, initializer, depth + 1);
  },
);

/** The types that the callee's signatures declare for an argument, or `undefined` if the position is not fixed. */
export function declaredTypesAt(
  checker: ts.TypeChecker,
  call: Call,
  argument: ts.Expression,
): readonly ts.Type[] | undefined {
  const args = call.arguments ?? [];
  const index = args.findIndex((node) => node === argument || ts.isSpreadElement(node));
  if (args[index] !== argument) return undefined;
  const types: ts.Type[] = [];
  for (const signature of signaturesOfCallee(checker, call)) {
    // Only the one parameter is typed, unless it lies in a rest parameter.
    const parameter =
      index < signature.parameters.length - Number(hasRestParameter(signature))
        ? signature.parameters[index]
        : undefined;
    if (parameter) types.push(checker.getTypeOfSymbol(parameter));
    if (parameter || !hasRestParameter(signature)) continue;
    for (const list of parameterLists(checker, [signature])) {
      if (list.isGeneric) return undefined;
      types.push(
        ...(isOpen(list)
          ? list.elements.slice(
              Math.min(
                index,
                list.elements.findIndex(({ kind }) => kind === "rest"),
              ),
            )
          : list.elements.slice(index, index + 1)
        ).flatMap((element) => element.types),
      );
    }
  }
  return types;
}
