// Where a function that is declared, and not passed as a value, meets an expected type.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { LintedFile } from "../proof/linted-file";
import { sketchOfMember } from "../sketch/expected";
import { isInJavaScript } from "../syntax/expressions";
import { slotOf } from "../syntax/slots";
import { meet, type Meeting } from "./meeting";
import { functionWrittenAt } from "./parameter-edits";
import { countsOfDeclaration, type Interest, isOfInterest } from "./screen";

export function meetingsOfDeclaration(file: LintedFile, node: ts.Node, interest: Interest): Meeting[] {
  if (ts.isFunctionDeclaration(node)) return meetingsOfTagged(file, node, interest);
  if (ts.isMethodDeclaration(node))
    return [...meetingsOfTagged(file, node, interest), ...meetingsOfMember(file, node, interest)];
  // The value of a property that has a type of its own meets that type.
  return ts.isPropertyDeclaration(node) && !node.type ? meetingsOfMember(file, node, interest) : [];
}

/** What a method of an object literal meets, or a class member in the types that its class extends and implements. */
function meetingsOfMember(
  file: LintedFile,
  member: ts.MethodDeclaration | ts.PropertyDeclaration,
  interest: Interest,
): Meeting[] {
  const { checker } = file;
  const { parent } = member;
  if (ts.isPrivateIdentifier(member.name)) return [];
  const written = functionWrittenAt(member);
  const counts = written && countsOfDeclaration(written);
  if (!counts || !interest.inSource(counts)) return [];
  const isInLiteral = ts.isMethodDeclaration(member) && ts.isObjectLiteralExpression(parent);
  if (isInLiteral && !isOfInterest(checker, counts, sketchOfMember(checker, member), interest)) return [];
  const owners = ts.isObjectLiteralExpression(parent)
    ? contextOf(checker, parent)
    : supertypesOf(checker, parent, member);
  const symbol = owners.length > 0 ? checker.getSymbolAtLocation(member.name) : undefined;
  // Overloads are judged once, at the first.
  if (!symbol || (symbol.valueDeclaration ?? member) !== member) return [];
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
    if (!isOfInterest(checker, counts, expected, interest)) return [];
    const place = { node: member, holder: member, isAssertion: false };
    return (
      (target &&
        meet(file, place, checker.getNonNullableType(checker.getTypeOfSymbol(symbol)), target, expected)) ??
      []
    );
  });
}

/** What a function or method meets in its own `@type` tag. */
function meetingsOfTagged(
  file: LintedFile,
  node: ts.FunctionDeclaration | ts.MethodDeclaration,
  interest: Interest,
): Meeting[] {
  const { checker } = file;
  const written = isInJavaScript(node) ? ts.getJSDocTypeTag(node)?.typeExpression.type : undefined;
  const target = written && checker.getTypeFromTypeNode(written);
  if (!target || !isOfInterest(checker, countsOfDeclaration(node), [target], interest)) return [];
  const own = checker.getSignatureFromDeclaration(node);
  const meeting = meet(
    file,
    { node, holder: node, isAssertion: false },
    checker.getTypeAtLocation(node),
    target,
  );
  return own && meeting ? [{ ...meeting, source: [own], isTagged: true }] : [];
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
