import ts from "typescript";
import { type KnownLists, knownLists } from "../length/lists";
import type { LintedFile } from "../proof/linted-file";
import { plainArgument } from "../shapes/call";
import type { Argument } from "../shapes/fit";
import { type ParameterList, parameterLists } from "../shapes/parameters";
import { type Call, peelCasts } from "../syntax/expressions";

export interface Spread extends KnownLists {
  readonly node: ts.SpreadElement;
  /** Its place among the arguments. */
  readonly index: number;
  /** The expression that the lists describe: the operand, or what lies beneath its casts. */
  readonly operand: ts.Expression;
  readonly type: ts.Type;
}

/** A call with at least one spread, as lists of values and lists of parameters. */
export interface SpreadCall {
  readonly file: LintedFile;
  readonly node: Call;
  readonly signatures: readonly ts.Signature[];
  readonly lists: readonly ParameterList[];
  /** One for each argument, spread or not. */
  readonly args: readonly Argument[];
  readonly spreads: readonly Spread[];
}

export function argumentsOf(call: Call): readonly ts.Expression[] {
  return call.arguments ?? [];
}

export function isCast(spread: ts.SpreadElement): boolean {
  return peelCasts(spread.expression).casts.length > 0;
}

/** Reads the call, or gives `undefined` if an operand is no list. `operandOf` picks what to read of each spread. */
export function readSpreadCall(
  file: LintedFile,
  node: Call,
  signatures: readonly ts.Signature[],
  operandOf: (spread: ts.SpreadElement) => ts.Expression = (spread) => spread.expression,
): SpreadCall | undefined {
  const { checker } = file;
  const spreads: Spread[] = [];
  for (const [index, argument] of argumentsOf(node).entries()) {
    if (!ts.isSpreadElement(argument)) {
      continue;
    }
    const operand = operandOf(argument);
    const known = knownLists(file, operand);
    if (!known || known.shapes.length === 0) {
      return undefined;
    }
    spreads.push({ ...known, node: argument, index, operand, type: checker.getTypeAtLocation(operand) });
  }
  const args = argumentsOf(node).map(
    (argument) => spreads.find((spread) => spread.node === argument) ?? plainArgument(checker, argument),
  );
  return { file, node, signatures, lists: parameterLists(checker, signatures), args, spreads };
}
