const size = "declare function size(width: number, height: number): void;\n";
const uneven = "declare const s: [number] | [number, number];\n";
const even = "declare const s: [1, 2] | [3, 4];\n";
const requireProof = { requireProvenLength: true };

export default {
  "silent: a slice of an array of unknown length": {
    code: "export const f = (all: number[]) => Math.pow(...(all.slice(0, 2) as [number, number]));",
  },
  "silent: a slice of a member that was picked by hand": {
    code: 'export const f = (u: ["a", 1, 2] | ["b", 1], kind: string) => kind === "a" && Math.pow(...(u.slice(1) as [1, 2]));',
  },
  "a dropped member": {
    code: `${size}${uneven}size(...(s as [number, number]));`,
    says: ["`[number]`", "`height`"],
    at: "...(s as [number, number])",
  },
  "angle brackets": { code: `${size}${uneven}size(...(<[number, number]>s));`, says: "`[number]`" },
  "a JSDoc cast": {
    file: "file.js",
    code: `/** @param {number} a @param {number} b */\nfunction f(a, b) {}\n/** @param {[1] | [1, 2]} s */\nexport const g = (s) => f(.../** @type {[1, 2]} */ (s));`,
    says: "`[1]`",
  },
  "a cast that hides a shift": {
    code: `declare function f(a: number, b: number | undefined, c: string): void;\n${uneven}f(...(s as [number, number?]), "c");`,
    says: "`c` empty",
  },
  "a literal that is too short": {
    code: `${size}const s = [1];\nsize(...(s as [number, number]));`,
    says: "`height`",
  },
  "a guard for another length": {
    code: `${size}export const f = (s: number[]) => s.length === 1 && size(...(s as [number, number]));`,
    says: "`height`",
  },
  "elements that fit at no length": {
    code: `${size}declare const s: string[];\nsize(...(s as unknown as [number, number]));`,
    says: "`string` on parameter `width`",
  },
  "not iterable": { code: `${size}size(...(5 as unknown as [number, number]));`, says: "not iterable" },
  "any, where the compiler still refuses": {
    code: `${size}${even}size(...(s as any));`,
    fix: "size(...(s as [number, number]));",
  },
  "a double cast through any": {
    code: `${size}${even}size(...(/* keep */ s as any as [number, number]));`,
    fix: "size(...(/* keep */ s as [number, number]));",
  },
  "any that is not needed": {
    code: `${size}declare const s: [number, number];\nsize(...(s as [any, any]));`,
    fix: "size(...s);",
  },
  "any in JSDoc": {
    file: "file.js",
    code: `/** @param {number} a @param {number} b */\nfunction f(a, b) {}\n/** @param {[1, 2] | [3, 4]} s */\nexport const g = (s) => f(.../** @type {[*, *]} */ (s));`,
    fix: "f(.../** @type {[number, number]} */ (s));",
  },
  requireProvenLength: {
    code: `${size}declare const s: number[];\nsize(...(s as [number, number]));`,
    options: requireProof,
    says: "Nothing proves",
  },
  "requireProvenLength, on any": {
    code: `${size}size(...(JSON.parse("") as [number, number]));`,
    options: requireProof,
    says: "Nothing proves",
  },

  "silent: requireProvenLength, with a guard": {
    code: `${size}export const f = (s: number[]) => s.length === 2 && size(...(s as [number, number]));`,
    options: requireProof,
  },
  "silent: requireProvenLength, into a rest": {
    code: `declare const s: unknown[];\nMath.max(...(s as number[]));`,
    options: requireProof,
  },
  "silent: an unknown length": {
    code: `${size}declare const s: number[];\nsize(...(s as [number, number]));`,
  },
  "silent: unknown elements": {
    code: `${size}declare const s: [unknown, unknown];\nsize(...(s as [number, number]));`,
  },
  "silent: narrowed by hand": {
    code: `${size}declare const s: [string, string] | [number, number];\nif (typeof s[0] === "number") size(...(s as [number, number]));`,
  },
  "silent: an object that may be an array": {
    code: `${size}declare const s: object, t: ArrayLike<number>;\nsize(...(s as [number, number])); size(...(t as [number, number]));`,
  },
  "silent: an exact cast would change the result": {
    code: `declare function id<T>(a: T): T;\ndeclare const s: [1] | [2];\nexport const r = id(...(s as [any]));`,
  },
  "silent: a table of functions": {
    code: `const t = { a: (n: number) => n, b: (s: string) => s };\nexport const g = <K extends "a" | "b">(k: K, x: Parameters<(typeof t)[K]>) => t[k](...(x as [never]));`,
  },
  "silent: an array that steers a result that is used": {
    code: `declare function count<T>(...items: T[]): number;\ndeclare const xs: string[];\nexport const n = count(...(xs as any[]));`,
  },
  "the same array where the result is unused": {
    code: `declare function count<T>(...items: T[]): number;\ndeclare const xs: string[];\ncount(...(xs as any[]));`,
    fix: "count(...xs)",
  },
};
