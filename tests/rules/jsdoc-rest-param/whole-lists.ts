import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "pairs are meant",
      filename: "file.js",
      code: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {...Pair} args
         */
        export function f(...args) {
          return args.map((p) => g(...p));
        }
      `,
    },
    {
      name: "lists of parameters are meant",
      filename: "file.js",
      code: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {...Parameters<typeof g>} args
         */
        export function f(...args) {
          return args.map((p) => g(...p));
        }
      `,
    },
    {
      name: "lists are meant, beside another error",
      filename: "file.js",
      code: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {...Parameters<typeof g>} args
         */
        export function f(...args) {
          g();
          return args.map((p) => g(...p));
        }
      `,
    },
    {
      name: "a tuple of one element that is meant",
      filename: "file.js",
      code: code`
        /** @param {[string]} args */
        export const parse = (...args) => parseFloat(...args);
        parse("1");
      `,
    },
  ],
  invalid: [
    {
      name: "a typedef, called flat",
      filename: "file.js",
      code: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {...Pair} args the pair
         */
        export function f(...args) {
          return args.length;
        }
        f("a", 1);
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("5:4-5:25") }],
      output: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {Pair} args the pair
         */
        export function f(...args) {
          return args.length;
        }
        f("a", 1);
      `,
    },
    {
      name: "the cause of a refused spread gets no cast",
      filename: "file.js",
      code: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {...Pair} args
         */
        export function f(...args) {
          return g(...args);
        }
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("5:4-5:25") }],
      output: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {Pair} args
         */
        export function f(...args) {
          return g(...args);
        }
      `,
    },
    {
      name: "ConstructorParameters, with no evidence",
      filename: "file.js",
      code: code`
        /**
         * @arg {...ConstructorParameters<typeof Error>} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("2:4-2:54") }],
      output: code`
        /**
         * @arg {ConstructorParameters<typeof Error>} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
    {
      name: "without checkJs",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      code: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {...Pair} args
         */
        export function f(...args) {
          return g(...args);
        }
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("5:4-5:25") }],
      output: code`
        /** @typedef {[string, number]} Pair */
        /** @param {string} s @param {number} n */
        const g = (s, n) => s.repeat(n);
        /**
         * @param {Pair} args
         */
        export function f(...args) {
          return g(...args);
        }
      `,
    },
    {
      name: "a type of several lines",
      filename: "file.js",
      code: code`
        /**
         * @param {...[
         *   string,
         *   number
         * ]} args
         */
        export function f(...args) { return args.length; }
        f("a", 1);
      `,
      errors: [{ messageId: "dotsBeforeList", ...at("2:4-5:11") }],
      output: code`
        /**
         * @param {[
         *   string,
         *   number
         * ]} args
         */
        export function f(...args) { return args.length; }
        f("a", 1);
      `,
    },
    {
      name: "a tuple of one element, called with more",
      filename: "file.js",
      code: code`
        /** @param {[string]} names */
        export const tagAll = (...names) => names.join();
        tagAll("oak", "ash");
      `,
      errors: [{ messageId: "oneElementTuple", ...at("1:5-1:28") }],
      output: code`
        /** @param {string[]} names */
        export const tagAll = (...names) => names.join();
        tagAll("oak", "ash");
      `,
    },
  ],
};
