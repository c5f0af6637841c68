import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a default by reassignment",
      code: code`
        interface Plugin { init(options?: { level: number }): void }
        export class Logger implements Plugin {
          init(options: { level: number }) {
            options = options ?? { level: 2 };
            console.log(options.level);
          }
        }
      `,
    },
    {
      name: "a flag that is only tested or compared",
      code: code`
        interface Column { sort(isStable?: boolean, order?: "asc" | "desc"): number }
        declare const isReady: boolean;
        export const column: Column = {
          sort(isStable: boolean, order: "asc" | "desc") {
            return isReady && isStable && order === "desc" ? -1 : 1;
          },
        };
      `,
    },
    {
      name: "instanceof, and an object spread",
      code: code`
        interface Socket { close(reason?: Error, options?: { code: number }): void }
        export const socket: Socket = {
          close(reason: Error, options: { code: number }) {
            if (reason instanceof Error) console.log(reason.message, { code: 0, ...options }.code);
          },
        };
      `,
    },
    {
      name: "a helper tests it",
      code: code`
        interface Greeter { greet(name?: string): string }
        const isBlank = (text: string) => !text;
        export const greeter: Greeter = {
          greet(name: string) {
            return isBlank(name) ? "hello" : name.trim();
          },
        };
      `,
    },
    {
      name: "a library's predicate tests it",
      code: code`
        declare function isNil(value: unknown): boolean;
        interface Greeter { greet(name?: string): string }
        export const greeter: Greeter = {
          greet(name: string) {
            return isNil(name) ? "hello" : name.trim();
          },
        };
      `,
    },
    {
      name: "it is only stored, or the failure is caught",
      code: code`
        interface Store { set(key?: string): void; parse(text?: string): void }
        export class Memory implements Store {
          key = "";
          set(key: string) {
            this.key = key;
          }
          parse(text: string) {
            try {
              this.key = text.trim();
            } catch {}
          }
        }
      `,
    },
    {
      name: "no body is in sight",
      code: code`
        declare const format: (digits: number) => string;
        export const clock: { format(digits?: number): string } = { format };
      `,
    },
    {
      name: "a library is the only caller",
      files: {
        "forms.d.ts": code`
          export interface Check { explain(context?: { field: string }): string }
        `,
      },
      code: code`
        import type { Check } from "./forms";
        export const check: Check = {
          explain(context: { field: string }) {
            return context.field;
          },
        };
      `,
    },
    {
      name: "a base method that only documents its parameters",
      filename: "file.js",
      code: code`
        class Shape {
          area(/* scale */) {
            return 0;
          }
        }
        export class Square extends Shape {
          /** @param {number} scale */
          area(scale) {
            return scale * scale;
          }
        }
      `,
    },
    {
      name: "a rest type that was inferred for a table",
      options: [{ checkRestArrays: true }],
      code: code`
        const forAll = <Row>(rows: Row[], body: (...row: Row[]) => void) =>
          rows.forEach((row) => body(row));
        forAll(["oak"], (tree) => console.log(tree.length));
      `,
    },
    {
      name: "a cast on a callee that a list is spread into",
      options: [{ checkRestArrays: true }],
      code: code`
        const power = (base: number, exponent: number) => base ** exponent;
        export const run = (terms: number[]) => (power as (...terms: number[]) => number)(...terms);
      `,
    },
    {
      name: "another argument says whether it is there",
      code: code`
        interface Dialog { finished(isConfirmed: boolean, rooms?: string[]): void }
        export const dialog: Dialog = {
          finished(isConfirmed: boolean, rooms: string[]) {
            if (!isConfirmed) return;
            for (const room of rooms) console.log(room);
          },
        };
      `,
    },
    {
      name: "harm only where a comparison holds",
      code: code`
        interface Store { get(id?: string, size?: number): string }
        export const store: Store = {
          get(id: string, size: number) {
            console.log(size > 0 && size.toFixed());
            return id === "a" || id === "b" ? id.trim() : "";
          },
        };
      `,
    },
  ],
  invalid: [
    {
      name: "this file calls a library's hook without the argument",
      files: {
        "forms.d.ts": code`
          export interface Check { explain(context?: { field: string }): string }
        `,
      },
      code: code`
        import type { Check } from "./forms";
        const check: Check = {
          explain(context: { field: string }) {
            return context.field;
          },
        };
        check.explain();
      `,
      errors: [{ messageId: "hole", ...at("3:11-3:37") }],
    },
    {
      name: "harm in a helper",
      code: code`
        interface Greeter { greet(name?: string): string }
        const shout = (text: string) => text.toUpperCase();
        export const greeter: Greeter = {
          greet(name: string) {
            return shout(name);
          },
        };
      `,
      errors: [{ messageId: "hole", ...at("4:9-4:21") }],
    },
    {
      name: "harm before the test",
      code: code`
        interface Greeter { greet(name?: string): string }
        export const greeter: Greeter = {
          greet(name: string) {
            name = name.trim();
            return name || "hello";
          },
        };
      `,
      errors: [{ messageId: "hole", ...at("3:9-3:21") }],
    },
    {
      name: "iterated",
      code: code`
        interface Sink { write(lines?: string[]): void }
        export const sink: Sink = {
          write(lines: string[]) {
            for (const line of lines) console.log(line);
          },
        };
      `,
      errors: [{ messageId: "hole", ...at("3:9-3:24") }],
    },
    {
      name: "through an interface that redeclares the method",
      code: code`
        interface Clock { format(digits?: number): string }
        interface Precise extends Clock { format(digits: number): string }
        export class Atomic implements Precise {
          format(digits: number) {
            return digits.toFixed();
          }
        }
      `,
      errors: [{ messageId: "hole", ...at("4:10-4:24") }],
    },
    {
      name: "an interface that requires more than the one it extends",
      code: code`
        interface Pricer { price(net: number): number }
        export interface Taxed extends Pricer {
          price(net: number, rate: number): number;
        }
      `,
      errors: [{ messageId: "tooFew", ...at("3:22-3:34") }],
    },
    {
      name: "under an inferred mapped type",
      code: code`
        declare function columns<T>(cells: { [K in keyof T]: (row: number[]) => T[K] }): T;
        columns({ gross: (row: number[], rate: number) => row.length * rate });
      `,
      errors: [{ messageId: "tooFew", ...at("2:34-2:46") }],
    },
    {
      name: "in a spread of props",
      filename: "file.tsx",
      code: code`
        declare function Clock(props: { onTick: (second: number) => void }): JSX.Element;
        const handlers = { onTick: (second: number, minute: number) => console.log(second + minute) };
        export const clock = <Clock {...handlers} />;
      `,
      errors: [{ messageId: "tooFew", ...at("3:33-3:41") }],
    },
    {
      name: "in a literal that is spread into props",
      filename: "file.tsx",
      code: code`
        declare function Form(props: { onDone: (...reply: [Error] | [null, string]) => void }): JSX.Element;
        export const form = <Form {...{ onDone: (error: Error | null) => console.log(error) }} />;
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:42-2:61") }],
      output: code`
        declare function Form(props: { onDone: (...reply: [Error] | [null, string]) => void }): JSX.Element;
        export const form = <Form {...{ onDone: (error: Error | null, ..._rest) => console.log(error) }} />;
      `,
    },
    {
      name: "from useCallback",
      filename: "file.tsx",
      code: code`
        declare function useCallback<T extends Function>(callback: T, dependencies: unknown[]): T;
        declare function Clock(props: { onTick: (second: number) => void }): JSX.Element;
        const onTick = useCallback((second: number, minute: number) => console.log(second + minute), []);
        export const clock = <Clock onTick={onTick} />;
      `,
      errors: [{ messageId: "tooFew", ...at("4:37-4:43") }],
    },
    {
      name: 'no rest parameter beside "use strict"',
      code: code`
        declare function save(done: (...reply: [Error] | [null, number]) => void): void;
        save(function (error) {
          "use strict";
          console.log(error);
        });
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:16-2:21") }],
    },
    {
      name: "a padding that a declaration file can name",
      compilerOptions: { declaration: true },
      files: {
        "types.ts": code`
          interface Secret {
            id: number;
          }
          export type Listener = (
            ...event: [kind: string, secret: Secret] | [kind: string, x: number, y: number]
          ) => void;
        `,
      },
      code: code`
        import type { Listener } from "./types";
        export const log = ((kind: string) => console.log(kind)) satisfies Listener;
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:22-2:34") }],
      output: code`
        import type { Listener } from "./types";
        export const log = ((kind: string, ..._rest: unknown[]) => console.log(kind)) satisfies Listener;
      `,
    },
    {
      name: "only a pattern compiles against a leading rest",
      code: code`
        export const head: (...parts: [...tags: string[], at: number]) => string = (first) => String(first);
      `,
      errors: [
        {
          messageId: "wronglyRefused",
          ...at("1:77-1:82"),
          suggestions: [
            {
              messageId: "destructure",
              output: code`
                export const head: (...parts: [...tags: string[], at: number]) => string = (...[first]) => String(first);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "harm after a comparison that an absent value fails",
      code: code`
        interface Store { get(id?: string): string }
        export const store: Store = {
          get(id: string) {
            if (id === "root") return "";
            return id.trim();
          },
        };
      `,
      errors: [{ messageId: "hole", ...at("3:7-3:17") }],
    },
    {
      name: "harm under a test that uses the argument itself",
      code: code`
        interface Props { onAdded?(item?: string): void }
        const known: string[] = [];
        export const props: Props = {
          onAdded: (alias: string) => {
            if (!known.some((one) => one === alias.trim())) known.push(alias.trim());
          },
        };
      `,
      errors: [{ messageId: "hole", ...at("4:13-4:26") }],
    },
  ],
};
