import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a rest parameter takes it",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          Math.max(...p);
        }
      `,
    },
    {
      name: "an ordinary type error",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: string[]) {
          Math.max(...p);
        }
      `,
    },
  ],
  invalid: [
    {
      name: "as const on a literal",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        ratio(...p);
      `,
      errors: [{ messageId: "needsCast", ...at("3:7-3:11") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2] as const;
        ratio(...p);
      `,
    },
    {
      name: "a cast where the literal is read elsewhere",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        ratio(...p);
        p.map((n) => n + p.length);
      `,
      errors: [{ messageId: "needsCast", ...at("3:7-3:11") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        ratio(...(p as [number, number]));
        p.map((n) => n + p.length);
      `,
    },
    {
      name: "each position keeps its type",
      code: code`
        declare function f(a: string, b: number): void;
        const p: (string | number)[] = ["a", 1];
        f(...p);
      `,
      errors: [{ messageId: "needsCast", ...at("3:3-3:7") }],
      output: code`
        declare function f(a: string, b: number): void;
        const p: (string | number)[] = ["a", 1];
        f(...(p as [string, number]));
      `,
    },
    {
      name: "a literal in JavaScript",
      filename: "file.js",
      code: code`
        /** @param {number} a @param {number} b */
        export function f(a, b) {}
        const p = [1, 2];
        f(...p);
      `,
      errors: [{ messageId: "needsCast", ...at("4:3-4:7") }],
      output: code`
        /** @param {number} a @param {number} b */
        export function f(a, b) {}
        const p = [1, 2];
        f(.../** @type {[number, number]} */ (p));
      `,
    },
    {
      name: "conditional literals",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          ratio(...(p[0] ? [1, 2] : [3, 4]));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:9-3:36") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          ratio(...((p[0] ? [1, 2] : [3, 4]) satisfies [number, number]));
        }
      `,
    },
    {
      name: "a stored map of a tuple",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(t: [string, string]) {
          const p = t.map(Number);
          ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("4:9-4:13") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(t: [string, string]) {
          const p = t.map(Number);
          ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: t.slice(1)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...t.slice(1));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:22") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(t.slice(1) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: t.slice(-2)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...t.slice(-2));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:23") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(t.slice(-2) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: t.toReversed().slice(0, 2)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...t.toReversed().slice(0, 2));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:38") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(t.toReversed().slice(0, 2) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: [...pair].reverse()",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...[...pair].reverse());
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:31") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...([...pair].reverse() as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: [...pair].sort()",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...[...pair].sort());
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:28") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...([...pair].sort() as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: pair.toSorted()",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...pair.toSorted());
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:27") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(pair.toSorted() as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: pair.with(0, 1)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...pair.with(0, 1));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:27") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(pair.with(0, 1) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: Array.from(pair)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array.from(pair));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:28") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(Array.from(pair) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: Array.from([1, 2], Math.sqrt)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array.from([1, 2], Math.sqrt));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:41") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(Array.from([1, 2], Math.sqrt) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: Array.from({ length: 2 }, () => 1)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array.from({ length: 2 }, () => 1));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:46") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(Array.from({ length: 2 }, () => 1) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: Array(2).fill(0)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array(2).fill(0));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:28") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(Array(2).fill(0) as [number, number]));
        }
      `,
    },
    {
      name: "made with a known length: open.slice(1, 3)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...open.slice(1, 3));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:28") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(open.slice(1, 3) as [number, number]));
        }
      `,
    },
    {
      name: "made with no length or elements that fit: t.slice(2)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...t.slice(2));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:22") }],
    },
    {
      name: "made with no length or elements that fit: t.slice(pair[0])",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...t.slice(pair[0]));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:28") }],
    },
    {
      name: "made with no length or elements that fit: t.toReversed().slice(1)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...t.toReversed().slice(1));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:35") }],
    },
    {
      name: "made with no length or elements that fit: (pair as number[]).sort()",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...(pair as number[]).sort());
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("7:9-7:37") }],
    },
    {
      name: "made with no length or elements that fit: open.slice(2, 4)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...open.slice(2, 4));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:28") }],
    },
    {
      name: "made with no length or elements that fit: open.slice(-2)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...open.slice(-2));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:26") }],
    },
    {
      name: 'made with no length or elements that fit: Array(2).fill("")',
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array(2).fill(""));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:29") }],
    },
    {
      name: "made with no length or elements that fit: Array<number>(2).fill(0, 1)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array<number>(2).fill(0, 1));
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("7:9-7:39") }],
    },
    {
      name: "made with no length or elements that fit: Array<number>(2).map(() => 1)",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array<number>(2).map(() => 1));
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("7:9-7:41") }],
    },
    {
      name: "made with no length or elements that fit: Array.from<number>({ length: 2 })",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          ratio(...Array.from<number>({ length: 2 }));
        }
      `,
      errors: [{ messageId: "misfit", ...at("7:9-7:45") }],
    },
    {
      name: "a slice within a tested length",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length >= 2) ratio(...p.slice(0, 2));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:28-3:44") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length >= 2) ratio(...(p.slice(0, 2) as [number, number]));
        }
      `,
    },
    {
      name: "a bound that is a constant",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          const SKIP = 1;
          ratio(...t.slice(SKIP));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("8:9-8:25") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(
          t: [string, number, number],
          pair: [number, number],
          open: [string, number, number, ...number[]],
        ) {
          const SKIP = 1;
          ratio(...(t.slice(SKIP) as [number, number]));
        }
      `,
    },
    {
      name: "a bound that a closure has changed",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(t: [number, number, number]) {
          let n: 1 | 2 = 1;
          [0].forEach(() => (n = 2));
          ratio(...t.slice(n));
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("5:9-5:22") }],
    },
    {
      name: "a tested length that a closure has changed",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          let n: 1 | 2 = 2;
          [0].forEach(() => (n = 1));
          if (p.length === n) ratio(...p);
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("5:29-5:33") }],
    },
    {
      name: "a slice of arguments",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(name: string, a: number, b: number) {
          ratio(...Array.from(arguments).slice(1));
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:9-3:42") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(name: string, a: number, b: number) {
          ratio(...(Array.from(arguments).slice(1) as [a: number, b: number]));
        }
      `,
    },
    {
      name: "a frozen literal",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = Object.freeze([1, 2]);
        ratio(...p);
      `,
      errors: [{ messageId: "needsCast", ...at("3:7-3:11") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        const p = Object.freeze([1, 2]);
        ratio(...(p as readonly [number, number]));
      `,
    },
    {
      name: "rows of a literal",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const rows = [
          [1, 2],
          [3, 4],
        ];
        for (const p of rows) ratio(...p);
      `,
      errors: [{ messageId: "needsCast", ...at("6:29-6:33") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        const rows = [
          [1, 2],
          [3, 4],
        ];
        for (const p of rows) ratio(...(p as [number, number]));
      `,
    },
    {
      name: "a short row",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        for (const p of [[1, 2], [3]]) ratio(...p);
      `,
      errors: [{ messageId: "misfit", ...at("2:38-2:42") }],
    },
    {
      name: "rows that other code can reach",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const rows = [[1, 2]];
        rows[0].pop();
        for (const p of rows) ratio(...p);
      `,
      errors: [{ messageId: "unknownLength", ...at("4:29-4:33") }],
    },
    {
      name: "a row that is changed",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        for (const p of [[1, 2]]) {
          p.pop();
          ratio(...p);
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("4:9-4:13"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                for (const p of [[1, 2]]) {
                  p.pop();
                  if (p.length !== 2) throw new RangeError("Expected 2 elements");
                  ratio(...(p as [number, number]));
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a var",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f() {
          var p = [1, 2];
          ratio(...p);
          ratio(p[0], 1);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("4:9-4:13") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f() {
          var p = [1, 2];
          ratio(...(p as [number, number]));
          ratio(p[0], 1);
        }
      `,
    },
    {
      name: "a var that is declared twice",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f() {
          var p = [1, 2];
          var p = [1];
          ratio(...p);
        }
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("5:9-5:13"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f() {
                  var p = [1, 2];
                  var p = [1];
                  if (p.length !== 2) throw new RangeError("Expected 2 elements");
                  ratio(...(p as [number, number]));
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a var that a hoisted function reads",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f() {
          g();
          var p = [1, 2];
          function g() {
            ratio(...p);
          }
        }
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("6:11-6:15"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f() {
                  g();
                  var p: [number, number] = [1, 2];
                  function g() {
                    ratio(...p);
                  }
                }
              `,
            },
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f() {
                  g();
                  var p = [1, 2];
                  function g() {
                    if (p.length !== 2) throw new RangeError("Expected 2 elements");
                    ratio(...(p as [number, number]));
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a destructured length",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          const { length } = p;
          if (length === 2) ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("4:27-4:31") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          const { length } = p;
          if (length === 2) ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "a destructured length that is out of date",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          const { length: n } = p;
          p.pop();
          if (n === 2) ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("5:22-5:26") }],
    },
    {
      name: "no guard is suggested before an argument that changes the array",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          ratio(p.pop() ?? 0, ...p);
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("3:23-3:27") }],
    },
    {
      name: "the length of a string",
      code: code`
        declare function f(a: string, b: string): void;
        export const g = (s: string) => s.length === 2 && f(...[...s]);
      `,
      errors: [{ messageId: "unknownLength", ...at("2:53-2:62") }],
    },
    {
      name: "guard in a condition",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          return p.length === 2 && ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:34-3:38") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          return p.length === 2 && ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "guard with two bounds",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length < 2 || 2 < p.length) return;
          ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("4:9-4:13") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length < 2 || 2 < p.length) return;
          ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "guard kept in a constant",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          const isPair = p.length === 2;
          if (isPair) ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("4:21-4:25") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          const isPair = p.length === 2;
          if (isPair) ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "guard in a switch",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export function f(p: number[]) {
          switch (p.length) {
            case 1:
              other();
              break;
            case 2:
              ratio(...p);
          }
        }
      `,
      errors: [{ messageId: "needsCast", ...at("9:13-9:17") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export function f(p: number[]) {
          switch (p.length) {
            case 1:
              other();
              break;
            case 2:
              ratio(...(p as [number, number]));
          }
        }
      `,
    },
    {
      name: "guard by assertion",
      code: code`
        declare function assert(ok: unknown): asserts ok;
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          assert(p.length === 2);
          ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("5:9-5:13") }],
      output: code`
        declare function assert(ok: unknown): asserts ok;
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          assert(p.length === 2);
          ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "guard on a property",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(o: { p: readonly number[] }) {
          if (o.p.length === 2) ratio(...o.p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:31-3:37") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(o: { p: readonly number[] }) {
          if (o.p.length === 2) ratio(...(o.p as readonly [number, number]));
        }
      `,
    },
    {
      name: "guard, then built-ins",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length !== 2) return;
          console.log(Math.max(1, 2));
          ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("5:9-5:13") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length !== 2) return;
          console.log(Math.max(1, 2));
          ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "guard on a private array survives calls",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export async function f(s: string) {
          const p = s.split("").map(Number);
          if (p.length !== 2) return;
          await other();
          ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("7:9-7:13") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export async function f(s: string) {
          const p = s.split("").map(Number);
          if (p.length !== 2) return;
          await other();
          ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "guard after the changes",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export function f() {
          const p: number[] = [];
          p.push(1);
          if (p.length !== 2) return;
          other();
          ratio(...p);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("8:9-8:13") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export function f() {
          const p: number[] = [];
          p.push(1);
          if (p.length !== 2) return;
          other();
          ratio(...(p as [number, number]));
        }
      `,
    },
    {
      name: "arguments",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(a: number, b: number) {
          return ratio(...arguments);
        }
      `,
      errors: [{ messageId: "needsCast", ...at("3:16-3:28") }],
      output: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(a: number, b: number) {
          return ratio(...(arguments as ArrayLike<unknown> as [a: number, b: number]));
        }
      `,
    },
    {
      name: "no proof",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          return ratio(...p);
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("3:16-3:20"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f(p: number[]) {
                  if (p.length !== 2) throw new RangeError("Expected 2 elements");
                  return ratio(...(p as [number, number]));
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an untyped forwarder",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(...p: any[]) {
          return p[0] && ratio(...p);
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("3:24-3:28"),
          suggestions: [
            {
              messageId: "typeRest",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f(...p: Parameters<typeof ratio>) {
                  return p[0] && ratio(...p);
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "arguments without parameters",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f() {
          return ratio(...arguments);
        }
      `,
      errors: [
        {
          messageId: "openArguments",
          ...at("3:16-3:28"),
          suggestions: [
            {
              messageId: "typeRest",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f(...args: Parameters<typeof ratio>) {
                  return ratio(...args);
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a set",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: Set<number>) {
          ratio(...p);
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("3:9-3:13") }],
    },
    {
      name: "a lower bound allows too many",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length >= 2) ratio(...p);
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("3:28-3:32") }],
    },
    {
      name: "changed after the guard",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length !== 2) return;
          p.pop();
          ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("5:9-5:13") }],
    },
    {
      name: "changed after a guard was stored",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          const n = p.length;
          p.pop();
          if (n === 2) ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("5:22-5:26") }],
    },
    {
      name: "a call after the guard",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export function f(p: number[]) {
          if (p.length !== 2) return;
          other();
          ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("6:9-6:13") }],
    },
    {
      name: "an await after the guard",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export async function f(p: number[]) {
          if (p.length !== 2) return;
          await 0;
          ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("5:9-5:13") }],
    },
    {
      name: "reassigned after the guard",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length !== 2) return;
          p = [];
          ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("5:9-5:13") }],
    },
    {
      name: "changed later in a loop",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(...p: number[]) {
          if (p.length !== 2) return;
          for (;;) {
            ratio(...p);
            p.length = 0;
          }
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("5:11-5:15") }],
    },
    {
      name: "guard outside a closure",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          if (p.length === 2) return () => ratio(...p);
        }
      `,
      errors: [{ messageId: "staleGuard", ...at("3:42-3:46") }],
    },
    {
      name: "guard on a shadowed name",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[], q: number[]) {
          if (p.length === 2) {
            const p = q;
            ratio(...p);
          }
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("5:11-5:15"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f(p: number[], q: number[]) {
                  if (p.length === 2) {
                    const p = q;
                    if (p.length !== 2) throw new RangeError("Expected 2 elements");
                    ratio(...(p as [number, number]));
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "guard that does not leave",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        declare function other(): void;
        export function f(p: number[]) {
          if (p.length !== 2) other();
          ratio(...p);
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("5:9-5:13"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                declare function other(): void;
                export function f(p: number[]) {
                  if (p.length !== 2) other();
                  if (p.length !== 2) throw new RangeError("Expected 2 elements");
                  ratio(...(p as [number, number]));
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a case that is fallen into",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: number[]) {
          switch (p.length) {
            case 1:
              void 0;
            case 2:
              ratio(...p);
          }
        }
      `,
      errors: [
        {
          messageId: "unknownLength",
          ...at("7:13-7:17"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export function f(p: number[]) {
                  switch (p.length) {
                    case 1:
                      void 0;
                    case 2:
                      if (p.length !== 2) throw new RangeError("Expected 2 elements");
                      ratio(...(p as [number, number]));
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "exported literal",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export const p = [1, 2];
        ratio(...p);
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("3:7-3:11"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export const p: [number, number] = [1, 2];
                ratio(...p);
              `,
            },
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                export const p = [1, 2];
                if (p.length !== 2) throw new RangeError("Expected 2 elements");
                ratio(...(p as [number, number]));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "literal in an export list",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        export { p };
        ratio(...p);
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("4:7-4:11"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p: [number, number] = [1, 2];
                export { p };
                ratio(...p);
              `,
            },
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p = [1, 2];
                export { p };
                if (p.length !== 2) throw new RangeError("Expected 2 elements");
                ratio(...(p as [number, number]));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "literal in a shorthand property",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        export const o = { p };
        ratio(...p);
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("4:7-4:11"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p: [number, number] = [1, 2];
                export const o = { p };
                ratio(...p);
              `,
            },
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p = [1, 2];
                export const o = { p };
                if (p.length !== 2) throw new RangeError("Expected 2 elements");
                ratio(...(p as [number, number]));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "literal seen by a callback",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        p.forEach((_n, _i, all) => all.pop());
        ratio(...p);
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("4:7-4:11"),
          suggestions: [
            {
              messageId: "declareTuple",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p: [number, number] = [1, 2];
                p.forEach((_n, _i, all) => all.pop());
                ratio(...p);
              `,
            },
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p = [1, 2];
                p.forEach((_n, _i, all) => all.pop());
                if (p.length !== 2) throw new RangeError("Expected 2 elements");
                ratio(...(p as [number, number]));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "literal written by a pattern",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        const p = [1, 2];
        [p[2]] = [3];
        ratio(...p);
      `,
      errors: [
        {
          messageId: "changedLiteral",
          ...at("4:7-4:11"),
          suggestions: [
            {
              messageId: "addGuard",
              output: code`
                declare function ratio(top: number, bottom: number): number;
                const p = [1, 2];
                [p[2]] = [3];
                if (p.length !== 2) throw new RangeError("Expected 2 elements");
                ratio(...(p as [number, number]));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a default is not in arguments",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(a: number, b = 2) {
          return ratio(...arguments);
        }
      `,
      errors: [{ messageId: "misfit", ...at("3:16-3:28") }],
    },
    {
      name: "a map of someone else's",
      code: code`
        declare function ratio(top: number, bottom: number): number;
        export function f(p: { map(): number[] }) {
          ratio(...p.map());
        }
      `,
      errors: [{ messageId: "unknownLength", ...at("3:9-3:19") }],
    },
    {
      name: "two case labels in a row",
      code: code`
        declare function f(a: number, b?: number): void;
        export function g(xs: number[]) {
          switch (xs.length) {
            case 0:
              return;
            case 1:
            case 2:
              f(...xs);
          }
        }
      `,
      errors: [{ messageId: "needsCast", ...at("8:9-8:14") }],
      output: code`
        declare function f(a: number, b?: number): void;
        export function g(xs: number[]) {
          switch (xs.length) {
            case 0:
              return;
            case 1:
            case 2:
              f(...(xs as [number, number?]));
          }
        }
      `,
    },
    {
      name: "an earlier case label changes the array",
      code: code`
        declare function f(a: number): void;
        export function g(xs: number[]) {
          switch (xs.length) {
            case xs.pop():
              break;
            case 1:
              f(...xs);
          }
        }
      `,
      errors: [
        {
          messageId: "staleGuard",
          ...at("7:9-7:14"),
          suggestions: [
            {
              messageId: "loop",
              output: code`
                declare function f(a: number): void;
                export function g(xs: number[]) {
                  switch (xs.length) {
                    case xs.pop():
                      break;
                    case 1:
                      for (const item of xs) {
                        f(item);
                      }
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a default label before the case",
      code: code`
        declare function f(a: number): void;
        export function g(xs: number[]) {
          switch (xs.length) {
            default:
            case 1:
              f(...xs);
          }
        }
      `,
      errors: [
        {
          messageId: "dropsElements",
          ...at("6:9-6:14"),
          suggestions: [
            {
              messageId: "loop",
              output: code`
                declare function f(a: number): void;
                export function g(xs: number[]) {
                  switch (xs.length) {
                    default:
                    case 1:
                      for (const item of xs) {
                        f(item);
                      }
                  }
                }
              `,
            },
            {
              messageId: "addGuard",
              output: code`
                declare function f(a: number): void;
                export function g(xs: number[]) {
                  switch (xs.length) {
                    default:
                    case 1:
                      if (xs.length !== 1) throw new RangeError("Expected 1 element");
                      f(...(xs as [number]));
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an earlier argument rules out the only overload that is long enough",
      code: code`
        declare function f(a: string, ...r: unknown[]): void;
        declare function f(a: number, b: number, c?: number): void;
        declare const xs: number[];
        f(1, ...xs, 3);
      `,
      errors: [{ messageId: "unknownLength", ...at("4:6-4:11") }],
    },
  ],
};
