import { at, code } from "../../support/code";

export default {
  invalid: [
    {
      name: "dots in brackets",
      filename: "file.js",
      code: code`
        /**
         * @param {number} [...args] text
         */
        export function f(...args) { return args.length; }
      `,
      errors: [{ messageId: "detachedName", ...at("2:4-2:29") }],
      output: code`
        /**
         * @param {...number} args text
         */
        export function f(...args) { return args.length; }
      `,
    },
    {
      name: "brackets after the name",
      filename: "file.js",
      code: code`
        /**
         * @param {number} args[] text
         */
        export function f(...args) { return args.length; }
      `,
      errors: [{ messageId: "notAList", ...at("2:4-2:26") }],
      output: code`
        /**
         * @param {...number} args text
         */
        export function f(...args) { return args.length; }
      `,
    },
    {
      name: "a default in the brackets",
      filename: "file.js",
      code: code`
        /**
         * @param {...number} [args=[1]] text
         */
        export function f(...args) { return args.length; }
      `,
      errors: [{ messageId: "markedOptional", ...at("2:4-2:33") }],
      output: code`
        /**
         * @param {...number} args text
         */
        export function f(...args) { return args.length; }
      `,
    },
    {
      name: "optional by =",
      filename: "file.js",
      code: code`
        /**
         * @param {...number=} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "markedOptional", ...at("2:4-2:28") }],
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
      name: "an optional array",
      filename: "file.js",
      code: code`
        /**
         * @param {number[]=} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "markedOptional", ...at("2:4-2:27") }],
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
      name: "a nullable array",
      filename: "file.js",
      code: code`
        /**
         * @param {?number[]} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "markedOptional", ...at("2:4-2:27") }],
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
      name: "a union with undefined",
      filename: "file.js",
      code: code`
        /**
         * @param {number[] | undefined} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "markedOptional", ...at("2:4-2:38") }],
      output: code`
        /**
         * @param {number[]} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
  ],
};
