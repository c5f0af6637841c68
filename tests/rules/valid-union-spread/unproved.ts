import { at, code } from "../../support/code";

export default {
  invalid: [
    {
      name: "a generic tail is no misfit",
      code: code`
        export function call<A extends unknown[]>(f: (x: string, ...a: A) => void, a: [string, ...A] | ["x", ...A]) { f(...a); }
      `,
      errors: [{ messageId: "undecided", ...at("1:113-1:117") }],
    },
    {
      name: "a table with an entry that returns any",
      code: code`
        const table = { parse: (text: string) => JSON.parse(text), add: (a: number, b: number) => a + b };
        export const run = (m: { op: "parse"; args: [string] } | { op: "add"; args: [number, number] }) => table[m.op](...m.args);
      `,
      errors: [{ messageId: "tiedKey", ...at("2:112-2:121") }],
      output: code`
        const table = { parse: (text: string) => JSON.parse(text), add: (a: number, b: number) => a + b };
        export const run = (m: { op: "parse"; args: [string] } | { op: "add"; args: [number, number] }) => (table[m.op] as (...args: typeof m.args) => ReturnType<(typeof table)[typeof m.op]>)(...m.args);
      `,
    },
  ],
};
