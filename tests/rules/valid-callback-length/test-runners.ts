import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "done is called, handed on, or not counted",
      code: code`
        interface DoneCallback { (...args: any[]): any; fail(): any }
        declare const test: {
          (name: string, body: (done: DoneCallback) => void): void;
          skip(name: string, body: (done: DoneCallback) => void): void;
          each<Row extends any[]>(rows: Row[]): (name: string, body: (...row: Row) => void) => void;
        };
        test("calls", (done) => done());
        test("hands on", (done) => void Promise.resolve().then(() => setTimeout(done)));
        test("has a default", (done = undefined!) => {});
        test.skip("never runs", (done) => {});
        test.each([[1, 2]])("has a full row", (first, second) => {});
      `,
    },
    {
      name: "a runner that passes a context",
      code: code`
        declare function test(name: string, body: (context: { skip(): void }) => void): void;
        test("ignores it", (context) => {});
      `,
    },
    {
      name: "a test that skips itself",
      code: code`
        type Done = (error?: any) => void;
        declare function it(name: string, body: (this: { skip(): void }, done: Done) => void): void;
        it("is pending", function (done) {
          this.skip();
        });
      `,
    },
  ],
  invalid: [
    {
      name: "an unused parameter of a test",
      code: code`
        interface DoneCallback { (...args: any[]): any; fail(): any }
        declare const test: {
          (name: string, body: (done: DoneCallback) => void): void;
          skip(name: string, body: (done: DoneCallback) => void): void;
          each<Row extends any[]>(rows: Row[]): (name: string, body: (...row: Row) => void) => void;
        };
        test("adds", (row) => console.log(1 + 1));
      `,
      errors: [
        {
          messageId: "done",
          ...at("7:15-7:18"),
          suggestions: [
            {
              messageId: "removeParameter",
              output: code`
                interface DoneCallback { (...args: any[]): any; fail(): any }
                declare const test: {
                  (name: string, body: (done: DoneCallback) => void): void;
                  skip(name: string, body: (done: DoneCallback) => void): void;
                  each<Row extends any[]>(rows: Row[]): (name: string, body: (...row: Row) => void) => void;
                };
                test("adds", () => console.log(1 + 1));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an optional parameter of a hook",
      code: code`
        type Done = (error?: any) => void;
        declare function beforeEach(hook: (() => unknown) | ((done: Done) => void)): void;
        const seed = (size?: number) => Array.from({ length: size ?? 3 });
        beforeEach(seed);
      `,
      errors: [
        {
          messageId: "done",
          ...at("4:12-4:16"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Done = (error?: any) => void;
                declare function beforeEach(hook: (() => unknown) | ((done: Done) => void)): void;
                const seed = (size?: number) => Array.from({ length: size ?? 3 });
                beforeEach(() => seed());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a row that leaves room for done",
      code: code`
        interface DoneCallback { (...args: any[]): any; fail(): any }
        declare const test: {
          (name: string, body: (done: DoneCallback) => void): void;
          skip(name: string, body: (done: DoneCallback) => void): void;
          each<Row extends any[]>(rows: Row[]): (name: string, body: (...row: Row) => void) => void;
        };
        test.each<[string, string?]>([["a"], ["b", "-"]])("pads", (text, fill) => text.padStart(3, fill));
      `,
      errors: [
        {
          messageId: "done",
          ...at("7:60-7:70"),
          suggestions: [
            {
              messageId: "addDefault",
              output: code`
                interface DoneCallback { (...args: any[]): any; fail(): any }
                declare const test: {
                  (name: string, body: (done: DoneCallback) => void): void;
                  skip(name: string, body: (done: DoneCallback) => void): void;
                  each<Row extends any[]>(rows: Row[]): (name: string, body: (...row: Row) => void) => void;
                };
                test.each<[string, string?]>([["a"], ["b", "-"]])("pads", (text, fill = undefined) => text.padStart(3, fill));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an untyped parameter that is only tested",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      files: {
        "runner.d.ts": code`
          type Done = (error?: any) => void;
          export function afterEach(hook: (done: Done) => void): void;
        `,
      },
      code: code`
        import { afterEach } from "./runner";
        function reset(hard) {
          if (hard) console.log("all");
        }
        afterEach(reset);
      `,
      errors: [
        {
          messageId: "done",
          ...at("5:11-5:16"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                import { afterEach } from "./runner";
                function reset(hard) {
                  if (hard) console.log("all");
                }
                afterEach(() => reset());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an optional `any` that is only logged and read",
      code: code`
        interface DoneCallback { (...args: any[]): any }
        declare function beforeEach(body: (done: DoneCallback) => void): void;
        function setUp(options?: any) {
          console.log(options ?? "none", options?.verbose ? 1 : 0);
        }
        beforeEach(setUp);
      `,
      errors: [
        {
          messageId: "done",
          ...at("6:12-6:17"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface DoneCallback { (...args: any[]): any }
                declare function beforeEach(body: (done: DoneCallback) => void): void;
                function setUp(options?: any) {
                  console.log(options ?? "none", options?.verbose ? 1 : 0);
                }
                beforeEach(() => setUp());
              `,
            },
          ],
        },
      ],
    },
  ],
};
