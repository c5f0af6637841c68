import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "malformed",
      filename: "file.js",
      code: code`
        /**
         * @param {...} args
         */
        export function f0(...args) {
          return args.length;
        }
        /**
         * @param {number args
         */
        export function f1(...args) {
          return args.length;
        }
        /**
         * @param {Array<...number>} args
         */
        export function f2(...args) {
          return args.length;
        }
        /**
         * @param {number...} args
         */
        export function f3(...args) {
          return args.length;
        }
        /**
         * @param
         */
        export function f4(...args) {
          return args.length;
        }
      `,
    },
  ],
  invalid: [
    {
      name: "dots on the name of a list",
      filename: "file.js",
      code: code`
        /**
         * @param {number[]} ...args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "detachedName", ...at("2:4-2:29") }],
      output: code`
        /**
         * @param {number[]} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "a wrong name",
      filename: "file.js",
      code: code`
        /**
         * @param {...number} others
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "detachedName", ...at("2:4-2:29") }],
      output: code`
        /**
         * @param {...number} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "no name at all",
      filename: "file.js",
      code: code`
        /**
         * @param {...number}
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "detachedName", ...at("2:4-2:22") }],
      output: code`
        /**
         * @param {...number} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "above export default",
      filename: "file.js",
      code: code`
        /** @param {...string | number} args */
        export default (...args) => args.length;
      `,
      errors: [{ messageId: "dotsNotRead", ...at("1:5-1:37") }],
      output: code`
        /** @param {(string | number)[]} args */
        export default (...args) => args.length;
      `,
    },
    {
      name: "an inline type",
      filename: "file.js",
      code: code`
        export const f = (/** @type {...number} */ ...args) => args.length;
      `,
      errors: [{ messageId: "dotsNotRead", ...at("1:23-1:40") }],
      output: code`
        export const f = (/** @type {number[]} */ ...args) => args.length;
      `,
    },
    {
      name: "numbered tags",
      filename: "file.js",
      code: code`
        /**
         * @param {Object} args
         * @param {string} args.0
         * @param {number} args.1
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [
        {
          messageId: "numberedTags",
          ...at("2:4-2:24"),
          suggestions: [
            {
              messageId: "writeAs",
              output: code`
                /**
                 * @param {[string, number]} args
                 */
                export function f(...args) {
                  return args.length;
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a plain parameter",
      filename: "file.js",
      code: code`
        /** @param {...number} all */
        export function f(all) {
          return all.join();
        }
        f([1]);
      `,
      errors: [
        {
          messageId: "dotsOnPlainParameter",
          ...at("1:5-1:27"),
          suggestions: [
            {
              messageId: "writeAs",
              output: code`
                /** @param {number[]} all */
                export function f(all) {
                  return all.join();
                }
                f([1]);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "brackets after the dots",
      filename: "file.js",
      code: code`
        /** @param {...[string]} names */
        export const tagAll = (...names) => names.map((name) => name.trim());
      `,
      errors: [{ messageId: "bracketedElement", ...at("1:5-1:31") }],
      output: code`
        /** @param {...string} names */
        export const tagAll = (...names) => names.map((name) => name.trim());
      `,
    },
  ],
};
