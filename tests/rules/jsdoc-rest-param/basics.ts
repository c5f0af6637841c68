import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "another file passes whole lists",
      filename: "file.js",
      files: {
        "user.ts": code`
          import { f } from "./file";
          f(["1"], ["2", 3]);
        `,
      },
      code: code`
        /**
         * @param {...Parameters<typeof parseInt>} args
         */
        export function f(...args) {
          return args.length;
        }
      `,
    },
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
      name: "arguments and @callback by default",
      filename: "file.js",
      code: code`
        /** @param {...number} all */
        export function f() {
          return arguments.length;
        }
        /**
         * @callback Sum
         * @param {string} [unit] what is counted
         * @param {...number} all
         * @returns {number}
         */
        export {};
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
      name: "arguments after a parameter",
      filename: "file.js",
      code: code`
        /**
         * @param {string} a
         * @param {...number} all
         */
        export function f(a) {
          return arguments.length;
        }
      `,
      errors: [
        {
          messageId: "detachedName",
          ...at("3:4-3:26"),
          suggestions: [
            {
              messageId: "makeRest",
              output: code`
                /**
                 * @param {string} a
                 * @param {...number} all
                 */
                export function f(a, ...all) {
                  return arguments.length;
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a Closure function type, with checkTypeScript7",
      filename: "file.js",
      options: [{ checkTypeScript7: true }],
      code: code`
        /** @param {function(string, ...number): void} f */
        export function g(f) {}
      `,
      errors: [
        {
          messageId: "closureRest",
          ...at("1:13-1:46"),
          suggestions: [
            {
              messageId: "writeAs",
              output: code`
                /** @param {(arg0: string, ...args: number[]) => void} f */
                export function g(f) {}
              `,
            },
          ],
        },
      ],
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
      name: "arguments, with checkTypeScript7",
      filename: "file.js",
      options: [{ checkTypeScript7: true }],
      code: code`
        /** @param {...number} all */
        export function f() {
          return arguments.length;
        }
      `,
      errors: [
        {
          messageId: "inventedRest",
          ...at("1:5-1:27"),
          suggestions: [
            {
              messageId: "makeRest",
              output: code`
                /** @param {...number} all */
                export function f(...all) {
                  return arguments.length;
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "@callback, with checkTypeScript7",
      filename: "file.js",
      options: [{ checkTypeScript7: true }],
      code: code`
        /**
         * @callback Sum
         * @param {string} [unit] what is counted
         * @param {...number} all
         * @returns {number}
         */
        export {};
      `,
      errors: [
        {
          messageId: "callbackElement",
          ...at("4:4-4:26"),
          suggestions: [
            {
              messageId: "useTypedef",
              output: code`
                /**
                 * @typedef {(unit?: string, ...all: number[]) => number} Sum
                 * \`unit\` what is counted
                 */
                export {};
              `,
            },
          ],
        },
      ],
    },
    {
      name: "@overload",
      filename: "file.js",
      code: code`
        /**
         * @overload
         * @param {...number} all
         * @returns {void}
         */
        /** @param {...unknown} all */
        export function f(...all) {}
      `,
      errors: [
        {
          messageId: "overloadElement",
          ...at("3:4-3:26"),
          suggestions: [
            {
              messageId: "writeAs",
              output: code`
                /**
                 * @overload
                 * @param {...number[]} all
                 * @returns {void}
                 */
                /** @param {...unknown} all */
                export function f(...all) {}
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a caller in another file that the fix suits",
      filename: "file.js",
      files: {
        "user.ts": code`
          import { f } from "./file";
          f(1, 2);
          export const unrelated: string = 1;
        `,
      },
      code: code`
        /**
         * @param {number} ...args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "detachedName", ...at("2:4-2:27") }],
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
      name: "a caller, through a re-export, that the fix would break",
      filename: "file.js",
      files: {
        "all.ts": code`
          export * from "./file";
        `,
        "user.ts": code`
          import { f } from "./all";
          f("one");
        `,
      },
      code: code`
        /**
         * @param {number} ...args
         */
        export function f(...args) {
          return args.length;
        }
      `,
      errors: [
        {
          messageId: "detachedName",
          ...at("2:4-2:27"),
          suggestions: [
            {
              messageId: "correctAnyway",
              output: code`
                /**
                 * @param {...number} args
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
      name: "a caller under another name that the fix would break",
      filename: "file.js",
      files: {
        "user.ts": code`
          import sum from "./file";
          sum("one");
        `,
      },
      code: code`
        /** @param {number} ...args */
        export default function total(...args) {}
      `,
      errors: [
        {
          messageId: "detachedName",
          ...at("1:5-1:28"),
          suggestions: [
            {
              messageId: "correctAnyway",
              output: code`
                /** @param {...number} args */
                export default function total(...args) {}
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a fix beside one that would break a caller",
      filename: "file.js",
      files: {
        "user.ts": code`
          import { f, h } from "./file";
          f(1);
          h(["1"], ["2", 3]);
        `,
      },
      code: code`
        /**
         * @param {number} ...args
         */
        export function f(...args) {
          return args.length;
        }
        /**
         * @param {...Parameters<typeof parseInt>} args
         */
        export function h(...args) {
          return args.length;
        }
      `,
      errors: [{ messageId: "detachedName", ...at("2:4-2:27") }],
      output: code`
        /**
         * @param {...number} args
         */
        export function f(...args) {
          return args.length;
        }
        /**
         * @param {...Parameters<typeof parseInt>} args
         */
        export function h(...args) {
          return args.length;
        }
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
    {
      name: "dots before a whole list in @callback",
      filename: "file.js",
      code: code`
        /**
         * @callback Parse
         * @param {...Parameters<typeof parseInt>} args
         */
        export {};
      `,
      errors: [
        {
          messageId: "callbackList",
          ...at("3:4-3:48"),
          suggestions: [
            {
              messageId: "useTypedef",
              output: code`
                /**
                 * @typedef {(...args: Parameters<typeof parseInt>) => void} Parse
                 */
                export {};
              `,
            },
          ],
        },
      ],
    },
  ],
};
