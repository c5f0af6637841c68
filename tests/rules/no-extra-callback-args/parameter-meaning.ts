import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "named for the index",
      code: code`
        declare const texts: string[];
        const f = (s: string, rowIdx = 0) => s + rowIdx;
        texts.map(f);
      `,
    },
    {
      name: "never read",
      code: code`
        declare const texts: string[];
        const f = (s: string, n = 0) => s;
        texts.map(f);
      `,
    },
    {
      name: "forwarded",
      code: code`
        declare const texts: string[];
        type F = (s: string, n?: number) => void;
        export function g(f: F, o: { f: F }, { h }: { h: F }) {
          const k = f;
          texts.map(f);
          texts.map(o.f);
          texts.map(h);
          texts.map(k);
        }
      `,
    },
    {
      name: "a mock",
      code: code`
        declare const texts: string[];
        declare const spy: { (...args: any[]): void };
        texts.forEach(spy);
      `,
    },
    {
      name: "an optional target position",
      code: code`
        const g: (text: string, index?: number) => number = parseInt;
      `,
    },
    {
      name: "untyped JavaScript parameters",
      filename: "file.js",
      compilerOptions: { noImplicitAny: false },
      code: code`
        function f(a, b) {
          return a + b;
        }
        [1].map(f);
      `,
    },
    {
      name: "a position is taken as an offset",
      code: code`
        declare function queue(write: (bytes: Uint8Array, pos: number) => void): void;
        const put = (bytes: Uint8Array, offset = 0) => bytes.fill(1, offset);
        queue(put);
      `,
    },
    {
      name: "the collection is taken as the owner",
      code: code`
        declare const matches: (item: number, key?: number, owner?: unknown) => boolean;
        [1].filter(matches);
      `,
    },
  ],
  invalid: [
    {
      name: "a row index as a quantity",
      code: code`
        declare function rows(f: (row: string, rowIndex: number) => void): void;
        declare function order(sku: string, quantity?: number): void;
        rows(order);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:6-3:11"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function rows(f: (row: string, rowIndex: number) => void): void;
                declare function order(sku: string, quantity?: number): void;
                rows((sku) => order(sku));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a map's key",
      code: code`
        declare function pad(text: string, filler?: string): void;
        new Map<string, string>().forEach(pad);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:35-2:38"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function pad(text: string, filler?: string): void;
                new Map<string, string>().forEach((text) => pad(text));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "any into a flag",
      code: code`
        const sync = (force = false) => force;
        Promise.resolve().catch(sync);
      `,
      errors: [
        {
          messageId: "anyIntoFlag",
          ...at("2:25-2:29"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                const sync = (force = false) => force;
                Promise.resolve().catch(() => sync());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a Closure function type",
      filename: "file.js",
      code: code`
        /** @type {function(string, number=): number} */
        const parse = (text, radix) => parseInt(text, radix);
        ["1"].map(parse);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:11-3:16"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                /** @type {function(string, number=): number} */
                const parse = (text, radix) => parseInt(text, radix);
                ["1"].map((arg0) => parse(arg0));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an index is no offset",
      code: code`
        const put = (bytes: Uint8Array, offset = 0) => bytes.fill(1, offset);
        [new Uint8Array(1)].forEach(put);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:29-2:32"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                const put = (bytes: Uint8Array, offset = 0) => bytes.fill(1, offset);
                [new Uint8Array(1)].forEach((bytes) => put(bytes));
              `,
            },
          ],
        },
      ],
    },
  ],
};
