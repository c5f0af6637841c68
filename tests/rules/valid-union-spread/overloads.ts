import { at, code } from "../../support/code";

export default {
  invalid: [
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
