import path from "node:path";
import { expect, test } from "vitest";
import { programOf, require, ROOT } from "../support/compiler";

const { isErrorUnder } = require("../../dist/lib/compiler/options.js");

const UNUSED = {
  "a.ts": `import { one, two } from "./c";
import * as all from "./c";
type Alias = 1;
let first, second;
const { left, right } = { left: 1, right: 2 };
const [head] = [1];
export function f<T>(plain: 1, { key }: { key: 1 }, [a, b]: [1, 2], { x, y: [z] }: { x: 1; y: [1] }, ...rest: 1[]) {
  const local = (inner = () => { const deep = 1; }) => 1;
  function nested() {}
}
export function g<A, const B>() {}
export function h<A, const B>(used: A) { return used; }
export type Inferred<T> = T extends (infer U)[] ? 1 : 2;
export class C { private field = 1; constructor(private property: 1, other: 1) {} private method() {} }
export const wrong: string = 1;`,
  "b.js": `/** @import { one } from "./c" */
/** @template T */
export function f() {}
/** @template A, B @param {A} used @param {1} other */
export function g(used, other) { /** @typedef {1} Local */ return used; }`,
  "c.ts": "export const one = 1, two = 2;",
};

const diagnosticsUnder = (options) => {
  const program = programOf(UNUSED, options);
  return Object.keys(UNUSED).flatMap((name) =>
    program.getSemanticDiagnostics(program.getSourceFile(path.join(ROOT, name))),
  );
};
const places = (diagnostics) =>
  diagnostics.map(({ code, file, start }) => `TS${code} ${file.text.slice(start, start + 12)}`);
const forced = { noUnusedLocals: true, noUnusedParameters: true };

test.each([{}, { noUnusedLocals: true }, { noUnusedParameters: true }, forced])(
  "the errors under %j are recovered from those under the parser's options",
  (declared) => {
    const recovered = diagnosticsUnder(forced).filter((diagnostic) => isErrorUnder(declared, diagnostic));
    expect(places(recovered)).toEqual(places(diagnosticsUnder(declared)));
  },
);
