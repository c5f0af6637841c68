import ts from "typescript";
import { resultAnnotationOf } from "../syntax/annotations";
import { callOfCallee } from "../syntax/calls";
import { isResultUnused } from "../syntax/operands";
import { bodyOf, enclosingFunction, isInJavaScript, nodeAt } from "../syntax/tree";
import type { TextEdit } from "./text-edit";

/** Whether no type can get out of the place: it is in a call that stands alone, or in a body whose result type is written. */
export function isSealed(source: ts.SourceFile, { start }: TextEdit): boolean {
  return sealAround(source, start) !== undefined;
}

/** Whether it is sealed within a function, so that it cannot change what the file's top level narrows either. */
export function isSealedInFunction(source: ts.SourceFile, { start }: TextEdit): boolean {
  const seal = sealAround(source, start);
  // A function that is called on the spot is part of the flow around it.
  const owner = seal && enclosingFunction(seal);
  return owner !== undefined && !callOfCallee(owner);
}

function sealAround(source: ts.SourceFile, position: number): ts.Node | undefined {
  const seals = (node: ts.Node): boolean => {
    if (node.getStart() > position || ts.isSourceFile(node)) {
      return false;
    }
    if (ts.isCallExpression(node)) {
      return isResultUnused(node);
    }
    const { parent } = node;
    return (
      ts.isFunctionLike(parent) && bodyOf(parent) === node && !isInJavaScript(node) && hidesItsBody(parent)
    );
  };
  return ts.findAncestor(nodeAt(source, position), seals);
}

function hidesItsBody(owner: ts.SignatureDeclaration): boolean {
  // Such a field gets its type from the constructor.
  const isBare = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
  return ts.isConstructorDeclaration(owner)
    ? !owner.parent.members.some(isBare)
    : resultAnnotationOf(owner) !== undefined;
}
