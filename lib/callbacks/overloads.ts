import ts from "typescript";
import { plainArgument } from "../shapes/call";
import { type Argument, fit } from "../shapes/fit";
import { parameterLists } from "../shapes/parameters";
import { elementsAtLength } from "../shapes/shape";
import { type Call, positionOfArgument } from "../syntax/calls";
import type { Slot } from "../syntax/slots";

/** The overloads that the other arguments fit, each with the types that it expects in the slot. */
export function selectedOverloads(
  checker: ts.TypeChecker,
  call: Call,
  slot: Slot,
  signatures: readonly ts.Signature[],
): { signature: ts.Signature; types: readonly ts.Type[] }[] {
  const written = call.arguments ?? [];
  const position = positionOfArgument(slot.value);
  if (position === undefined || written.some(ts.isSpreadElement)) {
    return [];
  }
  const wildcard: Argument = {
    shapes: [{ elements: [{ kind: "required", types: [checker.getNeverType()] }] }],
  };
  const args = written.map((argument, at) => (at === position ? wildcard : plainArgument(checker, argument)));
  return parameterLists(checker, signatures)
    .filter((list) => !fit(checker, args, [list]).misfit)
    .map(({ signature, elements }) => ({
      signature,
      types: elementsAtLength(elements, args.length)[position]?.types ?? [],
    }));
}
