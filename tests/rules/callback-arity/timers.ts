import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a timer's function that gets its argument, or does without it",
      compilerOptions: { lib: ["lib.es2023.d.ts", "lib.dom.d.ts"] },
      code: code`
        const draw = (now: number) => now.toFixed(), tick = (now?: number) => now?.toFixed(), poll = (force: boolean) => console.log(force);
        const guarded = (id: string) => id && console.log(id);
        setTimeout(draw, 16, 0), setTimeout(tick, 16), setTimeout(poll), setTimeout(guarded), setTimeout(draw.bind(null, 1));
        export const pause = new Promise((resolve) => setTimeout(resolve, 16));
      `,
    },
    {
      name: "a cast in a place that passes the argument after all, or calls nothing",
      code: code`
        declare const target: { on(listener: (text: string) => void): void; off(listener: () => void): void };
        const show = (text: string) => console.log(text.trim());
        target.on(show as () => void);
        target.off(show as () => void);
      `,
    },
    {
      name: "a mock that infers its list from its place",
      code: code`
        declare function stub<Args extends unknown[] = unknown[]>(): (...args: Args) => void;
        declare const cursor: { moveTo: { (place?: object): void; (row: number, column: number): void } };
        cursor.moveTo = stub();
      `,
    },
    {
      name: "another argument guards the use, by a helper, a closure or a part of it",
      code: code`
        interface Query { done(error: Error | null, rows?: string[]): unknown }
        const check = (error: Error | null) => { if (error) throw error; };
        export const a: Query = { done(error: Error | null, rows: string[]) { check(error); return rows.length; } };
        export const b: Query = { done(error: Error | null, rows: string[]) { const size = () => rows.length; return error ? 0 : size(); } };
        export const c: Query = { done(error: Error | null, rows: string[]) { const failed = error !== null; return failed ? 0 : rows.length; } };
      `,
    },
  ],
  invalid: [
    {
      name: "a timer passes only what follows the delay",
      compilerOptions: { lib: ["lib.es2023.d.ts", "lib.dom.d.ts"] },
      code: code`
        declare function remove(id: string): void;
        const draw = (now: number) => now.toFixed(), drop = (id: string) => remove(id);
        setTimeout(draw, 16);
        window.setInterval(drop, 16);
      `,
      errors: [
        { messageId: "timer", ...at("3:12-3:16") },
        { messageId: "timer", ...at("4:20-4:24") },
      ],
    },
    {
      name: "a timer in JavaScript that is not checked",
      filename: "file.js",
      compilerOptions: { checkJs: false, lib: ["lib.es2023.d.ts", "lib.dom.d.ts"] },
      code: code`
        function greet(name) { console.log(name.toUpperCase()); }
        setTimeout(greet, 10);
      `,
      errors: [{ messageId: "timer", ...at("2:12-2:17") }],
    },
  ],
};
