import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "under a non-null assertion or a cast",
      code: code`
        declare function show(...words: string[]): void;
        export function run(words?: string[]) {
          const sure = words!;
          show.apply(undefined, words!);
          show.apply(undefined, words as string[]);
          show.apply(undefined, sure);
        }
      `,
    },
    {
      name: "a parameter without strictNullChecks",
      compilerOptions: { strictNullChecks: false },
      code: code`
        declare function show(...words: string[]): void;
        export const run = (words: string[]) => show.apply(undefined, words);
      `,
    },
    {
      name: "an entry of a record",
      code: code`
        declare function show(...words: string[]): void;
        export const run = (lists: Record<string, string[]>, name: string) =>
          show.apply(undefined, lists[name]);
      `,
    },
    {
      name: "a field that a call may have reset",
      code: code`
        declare function show(...words: string[]): void;
        export class Later {
          words: string[] | undefined;
          reset() {
            this.words = undefined;
          }
          flush() {
            if (!this.words) return;
            this.reset();
            show.apply(undefined, this.words);
          }
        }
      `,
    },
    {
      name: "variables and fields that may never be set",
      code: code`
        declare function show(...words: string[]): void;
        export function debounce(lists: Record<string, string[]>, box: { words?: string[] }) {
          let last: string[];
          const { missing } = lists;
          class Later {
            static words: string[];
            words: string[] = null!;
          }
          return {
            set: (words: string[]) => (last = words),
            flush() {
              show.apply(undefined, last);
              show.apply(undefined, missing);
              show.apply(undefined, Later.words);
              show.apply(undefined, new Later().words);
              show.apply(undefined, (box as Required<typeof box>).words);
            },
          };
        }
      `,
    },
  ],
  invalid: [
    {
      name: "a field that was just tested",
      code: code`
        declare function show(...words: string[]): void;
        export class Later {
          words: string[] | undefined;
          flush() {
            if (this.words) show.apply(undefined, this.words);
          }
        }
      `,
      errors: [{ messageId: "preferSpread", ...at("5:26-5:31") }],
      output: code`
        declare function show(...words: string[]): void;
        export class Later {
          words: string[] | undefined;
          flush() {
            if (this.words) show(...this.words);
          }
        }
      `,
    },
    {
      name: "a rest parameter without strictNullChecks",
      compilerOptions: { strictNullChecks: false },
      code: code`
        declare function show(...words: string[]): void;
        export const run = (...words: string[]) => show.apply(undefined, words);
      `,
      errors: [{ messageId: "preferSpread", ...at("2:49-2:54") }],
      output: code`
        declare function show(...words: string[]): void;
        export const run = (...words: string[]) => show(...words);
      `,
    },
    {
      name: "a typed array, which apply refuses",
      code: code`
        export const text = (bytes: Uint8Array) => String.fromCharCode.apply(null, bytes);
      `,
      errors: [{ messageId: "preferSpread", ...at("1:64-1:69") }],
      output: code`
        export const text = (bytes: Uint8Array) => String.fromCharCode(...bytes);
      `,
    },
    {
      name: "a lookup that was just tested",
      code: code`
        declare function show(...words: string[]): void;
        export function run(lists: Map<string, string[]>) {
          const words = lists.get("a");
          if (!words) return;
          show.apply(undefined, words);
        }
      `,
      errors: [{ messageId: "preferSpread", ...at("5:8-5:13") }],
      output: code`
        declare function show(...words: string[]): void;
        export function run(lists: Map<string, string[]>) {
          const words = lists.get("a");
          if (!words) return;
          show(...words);
        }
      `,
    },
    {
      name: "a parameter that is tested, without strictNullChecks",
      compilerOptions: { strictNullChecks: false },
      code: code`
        declare function show(...words: string[]): void;
        export const run = (words: string[]) => words && show.apply(undefined, words);
      `,
      errors: [{ messageId: "preferSpread", ...at("2:55-2:60") }],
      output: code`
        declare function show(...words: string[]): void;
        export const run = (words: string[]) => words && show(...words);
      `,
    },
    {
      name: "a parameter that is given a default",
      code: code`
        declare function show(...words: string[]): void;
        export function run(words?: string[]) {
          if (!words) words = [];
          show.apply(undefined, words);
        }
      `,
      errors: [{ messageId: "preferSpread", ...at("4:8-4:13") }],
      output: code`
        declare function show(...words: string[]): void;
        export function run(words?: string[]) {
          if (!words) words = [];
          show(...words);
        }
      `,
    },
  ],
};
