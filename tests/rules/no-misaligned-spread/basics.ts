import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a required parameter left empty",
      code: code`
        declare function f(a: number, b: number | undefined): void;
        declare const span: [number, number?];
        f(...span);
      `,
    },
    {
      name: "an overload absorbs the shift",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        declare function mark(start: number, label: string): void;
        declare const span: [number, number?];
        mark(...span, "note");
      `,
    },
    {
      name: "a rest parameter absorbs the shift",
      code: code`
        declare function f(...all: (number | string | undefined)[]): void;
        declare const span: [number, number?];
        f(...span, "note");
      `,
    },
    {
      name: "surplus alone",
      code: code`
        declare function f(a?: number): void;
        declare const u: number[];
        f(...u);
      `,
    },
    {
      name: "the length is tested",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        declare const span: [number, number?];
        if (span.length > 1) mark(...span, "note");
      `,
    },
    {
      name: "a literal of known length",
      code: code`
        declare function f(a?: number, b?: string): void;
        const u = [1];
        f(...u, "s");
      `,
    },
    {
      name: "an untyped JavaScript callee",
      filename: "file.js",
      compilerOptions: { noImplicitAny: false },
      code: code`
        function f(a, b, c) {}
        /** @param {[number, number?]} s */
        export const g = (s) => f(...s);
      `,
    },
    {
      name: "generic forwarding",
      code: code`
        export const g = <A extends [string, number?]>(f: (...a: [...A, boolean]) => void, a: A) =>
          f(...a, true);
      `,
    },
  ],
  invalid: [
    {
      name: "an optional element before an argument",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        declare const span: [number, number?];
        mark(...span, "note");
      `,
      errors: [
        {
          messageId: "misaligned",
          ...at("3:6-3:13"),
          suggestions: [
            {
              messageId: "byPosition",
              output: code`
                declare function mark(start: number, end: number | undefined, label: string): void;
                declare const span: [number, number?];
                mark(span[0], span[1], "note");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "unsafeFix",
      options: [{ unsafeFix: true }],
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        declare const span: [number, number?];
        mark(...span, "note");
      `,
      errors: [{ messageId: "misaligned", ...at("3:6-3:13") }],
      output: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        declare const span: [number, number?];
        mark(span[0], span[1], "note");
      `,
    },
    {
      name: "an operand with effects is evaluated once",
      code: code`
        declare function mark(start: number, end: number | undefined, label: string): void;
        declare function next(): [from: number, to?: number];
        mark(...next(), "note");
      `,
      errors: [
        {
          messageId: "misaligned",
          ...at("3:6-3:15"),
          suggestions: [
            {
              messageId: "byPosition",
              output: code`
                declare function mark(start: number, end: number | undefined, label: string): void;
                declare function next(): [from: number, to?: number];
                mark(...(([from, to]) => [from, to] as const)(next()), "note");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a conditional operand",
      code: code`
        declare function f(a?: number, b?: string): void;
        declare const x: number;
        f(...(x ? [x] : []), "s");
      `,
      errors: [
        {
          messageId: "misaligned",
          ...at("3:3-3:20"),
          suggestions: [
            {
              messageId: "byPosition",
              output: code`
                declare function f(a?: number, b?: string): void;
                declare const x: number;
                f(x ? x : undefined, "s");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a union that starts on an optional parameter",
      code: code`
        declare function f(a?: number, b?: string): void;
        declare const u: [number] | [number, number];
        f(...u);
      `,
      errors: [{ messageId: "misaligned", ...at("3:3-3:7") }],
    },
    {
      name: "an array on optional parameters",
      code: code`
        declare function f(a?: number, b?: string): void;
        declare const u: number[];
        f(...u);
      `,
      errors: [{ messageId: "misaligned", ...at("3:3-3:7") }],
    },
    {
      name: "in JavaScript",
      filename: "file.js",
      code: code`
        /** @param {number} a @param {number | undefined} b @param {string} c */
        function f(a, b, c) {}
        /** @param {[number, number?]} s */
        export const g = (s) => f(...s, "c");
      `,
      errors: [
        {
          messageId: "misaligned",
          ...at("4:27-4:31"),
          suggestions: [
            {
              messageId: "byPosition",
              output: code`
                /** @param {number} a @param {number | undefined} b @param {string} c */
                function f(a, b, c) {}
                /** @param {[number, number?]} s */
                export const g = (s) => f(s[0], s[1], "c");
              `,
            },
          ],
        },
      ],
    },
  ],
};
