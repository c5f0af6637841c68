import ts from "typescript";
import { insert } from "../../edits/text-edit";
import type { SuggestionDraft } from "../../finding";
import { boundOf } from "../../length/bound";
import { earlierUsesOf } from "../../length/tuples";
import { printList } from "../../shapes/print";
import { resolvedSymbolOf } from "../../syntax/names";
import { bodyOf, isInJavaScript, nodesIn, spanOf } from "../../syntax/tree";
import { unwrap } from "../../syntax/wrappers";
import { quoteNode } from "../../wording";
import type { Refused } from "../judge/verdict";

/** For a list that other code can reach, a tuple type where it is made is a suggestion: the compiler then checks what is assigned. */
export function declareTuple({ call, spread, errors }: Refused): SuggestionDraft<"declareTuple"> | undefined {
  const { file } = call;
  const { checker } = file;
  const operand = unwrap(spread.operand);
  const awaited = ts.isAwaitExpression(operand) ? unwrap(operand.expression) : operand;
  const declaration = resolvedSymbolOf(
    checker,
    ts.isCallExpression(awaited) ? awaited.expression : awaited,
  )?.valueDeclaration;
  if (
    declaration?.getSourceFile() !== file.source ||
    isInJavaScript(declaration) ||
    earlierUsesOf(file, operand).some(({ kind }) => kind === "resize")
  ) {
    return undefined;
  }
  const value =
    ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
      ? declaration.initializer
      : declaration;
  const body = bodyOf(value);
  const results =
    body && ts.isBlock(body)
      ? nodesIn(body, ts.isReturnStatement).map(({ expression }) => expression)
      : [body ?? value];
  const [first] = results;
  const name = ts.getNameOfDeclaration(declaration);
  if (
    !name ||
    !first ||
    !results.every((result) => result && ts.isArrayLiteralExpression(result)) ||
    (declaration as { type?: unknown }).type
  ) {
    return undefined;
  }
  const [shape] = boundOf(file, first as ts.Expression)?.shapes ?? [];
  const elements = shape?.elements.map((one) => ({
    ...one,
    types: one.types.map((type) => checker.getBaseTypeOfLiteralType(type)),
  }));
  const tuple = printList({ checker, place: declaration }, { elements: elements ?? [] });
  const closing = body && value.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  const edit =
    ts.isPropertyAssignment(declaration) && !body
      ? insert(value.end, ` satisfies ${tuple}`)
      : insert((closing ?? name).end, `: ${awaited === operand ? tuple : `Promise<${tuple}>`}`);
  const candidates = [{ edits: [edit], sites: [spanOf(call.node)], cures: errors }];
  return elements?.length
    ? { messageId: "declareTuple", data: { name: quoteNode(name), tuple }, candidates }
    : undefined;
}
