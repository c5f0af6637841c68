import ts from "typescript";
import { admitsUndefined } from "../compiler/types";
import type { Parameter } from "../shapes/parameters";
import { outermostWrapper } from "../syntax/expressions";
import { argumentsReferences, identifiersNamed } from "../syntax/names";
import { bodyOf } from "../syntax/tree";

/** Whether a function does without a required argument: by the parameter's type or name, or by looking for it. */
export function copesWithAbsence(checker: ts.TypeChecker, { types, name, declaration }: Parameter): boolean {
  if (types.some((type) => admitsUndefined(checker, type))) return true;
  const body = declaration && bodyOf(declaration.parent);
  if (!body) return false;
  const uses = identifiersNamed(body, name);
  if (uses.length === 0 && name.startsWith("_")) return true;
  return (
    argumentsReferences(declaration.parent).length > 0 || (uses[0] !== undefined && testsForAbsence(uses[0]))
  );
}

function testsForAbsence(use: ts.Identifier): boolean {
  const node = outermostWrapper(use);
  const { parent } = node;
  if (ts.isTypeOfExpression(parent)) return true;
  if (ts.isOptionalChain(parent)) return parent.expression === node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const test = `${parent.operatorToken.getText()} ${parent.right.getText()}`;
  return /^\?\?|^[!=]==? undefined$|^[!=]= null$/.test(test);
}
