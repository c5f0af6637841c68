import { at, code } from "../../support/code";

export default {
  invalid: [
    {
      name: "joins members by position",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:13") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...(step as [string | number, number?]));
      `,
    },
    {
      name: "keeps labels",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [x: string] | [x: string, y: number];
        move(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:10") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [x: string] | [x: string, y: number];
        move(...(a as [x: string, y?: number]));
      `,
    },
    {
      name: "fills a disputed label from the callee",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [id: string] | [at: number, by: number];
        move(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:10") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [id: string] | [at: number, by: number];
        move(...(a as [x: string | number, by?: number]));
      `,
    },
    {
      name: "keeps readonly, and widens literals",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: readonly ["n", 1] | readonly ["s", 2];
        move(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:10") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: readonly ["n", 1] | readonly ["s", 2];
        move(...(a as readonly [string, number]));
      `,
    },
    {
      name: "keeps literals that the callee needs",
      code: code`
        declare function go(way: "n" | "s", by: number): void;
        declare const a: ["n", 1] | ["s", 2];
        go(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:4-3:8") }],
      output: code`
        declare function go(way: "n" | "s", by: number): void;
        declare const a: ["n", 1] | ["s", 2];
        go(...(a as ["n" | "s", number]));
      `,
    },
    {
      name: "names a long list of literals by the parameter's type",
      code: code`
        type Key = "k0" | "k1" | "k2" | "k3" | "k4" | "k5" | "k6" | "k7" | "k8";
        declare function get(key: Key, n: number): void;
        declare const a:
          ["k0", 0] | ["k1", 1] | ["k2", 2] | ["k3", 3] | ["k4", 4] | ["k5", 5] | ["k6", 6] | ["k7", 7];
        get(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("5:5-5:9") }],
      output: code`
        type Key = "k0" | "k1" | "k2" | "k3" | "k4" | "k5" | "k6" | "k7" | "k8";
        declare function get(key: Key, n: number): void;
        declare const a:
          ["k0", 0] | ["k1", 1] | ["k2", 2] | ["k3", 3] | ["k4", 4] | ["k5", 5] | ["k6", 6] | ["k7", 7];
        get(...(a as [Key, number]));
      `,
    },
    {
      name: "conditional operand gets parentheses",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const c: boolean, a: [string], b: [1, 2];
        move(...c ? a : b);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:18") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const c: boolean, a: [string], b: [1, 2];
        move(...((c ? a : b) as [string | number, number?]));
      `,
    },
    {
      name: "awaited operand with a comment",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const p: Promise<[string] | [1, 2]>;
        move(... /* why */ await p);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:27") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const p: Promise<[string] | [1, 2]>;
        move(... /* why */ (await p as [string | number, number?]));
      `,
    },
    {
      name: "function-typed elements",
      code: code`
        declare function f(a: string | (() => void), b?: () => void): void;
        declare const a: [string] | [() => void, () => void];
        f(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:3-3:7") }],
      output: code`
        declare function f(a: string | (() => void), b?: () => void): void;
        declare const a: [string] | [() => void, () => void];
        f(...(a as [string | (() => void), (() => void)?]));
      `,
    },
    {
      name: "members that end in a rest parameter",
      code: code`
        declare function sum(first: number, ...more: number[]): void;
        declare const a: [number] | [number, number, number];
        sum(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:5-3:9") }],
      output: code`
        declare function sum(first: number, ...more: number[]): void;
        declare const a: [number] | [number, number, number];
        sum(...(a as [number, ...number[]]));
      `,
    },
    {
      name: "members matched from both ends",
      code: code`
        declare function run(name: string, ...steps: [...string[], number]): void;
        declare const a: [string, number] | [string, string, number];
        run(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:5-3:9") }],
      output: code`
        declare function run(name: string, ...steps: [...string[], number]): void;
        declare const a: [string, number] | [string, string, number];
        run(...(a as [string, ...string[], number]));
      `,
    },
    {
      name: "leading rest",
      code: code`
        declare function f(first: string, ...more: string[]): void;
        declare const a: [...string[], string];
        f(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:3-3:7") }],
      output: code`
        declare function f(first: string, ...more: string[]): void;
        declare const a: [...string[], string];
        f(...(a as ArrayLike<unknown> as [string, ...string[]]));
      `,
    },
    {
      name: "a type that is not imported",
      files: {
        "lib.ts": code`
          class Card { #id = 1 }
          export const lend = (who: string, card: Card, days?: number) => {};
          export declare const loan: [Card] | [Card, number];
        `,
      },
      code: code`
        import { lend, loan } from "./lib";
        lend("me", ...loan);
      `,
      errors: [{ messageId: "needsCast", ...at("2:12-2:19") }],
      output: code`
        import { lend, loan } from "./lib";
        lend("me", ...(loan as [Parameters<typeof lend>[1], number?]));
      `,
    },
    {
      name: "elements of type any",
      code: code`
        declare function f(a: string, b?: number): void;
        declare const a: [any] | [any, number];
        f(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:3-3:7") }],
      output: code`
        declare function f(a: string, b?: number): void;
        declare const a: [any] | [any, number];
        f(...(a as Parameters<typeof f>));
      `,
    },
    {
      name: "exactOptionalPropertyTypes",
      compilerOptions: { exactOptionalPropertyTypes: true },
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [string, number?] | [number];
        move(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:10") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [string, number?] | [number];
        move(...(a as [string | number, number?]));
      `,
    },
    {
      name: "strict off",
      compilerOptions: { strict: false },
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("3:6-3:13") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...(step as [string | number, number?]));
      `,
    },
    {
      name: "JSDoc cast with a comment end in a literal",
      filename: "file.js",
      code: code`
        /** @param {"*\\/" | "é"} a @param {number} [b] */
        function f(a, b) {}
        /** @param {["*\\/"] | ["é", 1]} a */
        export const g = (a) => f(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("4:27-4:31") }],
      output: code`
        /** @param {"*\\/" | "é"} a @param {number} [b] */
        function f(a, b) {}
        /** @param {["*\\/"] | ["é", 1]} a */
        export const g = (a) => f(.../** @type {["*\\/" | "é", number?]} */ (a));
      `,
    },
    {
      name: "a member with a rest element is asserted as it is declared",
      code: code`
        export function cut<T>(
          list: T[],
          ...args: [start: number, count?: number] | [start: number, count: number, ...items: T[]]
        ) {
          return list.splice(...args);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("5:22-5:29") }],
      output: code`
        export function cut<T>(
          list: T[],
          ...args: [start: number, count?: number] | [start: number, count: number, ...items: T[]]
        ) {
          return list.splice(...(args as [start: number, count: number, ...items: T[]]));
        }
      `,
    },
  ],
};
