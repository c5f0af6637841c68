import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "the optional element is tested",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        export function note(span: [number, number?]) {
          if (span[1] !== undefined) mark(...span, "note");
        }
      `,
    },
    {
      name: "the optional element is filled in",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        export function note(span: [number, number?]) {
          span[1] ??= span[0];
          mark(...span, "note");
        }
      `,
    },
    {
      name: "a last element without strictNullChecks",
      compilerOptions: { strict: false },
      code: code`
        declare function rows(table: string, filter: object): void;
        export const all = (...args: [table: string, filter?: object]) => rows(...args);
      `,
    },
    {
      name: "a list that is forwarded to a constructor",
      code: code`
        export const unique = (...args: string[]) => new Set(...args);
      `,
    },
  ],
  invalid: [
    {
      name: "a shift although every parameter takes undefined",
      code: code`
        declare function mark(start: number, end: number | undefined, width: number | undefined): void;
        export const note = (span: [number, number?]) => mark(...span, 80);
      `,
      errors: [
        {
          messageId: "misaligned",
          ...at("2:55-2:62"),
          suggestions: [
            {
              messageId: "byPosition",
              output: code`
                declare function mark(start: number, end: number | undefined, width: number | undefined): void;
                export const note = (span: [number, number?]) => mark(span[0], span[1], 80);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through call",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        export const note = (span: [number, number?]) => mark.call(null, ...span, "note");
      `,
      errors: [
        {
          messageId: "misaligned",
          ...at("2:66-2:73"),
          suggestions: [
            {
              messageId: "byPosition",
              output: code`
                declare function mark(start: number, end: number | undefined, label: string): void;
                export const note = (span: [number, number?]) => mark.call(null, span[0], span[1], "note");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a string that is taken for the list",
      code: code`
        export const unique = (names: string[]) => new Set(...names);
      `,
      errors: [
        {
          messageId: "strayDots",
          ...at("1:52-1:60"),
          suggestions: [
            {
              messageId: "dropDots",
              output: code`
                export const unique = (names: string[]) => new Set(names);
              `,
            },
          ],
        },
      ],
    },
  ],
};
