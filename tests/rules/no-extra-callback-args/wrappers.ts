import { at, code } from "../../support/code";

export default {
  invalid: [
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
  ],
};
