import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a plain tuple that was popped is left to the compiler",
      code: code`
        export function power(terms: [number, number]) {
          terms.pop();
          return Math.pow(...terms);
        }
      `,
    },
    {
      name: "a suppressed error whose fix would break an importer",
      files: {
        "user.ts": code`
          import { load } from "./file";
          load("a").push(1);
        `,
      },
      code: code`
        declare function read(path: string): number[];
        declare function read(path: string, encoding: "utf8"): number[] | string;
        // @ts-expect-error
        export const load = (...args: [string] | [string, "utf8"]) => read(...args);
      `,
    },
  ],
  invalid: [
    {
      name: "popped before the spread",
      code: code`
        declare function box(width: number, height: number, depth?: number): void;
        export function flatten(size: [number, number] | [number, number, number]) {
          size.pop();
          box(...size);
        }
      `,
      errors: [{ messageId: "changedTuple", ...at("4:7-4:14") }],
    },
    {
      name: "popped through an alias",
      code: code`
        declare function box(width: number, height: number, depth?: number): void;
        export function flatten(size: [number, number] | [number, number, number]) {
          const sides = size;
          sides.length = 1;
          box(...size);
        }
      `,
      errors: [{ messageId: "changedTuple", ...at("5:7-5:14") }],
    },
    {
      name: "a field that another method shifts",
      code: code`
        declare function box(width: number, height: number, depth?: number): void;
        export class Crate {
          constructor(private size: [number, number] | [number, number, number]) {}
          draw() {
            box(...this.size);
          }
          flatten() {
            this.size.shift();
          }
        }
      `,
      errors: [{ messageId: "changedTuple", ...at("5:9-5:21") }],
    },
    {
      name: "popped after the spread",
      code: code`
        declare function box(width: number, height: number, depth?: number): void;
        export function flatten(size: [number, number] | [number, number, number]) {
          box(...size);
          size.pop();
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:7-3:14") }],
      output: code`
        declare function box(width: number, height: number, depth?: number): void;
        export function flatten(size: [number, number] | [number, number, number]) {
          box(...(size as [number, number, number?]));
          size.pop();
        }
      `,
    },
    {
      name: "a fix that would break an importer",
      files: {
        "user.ts": code`
          import { load } from "./file";
          load("a").push(1);
        `,
      },
      code: code`
        declare function read(path: string): number[];
        declare function read(path: string, encoding: "utf8"): number[] | string;
        export const load = (...args: [string] | [string, "utf8"]) => read(...args);
      `,
      errors: [
        {
          messageId: "needsCast",
          ...at("3:68-3:75"),
          suggestions: [
            {
              messageId: "applyAnyway",
              output: code`
                declare function read(path: string): number[];
                declare function read(path: string, encoding: "utf8"): number[] | string;
                export const load = (...args: [string] | [string, "utf8"]) => read(...(args as [string, "utf8"]));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the same fix where the importer copes",
      files: {
        "user.ts": code`
          import { load } from "./file";
          console.log(load("a").length);
        `,
      },
      code: code`
        declare function read(path: string): number[];
        declare function read(path: string, encoding: "utf8"): number[] | string;
        export const load = (...args: [string] | [string, "utf8"]) => read(...args);
      `,
      errors: [{ messageId: "needsCast", ...at("3:68-3:75") }],
      output: code`
        declare function read(path: string): number[];
        declare function read(path: string, encoding: "utf8"): number[] | string;
        export const load = (...args: [string] | [string, "utf8"]) => read(...(args as [string, "utf8"]));
      `,
    },
  ],
};
