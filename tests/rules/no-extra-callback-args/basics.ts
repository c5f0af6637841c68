import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "argument",
      filename: "file.tsx",
      code: code`
        declare const texts: string[];
        texts.map(parseFloat);
      `,
    },
    {
      name: "assignment",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        let g: Visit;
        g = parseFloat;
      `,
    },
    {
      name: "property",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        const o: { g: Visit } = { g: parseFloat };
      `,
    },
    {
      name: "return",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        function g(): Visit {
          return parseFloat;
        }
      `,
    },
    {
      name: "JSX attribute",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        declare function List(props: { g: Visit }): JSX.Element;
        <List g={parseFloat} />;
      `,
    },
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
      name: "the compiler objects",
      code: code`
        declare const texts: string[];
        const f = (s: string, loud = false) => loud;
        texts.map(f);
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
      name: "argument",
      filename: "file.tsx",
      code: code`
        declare const texts: string[];
        texts.map(parseInt);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:11-2:19"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                texts.map((string) => parseInt(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "assignment",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        let g: Visit;
        g = parseInt;
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:5-3:13"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                let g: Visit;
                g = (string) => parseInt(string);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "property",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        const o: { g: Visit } = { g: parseInt };
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:30-2:38"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                const o: { g: Visit } = { g: (string) => parseInt(string) };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "return",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        function g(): Visit {
          return parseInt;
        }
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:10-3:18"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                function g(): Visit {
                  return (string) => parseInt(string);
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "JSX attribute",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        declare function List(props: { g: Visit }): JSX.Element;
        <List g={parseInt} />;
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:10-3:18"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                declare function List(props: { g: Visit }): JSX.Element;
                <List g={(string) => parseInt(string)} />;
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
        declare const texts: string[];
        texts.map(Number.parseInt);
      `,
      errors: [{ messageId: "bookkeeping", ...at("2:11-2:26") }],
      output: code`
        declare const texts: string[];
        texts.map((string) => Number.parseInt(string));
      `,
    },
    {
      name: "a receiver that is narrowed from any",
      code: code`
        export const f = (x: any) => Array.isArray(x) && x.map(parseInt);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("1:56-1:64"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                export const f = (x: any) => Array.isArray(x) && x.map((string) => parseInt(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "bound, on an inferred receiver",
      code: code`
        const all = [String(1)];
        all.map(parseInt.bind(null));
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:9-2:28"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                const all = [String(1)];
                all.map((string) => parseInt.bind(null)(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a property of an inferred object, on an inferred receiver",
      code: code`
        const to = { int: parseInt };
        export const f = (o: object) => [String(o)].map(to.int);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:49-2:55"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                const to = { int: parseInt };
                export const f = (o: object) => [String(o)].map((string) => to.int(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a generic function's result",
      code: code`
        declare function keep<F>(f: F): F;
        const int = keep(parseInt);
        [String(1)].map(int);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:17-3:20"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function keep<F>(f: F): F;
                const int = keep(parseInt);
                [String(1)].map((string) => int(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a shorthand property",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        const o: { parseInt: Visit } = { parseInt };
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:34-2:42"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                const o: { parseInt: Visit } = { parseInt: (string) => parseInt(string) };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "after ??",
      code: code`
        declare const texts: string[];
        type Visit = (text: string, index: number) => unknown;
        declare const g: Visit | undefined;
        texts.map(g ?? parseInt);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("4:16-4:24"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                type Visit = (text: string, index: number) => unknown;
                declare const g: Visit | undefined;
                texts.map(g ?? ((string) => parseInt(string)));
              `,
            },
          ],
        },
      ],
    },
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
      name: "a method keeps its object",
      code: code`
        declare const texts: string[];
        class A {
          cut(s: string, n = 1) {
            return s.slice(n);
          }
          all() {
            return texts.map(this.cut);
          }
        }
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("7:22-7:30"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                class A {
                  cut(s: string, n = 1) {
                    return s.slice(n);
                  }
                  all() {
                    return texts.map((s) => this.cut(s));
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a thisArg is passed on",
      code: code`
        declare const texts: string[];
        function cut(this: { n: number }, s: string, n = this.n) {
          return s.slice(n);
        }
        texts.map(cut, { n: 1 });
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("5:11-5:14"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                function cut(this: { n: number }, s: string, n = this.n) {
                  return s.slice(n);
                }
                texts.map(function (this: { n: number }, s) { return cut.call(this, s); }, { n: 1 });
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a type predicate is kept",
      code: code`
        declare function isText(v: unknown, least?: number): v is string;
        export const r = [1, "a"].filter(isText);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:34-2:40"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function isText(v: unknown, least?: number): v is string;
                export const r = [1, "a"].filter((v): v is string => isText(v));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a type predicate in JavaScript",
      filename: "file.js",
      code: code`
        /** @param {unknown} v @returns {v is string} */
        const isText = (v, least = 0) => typeof v === "string" && v.length > least;
        export const r = [1, "a"].filter(isText);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:34-3:40"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                /** @param {unknown} v @returns {v is string} */
                const isText = (v, least = 0) => typeof v === "string" && v.length > least;
                export const r = [1, "a"].filter(/** @returns {v is string} */ (v) => isText(v));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a parameter named like the function",
      code: code`
        declare const texts: string[];
        const text = (text: string, n = 0) => text.slice(n);
        texts.map(text);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:11-3:15"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                const text = (text: string, n = 0) => text.slice(n);
                texts.map((value) => text(value));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "unchecked JavaScript",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      code: code`
        ["1"].map(parseInt);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("1:11-1:19"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                ["1"].map((string) => parseInt(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a call's result gets no wrapper",
      code: code`
        declare const texts: string[];
        declare function parser(): typeof parseInt;
        texts.map(parser());
      `,
      errors: [{ messageId: "bookkeeping", ...at("3:11-3:19") }],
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
