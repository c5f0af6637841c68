import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constraintOf, isDeferred, isPrimitive } from "../compiler/types";
import type { LintedFile } from "../proof/linted-file";
import { plainArgument, signaturesOfCallee } from "../shapes/call";
import { type Argument, fit } from "../shapes/fit";
import { parameterLists } from "../shapes/parameters";
import { elementsAtLength } from "../shapes/shape";
import { type Call, isCall, isInJavaScript, isInlineFunction } from "../syntax/expressions";
import { declaredTypesAt, isFunctionByDeclaration } from "./screen";
import { type Slot, slotOf } from "./slots";

/** A function, and the type that is expected where it stands. */
export interface Meeting {
  readonly file: LintedFile;
  /** The expression or member that gives the function. */
  readonly node: ts.Node;
  /** Where the compiler reports a mismatch. */
  readonly holder: ts.Node;
  readonly isAssertion: boolean;
  readonly sourceType: ts.Type;
  readonly targetType: ts.Type;
  /** The function's own signatures: one, or its overloads. */
  readonly source: readonly ts.Signature[];
  /** The signatures of each member of the expected type. The function has to suit one member. */
  readonly targets: readonly (readonly ts.Signature[])[];
}

/** Lets a rule drop a pair on cheap evidence. Each test must pass whatever the rule could report. */
export interface Interest {
  readonly inSource: (signatures: readonly ts.Signature[]) => boolean;
  /** Asked about a callee's declared callback type, before its type arguments are known. */
  readonly inTarget: (signature: ts.Signature, node: ts.Expression) => boolean;
}

function signaturesOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  kind: ts.SignatureKind,
): readonly ts.Signature[] {
  return isPrimitive(type)
    ? []
    : checker.getSignaturesOfType(isDeferred(type) ? constraintOf(checker, type) : type, kind);
}

function allSignaturesOf(checker: ts.TypeChecker, type: ts.Type): ts.Signature[] {
  return unionConstituents(type).flatMap((part) => [
    ...signaturesOf(checker, part, ts.SignatureKind.Call),
    ...signaturesOf(checker, part, ts.SignatureKind.Construct),
  ]);
}

export function meetingAt(file: LintedFile, node: ts.Expression, interest: Interest): Meeting | undefined {
  const { checker } = file;
  const slot = slotOf(node);
  if (!slot) return undefined;
  const isFunction = isFunctionByDeclaration(checker, node);
  if (isFunction === false) return undefined;

  const isWorthIt = (): boolean =>
    interest.inSource(allSignaturesOf(checker, checker.getTypeAtLocation(node)));
  // A declared function is cheap to type. Anything else costs more than the callee's declaration does.
  const isCheap = isFunction === true && !isInlineFunction(node);
  if (isCheap && !isWorthIt()) return undefined;
  if (isCall(slot.holder) && !mayMatter(checker, slot.holder, slot, node, interest)) return undefined;
  if (!isCheap && !isWorthIt()) return undefined;

  const sourceType = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const target = slot.asserted
    ? checker.getTypeFromTypeNode(slot.asserted)
    : checker.getContextualType(slot.value);
  const expected =
    target && isCall(slot.holder)
      ? expectedByOverloads(checker, slot.holder, slot, sourceType, target)
      : undefined;
  return (
    target &&
    meet(
      file,
      { node, holder: slot.holder, isAssertion: slot.asserted !== undefined },
      sourceType,
      target,
      expected,
    )
  );
}

function mayMatter(
  checker: ts.TypeChecker,
  call: Call,
  slot: Slot,
  node: ts.Expression,
  interest: Interest,
): boolean {
  const declared = declaredTypesAt(checker, call, slot.value);
  return (
    declared?.some((type) =>
      unionConstituents(type).some((part) =>
        // A bare type parameter becomes the function's own type, unless it is given or the function breaks its constraint.
        isDeferred(part) && (!part.isTypeParameter() || call.typeArguments)
          ? true
          : takesCalls(checker, part) &&
            allSignaturesOf(checker, part).some((signature) => interest.inTarget(signature, node)),
      ),
    ) ?? true
  );
}

function takesCalls(checker: ts.TypeChecker, type: ts.Type): boolean {
  return !checker.isArrayType(type) && !checker.isTupleType(type);
}

/**
 * When no overload matches, the compiler's expected type is that of some overload or of all. The ones
 * that count are those that the other arguments select.
 */
