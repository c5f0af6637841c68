import { at, code, crlf } from "../../support/code";

export default {
  valid: [
    {
      name: "suppressed and unsafe",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [boolean] | [1];
        // @ts-expect-error
        move(...a);
      `,
    },
    {
      name: "any callee",
      code: code`
        declare const f: any;
        declare const step: [string] | [number, number];
        f(...step);
      `,
    },
    {
      name: "unresolved import",
      code: code`
        import { f, a } from "./missing";
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        f(...step);
        move(...a);
      `,
    },
    {
      name: "@ts-nocheck",
      code: code`
        // @ts-nocheck
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...step);
      `,
    },
    {
      name: "narrowed",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        if (step.length === 1) move(...step);
      `,
    },
  ],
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
      name: "new",
      code: code`
        declare class P {
          constructor(x: string | number, y?: number);
        }
        declare const step: [string] | [number, number];
        new P(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("5:7-5:14") }],
      output: code`
        declare class P {
          constructor(x: string | number, y?: number);
        }
        declare const step: [string] | [number, number];
        new P(...(step as [string | number, number?]));
      `,
    },
    {
      name: "super of a generic class",
      code: code`
        class A<T> {
          constructor(x: T, y?: number) {}
        }
        class B extends A<string> {
          constructor(...a: [string] | [string, 1]) {
            super(...a);
          }
        }
      `,
      errors: [{ messageId: "needsCast", ...at("6:11-6:15") }],
      output: code`
        class A<T> {
          constructor(x: T, y?: number) {}
        }
        class B extends A<string> {
          constructor(...a: [string] | [string, 1]) {
            super(...(a as [string, number?]));
          }
        }
      `,
    },
    {
      name: "optional call",
      code: code`
        declare const o: { f?: (x: string | number, y?: number) => void };
        declare const step: [string] | [number, number];
        o.f?.(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("3:7-3:14") }],
      output: code`
        declare const o: { f?: (x: string | number, y?: number) => void };
        declare const step: [string] | [number, number];
        o.f?.(...(step as [string | number, number?]));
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
      name: "variadic with a constraint",
      code: code`
        declare function f(a: number, b: number, c: string): void;
        export function g<T extends [number, number]>(a: [...T, string]) {
          f(...a);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:5-3:9") }],
      output: code`
        declare function f(a: number, b: number, c: string): void;
        export function g<T extends [number, number]>(a: [...T, string]) {
          f(...(a as [number, number, string]));
        }
      `,
    },
    {
      name: "indexed access",
      code: code`
        declare function move(x: string | number, y?: number): void;
        interface M {
          a: [string];
          b: [1, 2];
        }
        export function g<K extends keyof M>(a: M[K]) {
          move(...a);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:8-7:12") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        interface M {
          a: [string];
          b: [1, 2];
        }
        export function g<K extends keyof M>(a: M[K]) {
          move(...(a as [string | number, number?]));
        }
      `,
    },
    {
      name: "recursive alias",
      code: code`
        type Tree = [string] | [string, Tree];
        declare function f(a: string, b?: Tree): void;
        declare const t: Tree;
        f(...t);
      `,
      errors: [{ messageId: "needsCast", ...at("4:3-4:7") }],
      output: code`
        type Tree = [string] | [string, Tree];
        declare function f(a: string, b?: Tree): void;
        declare const t: Tree;
        f(...(t as [string, Tree?]));
      `,
    },
    {
      name: "union callee",
      code: code`
        declare const f: ((a: string | number, b?: number) => 1) | ((a: unknown, b?: unknown) => 2);
        declare const step: [string] | [number, number];
        export const r = f(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("3:20-3:27") }],
      output: code`
        declare const f: ((a: string | number, b?: number) => 1) | ((a: unknown, b?: unknown) => 2);
        declare const step: [string] | [number, number];
        export const r = f(...(step as [string | number, number?]));
      `,
    },
    {
      name: "generic callee keeps its result",
      code: code`
        declare function first<T>(a: T, b?: number): T;
        declare const a: ["x"] | ["y", 2];
        export const r: "x" | "y" = first(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:35-3:39") }],
      output: code`
        declare function first<T>(a: T, b?: number): T;
        declare const a: ["x"] | ["y", 2];
        export const r: "x" | "y" = first(...(a as ["x" | "y", 2?]));
      `,
    },
    {
      name: "generic callee with correlated members",
      code: code`
        declare function use<T>(v: T, f: (v: T) => void): void;
        declare const a: [string, (v: string) => void] | [number, (v: number) => void];
        use(...a);
      `,
      errors: [{ messageId: "needsCast", ...at("3:5-3:9") }],
      output: code`
        declare function use<T>(v: T, f: (v: T) => void): void;
        declare const a: [string, (v: string) => void] | [number, (v: number) => void];
        use(...(a as [number, (v: number) => void]));
      `,
    },
    {
      name: "generic callee that one member breaks",
      code: code`
        declare function use<T>(v: T, f: (v: T) => void): void;
        declare const a: [string, (v: string) => void] | [number, (v: string) => void];
        use(...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:5-3:9") }],
    },
    {
      name: "callback and options after the spread",
      code: code`
        declare function f(a: string | number, o: { mode: "x" }, done: (n: number) => void): void;
        declare const a: [string] | [number];
        f(...a, { mode: "x" }, (n) => n.toFixed());
      `,
      errors: [{ messageId: "needsCast", ...at("3:3-3:7") }],
      output: code`
        declare function f(a: string | number, o: { mode: "x" }, done: (n: number) => void): void;
        declare const a: [string] | [number];
        f(...(a as [string | number]), { mode: "x" }, (n) => n.toFixed());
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
    {
      name: "a directive in JSX",
      filename: "file.tsx",
      code: code`
        declare function t(a: string | number, b?: number): string;
        declare const step: [string] | [number, number];
        export const e = <div>
          {/* @ts-expect-error */}
          {t(...step)}
        </div>;
      `,
      errors: [{ messageId: "needsCast", ...at("5:6-5:13") }],
      output: code`
        declare function t(a: string | number, b?: number): string;
        declare const step: [string] | [number, number];
        export const e = <div>
          {t(...(step as [string | number, number?]))}
        </div>;
      `,
    },
    {
      name: "two calls under one directive",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-expect-error
        move(...step); move(...step);
      `,
      errors: [
        { messageId: "needsCast", ...at("4:6-4:13") },
        { messageId: "needsCast", ...at("4:21-4:28") },
      ],
      output: [
        code`
          declare function move(x: string | number, y?: number): void;
          declare const step: [string] | [number, number];
          // @ts-expect-error
          move(...(step as [string | number, number?])); move(...step);
        `,
        code`
          declare function move(x: string | number, y?: number): void;
          declare const step: [string] | [number, number];
          move(...(step as [string | number, number?])); move(...(step as [string | number, number?]));
        `,
      ],
    },
    {
      name: "a directive that another error needs",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-expect-error
        move(...step); const n: number = "";
      `,
      errors: [{ messageId: "needsCast", ...at("4:6-4:13") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-expect-error
        move(...(step as [string | number, number?])); const n: number = "";
      `,
    },
    {
      name: "@ts-ignore with CRLF",
      code: crlf`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-ignore
        move(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("4:6-4:13") }],
      output: crlf`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...(step as [string | number, number?]));
      `,
    },
    {
      name: "wrong type",
      code: code`
        declare function f(row: number, column: number): void;
        declare const a: [string, string] | [1, 2];
        f(...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:3-3:7") }],
    },
    {
      name: "too long",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [string] | [1, 2, 3];
        move(...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:6-3:10") }],
    },
    {
      name: "blames the second spread",
      code: code`
        declare function f(a: number, b: number): void;
        declare const x: [1] | [2], y: [3] | ["no"];
        f(...x, ...y);
      `,
      errors: [{ messageId: "misfit", ...at("3:9-3:13") }],
    },
    {
      name: "a branch that a subtype can take",
      code: code`
        declare function f(a: string): void;
        export function g<T extends { a: 1 }>(x: T extends { b: 1 } ? [number] : [string]) {
          f(...x);
        }
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("3:5-3:9"),
          suggestions: [
            {
              messageId: "castBranch",
              output: code`
                declare function f(a: string): void;
                export function g<T extends { a: 1 }>(x: T extends { b: 1 } ? [number] : [string]) {
                  f(...(x as [string]));
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "Parameters of a generic function",
      code: code`
        declare function f(a: string): void;
        export function g<F extends (a: string) => void>(...x: Parameters<F>) {
          f(...x);
        }
      `,
      errors: [{ messageId: "genericParameters", ...at("3:5-3:9") }],
    },
    {
      name: "key and list",
      code: code`
        const t = { a: (n: number) => n, b: (s: string, u: string) => s };
        export function g<K extends keyof typeof t>(k: K, ...x: Parameters<(typeof t)[K]>) {
          t[k](...x);
        }
      `,
      errors: [
        {
          messageId: "genericKey",
          ...at("3:8-3:12"),
          suggestions: [
            {
              messageId: "castTable",
              output: code`
                const t = { a: (n: number) => n, b: (s: string, u: string) => s };
                export function g<K extends keyof typeof t>(k: K, ...x: Parameters<(typeof t)[K]>) {
                  (t as { [P in keyof typeof t]: (...args: Parameters<(typeof t)[P]>) => ReturnType<(typeof t)[P]> })[k](...x);
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "results that differ",
      code: code`
        declare function scale(by: number): number;
        declare function scale(x: number, y: number): string;
        declare const a: [number] | [number, number];
        export const r = scale(...a);
      `,
      errors: [
        {
          messageId: "resultsDiffer",
          ...at("4:24-4:28"),
          suggestions: [
            {
              messageId: "branch",
              output: code`
                declare function scale(by: number): number;
                declare function scale(x: number, y: number): string;
                declare const a: [number] | [number, number];
                export const r = a.length === 1 ? scale(...a) : scale(...a);
              `,
            },
            {
              messageId: "castCallee",
              output: code`
                declare function scale(by: number): number;
                declare function scale(x: number, y: number): string;
                declare const a: [number] | [number, number];
                export const r = (scale as (...args: typeof a) => string | number)(...a);
              `,
            },
            {
              messageId: "mergeOverloads",
              output: code`
                declare function scale(...args: [by: number] | [x: number, y: number]): string | number;
                declare const a: [number] | [number, number];
                export const r = scale(...a);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "results that differ, by discriminant",
      files: {
        "lib.ts": code`
          export declare function f(k: "a", v: number): number;
          export declare function f(k: "b", v: string): string;
        `,
      },
      code: code`
        import { f } from "./lib";
        declare const a: ["a", number] | ["b", string];
        export const r = [f(...a)];
      `,
      errors: [
        {
          messageId: "resultsDiffer",
          ...at("3:21-3:25"),
          suggestions: [
            {
              messageId: "branch",
              output: code`
                import { f } from "./lib";
                declare const a: ["a", number] | ["b", string];
                export const r = [(a[0] === "a" ? f(...a) : f(...a))];
              `,
            },
            {
              messageId: "castCallee",
              output: code`
                import { f } from "./lib";
                declare const a: ["a", number] | ["b", string];
                export const r = [(f as (...args: typeof a) => string | number)(...a)];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a catch-all overload would misstate the result",
      code: code`
        declare function f(a: string): string;
        declare function f(a: unknown): number;
        declare const a: [string] | [boolean];
        export const r = f(...a);
      `,
      errors: [
        {
          messageId: "resultsDiffer",
          ...at("4:20-4:24"),
          suggestions: [
            {
              messageId: "castCallee",
              output: code`
                declare function f(a: string): string;
                declare function f(a: unknown): number;
                declare const a: [string] | [boolean];
                export const r = (f as (...args: typeof a) => string | number)(...a);
              `,
            },
            {
              messageId: "mergeOverloads",
              output: code`
                declare function f(...args: [a: string] | [a: unknown]): string | number;
                declare const a: [string] | [boolean];
                export const r = f(...a);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "too large",
      code: code`
        type D =
          | [0]
          | [1]
          | [2]
          | [3]
          | [4]
          | [5]
          | [6]
          | [7]
          | [8]
          | [9]
          | [10]
          | [11]
          | [12]
          | [13]
          | [14]
          | [15]
          | [16]
          | [17]
          | [18]
          | [19]
          | [20]
          | [21]
          | [22]
          | [23]
          | [24]
          | [25]
          | [26]
          | [27]
          | [28]
          | [29];
        declare function f(a: number): void;
        export function g<A extends D, B extends D, C extends D>(x: [...A, ...B, ...C]) {
          f(...x);
        }
      `,
      errors: [{ messageId: "tooLarge", ...at("34:5-34:9") }],
    },
    {
      name: "an earlier argument is wrong",
      code: code`
        declare function f(a: string, ...r: number[]): void;
        declare const a: [1] | [1, 2];
        f(0, ...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:6-3:10") }],
    },
    {
      name: "through bind",
      code: code`
        declare function line(name: string, y: number, length: number): void;
        declare const origin: ["top", 0] | ["bottom", 9];
        export const fromOrigin = line.bind(null, ...origin);
      `,
      errors: [{ messageId: "needsCast", ...at("3:43-3:52") }],
      output: code`
        declare function line(name: string, y: number, length: number): void;
        declare const origin: ["top", 0] | ["bottom", 9];
        export const fromOrigin = line.bind(null, ...(origin as [string, number]));
      `,
    },
    {
      name: "through bind, with a member that does not fit",
      code: code`
        declare function line(name: string, y: number, length: number): void;
        declare const origin: [string] | [number];
        export const fromOrigin = line.bind(null, ...origin);
      `,
      errors: [{ messageId: "misfit", ...at("3:43-3:52") }],
    },
    {
      name: "a readonly tuple through apply",
      code: code`
        declare function moveTo(this: object, x: number, y: number): void;
        export const restore = (saved: readonly [number, number]) => moveTo.apply({}, saved);
      `,
      errors: [{ messageId: "needsCast", ...at("2:79-2:84") }],
      output: code`
        declare function moveTo(this: object, x: number, y: number): void;
        export const restore = (saved: readonly [number, number]) => moveTo.apply({}, saved as [number, number]);
      `,
    },
    {
      name: "a type that has no name here, into overloads",
      files: {
        "board.ts": code`
          interface Piece { kind: "pawn" }
          export declare function move(piece: Piece, rank: number): void;
          export declare function move(name: string): void;
          export declare const step: [Piece, 1] | [Piece, 2];
        `,
      },
      code: code`
        import { move, step } from "./board";
        move(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("2:6-2:13") }],
      output: code`
        import { move, step } from "./board";
        move(...(step as [(typeof step)[0], number]));
      `,
    },
  ],
};
