import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "@type on a function that needs no more",
      filename: "file.js",
      code: code`
        /** @type {(a?: number) => void} */
        export function f0(a, b = 1) {}
        /** @type {(a?: number) => void} */
        export function f1() {}
        /** @type {(a?: number) => void} */
        export function f2(a, ...more) {}
      `,
    },
    {
      name: "the base method is untyped JavaScript",
      filename: "file.js",
      code: code`
        // @ts-expect-error
        class A { m(n) {} }
        export class B extends A {
        /** @param {number} n */ m(n) { n.toFixed(); } }
      `,
    },
  ],
  invalid: [
    {
      name: "@satisfies on a variable",
      filename: "file.js",
      code: code`
        /** @satisfies {{ f: (...all: [1] | [2, 3]) => void }} */
        export const o = { f(a) {} };
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:22-2:23") }],
      output: code`
        /** @satisfies {{ f: (...all: [1] | [2, 3]) => void }} */
        export const o = { f(a, ..._rest) {} };
      `,
    },
    {
      name: "@satisfies on parentheses",
      filename: "file.js",
      code: code`
        export const f = /** @satisfies {(...all: [1] | [2, 3]) => void} */ ((a) => a);
      `,
      errors: [{ messageId: "wronglyRefused", ...at("1:71-1:72") }],
      output: code`
        export const f = /** @satisfies {(...all: [1] | [2, 3]) => void} */ ((a, ..._rest) => a);
      `,
    },
    {
      name: "@type on export default",
      filename: "file.js",
      code: code`
        /** @type {(...all: [1] | [2, 3]) => void} */
        export default (a) => {};
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:17-2:18") }],
      output: code`
        /** @type {(...all: [1] | [2, 3]) => void} */
        export default (a, ..._rest) => {};
      `,
    },
    {
      name: "@type on a function declaration",
      filename: "file.js",
      code: code`
        /** @type {(a: number) => void} */
        export function f(a, b) {}
      `,
      errors: [
        {
          messageId: "tooFew",
          ...at("2:22-2:23"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                /** @type {(a: number) => void} */
                export function f(a) {}
              `,
            },
          ],
        },
      ],
    },
    {
      name: "@type on a method",
      filename: "file.js",
      code: code`
        export class A {
          /** @type {(a: number) => void} */
          m(a, b) {
            return b;
          }
        }
      `,
      errors: [{ messageId: "tooFew", ...at("3:8-3:9") }],
    },
    {
      name: "hole: a JSDoc override",
      filename: "file.js",
      code: code`
        class A {
          /** @param {number} [n] */ m(n) {}
        }
        export class B extends A {
          /** @param {number} n */ m(n) {
            n.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:30-5:31") }],
    },
    {
      name: "a Closure function type, whose parameters have no names",
      filename: "file.js",
      code: code`
        /** @param {function(number): void} one */ function run(one) {}
        /** @param {function(number, string): void} two */ export function go(two) {
          run(two);
        }
      `,
      errors: [{ messageId: "tooFew", ...at("3:7-3:10") }],
    },
  ],
};
