// From a name to the body that runs when it is called.
import ts from "typescript";
import { isInlineFunction, isWriteTarget, unwrap } from "./expressions";
import { identifiersNamed, valueSymbolOf } from "./names";
import { bodyOf, nodesIn } from "./tree";

/** The function that the callee is sure to be: one that is never reassigned, and that no subclass can override. */
export function implementationOf(
  checker: ts.TypeChecker,
  callee: ts.Expression,
): ts.FunctionLikeDeclaration | undefined {
  const node = unwrap(callee);
  const declarations = resolvedSymbolOf(checker, node)?.declarations ?? [];
  const [declaration] = declarations.filter((one) => !ts.isFunctionLike(one) || bodyOf(one));
  const name = ts.getNameOfDeclaration(declaration);
  if (!declaration || !name || !ts.isMemberName(name)) {
    return undefined;
  }
  const isReassigned = identifiersNamed(declaration.getSourceFile(), name.text).some((mention) =>
    isWriteTarget(
      ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention
        ? mention.parent
        : mention,
    ),
  );
  const isPrivate =
    ts.isPrivateIdentifier(name) ||
    Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private);
  if (isReassigned || (ts.canHaveDecorators(declaration) && ts.getDecorators(declaration))) {
    return undefined;
  }
  if (ts.isFunctionDeclaration(declaration) || (ts.isMethodDeclaration(declaration) && isPrivate)) {
    return declaration;
  }
  const value =
    ts.isVariableDeclaration(declaration) && declaration.initializer && unwrap(declaration.initializer);
  return value && isInlineFunction(value) ? value : undefined;
}

/** The symbol that a name or a property access stands for, past imports and re-exports. */
export function resolvedSymbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  const symbol = ts.isMemberName(name) ? valueSymbolOf(checker, name) : undefined;
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a call evaluates to. `undefined` for an async function or a generator, and where a `return` has no value. */
export function returnedExpressions(owner: ts.FunctionLikeDeclaration): ts.Expression[] | undefined {
  const { body } = owner;
  if (!body || owner.asteriskToken || ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async) {
    return undefined;
  }
  if (!ts.isBlock(body)) {
    return [body];
  }
  const returns = nodesIn(body, ts.isReturnStatement).map(({ expression }) => expression);
  return returns.every((result) => result !== undefined) ? returns : undefined;
}

/** Whether the function has overloads, whose signatures hide its own from callers. */
export function isOverloadImplementation(checker: ts.TypeChecker, owner: ts.SignatureDeclaration): boolean {
  const siblings = ts.isConstructorDeclaration(owner)
    ? owner.parent.members.filter(ts.isConstructorDeclaration)
    : ((owner.name && checker.getSymbolAtLocation(owner.name)?.declarations) ?? []);
  return (
    siblings.some((sibling) => sibling !== owner && sibling.kind === owner.kind) ||
    /@overload\b/.test(owner.getSourceFile().text.slice(owner.pos, owner.getStart()))
  );
}
