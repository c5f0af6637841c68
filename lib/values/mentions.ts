// Where a declaration is mentioned. A mention is an expression: `name`, or the whole of `object.name`.
import ts from "typescript";
import { memoizeWithin } from "../memo";
import { identifiersNamed, isConst, isVar, isVariable, valueSymbolOf } from "../syntax/names";
import { isWriteTarget } from "../syntax/operands";
import { isAccess } from "../syntax/references";
import { enclosingFunction } from "../syntax/tree";
import { outermostWrapper } from "../syntax/wrappers";
import { type Key, keyReadBy, mayBeSameKey } from "./value";

/** The expressions in `scope` that go by the name, whatever they refer to. */
export function namesakesIn(scope: ts.Node, name: string): ts.Expression[] {
  return identifiersNamed(scope, name).flatMap((identifier) => {
    const { parent } = identifier;
    if ((parent as ts.NamedDeclaration).name !== identifier) {
      return identifier;
    }
    if (ts.isPropertyAccessExpression(parent)) {
      return parent;
    }
    // A second `var` of the name is a write to the first.
    const isUse = ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent) || isVar(parent);
    return isUse ? identifier : [];
  });
}

/** The mentions of a declaration in the function or the file that has it, in source order. */
export const mentionsOf = memoizeWithin(
  (checker: ts.TypeChecker, declaration: ts.Declaration): readonly ts.Expression[] => {
    const owner = isVariable(declaration) ? enclosingFunction(declaration) : undefined;
    return mentionsIn(checker, owner ?? declaration.getSourceFile(), declaration);
  },
);

const MEMBER: ts.ModifierFlags =
  ts.ModifierFlags.Export | ts.ModifierFlags.Ambient | ts.ModifierFlags.ParameterPropertyModifier;

/** The same in any scope, such as a file that imports it. A property counts on whichever object. */
export function mentionsIn(
  checker: ts.TypeChecker,
  scope: ts.Node,
  declaration: ts.Declaration,
): ts.Expression[] {
  const name = ts.getNameOfDeclaration(declaration);
  if (!name || !(ts.isMemberName(name) || ts.isStringLiteral(name))) {
    return [];
  }
  // To resolve `object.name` takes typing the object.
  const mayBeMember =
    !(isVariable(declaration) || ts.isFunctionDeclaration(declaration)) ||
    Boolean(ts.getCombinedModifierFlags(declaration) & MEMBER);
  return namesakesIn(scope, name.text).filter((mention) => {
    const isMember = ts.isPropertyAccessExpression(mention);
    if (mention === name || (isMember && !mayBeMember)) {
      return false;
    }
    const symbol = valueSymbolOf(checker, isMember ? mention.name : (mention as ts.Identifier));
    return ts.isExportAssignment(mention.parent) || symbol?.declarations?.includes(declaration) === true;
  });
}

/** Whether the mention gives its variable or property a new value. */
export function isWrite(mention: ts.Node): boolean {
  const { parent } = mention;
  return isWriteTarget(mention) || (isVariable(parent) && parent.name === mention);
}

/** Whether the file assigns to the variable or, if a key is given, to that property of it. */
export function isAssigned(checker: ts.TypeChecker, declaration: ts.Declaration, key?: Key): boolean {
  if (key === undefined && isConst(declaration)) {
    return false;
  }
  return mentionsOf(checker, declaration).some((mention) => {
    const node = outermostWrapper(mention);
    const { parent } = node;
    const isMember = isAccess(parent) && parent.expression === node;
    return (
      isWrite(node) ||
      (key !== undefined && isMember && mayBeSameKey(keyReadBy(parent), key) && isWrite(parent))
    );
  });
}
