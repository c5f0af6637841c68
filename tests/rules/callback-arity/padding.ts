import { at, code } from "../../support/code";

export default {
  valid: [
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
  ],
  invalid: [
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
  ],
};
