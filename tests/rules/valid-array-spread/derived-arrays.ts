import { at, code } from "../../support/code";

export default {
  invalid: [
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
  ],
};
