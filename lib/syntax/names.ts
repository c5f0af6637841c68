import ts from "typescript";
import { memoize, memoizeWithin } from "../memo";
import { contains, enclosingFunction, enclosingNonArrow } from "./tree";

const identifiersByName = memoize((file: ts.SourceFile): Map<string, ts.Identifier[]> => {
  const index = new Map<string, ts.Identifier[]>();
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) {
      ts.forEachChild(node, visit);
      return;
    }
    const namesakes = index.get(node.text);
    if (namesakes) {
      namesakes.push(node);
    } else {
      index.set(node.text, [node]);
    }
  };
  visit(file);
  return index;
});

/** Every identifier in `scope` that is spelled `name`, whatever it refers to. */
export function identifiersNamed(scope: ts.Node, name: string): ts.Identifier[] {
  return (
    identifiersByName(scope.getSourceFile())
      .get(name)
      ?.filter((node) => contains(scope, node)) ?? []
  );
}

/** The symbol of the value that an identifier reads, also in `{ name }` and `export { name }`. */
export const valueSymbolOf = memoizeWithin(
  (checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined => {
    const { parent } = name;
    if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
      return checker.getShorthandAssignmentValueSymbol(parent);
    }
    if (ts.isExportSpecifier(parent)) {
      return checker.getExportSpecifierLocalTargetSymbol(parent);
    }
    return checker.getSymbolAtLocation(name);
  },
);

export function declarationOf(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  return ts.isIdentifier(node) ? valueSymbolOf(checker, node)?.valueDeclaration : undefined;
}

/** The uses of a variable or parameter in its own file. */
export function referencesTo(
  checker: ts.TypeChecker,
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration,
): ts.Identifier[] {
  const { name } = declaration;
  if (!ts.isIdentifier(name)) {
    return [];
  }
  const scope = enclosingFunction(declaration) ?? declaration.getSourceFile();
  const isReference = (node: ts.Identifier): boolean =>
    node !== name &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) &&
    (ts.isExportAssignment(node.parent) || declarationOf(checker, node) === declaration);
  return identifiersNamed(scope, name.text).filter(isReference);
}

/** The name by which a function is called: its own, or that of its variable, property or class. */
export function usualNameOf(owner: ts.SignatureDeclaration): ts.Identifier | undefined {
  const name = ts.getNameOfDeclaration(ts.isConstructorDeclaration(owner) ? owner.parent : owner);
  const key = name && ts.isPropertyAccessExpression(name) ? name.name : name;
  return key && ts.isIdentifier(key) ? key : undefined;
}

export function isArgumentsObject(node: ts.Node): node is ts.Identifier {
  return (
    ts.isIdentifier(node) &&
    node.text === "arguments" &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
  );
}

/** The places where a function reads its own `arguments`. */
export function argumentsReferences(owner: ts.Node): ts.Identifier[] {
  return identifiersNamed(owner, "arguments").filter(
    (node) => isArgumentsObject(node) && enclosingNonArrow(node) === owner,
  );
}

/** Whether `text` can name a variable. */
export function isBindableName(text: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text);
  const kind = scanner.scan();
  const isWord = kind === ts.SyntaxKind.Identifier || kind > ts.SyntaxKind.LastFutureReservedWord;
  return isWord && scanner.getTokenEnd() === text.length && !["await", "arguments", "eval"].includes(text);
}

/** `wanted`, numbered if need be, so that it hides nothing visible at `place` and meets nothing inside it. */
export function freeName(
  checker: ts.TypeChecker,
  place: ts.Node,
  wanted: string,
  taken: readonly string[] = [],
): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted}${number}`;
    const visible = checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);
    if (!visible && !taken.includes(name) && identifiersNamed(place, name).length === 0) {
      return name;
    }
  }
}
