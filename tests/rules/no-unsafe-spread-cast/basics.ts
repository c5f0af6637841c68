import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a slice of an array of unknown length",
      code: code`
        export const f = (all: number[]) => Math.pow(...(all.slice(0, 2) as [number, number]));
      `,
    },
    {
      name: "a slice of a member that was picked by hand",
      code: code`
        export const f = (u: ["a", 1, 2] | ["b", 1], kind: string) =>
          kind === "a" && Math.pow(...(u.slice(1) as [1, 2]));
      `,
    },
    {
      name: "requireProvenLength, with a guard",
      options: [{ requireProvenLength: true }],
      code: code`
        declare function size(width: number, height: number): void;
        export const f = (s: number[]) => s.length === 2 && size(...(s as [number, number]));
      `,
    },
    {
      name: "requireProvenLength, into a rest",
      options: [{ requireProvenLength: true }],
      code: code`
        declare const s: unknown[];
        Math.max(...(s as number[]));
      `,
    },
    {
      name: "an unknown length",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: number[];
        size(...(s as [number, number]));
      `,
    },
    {
      name: "unknown elements",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [unknown, unknown];
        size(...(s as [number, number]));
      `,
    },
    {
      name: "narrowed by hand",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [string, string] | [number, number];
        if (typeof s[0] === "number") size(...(s as [number, number]));
      `,
    },
    {
      name: "an object that may be an array",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: object, t: ArrayLike<number>;
        size(...(s as [number, number]));
        size(...(t as [number, number]));
      `,
    },
    {
      name: "an exact cast would change the result",
      code: code`
        declare function id<T>(a: T): T;
        declare const s: [1] | [2];
        export const r = id(...(s as [any]));
      `,
    },
    {
      name: "a table of functions",
      code: code`
        const t = { a: (n: number) => n, b: (s: string) => s };
        export const g = <K extends "a" | "b">(k: K, x: Parameters<(typeof t)[K]>) =>
          t[k](...(x as [never]));
      `,
    },
    {
      name: "a callee cast to any, whose result is used",
      code: code`
        declare function pattern(source: RegExp, message?: string): { source: RegExp };
        export const check = (...args: Parameters<typeof pattern>) => (pattern as any)(...args);
      `,
    },
  ],
  invalid: [
    {
      name: "a dropped member",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [number] | [number, number];
        size(...(s as [number, number]));
      `,
      errors: [{ messageId: "hidesMisfit", ...at("3:6-3:32") }],
    },
    {
      name: "angle brackets",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [number] | [number, number];
        size(...(<[number, number]>s));
      `,
      errors: [{ messageId: "hidesMisfit", ...at("3:6-3:30") }],
    },
    {
      name: "a JSDoc cast",
      filename: "file.js",
      code: code`
        /** @param {number} a @param {number} b */
        function f(a, b) {}
        /** @param {[1] | [1, 2]} s */
        export const g = (s) => f(.../** @type {[1, 2]} */ (s));
      `,
      errors: [{ messageId: "hidesMisfit", ...at("4:27-4:55") }],
    },
    {
      name: "a cast that hides a shift",
      code: code`
        declare function f(a: number, b: number | undefined, c: string): void;
        declare const s: [number] | [number, number];
        f(...(s as [number, number?]), "c");
      `,
      errors: [{ messageId: "hidesMisfit", ...at("3:3-3:30") }],
    },
    {
      name: "a literal that is too short",
      code: code`
        declare function size(width: number, height: number): void;
        const s = [1];
        size(...(s as [number, number]));
      `,
      errors: [{ messageId: "hidesMisfit", ...at("3:6-3:32") }],
    },
    {
      name: "a guard for another length",
      code: code`
        declare function size(width: number, height: number): void;
        export const f = (s: number[]) => s.length === 1 && size(...(s as [number, number]));
      `,
      errors: [{ messageId: "hidesMisfit", ...at("2:58-2:84") }],
    },
    {
      name: "elements that fit at no length",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: string[];
        size(...(s as unknown as [number, number]));
      `,
      errors: [{ messageId: "hidesMisfit", ...at("3:6-3:43") }],
    },
    {
      name: "not iterable",
      code: code`
        declare function size(width: number, height: number): void;
        size(...(5 as unknown as [number, number]));
      `,
      errors: [{ messageId: "notIterable", ...at("2:6-2:43") }],
    },
    {
      name: "any, where the compiler still refuses",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [1, 2] | [3, 4];
        size(...(s as any));
      `,
      errors: [{ messageId: "anyCast", ...at("3:6-3:19") }],
      output: code`
        declare function size(width: number, height: number): void;
        declare const s: [1, 2] | [3, 4];
        size(...(s as [number, number]));
      `,
    },
    {
      name: "a double cast through any",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [1, 2] | [3, 4];
        size(...(/* keep */ s as any as [number, number]));
      `,
      errors: [{ messageId: "anyCast", ...at("3:6-3:50") }],
      output: code`
        declare function size(width: number, height: number): void;
        declare const s: [1, 2] | [3, 4];
        size(...(/* keep */ s as [number, number]));
      `,
    },
    {
      name: "any that is not needed",
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: [number, number];
        size(...(s as [any, any]));
      `,
      errors: [{ messageId: "needlessAnyCast", ...at("3:6-3:26") }],
      output: code`
        declare function size(width: number, height: number): void;
        declare const s: [number, number];
        size(...s);
      `,
    },
    {
      name: "any in JSDoc",
      filename: "file.js",
      code: code`
        /** @param {number} a @param {number} b */
        function f(a, b) {}
        /** @param {[1, 2] | [3, 4]} s */
        export const g = (s) => f(.../** @type {[*, *]} */ (s));
      `,
      errors: [{ messageId: "anyCast", ...at("4:27-4:55") }],
      output: code`
        /** @param {number} a @param {number} b */
        function f(a, b) {}
        /** @param {[1, 2] | [3, 4]} s */
        export const g = (s) => f(.../** @type {[number, number]} */ (s));
      `,
    },
    {
      name: "requireProvenLength",
      options: [{ requireProvenLength: true }],
      code: code`
        declare function size(width: number, height: number): void;
        declare const s: number[];
        size(...(s as [number, number]));
      `,
      errors: [{ messageId: "unprovenLength", ...at("3:6-3:32") }],
    },
    {
      name: "requireProvenLength, on any",
      options: [{ requireProvenLength: true }],
      code: code`
        declare function size(width: number, height: number): void;
        size(...(JSON.parse("") as [number, number]));
      `,
      errors: [{ messageId: "unprovenLength", ...at("2:6-2:45") }],
    },
    {
      name: "the same array where the result is unused",
      code: code`
        declare function count<T>(...items: T[]): number;
        declare const xs: string[];
        count(...(xs as any[]));
      `,
      errors: [{ messageId: "needlessAnyCast", ...at("3:7-3:23") }],
      output: code`
        declare function count<T>(...items: T[]): number;
        declare const xs: string[];
        count(...xs);
      `,
    },
  ],
};
