import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "labeled, or no tuple",
      code: code`
        export declare function f(...a: [x: 1]): void;
        export declare function g(a: [1], ...b: 1[]): void;
        export declare function h(...a: []): void;
      `,
    },
    {
      name: "variadic",
      code: code`
        export declare function f<T extends unknown[]>(...a: [...T]): void;
        export declare function g<T extends unknown[]>(...a: [...T, last: 1]): void;
      `,
    },
  ],
  invalid: [
    {
      name: "from destructuring",
      code: code`
        export function f(...a: [string, number?, ...boolean[]]) {
          const [name, age, ...flags] = a;
        }
      `,
      errors: [{ messageId: "unlabeled", ...at("1:25-1:56") }],
      output: code`
        export function f(...a: [name: string, age?: number, ...flags: boolean[]]) {
          const [name, age, ...flags] = a;
        }
      `,
    },
    {
      name: "from a pattern",
      code: code`
        export const f = (...[x, y]: readonly [number, number]) => x + y;
      `,
      errors: [{ messageId: "unlabeled", ...at("1:39-1:55") }],
      output: code`
        export const f = (...[x, y]: readonly [x: number, y: number]) => x + y;
      `,
    },
    {
      name: "from indexing",
      code: code`
        export function f(...a: [string]) {
          const name = a[0];
        }
      `,
      errors: [{ messageId: "unlabeled", ...at("1:25-1:33") }],
      output: code`
        export function f(...a: [name: string]) {
          const name = a[0];
        }
      `,
    },
    {
      name: "from a callee, after an argument",
      code: code`
        declare function g(id: 1, host: string, port: number): void;
        export const f = (...a: [string, number]) => g(1, ...a);
      `,
      errors: [{ messageId: "unlabeled", ...at("2:25-2:41") }],
      output: code`
        declare function g(id: 1, host: string, port: number): void;
        export const f = (...a: [host: string, port: number]) => g(1, ...a);
      `,
    },
    {
      name: "a union",
      code: code`
        export function f(...a: [string] | [string, number]) {
          const [key, value] = a;
        }
      `,
      errors: [{ messageId: "unlabeled", ...at("1:25-1:52") }],
      output: code`
        export function f(...a: [key: string] | [key: string, value: number]) {
          const [key, value] = a;
        }
      `,
    },
    {
      name: "some labels are there",
      code: code`
        export function f(...a: [id: string, number]) {
          const [, size] = a;
        }
      `,
      errors: [{ messageId: "unlabeled", ...at("1:25-1:45") }],
      output: code`
        export function f(...a: [id: string, size: number]) {
          const [, size] = a;
        }
      `,
    },
    {
      name: "no names",
      code: code`
        export type F = (...a: [string, number]) => void;
      `,
      errors: [{ messageId: "unlabeled", ...at("1:24-1:40") }],
    },
    {
      name: "too few names",
      code: code`
        export function f(...a: [string, number]) {
          const [name] = a;
        }
      `,
      errors: [{ messageId: "unlabeled", ...at("1:25-1:41") }],
    },
  ],
};
