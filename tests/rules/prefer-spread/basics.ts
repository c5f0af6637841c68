import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "another receiver",
      code: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        o.f.apply(o.p, a);
        o.f.apply(null, a);
        f.apply(o, a);
      `,
    },
    {
      name: "a receiver with effects",
      code: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        declare function get(): typeof o;
        get().f.apply(get(), a);
      `,
    },
    {
      name: "a getter",
      code: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        const h = {
          get o() {
            return o;
          },
        };
        h.o.f.apply(h.o, a);
      `,
    },
    {
      name: "null is seen as this",
      code: code`
        function g(this: unknown, n: number) {
          return this;
        }
        declare const a: [1];
        g.apply(null, a);
      `,
    },
    {
      name: "the spread would be refused",
      code: code`
        declare function f(a: number, b: number): number;
        declare const a: [number, number];
        declare const u: [1, 2] | [3, 4];
        f.apply(null, u);
      `,
    },
    {
      name: "not both indexed and iterable",
      code: code`
        declare const h: Function, s: Set<1>, l: ArrayLike<1>, n: 1[] | undefined, x: any;
        h.apply(null, s);
        h.apply(null, l);
        h.apply(null, n);
        h.apply(null, x);
      `,
    },
  ],
  invalid: [
    {
      name: "a plain function",
      code: code`
        declare function f(a: number, b: number): number;
        declare const a: [number, number];
        export const r = f.apply(null, a);
      `,
      errors: [{ messageId: "preferSpread", ...at("3:20-3:25") }],
      output: code`
        declare function f(a: number, b: number): number;
        declare const a: [number, number];
        export const r = f(...a);
      `,
    },
    {
      name: "a method",
      code: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        o.p.f.apply(o.p, a);
      `,
      errors: [{ messageId: "preferSpread", ...at("4:7-4:12") }],
      output: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        o.p.f(...a);
      `,
    },
    {
      name: "an optional method",
      code: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        o.g?.apply(o, a);
      `,
      errors: [{ messageId: "preferSpread", ...at("4:6-4:11") }],
      output: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        o.g?.(...a);
      `,
    },
    {
      name: "super",
      code: code`
        class A {
          m(n: number) {}
        }
        class B extends A {
          m(...a: [number]) {
            super.m.apply(this, a);
          }
        }
      `,
      errors: [{ messageId: "preferSpread", ...at("6:13-6:18") }],
      output: code`
        class A {
          m(n: number) {}
        }
        class B extends A {
          m(...a: [number]) {
            super.m(...a);
          }
        }
      `,
    },
    {
      name: "an array literal",
      code: code`
        declare function f(a: number, b: number): number;
        declare const a: [number, number];
        f.apply(void 0, [1, 2]);
      `,
      errors: [{ messageId: "preferSpread", ...at("3:3-3:8") }],
      output: code`
        declare function f(a: number, b: number): number;
        declare const a: [number, number];
        f(1, 2);
      `,
    },
    {
      name: "comments",
      code: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        f.apply(/* none */ undefined, // list
         a);
      `,
      errors: [{ messageId: "preferSpread", ...at("4:3-4:8") }],
      output: code`
        declare function f(a: number, b: number): number;
        declare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };
        declare const a: [number, number];
        f(/* none */ // list
         ...a);
      `,
    },
    {
      name: "another result type",
      code: code`
        declare function id<T>(a: T): T;
        declare const a: [1];
        export const r = id.apply(null, a);
      `,
      errors: [
        {
          messageId: "preferSpread",
          ...at("3:21-3:26"),
          suggestions: [
            {
              messageId: "spread",
              output: code`
                declare function id<T>(a: T): T;
                declare const a: [1];
                export const r = id(...a);
              `,
            },
          ],
        },
      ],
    },
  ],
};
