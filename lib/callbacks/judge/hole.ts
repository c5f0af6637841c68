// A hole is a missing argument that the compiler lets pass. It is reported only with a witness.
import ts from "typescript";
import { admitsUndefined, constraintOf, isAnyOrUnknown } from "../../compiler/types";
import { type ArgumentUse, firstHarm, usesOfArgument, usesOfValue } from "../../flow/argument-uses";
import { bodyBehind, implementationOfSignature } from "../../flow/written-function";
import type { Parameter } from "../../shapes/parameters";
import { conditionsAt } from "../../syntax/conditions";
import { isCall, outermostWrapper, referencePath } from "../../syntax/expressions";
import { declarationOf, identifiersNamed } from "../../syntax/names";
import { contains, enclosingFunction, isAmbient, someNode, valueParameters } from "../../syntax/tree";
import type { Assignment } from "./assignment";

/** Where the function comes to harm without the argument at `position`. With no body in sight there is no such place. */
export function harmOfAbsence(
  { file: { checker }, node, source }: Assignment,
  { types }: Parameter,
  position: number,
): ArgumentUse | undefined {
  if (types.some((type) => admitsUndefined(checker, type) || isUnconstrained(checker, type))) {
    return undefined;
  }
  const owner =
    implementationOfSignature(checker, source[0]) ??
    (ts.isExpression(node) ? bodyBehind(checker, node) : undefined);
  // The implementation of overloads may have a default that their signatures do not show.
  const harm =
    owner && !valueParameters(owner)[position]?.initializer
      ? firstHarm(usesOfArgument(checker, owner, position))
      : undefined;
  return owner && harm && !followsOtherArgument(checker, owner, position, harm.mention ?? harm.node)
    ? harm
    : undefined;
}

/** As in `(error, rows) => error ?? rows.length`: one argument says whether the other is there. */
function followsOtherArgument(
  checker: ts.TypeChecker,
  owner: ts.SignatureDeclaration,
  position: number,
  mention: ts.Node,
): boolean {
  const isParameter = (node: ts.Node): boolean => {
    const declaration = declarationOf(checker, node);
    const index = declaration
      ? valueParameters(owner).findIndex((parameter) => contains(parameter, declaration))
      : -1;
    // A test of the argument itself may keep out an absent one in ways unseen, unless it only compares or uses it.
    const mayGuard = (use: ArgumentUse): boolean => use.kind !== "compared" && !firstHarm([use]);
    return index === position ? usesOfValue(checker, node).some(mayGuard) : index >= 0;
  };
  return [...conditionsAt(checker, mention)].some(
    ({ test }) => contains(owner, test) && someNode(test, isParameter),
  );
}

/** A function has to be ready for any value there, `undefined` among them. */
function isUnconstrained(checker: ts.TypeChecker, type: ts.Type): boolean {
  const constraint = constraintOf(checker, type);
  return type.isTypeParameter() && (constraint === type || isAnyOrUnknown(constraint));
}

/** A library marks a hook's parameter optional so that the hook may leave it out. It counts only if this file omits it in a call. */
export function isOnlyCalledByLibrary(
  { file }: Assignment,
  { declaration }: ts.Signature,
  position: number,
): boolean {
  if (
    !declaration ||
    !(isAmbient(declaration) || file.program.isSourceFileFromExternalLibrary(declaration.getSourceFile()))
  ) {
    return false;
  }
  const name = ts.getNameOfDeclaration(
    ts.isFunctionTypeNode(declaration) ? (declaration.parent as ts.Declaration) : declaration,
  );
  return !(name ? identifiersNamed(file.source, name.getText()) : []).some(({ parent: callee }) => {
    const call = callee.parent;
    const omits = isCall(call) && call.expression === callee && (call.arguments?.length ?? 0) <= position;
    return (
      omits &&
      callee.getFirstToken()?.kind !== ts.SyntaxKind.SuperKeyword &&
      file.checker.getResolvedSignature(call)?.declaration === declaration
    );
  });
}

/** Whether the code around a cast reads the function's `length`, and so knows what it needs. */
export function readsArity(operand: ts.Expression): boolean {
  const { parent } = outermostWrapper(operand);
  const errorNode = ts.isBinaryExpression(parent)
    ? parent.left
    : ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
      ? parent.name
      : undefined;
  const paths = [operand, errorNode].flatMap((node) => (node && referencePath(node)) ?? []);
  let scope: ts.Node = enclosingFunction(operand) ?? operand.getSourceFile();
  for (let outer = enclosingFunction(scope); outer; outer = enclosingFunction(outer)) {
    scope = outer;
  }
  return identifiersNamed(scope, "length").some(
    ({ parent: access }) =>
      ts.isPropertyAccessExpression(access) && paths.includes(referencePath(access.expression) ?? ""),
  );
}
