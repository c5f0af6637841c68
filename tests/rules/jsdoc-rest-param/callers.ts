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
  ],
  invalid: [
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
  ],
};
