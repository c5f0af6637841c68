// What the rules make of values that reach them by a detour.
import { describe, expect, test } from "vitest";
import { repeat } from "../support/branching";
import { verdictOn } from "../support/verdicts";

const DECLARATIONS = `
declare function pair(a: number, b: number): void;
declare function all(...numbers: number[]): void;
declare function assert(ok: unknown): asserts ok;
declare const key: string, flag: boolean, lists: Record<string, number[]>;`;

const expectVerdict = (verdict) => (code) => expect(verdictOn(code + DECLARATIONS)).toBe(verdict);

describe("a length", () => {
  test.each([
    "function size() { const both = [1, 2]; return both; } pair(...size());",
    "const inner = () => [1, 2], outer = () => inner(); pair(...outer());",
    "const make = () => ({ size: [1, 2] }); const { size } = make(); pair(...size);",
    "const size = [1, 2], box = { size }; pair(...box.size);",
    "const usual = { size: [1] }, own = { size: [1, 2] }, both = { ...usual, ...own }; pair(...both.size);",
    "const size = flag ? [1, 2] : [1]; if (size.length === 2) pair(...size);",
    "export function f(list: number[]) { if (list.length === 2) { const same = list; pair(...same); } }",
    "export function f(list: number[]) { const ok = list.length === 2; if (ok === false) return; pair(...list); }",
    "export function f(list: number[]) { assert(Boolean(list.length === 2)); pair(...list); }",
    "[[1, 2]].forEach(function each(row) { pair(...row); });",
  ])("is proved in %s", expectVerdict("needsCast fix"));

  test("is proved for a table of 1,000 rows, and beside a test of 400 terms", () => {
    expectVerdict("needsCast fix")(
      `const rows = [${repeat(1000, (i) => `[${i}, 1]`, ", ")}]; for (const row of rows) pair(...row);`,
    );
    // The terms name no variable that they could narrow, which takes the compiler itself minutes.
    expectVerdict("needsCast fix")(
      `export function f(list: number[], next: () => number) { if (${repeat(400, (i) => `next() === ${i}`, " || ")} || list.length !== 2) return; pair(...list); }`,
    );
  });

  test.each([
    "const table: Record<string, number[]> = { a: [1, 2] }; table.b = [1]; pair(...table[key]);",
    "const rows = [[1, 2]]; rows[1] = [5]; for (const row of rows) pair(...row);",
    "const rows = [[1, 2]], [, ...others] = rows; others.push([1]); for (const row of others) pair(...row);",
    "function make() { const t: Record<string, number[]> = { a: [1, 2] }; t.b ??= [1]; return t; } pair(...make()[key]);",
    "const shared = [1, 2], get = () => shared; get().pop(); pair(...get());",
    "function make() { const size = [1, 2]; return { size, twin: size }; } const made = make(); made.twin.pop(); pair(...made.size);",
    "[[1, 2]].forEach((row, _at, rows) => { rows[0].pop(); pair(...row); });",
  ])("is not proved in %s", expectVerdict("unknownLength"));

  test.each([
    "const [, ...rows] = [[9], [1, 2]]; for (const row of rows) pair(...(row as [number, number]));",
    'const table = { a: [1], b: [1, 2], c: [3, 4] }; pair(...(table[flag ? "b" : "c"] as [number, number]));',
  ])("that may never arrive accuses no cast in %s", expectVerdict(""));
});

describe("`apply`", () => {
  test.each([
    "class Store { get() { return lists[key]; } } all.apply(null, new Store().get());",
    "const list = lists.a, box = { list }; all.apply(null, box.list);",
    "for (const list of [lists.a, lists.b]) all.apply(null, list);",
    "export class Store { get list() { return lists.a; } run() { all.apply(null, this.list); } }",
    "export class Store { list: number[] = []; load() { this.list = lists.a; } run() { all.apply(null, this.list); } }",
    "declare const sparse: Record<string, number[] | null>; const list = sparse[key]; if (list !== null) all.apply(null, list);",
  ])("stays where the list may be absent, in %s", expectVerdict(""));

  test.each([
    "export function f(box: { list: number[] | null }) { if (null !== box.list) all.apply(null, box.list); }",
    'export function f(list?: number[]) { if (typeof list !== "undefined") all.apply(null, list); }',
    "export class Store { list: number[] = []; run() { all.apply(null, this.list); } }",
  ])("becomes a spread in %s", expectVerdict("preferSpread fix"));
});

describe("a function", () => {
  const MEASURE =
    'function measure(text: string, unit = "px") { return text + unit.trim(); }\ntype Plain = (text: string) => string;\n';

  test.each([
    'const units: { f: Plain } = Object.freeze({ f: measure }); ["1"].map(units.f);',
    'const base: { f: Plain } = { f: measure }, units = { ...base }; ["1"].map(units.f);',
    'export class Units { get f(): Plain { return measure; } run() { ["1"].map(this.f); } }',
  ])("is followed in %s", (code) => expectVerdict("misfit")(MEASURE + code));

  test.each([
    'const units: { f: Plain } = { f: measure }; units.f = (text) => text; ["1"].map(units.f);',
    'const units: { f: Plain } = { f: measure }; Object.assign(units, { f: String }); ["1"].map(units.f);',
    'const units: Plain[] = [measure, String]; units.shift(); ["1"].map(units[0]);',
    'export class Units { f: Plain = measure; constructor() { this.f = String; } run() { ["1"].map(this.f); } }',
  ])("is not accused once it is replaced, in %s", (code) => expectVerdict("")(MEASURE + code));
});

describe("a key and its list", () => {
  const TABLE = `const table = { a: (n: number, s: string) => s + n, b: (s: string) => s.trim() };
    type Message = { op: "a"; args: [number, string] } | { op: "b"; args: [string] };`;
  const isFixed = (body) =>
    verdictOn(
      `${TABLE} export function f(m: Message, next: Message) { ${body}; return table[m.op](...m.args); }`,
    ).endsWith("fix");

  test.each(['m.op = "b"', 'if (m.args.length > 1) m.args = ["z"]', 'Object.assign(m, { op: "b" })'])(
    "are not tied after %s",
    (body) => expect(isFixed(body)).toBe(false),
  );
  test("stay tied if the whole is replaced", () => expect(isFixed("m = next")).toBe(true));
});
