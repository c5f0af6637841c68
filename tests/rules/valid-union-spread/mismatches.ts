import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "any callee",
      code: code`
        declare const f: any;
        declare const step: [string] | [number, number];
        f(...step);
      `,
    },
    {
      name: "unresolved import",
      code: code`
        import { f, a } from "./missing";
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        f(...step);
        move(...a);
      `,
    },
    {
      name: "narrowed",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const step: [string] | [number, number];
        if (step.length === 1) move(...step);
      `,
    },
  ],
  invalid: [
    {
      name: "wrong type",
      code: code`
        declare function f(row: number, column: number): void;
        declare const a: [string, string] | [1, 2];
        f(...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:3-3:7") }],
    },
    {
      name: "too long",
      code: code`
        declare function move(x: string | number, y?: number): void;
        declare const a: [string] | [1, 2, 3];
        move(...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:6-3:10") }],
    },
    {
      name: "blames the second spread",
      code: code`
        declare function f(a: number, b: number): void;
        declare const x: [1] | [2], y: [3] | ["no"];
        f(...x, ...y);
      `,
      errors: [{ messageId: "misfit", ...at("3:9-3:13") }],
    },
    {
      name: "an earlier argument is wrong",
      code: code`
        declare function f(a: string, ...r: number[]): void;
        declare const a: [1] | [1, 2];
        f(0, ...a);
      `,
      errors: [{ messageId: "misfit", ...at("3:6-3:10") }],
    },
  ],
};
