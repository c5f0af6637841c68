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
      name: "argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const one = (net: number) => net;
        take(one);
      `,
    },
    {
      name: "constructor argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        declare const C: new (f: One) => object;
        new C(one);
      `,
    },
    {
      name: "rest argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        declare const all: One[];
        all.push(one);
      `,
    },
    {
      name: "branch",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const one = (net: number) => net;
        declare const c: boolean;
        take(c ? one : one);
      `,
    },
    {
      name: "declaration",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const g: One = one;
      `,
    },
    {
      name: "assignment",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        let g: One;
        g = one;
      `,
    },
    {
      name: "property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const o: { g: One } = { g: one };
      `,
    },
    {
      name: "shorthand property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const o: { one: One } = { one };
      `,
    },
    {
      name: "element",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const all: One[] = [one];
      `,
    },
    {
      name: "return",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        function g(): One {
          return one;
        }
      `,
    },
    {
      name: "arrow body",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const g = (): One => one;
      `,
    },
    {
      name: "default",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        function g(h: One = one) {}
      `,
    },
    {
      name: "satisfies",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        one satisfies One;
      `,
    },
    {
      name: "JSX attribute",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        declare function Row(props: { g: One }): JSX.Element;
        <Row g={one} />;
      `,
    },
    {
      name: "class field",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        class A {
          g: One = one;
        }
      `,
    },
    {
      name: "method",
      code: code`
        type One = (net: number) => number;
        const o: { g: One } = {
          g(this: unknown, net: number) {
            return net;
          },
        };
      `,
    },
    {
      name: "implements",
      code: code`
        type One = (net: number) => number;
        class A implements Record<"g", One> {
          g(this: unknown, net: number) {
            return net;
          }
        }
      `,
    },
    {
      name: "override",
      code: code`
        class A {
          g(net: number) {
            return net;
          }
        }
        class B extends A {
          g(this: unknown, net: number) {
            return net;
          }
        }
      `,
    },
    {
      name: "constructor type",
      code: code`
        const C: new (net: number) => object = class {
          constructor(net: number) {}
        };
      `,
    },
    {
      name: "admits undefined",
      code: code`
        interface A {
          m(n?: number): void;
        }
        class B implements A {
          m(n: number | undefined) {
            String(n);
          }
        }
      `,
    },
    {
      name: "the function counts its arguments",
      code: code`
        export const g = function (n: number) {
          return arguments.length ? n : 0;
        } as () => number;
      `,
    },
    {
      name: "the method looks for the argument",
      code: code`
        interface A {
          m(n?: number): number;
        }
        class B implements A {
          m(n: number) {
            return n ?? 0;
          }
        }
      `,
    },
    {
      name: "a cast picks from a union",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare const f: One | typeof two;
        export const g = f as One;
      `,
    },
    {
      name: "the cast follows a test of the function's length",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        export const g = () => (two.length < 2 ? (two as One)(1) : two(1, 2));
      `,
    },
    {
      name: "the cast is stored, and its length is tested",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const g = two as One;
        export const n = g.length < 2 ? g(1) : 0;
      `,
    },
    {
      name: "an optional any stands for some callback",
      code: code`
        declare function run(job: (input?: any) => void): void;
        run((input: string) => input.trim());
      `,
    },
    {
      name: "a lifecycle method whose optional parameter defaults to any",
      code: code`
        interface Hooks<S = any> {
          updated?(snapshot?: S): void;
        }
        class B implements Hooks {
          updated(snapshot: number) {
            snapshot.toFixed();
          }
        }
      `,
    },
    {
      name: "a parameter of any type is only passed along",
      code: code`
        export class Once<A> implements Iterator<never, A, A> {
          next(value: A) {
            return { done: true as const, value };
          }
        }
      `,
    },
    {
      name: "handed on, then tested",
      code: code`
        class A {
          m(log?: string[]) {}
        }
        class B extends A {
          m(log: string[]) {
            super.m(log);
            if (log) log.push("");
          }
        }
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
    {
      name: "the parameter is never read",
      code: code`
        interface A {
          m(n?: number): void;
        }
        class B implements A {
          m(n: number) {}
        }
      `,
    },
    {
      name: "only handed to the base method's default, or stored as optional",
      code: code`
        class A {
          last?: number;
          m(n = 1) {}
        }
        class B extends A {
          m(n: number) {
            super.m(n);
            this.last = n;
          }
        }
      `,
    },
    {
      name: "a parameter property only stores it",
      code: code`
        class A {
          constructor(n?: number) {}
        }
        class B {
          constructor(public n: number) {}
        }
        export const K: typeof A = B;
      `,
    },
    {
      name: "strict off",
      compilerOptions: { strict: false },
      code: code`
        interface A {
          m(n?: number): void;
        }
        class B implements A {
          m(n: number) {
            n.toFixed();
          }
        }
      `,
    },
    {
      name: "a rest array",
      code: code`
        const two = (net: number, rate: number) => net * rate;
        const g: (...all: number[]) => number = two;
      `,
    },
    {
      name: "any[] and Function, even with checkRestArrays",
      options: [{ checkRestArrays: true }],
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const g: (...all: any[]) => number = two,
          h: Function | One = two;
      `,
    },
    {
      name: "a longer overload takes it",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const two = (net: number, rate: number) => net * rate;
        declare function take(f: typeof two): void;
        take(two);
      `,
    },
    {
      name: "the function has a shorter overload",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        declare function g(a: number, b: number): number;
        declare function g(a: number): number;
        take(g);
      `,
    },
    {
      name: "suppressed",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const two = (net: number, rate: number) => net * rate;
        // @ts-expect-error
        take(two);
      `,
    },
    {
      name: "a wrong type, not a wrong length",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load((error: string) => {});
      `,
    },
    {
      name: "an abstract class",
      code: code`
        abstract class A {
          constructor(n?: number) {}
        }
        class B extends A {
          constructor(n: number) {
            super(n + 1);
          }
        }
        const K: typeof A = B;
      `,
    },
  ],
  invalid: [
    {
      name: "a hole whose parameter initializes a variable that admits undefined",
      code: code`
        class A {
          m(n?: number) {}
        }
        export class B extends A {
          m(n: number) {
            const copy: number | undefined = n;
            copy.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:5-5:14") }],
    },
    {
      name: "after a comma",
      code: code`
        declare function log(): void;
        export const f: (...all: [1] | [2, 3]) => void = (log(), (a) => a);
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:59-2:60") }],
      output: code`
        declare function log(): void;
        export const f: (...all: [1] | [2, 3]) => void = (log(), (a, ..._rest) => a);
      `,
    },
    {
      name: "in a tagged template",
      code: code`
        declare function t(s: TemplateStringsArray, f: (...all: [1] | [2, 3]) => void): void;
        t\`\${(a) => a}\`;
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:6-2:7") }],
      output: code`
        declare function t(s: TemplateStringsArray, f: (...all: [1] | [2, 3]) => void): void;
        t\`\${(a, ..._rest) => a}\`;
      `,
    },
    {
      name: "a type argument of overloads",
      code: code`
        Promise.resolve<(...all: [1] | [2, 3]) => void>((a) => a);
      `,
      errors: [{ messageId: "wronglyRefused", ...at("1:50-1:51") }],
      output: code`
        Promise.resolve<(...all: [1] | [2, 3]) => void>((a, ..._rest) => a);
      `,
    },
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
      name: "too few: argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const two = (net: number, rate: number) => net * rate;
        take(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:6-4:9") }],
    },
    {
      name: "too few: constructor argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare const C: new (f: One) => object;
        new C(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:7-4:10") }],
    },
    {
      name: "too few: rest argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare const all: One[];
        all.push(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:10-4:13") }],
    },
    {
      name: "too few: branch",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const two = (net: number, rate: number) => net * rate;
        const one = (net: number) => net;
        declare const c: boolean;
        take(c ? one : two);
      `,
      errors: [{ messageId: "tooFew", ...at("6:16-6:19") }],
    },
    {
      name: "too few: declaration",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const g: One = two;
      `,
      errors: [{ messageId: "tooFew", ...at("3:16-3:19") }],
    },
    {
      name: "too few: assignment",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        let g: One;
        g = two;
      `,
      errors: [{ messageId: "tooFew", ...at("4:5-4:8") }],
    },
    {
      name: "too few: property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const o: { g: One } = { g: two };
      `,
      errors: [{ messageId: "tooFew", ...at("3:28-3:31") }],
    },
    {
      name: "too few: shorthand property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const o: { two: One } = { two };
      `,
      errors: [{ messageId: "tooFew", ...at("3:27-3:30") }],
    },
    {
      name: "too few: element",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const all: One[] = [two];
      `,
      errors: [{ messageId: "tooFew", ...at("3:21-3:24") }],
    },
    {
      name: "too few: return",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        function g(): One {
          return two;
        }
      `,
      errors: [{ messageId: "tooFew", ...at("4:10-4:13") }],
    },
    {
      name: "too few: arrow body",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const g = (): One => two;
      `,
      errors: [{ messageId: "tooFew", ...at("3:22-3:25") }],
    },
    {
      name: "too few: default",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        function g(h: One = two) {}
      `,
      errors: [{ messageId: "tooFew", ...at("3:21-3:24") }],
    },
    {
      name: "too few: satisfies",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        two satisfies One;
      `,
      errors: [{ messageId: "tooFew", ...at("3:1-3:4") }],
    },
    {
      name: "too few: JSX attribute",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare function Row(props: { g: One }): JSX.Element;
        <Row g={two} />;
      `,
      errors: [{ messageId: "tooFew", ...at("4:9-4:12") }],
    },
    {
      name: "too few: class field",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        class A {
          g: One = two;
        }
      `,
      errors: [{ messageId: "tooFew", ...at("4:12-4:15") }],
    },
    {
      name: "too few: method",
      code: code`
        type One = (net: number) => number;
        const o: { g: One } = {
          g(net: number, rate: number) {
            return net;
          },
        };
      `,
      errors: [
        {
          messageId: "tooFew",
          ...at("3:18-3:30"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                type One = (net: number) => number;
                const o: { g: One } = {
                  g(net: number) {
                    return net;
                  },
                };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "too few: implements",
      code: code`
        type One = (net: number) => number;
        class A implements Record<"g", One> {
          g(net: number, rate: number) {
            return net;
          }
        }
      `,
      errors: [
        {
          messageId: "tooFew",
          ...at("3:18-3:30"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                type One = (net: number) => number;
                class A implements Record<"g", One> {
                  g(net: number) {
                    return net;
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "too few: override",
      code: code`
        class A {
          g(net: number) {
            return net;
          }
        }
        class B extends A {
          g(net: number, rate: number) {
            return net;
          }
        }
      `,
      errors: [
        {
          messageId: "tooFew",
          ...at("7:18-7:30"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                class A {
                  g(net: number) {
                    return net;
                  }
                }
                class B extends A {
                  g(net: number) {
                    return net;
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "too few: constructor type",
      code: code`
        const C: new (net: number) => object = class {
          constructor(net: number, rate: number) {}
        };
      `,
      errors: [
        {
          messageId: "tooFew",
          ...at("2:28-2:40"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                const C: new (net: number) => object = class {
                  constructor(net: number) {}
                };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the overload that the other arguments select",
      code: code`
        declare function on(e: "data", f: (chunk: string) => void): void;
        declare function on(e: "end", f: () => void): void;
        on("end", (chunk: string) => chunk);
      `,
      errors: [{ messageId: "tooFew", ...at("3:12-3:25") }],
    },
    {
      name: "a constrained type parameter",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare function keep<F extends One>(f: F): F;
        keep(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:6-4:9") }],
    },
    {
      name: "an unused parameter",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        take((net: number, rate: number) => net);
      `,
      errors: [
        {
          messageId: "tooFew",
          ...at("3:20-3:32"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                type One = (net: number) => number;
                declare function take(f: One): void;
                take((net: number) => net);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "longer than one member",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load((error, rows) => rows?.length);
      `,
      errors: [{ messageId: "sometimesTooFew", ...at("3:14-3:18") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load((error, rows?) => rows?.length);
      `,
    },
    {
      name: "hole: a method",
      code: code`
        interface A {
          m(n?: number): void;
        }
        class B implements A {
          m(n: number) {
            n.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:5-5:14") }],
    },
    {
      name: "hole: a method and a short member",
      code: code`
        interface A {
          m(...a: [1] | [1, 2]): void;
        }
        class B implements A {
          m(a: 1, b: 2) {
            b.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:11-5:15") }],
    },
    {
      name: "hole: reported once for two supertypes",
      code: code`
        class A {
          m(n?: number) {}
        }
        class B extends A implements A {
          m(n: number) {
            n.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:5-5:14") }],
    },
    {
      name: "hole: a static method",
      code: code`
        class A {
          static m(n?: number) {}
        }
        class B extends A {
          static m(n: number) {
            n.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:12-5:21") }],
    },
    {
      name: "hole: an assertion",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        export const g = two as One;
      `,
      errors: [{ messageId: "hole", ...at("3:18-3:21") }],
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
      name: "hole: checkRestArrays",
      options: [{ checkRestArrays: true }],
      code: code`
        const two = (net: number, rate: number) => net * rate;
        const g: (...all: number[]) => number = two;
      `,
      errors: [{ messageId: "hole", ...at("2:41-2:44") }],
    },
    {
      name: "pads an arrow",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load((error) => String(error));
      `,
      errors: [{ messageId: "wronglyRefused", ...at("3:7-3:12") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load((error, ..._rest) => String(error));
      `,
    },
    {
      name: "pads an async arrow without parentheses",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load(async error => {});
      `,
      errors: [{ messageId: "wronglyRefused", ...at("3:12-3:17") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load(async (error, ..._rest) => {});
      `,
    },
    {
      name: "pads after a trailing comma",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load(function (
          error, // why
        ) {});
      `,
      errors: [{ messageId: "wronglyRefused", ...at("4:3-4:8") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load(function (
          error, // why
          ..._rest
        ) {});
      `,
    },
    {
      name: "keeps an outer name visible",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        const _rest = 1;
        load((error) => {
          console.log(_rest);
        });
      `,
      errors: [{ messageId: "wronglyRefused", ...at("4:7-4:12") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        const _rest = 1;
        load((error, ..._rest2) => {
          console.log(_rest);
        });
      `,
    },
    {
      name: "pads two callbacks of one call",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        declare function both(a: (...r: Result) => void, b: (...r: Result) => void): void;
        both((x) => {}, (y) => {});
      `,
      errors: [{ messageId: "wronglyRefused", ...at("4:7-4:8") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        declare function both(a: (...r: Result) => void, b: (...r: Result) => void): void;
        both((x, ..._rest) => {}, (y, ..._rest) => {});
      `,
    },
    {
      name: "pads in JSX",
      filename: "file.tsx",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function Row(p: { done: (...r: Result) => void }): JSX.Element;
        <Row done={(error) => {}} />;
      `,
      errors: [{ messageId: "wronglyRefused", ...at("3:13-3:18") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function Row(p: { done: (...r: Result) => void }): JSX.Element;
        <Row done={(error, ..._rest) => {}} />;
      `,
    },
    {
      name: "pads a class field",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        interface A {
          done: (...r: Result) => void;
        }
        class B implements A {
          done = (error: Error | null) => {};
        }
      `,
      errors: [{ messageId: "wronglyRefused", ...at("6:11-6:30") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        interface A {
          done: (...r: Result) => void;
        }
        class B implements A {
          done = (error: Error | null, ..._rest: unknown[]) => {};
        }
      `,
    },
    {
      name: "pads and removes a directive",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        // @ts-expect-error
        load((error) => {});
      `,
      errors: [{ messageId: "wronglyRefused", ...at("4:7-4:12") }],
      output: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        load((error, ..._rest) => {});
      `,
    },
    {
      name: "declared elsewhere",
      code: code`
        type Result = [error: Error] | [error: null, rows: string[]];
        declare function load(done: (...result: Result) => void): void;
        function done(error: Error | null) {}
        load(done);
      `,
      errors: [
        {
          messageId: "wronglyRefused",
          ...at("4:6-4:10"),
          suggestions: [
            {
              messageId: "padDeclaration",
              output: code`
                type Result = [error: Error] | [error: null, rows: string[]];
                declare function load(done: (...result: Result) => void): void;
                function done(error: Error | null, ..._rest: unknown[]) {}
                load(done);
              `,
            },
            {
              messageId: "wrap",
              output: code`
                type Result = [error: Error] | [error: null, rows: string[]];
                declare function load(done: (...result: Result) => void): void;
                function done(error: Error | null) {}
                load((error, ..._rest) => done(error));
              `,
            },
          ],
        },
      ],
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
    {
      name: "shorter: each element of an array, whatever its neighbours are",
      code: code`
        type Cb = (...a: [Error] | [null, string]) => void;
        export const all: Cb[] = [(e) => {}, async (e) => {}];
      `,
      errors: [
        { messageId: "wronglyRefused", ...at("2:28-2:29") },
        { messageId: "wronglyRefused", ...at("2:45-2:46") },
      ],
      output: code`
        type Cb = (...a: [Error] | [null, string]) => void;
        export const all: Cb[] = [(e, ..._rest) => {}, async (e, ..._rest) => {}];
      `,
    },
    {
      name: "shorter: an auto-accessor",
      code: code`
        type Cb = (...a: [Error] | [null, string]) => void;
        export class A {
          accessor done: Cb = (e) => {};
        }
      `,
      errors: [{ messageId: "wronglyRefused", ...at("3:24-3:25") }],
      output: code`
        type Cb = (...a: [Error] | [null, string]) => void;
        export class A {
          accessor done: Cb = (e, ..._rest) => {};
        }
      `,
    },
    {
      name: "hole: handed to a required parameter",
      code: code`
        class A {
          m(n = 1) {}
        }
        class B extends A {
          m(n: number) {
            super.m(n);
            Math.abs(n);
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("5:5-5:14") }],
    },
    {
      name: "hole: a pattern",
      code: code`
        class A {
          m(o?: { n: number }) {}
        }
        class B extends A {
          m({ n }: { n: number }) {}
        }
      `,
      errors: [{ messageId: "hole", ...at("5:5-5:25") }],
    },
  ],
};
