// `arguments` holds what the caller passes, which may be more than the function declares.
import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { type ParameterList, parameterLists } from "../shapes/parameters";
import { isArrayShape, isOpen, maxLength, type Shape } from "../shapes/shape";
import { isCall, isInJavaScript, outermostWrapper } from "../syntax/expressions";
import { ownSignatureOf } from "../syntax/functions";
import { argumentsReferences, identifiersNamed, usualNameOf } from "../syntax/names";
import { enclosingNonArrow, valueParameters } from "../syntax/tree";
import { usesOf } from "./uses";

/** The lists that `arguments` can be. Each ends in a surplus, unless the callers or their type are in sight. */
export function shapesOfArguments(file: LintedFile, node: ts.Identifier): readonly Shape[] | undefined {
  const { checker } = file;
  const owner = enclosingNonArrow(node);
  const isOnlyRead = (reference: ts.Node): boolean =>
    usesOf(file, reference).every(({ kind }) => kind === "read");
  const own = owner && argumentsReferences(owner).every(isOnlyRead) ? ownLists(checker, owner) : undefined;
  if (!owner || !own) {
    return undefined;
  }
  const longest = Math.max(...own.map(maxLength));
  const passesMore = (lists: readonly Shape[]): boolean => lists.some((list) => maxLength(list) > longest);
  const expected = expectedLists(checker, owner);
  // Callers are checked against the expected type, if there is one.
  const isExact =
    expected.length > 0 &&
    !expected.some(isOpen) &&
    Math.max(...expected.map(maxLength)) >= Math.max(longest, 1);
  if (isExact) {
    return expected.map(({ elements }) => ({ elements }));
  }
  const lists = passesMore(expected) ? expected : own;
  // A function that declares nothing and reads `arguments` plainly expects more than it declares.
  if (lists.every((list) => list.elements.length === 0 || isArrayShape(list))) {
    return lists.some(isArrayShape) ? lists : undefined;
  }

  const name = usualNameOf(owner);
  const mentions = (name ? identifiersNamed(owner.getSourceFile(), name.text) : [])
    .filter((mention) => mention !== name)
    .map((mention) => {
      const { parent } = mention;
      return outermostWrapper(
        ts.isPropertyAccessExpression(parent) && parent.name === mention ? parent : mention,
      );
    });
  const isCalled = (mention: ts.Node): boolean =>
    isCall(mention.parent) && mention.parent.expression === mention;
  const getsMore = (mention: ts.Node): boolean =>
    isCall(mention.parent) && isCalled(mention)
      ? ts.isIdentifier(mention) && (mention.parent.arguments?.length ?? 0) > longest
      : passesMore(expectedLists(checker, mention));
  const isSeenToGetMore = lists === own && mentions.some(getsMore);
  const isOnlyCalled =
    ts.isFunctionDeclaration(owner) &&
    !owner.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) &&
    ts.isExternalModule(owner.getSourceFile()) &&
    mentions.every(
      (mention) =>
        isCalled(mention) && !(mention.parent as ts.CallExpression).arguments.some(ts.isSpreadElement),
    );
  if (isOnlyCalled && !isSeenToGetMore) {
    return lists;
  }
  const surplus = { kind: "rest", types: [checker.getAnyType()], isSurplus: !isSeenToGetMore } as const;
  return lists.map((list) => (isOpen(list) ? list : { elements: [...list.elements, surplus] }));
}

/** A parameter with a default is optional here, as it is in `arguments`. */
function ownLists(checker: ts.TypeChecker, owner: ts.SignatureDeclaration): Shape[] | undefined {
  const signature = ownSignatureOf(checker, owner);
  // In JavaScript the compiler appends a rest parameter of its own to such a function.
  const hasInventedRest =
    isInJavaScript(owner) && !owner.parameters.some(({ dotDotDotToken }) => dotDotDotToken);
  if (!signature || (hasInventedRest && signature.parameters.length <= valueParameters(owner).length)) {
    return undefined;
  }
  return parameterLists(checker, [signature]).map(({ elements }) => ({
    elements: hasInventedRest ? elements.slice(0, -1) : elements,
  }));
}

/** What the place where the function stands is going to pass. */
function expectedLists(checker: ts.TypeChecker, node: ts.Node): ParameterList[] {
  const type = expectedTypeOf(checker, node);
  return parameterLists(checker, type ? checker.getNonNullableType(type).getCallSignatures() : []);
}

function expectedTypeOf(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  if (!ts.isMethodDeclaration(node)) {
    return ts.isExpression(node) ? checker.getContextualType(node) : undefined;
  }
  const object = ts.isObjectLiteralExpression(node.parent)
    ? checker.getContextualType(node.parent)
    : undefined;
  const property = object && checker.getNonNullableType(object).getProperty(node.name.getText());
  return property && checker.getTypeOfSymbol(property);
}