function expectedByOverloads(
  checker: ts.TypeChecker,
  call: Call,
  slot: Slot,
  source: ts.Type,
  target: ts.Type,
): ts.Type[] | undefined {
  const signatures = signaturesOfCallee(checker, call);
  const written = call.arguments ?? [];
  if (signatures.length < 2 || written.some(ts.isSpreadElement)) return undefined;
  const resolved = checker.getResolvedSignature(call);
  const isMerged =
    !signatures.some(
      ({ declaration, parameters }) =>
        declaration === resolved?.declaration &&
        parameters.every(
          (parameter, at) => parameter.valueDeclaration === resolved?.parameters[at]?.valueDeclaration,
        ),
    ) || target.isUnion();
  if (!isMerged && checker.isTypeAssignableTo(source, target)) return undefined;
  const wildcard: Argument = {
    shapes: [{ elements: [{ kind: "required", types: [checker.getNeverType()] }] }],
  };
  const args = written.map((argument) =>
    argument === slot.value ? wildcard : plainArgument(checker, argument),
  );
  const selected = parameterLists(checker, signatures).filter((list) => !fit(checker, args, [list]).misfit);
  const isResolved =
    selected.length === 1 &&
    selected[0]?.signature.declaration === resolved?.declaration &&
    selected[0]?.signature.typeParameters;
  if (isResolved || (selected.length > 1 && checker.isTypeAssignableTo(source, target))) return undefined;
  return selected.flatMap(
    ({ elements }) =>
      elementsAtLength(elements, args.length)[written.findIndex((argument) => argument === slot.value)]
        ?.types ?? [],
  );
}

function meet(
  file: LintedFile,
  place: Pick<Meeting, "node" | "holder" | "isAssertion">,
  sourceType: ts.Type,
  targetType: ts.Type,
  expected: readonly ts.Type[] = [targetType],
): Meeting | undefined {
  const { checker } = file;
  const members = expected.flatMap((type) => unionConstituents(type)).filter((type) => !isPrimitive(type));
  if (members.includes(sourceType)) return undefined;
  for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
    const source = signaturesOf(checker, sourceType, kind);
    const targets = members.map((member) => signaturesOf(checker, member, kind));
    // A member such as `Function` or `object` takes the function without promising any call.
    const isTakenAsValue = (): boolean =>
      members.some(
        (member, at) => targets[at]?.length === 0 && checker.isTypeAssignableTo(sourceType, member),
      );
    if (source.length === 0 || targets.every(({ length }) => length === 0) || isTakenAsValue()) continue;
    const [only] = expected;
    return {
      ...place,
      file,
      sourceType,
      targetType: expected.length === 1 && only ? only : targetType,
      source,
      targets: targets.filter(({ length }) => length > 0),
    };
  }
  return undefined;
}

/** What a method of an object literal meets, or a class member in the types that its class extends and implements. */
export function meetingsOfMember(
  file: LintedFile,
  member: ts.MethodDeclaration | ts.PropertyDeclaration,
): Meeting[] {
  const { checker } = file;
  const { parent } = member;
  if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static || ts.isPrivateIdentifier(member.name))
    return [];
  const owners = ts.isObjectLiteralExpression(parent)
    ? contextOf(checker, parent)
    : supertypesOf(checker, parent);
  const symbol = owners.length > 0 ? checker.getSymbolAtLocation(member.name) : undefined;
  // Overloads are judged once, at the first.
  if (!symbol || (symbol.valueDeclaration ?? member) !== member) return [];
  return owners.flatMap((owner) => {
    const expected = unionConstituents(owner).flatMap((part) => {
      const inherited = checker
        .getApparentType(part)
        .getProperties()
        .find(({ escapedName }) => escapedName === symbol.escapedName);
      const type = inherited ? checker.getTypeOfSymbol(inherited) : part.getStringIndexType();
      return type ?? [];
    });
    const [target] = expected;
    const place = { node: member, holder: member, isAssertion: false };
    return (
      (target &&
        meet(file, place, checker.getNonNullableType(checker.getTypeOfSymbol(symbol)), target, expected)) ??
      []
    );
  });
}

function contextOf(checker: ts.TypeChecker, literal: ts.ObjectLiteralExpression): ts.Type[] {
  const type = slotOf(literal) && checker.getContextualType(literal);
  return type ? [type] : [];
}

function supertypesOf(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): ts.Type[] {
  const written = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  const documented = isInJavaScript(node) ? ts.getJSDocImplementsTags(node).map((tag) => tag.class) : [];
  return [
    ...written.map((type) => checker.getTypeAtLocation(type)),
    ...documented.map((type) => checker.getTypeFromTypeNode(type)),
  ];
}
