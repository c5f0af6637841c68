// From a name to the body that runs when it is called.
import ts from "typescript";
import { isInlineFunction, isWriteTarget, nameOfCall, unwrap } from "./expressions";
import { identifiersNamed, valueSymbolOf } from "./names";
import { bodyOf, nodesIn, type Span } from "./tree";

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

/** All declarations of a function, method or constructor: its overloads and their implementation. */
export function overloadsOf(
  checker: ts.TypeChecker,
  owner: ts.SignatureDeclaration,
): readonly ts.SignatureDeclaration[] {
  const siblings: readonly ts.Node[] = ts.isConstructorDeclaration(owner)
    ? owner.parent.members
    : ((owner.name && checker.getSymbolAtLocation(owner.name)?.declarations) ?? []);
  return siblings.filter((sibling): sibling is ts.SignatureDeclaration => sibling.kind === owner.kind);
}

/** Whether the function has overloads, whose signatures hide its own from callers. */
export function isOverloadImplementation(checker: ts.TypeChecker, owner: ts.SignatureDeclaration): boolean {
  const comments = owner.getSourceFile().text.slice(owner.pos, owner.getStart());
  return overloadsOf(checker, owner).length > 1 || /@overload\b/.test(comments);
}

/** The function that is written at the node itself: inline, as a declaration or member, or as the constructor of a class expression. */
export function functionWrittenAt(node: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (isInlineFunction(node) || ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node)) {
    return node;
  }
  if (ts.isPropertyDeclaration(node)) {
    return node.initializer && functionWrittenAt(unwrap(node.initializer));
  }
  const constructors = ts.isClassExpression(node) ? node.members.filter(ts.isConstructorDeclaration) : [];
  return constructors.length === 1 ? constructors[0] : undefined;
}

/** What to underline: the parameters of a function that is written in place, or else the whole node. */
export function headOf(node: ts.Node): Span {
  const parameters = functionWrittenAt(node)?.parameters ?? [];
  return { start: (parameters[0] ?? node).getStart(), end: (parameters.at(-1) ?? node).end };
}

/** The signature that a function itself declares. */
export function ownSignatureOf(
  checker: ts.TypeChecker,
  owner: ts.SignatureDeclaration,
): ts.Signature | undefined {
  // Parameters that are read before the function has its contextual types are cached without them, and the compiler then throws.
  checker.getTypeAtLocation(owner);
  return checker.getSignatureFromDeclaration(owner);
}

/** The callee's name as its module exports it, also after `import { memo as remember }`. */
export function importedNameOf(
  checker: ts.TypeChecker,
  call: { readonly expression: ts.Expression },
): string {
  const [declaration] =
    (ts.isIdentifier(call.expression) && valueSymbolOf(checker, call.expression)?.declarations) || [];
  return (
    (declaration && ts.isImportSpecifier(declaration) && declaration.propertyName?.text) || nameOfCall(call)
  );
}
