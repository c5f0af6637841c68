import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "any",
      filename: "file.js",
      code: code`
        /**
         * @param {...*} args
         */
        export function f(...args) {
          return args.length;
        }
        /**
         * @param {...any[]} args
         */
        export function h(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "described elements",
      filename: "file.js",
      code: code`
        /**
         * @param {object[]} args
         * @param {string} args[].id
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "an unresolved type",
      filename: "file.js",
      code: code`
        /**
         * @param {Missing} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
  ],
  invalid: [
    {
      name: "a column of names",
      filename: "file.js",
      code: code`
        /**
         * @param {boolean}    flag one
         * @param {number}     args two
         */
        export function f(flag, ...args) {}
      `,
      errors: [{ messageId: "notAList", ...at("3:4-3:28") }],
      output: code`
        /**
         * @param {boolean}    flag one
         * @param {...number}  args two
         */
        export function f(flag, ...args) {}
      `,
    },
    {
      name: "an element type",
      filename: "file.js",
      code: code`
        /**
         * @param {number} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "notAList", ...at("2:4-2:24") }],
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
      name: "a function as element",
      filename: "file.js",
      code: code`
        /**
         * @param {() => void} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "notAList", ...at("2:4-2:28") }],
      output: code`
        /**
         * @param {...() => void} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "a method",
      filename: "file.js",
      code: code`
        export class A {
          /** @param {string} args */
          m(...args) {}
        }
      `,
      errors: [{ messageId: "notAList", ...at("2:7-2:27") }],
      output: code`
        export class A {
          /** @param {...string} args */
          m(...args) {}
        }
      `,
    },
    {
      name: "an iterable",
      filename: "file.js",
      code: code`
        /**
         * @param {Iterable<number>} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [
        {
          messageId: "notAList",
          ...at("2:4-2:34"),
          suggestions: [
            {
              messageId: "writeAs",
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
              messageId: "writeAs",
              output: code`
                /**
                 * @param {...Iterable<number>} args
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
      name: "an element or an array",
      filename: "file.js",
      code: code`
        /**
         * @param {string | string[]} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [
        {
          messageId: "notAList",
          ...at("2:4-2:35"),
          suggestions: [
            {
              messageId: "writeAs",
              output: code`
                /**
                 * @param {...string | string[]} args
                 */
                export function f(...args) {
                  return args.length;
                }
              `,
            },
            {
              messageId: "writeAs",
              output: code`
                /**
                 * @param {string[]} args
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
  ],
};
