import { at, code } from "../../support/code";

export default {
  invalid: [
    {
      name: "a field that is annotated as an array",
      code: code`
        declare function aim(x: number, y: number): void;
        export class Spotlight {
          target: Array<number> | undefined;
          constructor(height: number, start: [number, number]) { this.target = height ? [0, height] : start; }
          update() { if (this.target) aim(...this.target); }
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("5:35-5:49"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function aim(x: number, y: number): void;
                export class Spotlight {
                  target: [number, number] | undefined;
                  constructor(height: number, start: [number, number]) { this.target = height ? [0, height] : start; }
                  update() { if (this.target) aim(...this.target); }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a field of an interface",
      code: code`
        declare function aim(x: number, y: number): void;
        export interface Light { readonly target: readonly number[] }
        export const update = (light: Light) => aim(...light.target);
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("3:45-3:60"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function aim(x: number, y: number): void;
                export interface Light { readonly target: readonly [number, number] }
                export const update = (light: Light) => aim(...light.target);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an exported variable behind a helper",
      code: code`
        export const shared: number[] = [1, 2];
        const toTerms = () => shared;
        Math.pow(...toTerms());
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("3:10-3:22"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                export const shared: [number, number] = [1, 2];
                const toTerms = () => shared;
                Math.pow(...toTerms());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a helper that returns two lengths",
      code: code`
        declare function where(clause: string, values?: Record<string, unknown>): void;
        export class Shelf {
          static byAuthor = (author: string) => (author ? ["author = :author", { author }] : ["author IS NULL"]);
          find(author: string) { where(...Shelf.byAuthor(author)); }
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("4:32-4:57"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function where(clause: string, values?: Record<string, unknown>): void;
                export class Shelf {
                  static byAuthor = (author: string): [string, { author: string }?] => (author ? ["author = :author", { author }] : ["author IS NULL"]);
                  find(author: string) { where(...Shelf.byAuthor(author)); }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a method that is declared to return an array",
      code: code`
        export class Curve {
          async terms(): Promise<number[]> { return [1, 2]; }
        }
        export const power = async (curve: Curve) => Math.pow(...(await curve.terms()));
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("4:55-4:79"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                export class Curve {
                  async terms(): Promise<[number, number]> { return [1, 2]; }
                }
                export const power = async (curve: Curve) => Math.pow(...(await curve.terms()));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the rows of a test table",
      code: code`
        declare function each<T>(rows: readonly T[]): (title: string, body: (row: T) => void) => void;
        declare function digits(value: number): number;
        const rows = [{ input: [5], count: 1 }, { input: [120], count: 3 }];
        each(rows)("counts", ({ input }) => void digits(...input));
        each([{ args: [1, 2] }, { args: [3, 4] }])("raises", ({ args }) => void Math.pow(...args));
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("4:49-4:57"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function each<T>(rows: readonly T[]): (title: string, body: (row: T) => void) => void;
                declare function digits(value: number): number;
                const rows: { input: [number]; count: number }[] = [{ input: [5], count: 1 }, { input: [120], count: 3 }];
                each(rows)("counts", ({ input }) => void digits(...input));
                each([{ args: [1, 2] }, { args: [3, 4] }])("raises", ({ args }) => void Math.pow(...args));
              `,
            },
          ],
        },
        {
          messageId: "unknownLength",
          ...at("5:82-5:89"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function each<T>(rows: readonly T[]): (title: string, body: (row: T) => void) => void;
                declare function digits(value: number): number;
                const rows = [{ input: [5], count: 1 }, { input: [120], count: 3 }];
                each(rows)("counts", ({ input }) => void digits(...input));
                each([{ args: [1, 2] }, { args: [3, 4] }] satisfies { args: [number, number] }[])("raises", ({ args }) => void Math.pow(...args));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a table with a declared row",
      code: code`
        interface Row { args: number[] }
        export const rows: Row[] = [{ args: [1, 2] }];
        for (const { args } of rows) Math.pow(...args);
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("3:39-3:46"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                interface Row { args: [number, number] }
                export const rows: Row[] = [{ args: [1, 2] }];
                for (const { args } of rows) Math.pow(...args);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a field whose lists are too short",
      code: code`
        export class Curve {
          terms: number[] = [1];
          power = () => Math.pow(...this.terms);
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("3:26-3:39") }],
    },
    {
      name: "a field that grows",
      code: code`
        export class Curve {
          terms: number[] = [1, 2];
          add() { this.terms.push(3); }
          power = () => Math.pow(...this.terms);
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("4:26-4:39") }],
    },
  ],
};
