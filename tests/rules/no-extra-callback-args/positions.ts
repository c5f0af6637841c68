import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "argument",
      filename: "file.tsx",
      code: code`
        declare const texts: string[];
        texts.map(parseFloat);
      `,
    },
    {
      name: "assignment",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        let g: Visit;
        g = parseFloat;
      `,
    },
    {
      name: "property",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        const o: { g: Visit } = { g: parseFloat };
      `,
    },
    {
      name: "return",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        function g(): Visit {
          return parseFloat;
        }
      `,
    },
    {
      name: "JSX attribute",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        declare function List(props: { g: Visit }): JSX.Element;
        <List g={parseFloat} />;
      `,
    },
  ],
  invalid: [
    {
      name: "argument",
      filename: "file.tsx",
      code: code`
        declare const texts: string[];
        texts.map(parseInt);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:11-2:19"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                texts.map((string) => parseInt(string));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "assignment",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        let g: Visit;
        g = parseInt;
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:5-3:13"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                let g: Visit;
                g = (string) => parseInt(string);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "property",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        const o: { g: Visit } = { g: parseInt };
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:30-2:38"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                const o: { g: Visit } = { g: (string) => parseInt(string) };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "return",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        function g(): Visit {
          return parseInt;
        }
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:10-3:18"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                function g(): Visit {
                  return (string) => parseInt(string);
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "JSX attribute",
      filename: "file.tsx",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        declare function List(props: { g: Visit }): JSX.Element;
        <List g={parseInt} />;
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("3:10-3:18"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                declare function List(props: { g: Visit }): JSX.Element;
                <List g={(string) => parseInt(string)} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a shorthand property",
      code: code`
        type Visit = (text: string, index: number) => unknown;
        const o: { parseInt: Visit } = { parseInt };
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:34-2:42"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Visit = (text: string, index: number) => unknown;
                const o: { parseInt: Visit } = { parseInt: (string) => parseInt(string) };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "after ??",
      code: code`
        declare const texts: string[];
        type Visit = (text: string, index: number) => unknown;
        declare const g: Visit | undefined;
        texts.map(g ?? parseInt);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("4:16-4:24"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const texts: string[];
                type Visit = (text: string, index: number) => unknown;
                declare const g: Visit | undefined;
                texts.map(g ?? ((string) => parseInt(string)));
              `,
            },
          ],
        },
      ],
    },
  ],
};
