export default {
  "from destructuring": {
    code: "export function f(...a: [string, number?, ...boolean[]]) { const [name, age, ...flags] = a; }",
    fix: "[name: string, age?: number, ...flags: boolean[]]",
  },
  "from a pattern": {
    code: "export const f = (...[x, y]: readonly [number, number]) => x + y;",
    fix: "readonly [x: number, y: number]",
  },
  "from indexing": {
    code: "export function f(...a: [string]) { const name = a[0]; }",
    fix: "[name: string]",
  },
  "from a callee, after an argument": {
    code: "declare function g(id: 1, host: string, port: number): void;\nexport const f = (...a: [string, number]) => g(1, ...a);",
    fix: "[host: string, port: number]",
  },
  "a union": {
    code: "export function f(...a: [string] | [string, number]) { const [key, value] = a; }",
    fix: "[key: string] | [key: string, value: number]",
  },
  "some labels are there": {
    code: "export function f(...a: [id: string, number]) { const [, size] = a; }",
    fix: "[id: string, size: number]",
  },
  "no names": {
    code: "export type F = (...a: [string, number]) => void;",
    says: "`a`",
    at: "[string, number]",
  },
  "too few names": { code: "export function f(...a: [string, number]) { const [name] = a; }", says: "Label" },

  "silent: labeled, or no tuple": {
    code: "export declare function f(...a: [x: 1]): void;\nexport declare function g(a: [1], ...b: 1[]): void;\nexport declare function h(...a: []): void;",
  },
  "silent: variadic": {
    code: "export declare function f<T extends unknown[]>(...a: [...T]): void;\nexport declare function g<T extends unknown[]>(...a: [...T, last: 1]): void;",
  },
};
