// Places from which no type can get out. What an edit does there concerns no other code.
import ts from "typescript";
import { isNever } from "../compiler/types";
import { signaturesOfType } from "../sketch/signatures";
import { annotationOf, resultAnnotationOf } from "../syntax/annotations";
import { nameOfCall } from "../syntax/calls";
import { declarationOf } from "../syntax/names";
import { isResultUnused, isWriteTarget } from "../syntax/operands";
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
  const isAssignedOrYielded = (node: ts.Node): boolean =>
    ts.isYieldExpression(node) || (ts.isBinaryExpression(node) && isWriteTarget(node.left));
  const written = unwrap(call.expression);
  const isIndirect = ts.isPropertyAccessExpression(written) && /^(?:apply|call)$/.test(written.name.text);
  const callee = isIndirect ? unwrap(written.expression) : written;
  const endsOrAsserts = (signature: ts.Signature): boolean =>
    isNever(signature.getReturnType()) || checker.getTypePredicateOfSignature(signature) !== undefined;
  return (
    growsEvolvingArray(checker, callee) ||
    (isInJavaScript(call) && nameOfCall(call) === "defineProperty") ||
    someNode(call, isAssignedOrYielded) ||
    signaturesOfType(checker, checker.getTypeAtLocation(callee)).some(endsOrAsserts)
  );
}

/** A variable without a type that starts empty, or unset, gets its type from what is added to it. */
function growsEvolvingArray(checker: ts.TypeChecker, callee: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !/^(?:push|unshift)$/.test(callee.name.text)) {
    return false;
  }
  const variable = declarationOf(checker, unwrap(callee.expression));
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
    : resultAnnotationOf(owner) !== undefined;
}
