import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "each argument is an entry of the table, since the body takes the list apart",
      filename: "file.js",
      code: code`
        /** @typedef {{ line: [number, number], dot: [number] }} Shapes */
        /**
         * @template {keyof Shapes} K
         * @param {K} kind
         * @param {...Shapes[K]} shapes
         */
        export function draw(kind, ...shapes) { for (const shape of shapes) console.log(kind, shape); }
      `,
    },
  ],
  invalid: [
    {
      name: "a word that may start the description",
      filename: "file.js",
      code: code`
        /**
         * @param {...string} Paths
         * to be joined
         */
        export function join(...parts) {}
      `,
      errors: [
        {
          messageId: "detachedName",
          ...at("2:4-2:28"),
          suggestions: [
            {
              messageId: "insertName",
              output: code`
                /**
                 * @param {...string} parts Paths
                 * to be joined
                 */
                export function join(...parts) {}
              `,
            },
            {
              messageId: "replaceName",
              output: code`
                /**
                 * @param {...string} parts
                 * to be joined
                 */
                export function join(...parts) {}
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the name in place of the type",
      filename: "file.js",
      code: code`
        /** @param {...parts} parts What to print. */
        export function print(...parts) { console.log(...parts); }
      `,
      errors: [
        {
          messageId: "nameAsType",
          ...at("1:5-1:28"),
          suggestions: [
            {
              messageId: "writeAs",
              output: code`
                /** @param {...unknown} parts What to print. */
                export function print(...parts) { console.log(...parts); }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "dots before a class's template",
      filename: "file.js",
      code: code`
        /** @template {unknown[]} Values */
        export class Signal {
          /** @param {(...values: Values) => void} slot */
          connect(slot) {}
          /** @param {...Values} values */
          fire(...values) { console.log(...values); }
        }
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("5:7-5:32") }],
      output: code`
        /** @template {unknown[]} Values */
        export class Signal {
          /** @param {(...values: Values) => void} slot */
          connect(slot) {}
          /** @param {Values} values */
          fire(...values) { console.log(...values); }
        }
      `,
    },
    {
      name: "dots before an entry of a table of lists",
      filename: "file.js",
      code: code`
        /** @typedef {{ open: [path: string], close: [] }} Events */
        /**
         * @template {keyof Events} K
         * @param {K} name
         * @param {...Events[K]} args
         */
        export function emit(name, ...args) { console.log(name, ...args); }
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("5:4-5:30") }],
      output: code`
        /** @typedef {{ open: [path: string], close: [] }} Events */
        /**
         * @template {keyof Events} K
         * @param {K} name
         * @param {Events[K]} args
         */
        export function emit(name, ...args) { console.log(name, ...args); }
      `,
    },
    {
      name: "TypeScript 7 matters only where checked code can call the function",
      filename: "file.js",
      options: [{ checkTypeScript7: true }],
      compilerOptions: { checkJs: false },
      code: code`
        class Sink {
          /** @param {...string} parts */
          write() { console.log(arguments); }
        }
        class Shared {
          /** @param {...string} parts */
          write() { console.log(arguments); }
        }
        const sink = new Sink();
        export const greet = () => void sink.write("a"), shared = new Shared();
      `,
      errors: [
        {
          messageId: "inventedRest",
          ...at("6:7-6:31"),
          suggestions: [
            {
              messageId: "makeRest",
              output: code`
                class Sink {
                  /** @param {...string} parts */
                  write() { console.log(arguments); }
                }
                class Shared {
                  /** @param {...string} parts */
                  write(...parts) { console.log(arguments); }
                }
                const sink = new Sink();
                export const greet = () => void sink.write("a"), shared = new Shared();
              `,
            },
          ],
        },
      ],
    },
  ],
};
