// `if (flag) f(...list)`, where the type of `list` is conditional on the type parameter of `flag`.
import { isConditionalType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf } from "../../compiler/types";
import { castAround } from "../../edits/casts";
import { surround } from "../../edits/text-edit";
import type { SuggestionDraft } from "../../finding";
import { fit } from "../../shapes/fit";
import { branchesOf, shapesOfType } from "../../shapes/from-type";
import { isPresentable, printUnion } from "../../shapes/print";
import { type Condition, conditionsAt } from "../../syntax/conditions";
import { declaredTypeOf, unwrap } from "../../syntax/expressions";
import { spanOf } from "../../syntax/tree";
import { withShapes } from "../judge/spread-call";
import type { Refused } from "../judge/verdict";

/** A cast to the branch that the tests on the way pick. It is false if a caller passes a plain `boolean`. */
export function castToBranch({ call, spread, errors }: Refused): SuggestionDraft<"castBranch"> | undefined {
  const { checker } = call.file;
  const conditional = declaredTypeOf(checker, spread.operand);
  if (!isConditionalType(conditional) || !conditional.checkType.isTypeParameter()) {
    return undefined;
  }
  const flag = conditional.checkType;
  const conditions = [...conditionsAt(checker, call.node)];
  const values = unionConstituents(constraintOf(checker, flag)).filter((value) =>
    conditions.every((condition) => mayHold(checker, condition, flag, value)),
  );
  const [branch, ...others] = new Set(values.map((value) => branchFor(checker, conditional, value)));
  const shapes = branch && others.length === 0 ? shapesOfType(checker, branch) : undefined;
  if (!branch || !shapes) {
    return undefined;
  }
  const narrowed = withShapes(call, (one) => (one.index === spread.index ? shapes : one.shapes));
  const type = printUnion({ checker, place: call.node }, [branch]);
  if (fit(checker, narrowed.args, narrowed.lists).misfit || !isPresentable(type)) {
    return undefined;
  }
  const edits = surround(spread.operand, ...castAround(spread.operand, [type]));
  return {
    messageId: "castBranch",
    data: { type },
    candidates: [{ edits, sites: [spanOf(call.node)], cures: errors }],
  };
}

function branchFor(checker: ts.TypeChecker, type: ts.ConditionalType, value: ts.Type): ts.Type | undefined {
  const branch = branchesOf(checker, type)?.[checker.isTypeAssignableTo(value, type.extendsType) ? 0 : 1];
  const isNested =
    branch && isConditionalType(branch) && branch.checkType === type.checkType && branch.root !== type.root;
  return isNested ? branchFor(checker, branch, value) : branch;
}

/** Whether the condition can have its outcome when the variable of type `flag` has the value. */
function mayHold(
  checker: ts.TypeChecker,
  { test, outcome }: Condition,
  flag: ts.Type,
  value: ts.Type,
): boolean {
  const node = unwrap(test);
  const isFlag = (one: ts.Expression): boolean =>
    ts.isIdentifier(unwrap(one)) && declaredTypeOf(checker, one) === flag;
  const isValue = (one: ts.Expression): boolean =>
    checker.isTypeAssignableTo(value, checker.getTypeAtLocation(one));
  if (typeof outcome !== "boolean") {
    return !isFlag(node) || outcome.some(isValue);
  }
  const holds = (part: ts.Expression, as = outcome): boolean =>
    mayHold(checker, { test: part, outcome: as }, flag, value);
  if (isFlag(node)) {
    return /^(?:false|undefined|null|0|"")$/.test(checker.typeToString(value)) !== outcome;
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return holds(node.operand, !outcome);
  }
  if (!ts.isBinaryExpression(node)) {
    return true;
  }
  const operator = node.operatorToken.getText();
  if (operator === (outcome ? "&&" : "||")) {
    return holds(node.left) && holds(node.right);
  }
  const other = isFlag(node.left) ? node.right : isFlag(node.right) && node.left;
  const isComparison = other && /^[!=]==?$/.test(operator) && !checker.getTypeAtLocation(other).isUnion();
  return !isComparison || isValue(other) === (operator.startsWith("=") === outcome);
}
