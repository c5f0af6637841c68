// What the language's own functions do to an array, as ECMAScript specifies it. No type says any of this.
import ts from "typescript";
import { isBuiltIn } from "../compiler/types";
import type { LintedFile } from "../linted-file";
import { isAccess, referencePath, rootOf } from "../syntax/references";
import { unwrap } from "../syntax/wrappers";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

/** These change the length of their array. */
export const RESIZING_METHODS = words("push pop shift unshift splice");
/** These move or replace elements in place, and return the array itself. */
export const REORDERING_METHODS = words("sort reverse fill copyWithin");
/** These leave their array as it is, and hand it to nobody. */
export const READING_METHODS = words(
  "at concat entries flat includes indexOf join keys lastIndexOf slice toLocaleString toReversed toSorted toSpliced toString values with",
);
/** These hand the array itself to their callback, after the element and the index. */
export const VISITING_METHODS = words(
  "every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some",
);
/** These return a new array. */
export const COPYING_METHODS = words(
  "concat filter flat flatMap from keys values entries map of slice split toReversed toSorted toSpliced with",
);
/** These pass their function just the arguments after the delay. */
export const TIMERS = words("setTimeout setInterval");
/** These neither change nor keep their arguments. */
export const INSPECTING_FUNCTIONS =
  /^(?:console\.\w+|Array\.isArray|Object\.keys|Boolean|JSON\.stringify|structuredClone)$/;
/** Given primitives, these run no code of the program's. None of them reads `this`. */
export const PURE_FUNCTIONS =
  /^(?:(?:Math|Number|String|BigInt|Date|JSON)(?:\.\w+)?|Boolean|Symbol|RegExp|Map|Set|parseInt|parseFloat|isNaN|isFinite|(?:en|de)codeURI(?:Component)?|\w*Error)$/;

/** The name of the method that `node` calls, if the compiler's library declares it. */
export function builtInMethodOf(file: LintedFile, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) {
    return undefined;
  }
  const { name } = node.expression;
  return isBuiltIn(file.program, file.checker.getSymbolAtLocation(name)) ? name.text : undefined;
}

/** A path such as `Array.from`, if it starts at one of the language's globals, or at `console`. */
export function globalPathOf({ checker, program }: LintedFile, expression: ts.Expression): string {
  const root = rootOf(expression);
  const node = unwrap(expression);
  if (!ts.isIdentifier(root) || (isAccess(node) && unwrap(node.expression) !== root)) {
    return "";
  }
  const symbol = checker.getSymbolAtLocation(root);
  const isGlobal =
    root.text === "console"
      ? symbol?.valueDeclaration?.getSourceFile().isDeclarationFile
      : isBuiltIn(program, symbol);
  return (isGlobal && referencePath(node)) || "";
}

/** The number of capturing groups in a regular expression literal, and whether it matches the empty string. */
export function readPattern(node: ts.Node): { groups: number; matchesEmpty: boolean } | undefined {
  const [, source, flags] = ts.isRegularExpressionLiteral(node)
    ? (/^\/(.*)\/(\w*)$/s.exec(node.text) ?? [])
    : [];
  if (source === undefined) {
    return undefined;
  }
  try {
    const groups = (new RegExp(`${source}|`, flags).exec("")?.length ?? 1) - 1;
    return { groups, matchesEmpty: new RegExp(source, flags).test("") };
  } catch {
    // Newer syntax than this engine knows.
    return undefined;
  }
}
