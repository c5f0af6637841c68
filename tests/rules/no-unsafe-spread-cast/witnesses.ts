import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "after a pop",
      code: code`
        declare function get(url: string, retries: number): void;
        export function getThen(...args: [url: string, retries: number, done: () => void]) {
          args.pop();
          get(...(args as unknown as [string, number]));
        }
      `,
    },
    {
      name: "after an element is filled in",
      code: code`
        declare function get(url: string, retries: number): void;
        export function retry(...args: [url: string, retries?: number]) {
          args[1] ??= 3;
          get(...(args as [string, number]));
        }
      `,
    },
    {
      name: "after a function has filled it in",
      code: code`
        declare function get(url: string, retries: number): void;
        declare function addDefaults(args: [string, number?]): void;
        export function retry(...args: [url: string, retries?: number]) {
          addDefaults(args);
          get(...(args as [string, number]));
        }
      `,
    },
    {
      name: "on arguments",
      options: [{ requireProvenLength: true }],
      code: code`
        declare function send(url: string, body: string): void;
        export function logged(url: string) {
          send(...(arguments as unknown as [string, string]));
        }
      `,
    },
    {
      name: "in the implementation of overloads",
      code: code`
        export function area(kind: "square", side: number): number;
        export function area(kind: "power", base: number, exponent: number): number;
        export function area(kind: string, ...args: [number] | [number, number]) {
          return kind === "power" ? Math.pow(...(args as [number, number])) : args[0] ** 2;
        }
      `,
    },
    {
      name: "where the compiler still reports the call",
      code: code`
        Math.pow(...([4] as [number]));
      `,
    },
    {
      name: "a cast on the callee, with an array of unknown length",
      code: code`
        export const power = (terms: number[]) => (Math.pow as (...terms: number[]) => number)(...terms);
      `,
    },
    {
      name: "a cast for a dispatch that still fits",
      options: [{ requireProvenLength: true }],
      code: code`
        const kitchen = { boil: (minutes: number) => {}, label: (dish: string, copies: number) => {} };
        type Order = { task: "boil"; args: [number] } | { task: "label"; args: [string, number] };
        export const run = (order: Order) =>
          (kitchen[order.task] as (...args: typeof order.args) => void)(...order.args);
      `,
    },
  ],
  invalid: [
    {
      name: "a cast for a dispatch that no longer fits",
      code: code`
        const kitchen = { boil: (minutes: number) => {}, label: (dish: string, copies: number) => {} };
        type Order = { task: "boil"; args: [number] } | { task: "label"; args: [string] };
        export const run = (order: Order) =>
          (kitchen[order.task] as (...args: typeof order.args) => void)(...order.args);
      `,
      errors: [{ messageId: "hidesMisfit", ...at("4:65-4:78") }],
    },
    {
      name: "a cast on the callee that hides a short member",
      code: code`
        export const power = (terms: [number] | [number, number]) =>
          (Math.pow as (...terms: number[]) => number)(...terms);
      `,
      errors: [{ messageId: "hidesMisfit", ...at("2:48-2:56") }],
    },
    {
      name: "a callee that is cast to any",
      code: code`
        declare const terms: [2, 3] | [3, 2];
        (Math.pow as any)(...terms);
      `,
      errors: [{ messageId: "anyCast", ...at("2:19-2:27") }],
      output: code`
        declare const terms: [2, 3] | [3, 2];
        Math.pow(...(terms as [number, number]));
      `,
    },
    {
      name: "a cast on the list of apply",
      code: code`
        export const power = (terms: [number] | [number, number]) =>
          Math.pow.apply(Math, terms as [number, number]);
      `,
      errors: [{ messageId: "hidesMisfit", ...at("2:24-2:49") }],
    },
    {
      name: "a cast to any that the compiler still refuses",
      code: code`
        export const power = (terms: number[]) => Math.pow(...(terms as any));
      `,
      errors: [{ messageId: "futileCast", ...at("1:52-1:69") }],
    },
    {
      name: "the import that a fix leaves unused goes with it",
      compilerOptions: { noUnusedLocals: true },
      files: {
        "types.ts": code`
          export type Pair<T> = [T, T];
          export type Size = [2, 3] | [3, 2];
        `,
      },
      code: code`
        import type { Pair, Size } from "./types";
        export const power = (size: Size): void => void Math.pow(...(size as Pair<any>));
      `,
      errors: [{ messageId: "anyCast", ...at("2:58-2:80") }],
      output: code`
        import type { Size } from "./types";
        export const power = (size: Size): void => void Math.pow(...(size as [number, number]));
      `,
    },
    {
      name: "a type that two fixes leave unused goes with the second",
      code: code`
        type Pair<T> = [T, T];
        declare const terms: [2, 3] | [3, 2];
        Math.pow(...(terms as Pair<any>));
        Math.imul(...(terms as Pair<any>));
        export {};
      `,
      errors: [
        { messageId: "anyCast", ...at("3:10-3:33") },
        { messageId: "anyCast", ...at("4:11-4:34") },
      ],
      output: [
        code`
          type Pair<T> = [T, T];
          declare const terms: [2, 3] | [3, 2];
          Math.pow(...(terms as [number, number]));
          Math.imul(...(terms as Pair<any>));
          export {};
        `,
        code`
          declare const terms: [2, 3] | [3, 2];
          Math.pow(...(terms as [number, number]));
          Math.imul(...(terms as [number, number]));
          export {};
        `,
      ],
    },
    {
      name: "the file's header stays when the type under it goes",
      code: code`
        /** @license MIT */

        type Pair = [number, number];
        export const power = (terms: [2, 3] | [3, 2]) => void Math.pow(...(terms as any as Pair));
      `,
      errors: [{ messageId: "anyCast", ...at("4:64-4:89") }],
      output: code`
        /** @license MIT */

        export const power = (terms: [2, 3] | [3, 2]) => void Math.pow(...(terms as [number, number]));
      `,
    },
  ],
};
