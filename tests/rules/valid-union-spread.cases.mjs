const move = "declare function move(x: string | number, y?: number): void;\n";
const step = "declare const step: [string] | [number, number];\n";
const scale =
  "declare function scale(by: number): number;\ndeclare function scale(x: number, y: number): string;\n";
const many = (count, member) => Array.from({ length: count }, (_, index) => member(index)).join(" | ");

export default {
  "joins members by position": {
    code: `${move}${step}move(...step);`,
    fix: "move(...(step as [string | number, number?]));",
    at: "...step",
  },
  "keeps labels": {
    code: `${move}declare const a: [x: string] | [x: string, y: number];\nmove(...a);`,
    fix: "as [x: string, y?: number]",
  },
  "fills a disputed label from the callee": {
    code: `${move}declare const a: [id: string] | [at: number, by: number];\nmove(...a);`,
    fix: "as [x: string | number, by?: number]",
  },
  "keeps readonly, and widens literals": {
    code: `${move}declare const a: readonly ["n", 1] | readonly ["s", 2];\nmove(...a);`,
    fix: "as readonly [string, number]",
  },
  "keeps literals that the callee needs": {
    code: `declare function go(way: "n" | "s", by: number): void;\ndeclare const a: ["n", 1] | ["s", 2];\ngo(...a);`,
    fix: `as ["n" | "s", number]`,
  },
  "names a long list of literals by the parameter's type": {
    code: `type Key = ${many(9, (i) => `"k${i}"`)};\ndeclare function get(key: Key, n: number): void;\ndeclare const a: ${many(8, (i) => `["k${i}", ${i}]`)};\nget(...a);`,
    fix: "as [Key, number]",
  },
  "500 members": {
    code: `${move}declare const a: ${many(500, (i) => `["k${i}", ${i}]`)};\nmove(...a);`,
    fix: "as [string, number]",
  },
  "three wide spreads": {
    code: `type W = ${many(200, (i) => `["k${i}", ${i}]`)};\ndeclare function f(a: string, b: number, c: string, d: number, e: string, g: number): void;\ndeclare const a: W, b: W, c: W;\nf(...a, ...b, ...c);`,
    fix: "...(c as [string, number])",
  },
  new: {
    code: `declare class P { constructor(x: string | number, y?: number); }\n${step}new P(...step);`,
    fix: "new P(...(step as",
  },
  "super of a generic class": {
    code: `class A<T> { constructor(x: T, y?: number) {} }\nclass B extends A<string> { constructor(...a: [string] | [string, 1]) { super(...a); } }`,
    fix: "super(...(a as [string, number?]))",
  },
  "optional call": {
    code: `declare const o: { f?: (x: string | number, y?: number) => void };\n${step}o.f?.(...step);`,
    fix: "o.f?.(...(step as",
  },
  "conditional operand gets parentheses": {
    code: `${move}declare const c: boolean, a: [string], b: [1, 2];\nmove(...c ? a : b);`,
    fix: "move(...((c ? a : b) as [",
  },
  "awaited operand with a comment": {
    code: `${move}declare const p: Promise<[string] | [1, 2]>;\nmove(... /* why */ await p);`,
    fix: "/* why */ (await p as [",
  },
  "function-typed elements": {
    code: `declare function f(a: string | (() => void), b?: () => void): void;\ndeclare const a: [string] | [() => void, () => void];\nf(...a);`,
    fix: "as [string | (() => void), (() => void)?]",
  },
  "members that end in a rest parameter": {
    code: `declare function sum(first: number, ...more: number[]): void;\ndeclare const a: [number] | [number, number, number];\nsum(...a);`,
    fix: "as [number, ...number[]]",
  },
  "members matched from both ends": {
    code: `declare function run(name: string, ...steps: [...string[], number]): void;\ndeclare const a: [string, number] | [string, string, number];\nrun(...a);`,
    fix: "as [string, ...string[], number]",
  },
  "leading rest": {
    code: `declare function f(first: string, ...more: string[]): void;\ndeclare const a: [...string[], string];\nf(...a);`,
    fix: "as [string, ...string[]]",
  },
  "variadic with a constraint": {
    code: `declare function f(a: number, b: number, c: string): void;\nexport function g<T extends [number, number]>(a: [...T, string]) { f(...a); }`,
    fix: "as [number, number, string]",
  },
  "indexed access": {
    code: `${move}interface M { a: [string]; b: [1, 2] }\nexport function g<K extends keyof M>(a: M[K]) { move(...a); }`,
    fix: "(a as [",
  },
  "recursive alias": {
    code: `type Tree = [string] | [string, Tree];\ndeclare function f(a: string, b?: Tree): void;\ndeclare const t: Tree;\nf(...t);`,
    fix: "as [string, Tree?]",
  },
  "union callee": {
    code: `declare const f: ((a: string | number, b?: number) => 1) | ((a: unknown, b?: unknown) => 2);\n${step}export const r = f(...step);`,
    fix: "(step as [",
  },
  "generic callee keeps its result": {
    code: `declare function first<T>(a: T, b?: number): T;\ndeclare const a: ["x"] | ["y", 2];\nexport const r: "x" | "y" = first(...a);`,
    fix: `as ["x" | "y", 2?]`,
  },
  "generic callee with correlated members": {
    code: `declare function use<T>(v: T, f: (v: T) => void): void;\ndeclare const a: [string, (v: string) => void] | [number, (v: number) => void];\nuse(...a);`,
    fix: "use(...(a as [",
  },
  "generic callee that one member breaks": {
    code: `declare function use<T>(v: T, f: (v: T) => void): void;\ndeclare const a: [string, (v: string) => void] | [number, (v: string) => void];\nuse(...a);`,
    says: "Member `[number, (v: string) => void]`",
  },
  "callback and options after the spread": {
    code: `declare function f(a: string | number, o: { mode: "x" }, done: (n: number) => void): void;\ndeclare const a: [string] | [number];\nf(...a, { mode: "x" }, (n) => n.toFixed());`,
    fix: "(a as [string | number])",
  },
  "a type that is not imported": {
    files: {
      "lib.ts":
        "class Card { #id = 1 }\nexport const lend = (who: string, card: Card, days?: number) => {};\nexport declare const loan: [Card] | [Card, number];",
    },
    code: `import { lend, loan } from "./lib";\nlend("me", ...loan);`,
    fix: "as [Parameters<typeof lend>[1], number?]",
  },
  "elements of type any": {
    code: `declare function f(a: string, b?: number): void;\ndeclare const a: [any] | [any, number];\nf(...a);`,
    fix: "as Parameters<typeof f>",
  },
  exactOptionalPropertyTypes: {
    compilerOptions: { exactOptionalPropertyTypes: true },
    code: `${move}declare const a: [string, number?] | [number];\nmove(...a);`,
    fix: "(a as [",
  },
  "strict off": {
    compilerOptions: { strict: false },
    code: `${move}${step}move(...step);`,
    fix: "as [string | number, number?]",
  },
  "JSDoc cast with a comment end in a literal": {
    file: "file.js",
    code: `/** @param {"*\\/" | "é"} a @param {number} [b] */\nfunction f(a, b) {}\n/** @param {["*\\/"] | ["é", 1]} a */\nexport const g = (a) => f(...a);`,
    fix: `f(.../** @type {["*\\/" | "é", number?]} */ (a))`,
  },
  "a member with a rest element is asserted as it is declared": {
    code: `export function cut<T>(list: T[], ...args: [start: number, count?: number] | [start: number, count: number, ...items: T[]]) { return list.splice(...args); }`,
    fix: "args as [start: number, count: number, ...items: T[]]",
  },
  "a directive in JSX": {
    file: "file.tsx",
    code: `declare function t(a: string | number, b?: number): string;\n${step}export const e = <div>\n  {/* @ts-expect-error */}\n  {t(...step)}\n</div>;`,
    fix: "<div>\n  {t(...(step as",
  },
  "two calls under one directive": {
    code: `${move}${step}// @ts-expect-error\nmove(...step); move(...step);`,
    reports: 2,
    fix: `${step}move(...(step as`,
  },
  "a directive that another error needs": {
    code: `${move}${step}// @ts-expect-error\nmove(...step); const n: number = "";`,
    fix: "// @ts-expect-error\nmove(...(step as",
  },
  "@ts-ignore with CRLF": {
    code: `${move}${step}// @ts-ignore\nmove(...step);\n`.replaceAll("\n", "\r\n"),
    fix: "number];\r\nmove(...(step as",
  },

  "wrong type": {
    code: `declare function f(row: number, column: number): void;\ndeclare const a: [string, string] | [1, 2];\nf(...a);`,
    says: "Member `[string, string]` puts `string` on parameter `row` (which takes `number`).",
  },
  "too long": {
    code: `${move}declare const a: [string] | [1, 2, 3];\nmove(...a);`,
    says: ["`[1, 2, 3]`", "at most 2"],
  },
  "blames the second spread": {
    code: `declare function f(a: number, b: number): void;\ndeclare const x: [1] | [2], y: [3] | ["no"];\nf(...x, ...y);`,
    says: '`["no"]` of `y`',
    at: "...y",
  },
  "a branch that a subtype can take": {
    code: `declare function f(a: string): void;\nexport function g<T extends { a: 1 }>(x: T extends { b: 1 } ? [number] : [string]) { f(...x); }`,
    says: "`[number]`",
  },
  "Parameters of a generic function": {
    code: `declare function f(a: string): void;\nexport function g<F extends (a: string) => void>(...x: Parameters<F>) { f(...x); }`,
    says: "may take fewer",
  },
  "key and list": {
    code: `const t = { a: (n: number) => n, b: (s: string, u: string) => s };\nexport function g<K extends keyof typeof t>(k: K, ...x: Parameters<(typeof t)[K]>) { t[k](...x); }`,
    says: ["not tied together", "mapped type"],
  },
  "results that differ": {
    code: `${scale}declare const a: [number] | [number, number];\nexport const r = scale(...a);`,
    says: "result type",
    suggest: [
      "a.length === 1 ? scale(...a) : scale(...a)",
      "(scale as (...args: typeof a) => string | number)(...a)",
      "scale(...args: [by: number] | [x: number, y: number]): string | number;\ndeclare const",
    ],
  },
  "results that differ, by discriminant": {
    files: {
      "lib.ts": `export declare function f(k: "a", v: number): number;\nexport declare function f(k: "b", v: string): string;`,
    },
    code: `import { f } from "./lib";\ndeclare const a: ["a", number] | ["b", string];\nexport const r = [f(...a)];`,
    suggest: [`[(a[0] === "a" ? f(...a) : f(...a))]`, "(f as "],
  },
  "a catch-all overload would misstate the result": {
    code: `declare function f(a: string): string;\ndeclare function f(a: unknown): number;\ndeclare const a: [string] | [boolean];\nexport const r = f(...a);`,
    says: "result type",
  },
  "too large": {
    code: `type D = ${many(30, (i) => `[${i}]`)};\ndeclare function f(a: number): void;\nexport function g<A extends D, B extends D, C extends D>(x: [...A, ...B, ...C]) { f(...x); }`,
    says: "too large to check",
  },

  "silent: suppressed and unsafe": {
    code: `${move}declare const a: [boolean] | [1];\n// @ts-expect-error\nmove(...a);`,
  },
  "silent: any callee": { code: `declare const f: any;\n${step}f(...step);` },
  "silent: unresolved import": {
    code: `import { f, a } from "./missing";\n${move}${step}f(...step); move(...a);`,
  },
  "silent: @ts-nocheck": { code: `// @ts-nocheck\n${move}${step}move(...step);` },
  "silent: narrowed": { code: `${move}${step}if (step.length === 1) move(...step);` },
  "an earlier argument is wrong": {
    says: "argument `0` on parameter `a`",
    code: `declare function f(a: string, ...r: number[]): void;\ndeclare const a: [1] | [1, 2];\nf(0, ...a);`,
  },
};
