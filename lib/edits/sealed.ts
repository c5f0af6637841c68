// Places from which no type can get out. What an edit does there concerns no other code.
import ts from "typescript";
import { isNever } from "../compiler/types";
import { signaturesOfType } from "../sketch/signatures";
import { annotationOf, resultAnnotationOf } from "../syntax/annotations";
import { callOfCallee, nameOfCall } from "../syntax/calls";
import { isInlineFunction } from "../syntax/functions";
import { declarationOf } from "../syntax/names";
import { isResultUnused, isWriteTarget } from "../syntax/operands";
import { rootOf } from "../syntax/references";
import { bodyOf, isInJavaScript, nodeAt, someNode, type Span } from "../syntax/tree";
import { unwrap } from "../syntax/wrappers";

/** Whether the span is in a call that stands alone, or in a body whose result type is written. */
export function isSealed(checker: ts.TypeChecker, source: ts.SourceFile, { start, end }: Span): boolean {
  const seals = (node: ts.Node): boolean => {
    if (ts.isSourceFile(node) || node.getStart() > start || node.end < end) {
      return false;
    }
    if (ts.isCallExpression(node)) {
      return isResultUnused(node) && !steersInference(checker, node);
    }
    const { parent } = node;
    return (
      ts.isFunctionLike(parent) && bodyOf(parent) === node && !isInJavaScript(node) && hidesItsBody(parent)
    );
  };
  return ts.findAncestor(nodeAt(source, start), seals) !== undefined;
}

/** The ways in which the compiler lets a call change the types around it, other than by its result. */
function steersInference(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const changesFlow = (node: ts.Node): boolean =>
    ts.isYieldExpression(node) ||
    (ts.isBinaryExpression(node) && isWriteTarget(node.left)) ||
    isCalledOnTheSpot(node) ||
    mayGrowEvolvingArray(checker, node);
  const written = unwrap(call.expression);
  const isIndirect = ts.isPropertyAccessExpression(written) && /^(?:apply|call)$/.test(written.name.text);
  const callee = isIndirect ? unwrap(written.expression) : written;
  const endsOrAsserts = (signature: ts.Signature): boolean =>
    isNever(signature.getReturnType()) || checker.getTypePredicateOfSignature(signature) !== undefined;
  return (
    (isInJavaScript(call) && nameOfCall(call) === "defineProperty") ||
    someNode(call, changesFlow) ||
    signaturesOfType(checker, checker.getTypeAtLocation(callee)).some(endsOrAsserts)
  );
}

/** The body of such a function is part of the control flow around it. */
function isCalledOnTheSpot(node: ts.Node): boolean {
  return isInlineFunction(node) && callOfCallee(node) !== undefined;
}

/** A variable or a field without a type that starts empty, or unset, gets its type from what is added to it. */
function mayGrowEvolvingArray(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) || !/^(?:push|unshift)$/.test(node.name.text)) {
    return false;
  }
  if (rootOf(node).kind === ts.SyntaxKind.ThisKeyword) {
    // Only the code that constructs an object has a say in the types of its fields.
    const owner = ts.findAncestor(
      node,
      (part) => (ts.isFunctionLike(part) || ts.isClassElement(part)) && !isCalledOnTheSpot(part),
    );
    return !owner || !(ts.isMethodDeclaration(owner) || ts.isAccessor(owner) || ts.isArrowFunction(owner));
  }
  const variable = declarationOf(checker, unwrap(node.expression));
  if (!variable || !ts.isVariableDeclaration(variable) || annotationOf(variable)) {
    return false;
  }
  const first = variable.initializer && unwrap(variable.initializer);
  return (
    !first ||
    (ts.isArrayLiteralExpression(first)
      ? first.elements.length === 0
      : /^(?:null|undefined)$/.test(first.getText()))
  );
}

function hidesItsBody(owner: ts.SignatureDeclaration): boolean {
  // Such a field gets its type from the constructor.
  const isBare = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
  return ts.isConstructorDeclaration(owner)
    ? !owner.parent.members.some(isBare)
    : resultAnnotationOf(owner) !== undefined && !isCalledOnTheSpot(owner);
}
