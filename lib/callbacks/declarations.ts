// Where a function that is declared, and not passed as a value, meets an expected type.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { sketchOfMember } from "../sketch/expected";
import { isInJavaScript } from "../syntax/expressions";
import { slotOf } from "../syntax/slots";
import { assignmentOf, type Assignment } from "./assignment";
import { functionWrittenAt } from "./parameter-edits";
import { countsOfDeclaration, type Screen, pairPassesScreen } from "./screen";

export function assignmentsOfDeclaration(file: LintedFile, node: ts.Node, screen: Screen): Assignment[] {
  if (ts.isFunctionDeclaration(node)) {
    return assignmentsOfTagged(file, node, screen);
  }
  if (ts.isMethodDeclaration(node)) {
    return [...assignmentsOfTagged(file, node, screen), ...assignmentsOfMember(file, node, screen)];
  }
  // The value of a property that has a type of its own meets that type.
  return ts.isPropertyDeclaration(node) && !node.type ? assignmentsOfMember(file, node, screen) : [];
}

/** What a method of an object literal meets, or a class member in the types that its class extends and implements. */
function assignmentsOfMember(
  file: LintedFile,
  member: ts.MethodDeclaration | ts.PropertyDeclaration,
  screen: Screen,
): Assignment[] {
  const { checker } = file;
  const { parent } = member;
  if (ts.isPrivateIdentifier(member.name)) {
    return [];
  }
  const written = functionWrittenAt(member);
  const counts = written && countsOfDeclaration(written);
  if (!counts || !screen.inSource(counts)) {
    return [];
  }
  const isInLiteral = ts.isMethodDeclaration(member) && ts.isObjectLiteralExpression(parent);
  if (isInLiteral && !pairPassesScreen(checker, counts, sketchOfMember(checker, member), screen)) {
    return [];
  }
  const owners = ts.isObjectLiteralExpression(parent)
    ? contextOf(checker, parent)
    : supertypesOf(checker, parent, member);
  const symbol = owners.length > 0 ? checker.getSymbolAtLocation(member.name) : undefined;
  // Overloads are judged once, at the first.
  if (!symbol || (symbol.valueDeclaration ?? member) !== member) {
    return [];
  }
  return owners.flatMap((owner) => {
    const expected = unionConstituents(owner).flatMap((part) => {
      const apparent = checker.getApparentType(part);
      const inherited = ts.isComputedPropertyName(member.name)
        ? apparent.getProperties().find(({ escapedName }) => escapedName === symbol.escapedName)
        : apparent.getProperty(symbol.name);
      const type = inherited ? checker.getTypeOfSymbol(inherited) : part.getStringIndexType();
      return type ?? [];
    });
    const [target] = expected;
    if (!pairPassesScreen(checker, counts, expected, screen)) {
      return [];
    }
    const place = { node: member, errorNode: member, isAssertion: false };
    return (
      (target &&
        assignmentOf(
          file,
          place,
          checker.getNonNullableType(checker.getTypeOfSymbol(symbol)),
          target,
          expected,
        )) ??
      []
    );
  });
}

/** What a function or method meets in its own `@type` tag. */
function assignmentsOfTagged(
  file: LintedFile,
  node: ts.FunctionDeclaration | ts.MethodDeclaration,
  screen: Screen,
): Assignment[] {
  const { checker } = file;
  const written = isInJavaScript(node) ? ts.getJSDocTypeTag(node)?.typeExpression.type : undefined;
  const target = written && checker.getTypeFromTypeNode(written);
  if (!target || !pairPassesScreen(checker, countsOfDeclaration(node), [target], screen)) {
    return [];
  }
  const own = checker.getSignatureFromDeclaration(node);
  const assignment = assignmentOf(
    file,
    { node, errorNode: node, isAssertion: false },
    checker.getTypeAtLocation(node),
    target,
  );
  return own && assignment ? [{ ...assignment, source: [own], isTagged: true }] : [];
}

function contextOf(checker: ts.TypeChecker, literal: ts.ObjectLiteralExpression): ts.Type[] {
  const type = slotOf(literal) && checker.getContextualType(literal);
  return type ? [type] : [];
}

function supertypesOf(
  checker: ts.TypeChecker,
  node: ts.ClassLikeDeclaration,
  member: ts.Declaration,
): ts.Type[] {
  if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) {
    const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    return base ? [checker.getTypeAtLocation(base.expression)] : [];
  }
  const written = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  const documented = isInJavaScript(node) ? ts.getJSDocImplementsTags(node).map((tag) => tag.class) : [];
  return [
    ...written.map((type) => checker.getTypeAtLocation(type)),
    ...documented.map((type) => checker.getTypeFromTypeNode(type)),
  ];
}
