// A hole is a missing argument that the compiler lets pass. It is reported only with a witness.
import ts from "typescript";
import { admitsUndefined } from "../../compiler/assignable";
import { constraintOf, isAnyOrUnknown } from "../../compiler/types";
import type { LintedFile } from "../../linted-file";
import type { Parameter } from "../../shapes/parameters";
import { callOfCallee } from "../../syntax/calls";
import { valueParameters } from "../../syntax/functions";
import { declarationOf } from "../../syntax/names";
import { referencePath } from "../../syntax/references";
import { contains, enclosingFunction, isAmbient, someNode } from "../../syntax/tree";
import { outermostWrapper } from "../../syntax/wrappers";
import { conditionsAt } from "../../values/conditions";
import { bodyBehind, implementationOfSignature } from "../../values/functions";
import { namesakesIn } from "../../values/mentions";
import { type ArgumentUse, firstHarm, usesOfArgument, usesOfValue } from "../argument-uses";
import type { Assignment } from "./assignment";

/** Where the function comes to harm without the argument at `position`. With no body in sight there is no such place. */
export function harmOfAbsence(
  { file, node, source }: Assignment,
  { types }: Parameter,
  position: number,
): ArgumentUse | undefined {
  const { checker } = file;
  if (types.some((type) => admitsUndefined(checker, type) || isUnconstrained(checker, type))) {
    return undefined;
  }
  const owner =
    implementationOfSignature(checker, source[0]) ??
    (ts.isExpression(node) ? bodyBehind(file, node) : undefined);
  // The implementation of overloads may have a default that their signatures do not show.
  const harm =
    owner && !valueParameters(owner)[position]?.initializer
      ? firstHarm(usesOfArgument(file, owner, position))
      : undefined;
  return owner && harm && !followsOtherArgument(file, owner, position, harm.mention ?? harm.node)
    ? harm
    : undefined;
}

/** As in `(error, rows) => error ?? rows.length`: one argument says whether the other is there. */
function followsOtherArgument(
  file: LintedFile,
  owner: ts.SignatureDeclaration,
  position: number,
  mention: ts.Node,
): boolean {
  const { checker } = file;
  const isParameter = (node: ts.Node): boolean => {
    const declaration = declarationOf(checker, node);
    const index = declaration
      ? valueParameters(owner).findIndex((parameter) => contains(parameter, declaration))
      : -1;
    // A test of the argument itself may keep out an absent one in ways unseen, unless it only compares or uses it.
    const mayGuard = (use: ArgumentUse): boolean => use.kind !== "compared" && !firstHarm([use]);
    return index === position ? usesOfValue(file, node).some(mayGuard) : index >= 0;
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
  return !(name ? namesakesIn(file.source, name.getText()) : []).some((callee) => {
    const call = callOfCallee(callee);
    const omits = call && (call.arguments?.length ?? 0) <= position;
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
  return namesakesIn(scope, "length").some(
    (access) =>
      ts.isPropertyAccessExpression(access) && paths.includes(referencePath(access.expression) ?? ""),
  );
}
