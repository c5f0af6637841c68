import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { hasConstituent, isAny } from "../compiler/types";
import { type Element, isArrayShape, type Shape } from "./shape";

/** Where a type is going to be written. Names are chosen to be in scope there. */
export interface TypeWriter {
  readonly checker: ts.TypeChecker;
  readonly place: ts.Node;
}

const FORMAT: ts.TypeFormatFlags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
const STRING_LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`/g;

/** The compiler ends an object type with a semicolon. String literals are matched only to be skipped. */
const LAST_SEMICOLON = new RegExp(`${STRING_LITERAL.source}|; \\}`, "g");

/** The union of `types` as source text. */
export function printUnion({ checker, place }: TypeWriter, types: readonly ts.Type[]): string {
  const all = new Set(types);
  const isCovered = (type: ts.Type): boolean => {
    const base = checker.getBaseTypeOfLiteralType(type);
    return base !== type && all.has(base);
  };
  const inUnions = new Set(types.flatMap((type) => (type.isUnion() ? type.types : [])));
  const texts = new Set(
    [...all]
      .filter((type) => !isCovered(type) && !inUnions.has(type))

      .map((type) =>
        checker
          .typeToString(type, place, FORMAT)
          .replace(LAST_SEMICOLON, (match) => (match === "; }" ? " }" : match)),
      ),
  );
  if (texts.has("unknown")) {
    return "unknown";
  }
  if (texts.has("true") && texts.delete("false")) {
    texts.delete("true");
    texts.add("boolean");
  }
  const members = [...texts]
    .sort(inReadingOrder)
    .map((text) => (texts.size > 1 && /=>| extends /.test(topLevel(text)) ? `(${text})` : text));
  return members.join(" | ") || "never";
}

const READING_ORDER = [
  /^(?:string$|")/,
  /^(?:number$|-?\d)/,
  /^(?!null$|undefined$)/,
  /^null$/,
  /^undefined$/,
];

/** The compiler's own order depends on which file it saw first, and a fix must not. */
function inReadingOrder(a: string, b: string): number {
  const rankOf = (text: string): number => READING_ORDER.findIndex((pattern) => pattern.test(text));
  return rankOf(a) - rankOf(b) || Number(a) - Number(b) || (a < b ? -1 : 1);
}

/** The text without its string literals and without what stands in brackets. */
function topLevel(text: string): string {
  let outer = text.replace(STRING_LITERAL, "_").replaceAll("=>", "=→");
  for (let previous = ""; previous !== outer;) {
    previous = outer;
    outer = outer.replace(/[([{<][^()[\]{}<>]*[)\]}>]/g, "_");
  }
  return outer.replaceAll("=→", "=>");
}

/** A type's text, made safe to put `[]` or `?` after. */
export function asOperand(text: string): string {
  return /[\s|&?!=]/.test(topLevel(text)) ? `(${text})` : text;
}

/** Whether a person would write the type: no import path, no `any`, no dump of a large structure. */
export function isPresentable(text: string): boolean {
  const code = text.replace(STRING_LITERAL, '""');
  return code.length <= 400 && !/\bimport\(|\bany\b/.test(code);
}

/** `textOf` may supply the type of an element where its own cannot be written. */
export function printShape(
  writer: TypeWriter,
  shape: Shape,
  textOf: (element: Element, index: number) => string | undefined = () => undefined,
): string {
  const elements = shape.elements.map((element, index) => {
    const { kind, label } = element;
    const type = textOf(element, index) ?? printUnion(writer, writtenTypes(writer.checker, element));
    if (kind === "rest") {
      return `...${label ? `${label}: ` : ""}${asOperand(type)}[]`;
    }
    if (label) {
      return `${label}${kind === "optional" ? "?" : ""}: ${type}`;
    }
    return kind === "optional" ? `${asOperand(type)}?` : type;
  });
  return `${shape.isReadonly ? "readonly " : ""}[${elements.join(", ")}]`;
}

/** The same as a cast writes it: a plain array as `T[]`, and `any`, which no edit may add, as `unknown`. */
export function printList(writer: TypeWriter, shape: Shape): string {
  const textOf = ({ types }: Element): string | undefined => (types.some(isAny) ? "unknown" : undefined);
  const [only] = shape.elements;
  return only && isArrayShape(shape)
    ? `${shape.isReadonly ? "readonly " : ""}${asOperand(textOf(only) ?? printUnion(writer, only.types))}[]`
    : printShape(writer, shape, textOf);
}

/** The `?` of an optional element already says `undefined`. */
function writtenTypes(checker: ts.TypeChecker, { kind, types }: Element): readonly ts.Type[] {
  if (kind !== "optional") {
    return types;
  }
  const defined = types.flatMap((type) => {
    if (!hasConstituent(type, ts.TypeFlags.Undefined)) {
      return [type];
    }
    if (
      type.isUnion() &&
      !hasConstituent(type, ts.TypeFlags.Null | ts.TypeFlags.Void | ts.TypeFlags.Instantiable)
    ) {
      return [checker.getNonNullableType(type)];
    }
    return unionConstituents(type).filter((part) => !isTypeFlagSet(part, ts.TypeFlags.Undefined));
  });
  return defined.length > 0 ? defined : types;
}

/** The member as a message names it. */
export function nameOfShape(writer: TypeWriter, shape: Shape): string {
  return shape.type ? writer.checker.typeToString(shape.type) : printShape(writer, shape);
}
