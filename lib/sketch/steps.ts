// A sketch is an expression's type as its declarations give it: without narrowing, inference or overload
// resolution, which is where the checker spends its time. It may be wider than the real type, so it can
// only rule a node out. Whatever is reported has been judged by real types.
import {
  isObjectFlagSet,
  isObjectType,
  isSymbolFlagSet,
  isTypeFlagSet,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import { isDeferred } from "../compiler/types";

/** The members of a union, or `undefined` where only the checker can tell. */
export type Sketch = readonly ts.Type[] | undefined;

const NOTHING: ts.TypeFlags =
  ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void | ts.TypeFlags.Never;

/** The members of the type, without the absent ones. */
export function sketchOfType(type: ts.Type): readonly ts.Type[] {
  return unionConstituents(type).filter((part) => !isTypeFlagSet(part, NOTHING));
}

/** The sketch of a value that may have any of these. */
export function merge(sketches: readonly Sketch[]): Sketch {
  if (sketches.length === 1) {
    return sketches[0];
  }
  return sketches.every((sketch) => sketch !== undefined) ? [...new Set(sketches.flat())] : undefined;
}

/** Takes a step from each member. Members that it does not apply to are those that narrowing would drop. */
export function step(
  sketch: Sketch,
  from: (type: ts.Type) => ts.Type | readonly ts.Type[] | undefined,
): Sketch {
  if (!sketch) {
    return undefined;
  }
  // Whatever is read from `any` is `any`.
  const reached = sketch.flatMap((type) =>
    isTypeFlagSet(type, ts.TypeFlags.Any) ? type : (from(type) ?? []),
  );
  return reached.length > 0 ? [...new Set(reached.flatMap(sketchOfType))] : undefined;
}

/** A type parameter may be one that inference would have replaced. Its constraint has properties to follow, but settles nothing. */
export function unlessGeneric(sketch: Sketch): Sketch {
  const isOpen = (type: ts.Type): boolean =>
    isDeferred(type) || (type.isIntersection() && type.types.some(isDeferred));
  return sketch?.some(isOpen) ? undefined : sketch;
}

/** The sketch of a property, by its name or an index signature. */
export function propertyOf(checker: ts.TypeChecker, sketch: Sketch, name: string): Sketch {
  return step(sketch, (type) => {
    const apparent = checker.getApparentType(type);
    const property = checker.getPropertyOfType(apparent, name);
    return property ? checker.getTypeOfSymbol(property) : apparent.getStringIndexType();
  });
}

/** The sketch of an element: the one at `index` in a tuple, or else any. */
export function elementOf(checker: ts.TypeChecker, sketch: Sketch, index?: number): Sketch {
  return step(sketch, (type) => {
    const apparent = checker.getApparentType(type);
    const element =
      index !== undefined && checker.isTupleType(apparent) ? apparent.getProperty(String(index)) : undefined;
    return element
      ? checker.getTypeOfSymbol(element)
      : (apparent.getNumberIndexType() ?? apparent.getStringIndexType());
  });
}

/** The call and construct signatures of a type. */
export function signaturesOfType(checker: ts.TypeChecker, type: ts.Type): readonly ts.Signature[] {
  if (type.isUnionOrIntersection()) {
    return type.types.flatMap((part) => signaturesOfType(checker, part));
  }
  if (isDeferred(type)) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && !isDeferred(constraint) ? signaturesOfType(checker, constraint) : [];
  }
  if (!isObjectType(type) || declaresNoSignature(checker, type)) {
    return [];
  }
  const calls = type.getCallSignatures();
  const constructions = type.getConstructSignatures();
  return constructions.length > 0 ? [...calls, ...constructions] : calls;
}

/** Asking for signatures resolves all members of a type, which is wasted where its declaration shows none. */
function declaresNoSignature(checker: ts.TypeChecker, type: ts.ObjectType): boolean {
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return true;
  }
  const symbol = type.getSymbol();
  if (!symbol) {
    return false;
  }
  const { Call, New } = ts.InternalSymbolName;
  if (symbol.members?.has(Call) || symbol.members?.has(New)) {
    return false;
  }
  if (!isObjectFlagSet(type, ts.ObjectFlags.Reference | ts.ObjectFlags.ClassOrInterface)) {
    return isSymbolFlagSet(symbol, ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral);
  }
  const inherits = (node: ts.Node): boolean =>
    ts.isInterfaceDeclaration(node) && Boolean(node.heritageClauses);
  return !symbol.declarations?.some(inherits);
}
