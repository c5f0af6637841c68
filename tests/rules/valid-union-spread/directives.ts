import { at, code, crlf } from "../../support/code";

export default {
  valid: [
    {
      name: "suppressed and unsafe",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [boolean] | [1];
        // @ts-expect-error
        move(...a);
      `,
    },
    {
      name: "@ts-nocheck",
      code: code`
        // @ts-nocheck
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...step);
      `,
    },
  ],
  invalid: [
    {
      name: "a directive in JSX",
      filename: "file.tsx",
      code: code`
        declare function t(a: string | number, b?: number): string;
        declare const step: [string] | [number, number];
        export const e = <div>
          {/* @ts-expect-error */}
          {t(...step)}
        </div>;
      `,
      errors: [{ messageId: "needsCast", ...at("5:6-5:13") }],
      output: code`
        declare function t(a: string | number, b?: number): string;
        declare const step: [string] | [number, number];
        export const e = <div>
          {t(...(step as [string | number, number?]))}
        </div>;
      `,
    },
    {
      name: "two calls under one directive",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-expect-error
        move(...step); move(...step);
      `,
      errors: [
        { messageId: "needsCast", ...at("4:6-4:13") },
        { messageId: "needsCast", ...at("4:21-4:28") },
      ],
      output: [
        code`
          declare function move(x: string | number, y?: number): void;
          declare const step: [string] | [number, number];
          // @ts-expect-error
          move(...(step as [string | number, number?])); move(...step);
        `,
        code`
          declare function move(x: string | number, y?: number): void;
          declare const step: [string] | [number, number];
          move(...(step as [string | number, number?])); move(...(step as [string | number, number?]));
        `,
      ],
    },
    {
      name: "a directive that another error needs",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-expect-error
        move(...step); const n: number = "";
      `,
      errors: [{ messageId: "needsCast", ...at("4:6-4:13") }],
      output: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-expect-error
        move(...(step as [string | number, number?])); const n: number = "";
      `,
    },
    {
      name: "@ts-ignore with CRLF",
      code: crlf`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        // @ts-ignore
        move(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("4:6-4:13") }],
      output: crlf`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        move(...(step as [string | number, number?]));
      `,
    },
  ],
};
