import { at, code } from "../../support/code";

export default {
  invalid: [
    {
      name: "new",
      code: code`
        declare class P {
          constructor(x: string | number, y?: number);
        }
        declare const step: [string] | [number, number];
        new P(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("5:7-5:14") }],
      output: code`
        declare class P {
          constructor(x: string | number, y?: number);
        }
        declare const step: [string] | [number, number];
        new P(...(step as [string | number, number?]));
      `,
    },
    {
      name: "super of a generic class",
      code: code`
        class A<T> {
          constructor(x: T, y?: number) {}
        }
        class B extends A<string> {
          constructor(...a: [string] | [string, 1]) {
            super(...a);
          }
        }
      `,
      errors: [{ messageId: "needsCast", ...at("6:11-6:15") }],
      output: code`
        class A<T> {
          constructor(x: T, y?: number) {}
        }
        class B extends A<string> {
          constructor(...a: [string] | [string, 1]) {
            super(...(a as [string, number?]));
          }
        }
      `,
    },
    {
      name: "optional call",
      code: code`
        declare const o: { f?: (x: string | number, y?: number) => void };
        declare const step: [string] | [number, number];
        o.f?.(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("3:7-3:14") }],
      output: code`
        declare const o: { f?: (x: string | number, y?: number) => void };
        declare const step: [string] | [number, number];
        o.f?.(...(step as [string | number, number?]));
      `,
    },
    {
      name: "union callee",
      code: code`
        declare const f: ((a: string | number, b?: number) => 1) | ((a: unknown, b?: unknown) => 2);
        declare const step: [string] | [number, number];
        export const r = f(...step);
      `,
      errors: [{ messageId: "needsCast", ...at("3:20-3:27") }],
      output: code`
        declare const f: ((a: string | number, b?: number) => 1) | ((a: unknown, b?: unknown) => 2);
        declare const step: [string] | [number, number];
        export const r = f(...(step as [string | number, number?]));
      `,
    },
    {
      name: "callback and options after the spread",
      code: code`
        declare function f(a: string | number, o: { mode: "x" }, done: (n: number) => void): void;
        declare const a: [string] | [number];
        f(...a, { mode: "x" }, (n) => n.toFixed());
      `,
      errors: [{ messageId: "needsCast", ...at("3:3-3:7") }],
      output: code`
        declare function f(a: string | number, o: { mode: "x" }, done: (n: number) => void): void;
        declare const a: [string] | [number];
        f(...(a as [string | number]), { mode: "x" }, (n) => n.toFixed());
      `,
    },
    {
      name: "through bind",
      code: code`
        declare function line(name: string, y: number, length: number): void;
        declare const origin: ["top", 0] | ["bottom", 9];
        export const fromOrigin = line.bind(null, ...origin);
      `,
      errors: [{ messageId: "needsCast", ...at("3:43-3:52") }],
      output: code`
        declare function line(name: string, y: number, length: number): void;
        declare const origin: ["top", 0] | ["bottom", 9];
        export const fromOrigin = line.bind(null, ...(origin as [string, number]));
      `,
    },
    {
      name: "through bind, with a member that does not fit",
      code: code`
        declare function line(name: string, y: number, length: number): void;
        declare const origin: [string] | [number];
        export const fromOrigin = line.bind(null, ...origin);
      `,
      errors: [{ messageId: "misfit", ...at("3:43-3:52") }],
    },
    {
      name: "a readonly tuple through apply",
      code: code`
        declare function moveTo(this: object, x: number, y: number): void;
        export const restore = (saved: readonly [number, number]) => moveTo.apply({}, saved);
      `,
      errors: [{ messageId: "needsCast", ...at("2:79-2:84") }],
      output: code`
        declare function moveTo(this: object, x: number, y: number): void;
        export const restore = (saved: readonly [number, number]) => moveTo.apply({}, saved as [number, number]);
      `,
    },
  ],
};
