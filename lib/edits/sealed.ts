import ts from "typescript";
import { resultAnnotationOf } from "../syntax/annotations";
import { callOfCallee } from "../syntax/calls";
import { isResultUnused } from "../syntax/operands";
import { bodyOf, isInJavaScript, nodeAt } from "../syntax/tree";
import type { TextEdit } from "./text-edit";

/** Whether no type can get out of the place: it is in a call that stands alone, or in a body whose result type is written. */
export function isSealed(source: ts.SourceFile, { start }: TextEdit): boolean {
  const seals = (node: ts.Node): boolean => {
    if (node.getStart() > start || ts.isSourceFile(node)) {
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
  return ts.findAncestor(nodeAt(source, start), seals) !== undefined;
}

/** Whether it is also in a function, so that it cannot change what the file's top level narrows either. */
export function isSealedInFunction(source: ts.SourceFile, edit: TextEdit): boolean {
  // A function that is called on the spot is part of the flow around it.
  const runsApart = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) && node.getStart() < edit.start && !callOfCallee(node);
  return isSealed(source, edit) && ts.findAncestor(nodeAt(source, edit.start), runsApart) !== undefined;
}

function hidesItsBody(owner: ts.SignatureDeclaration): boolean {
  // Such a field gets its type from the constructor.
  const isBare = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
  return ts.isConstructorDeclaration(owner)
    ? !owner.parent.members.some(isBare)
    : resultAnnotationOf(owner) !== undefined;
}
