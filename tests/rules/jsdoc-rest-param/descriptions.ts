import { at, code } from "../../support/code";

export default {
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
  ],
};
