import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "another package's use",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      code: code`
        const Pipeline = require("pipeline");
        Pipeline().use((error, request, response) => response.send(error.message));
      `,
    },
    {
      name: "types of the project's own that have a library's name",
      code: code`
        type ErrorRequestHandler = (error: Error) => never;
        type Done = () => void;
        declare function before(hook: (done: Done) => void): void;
        export const passOn: ErrorRequestHandler = (error) => { throw error; };
        before((done) => {});
      `,
    },
    {
      name: "a handler that is only called directly",
      code: code`
        type ErrorRequestHandler = (error: Error, request: object, response: object, next: () => void) => void;
        const explain: ErrorRequestHandler = (error) => console.log(error);
        export const handle: ErrorRequestHandler = (error, request, response, next) => explain(error, request, response, next);
      `,
    },
    {
      name: "done is handed to a function, whatever its name",
      code: code`
        type Done = (error?: unknown) => void;
        declare function before(hook: (done: Done) => void): void;
        declare function ensureDir(path: string, callback: () => void): void;
        before((done) => ensureDir("out", done));
      `,
    },
    {
      name: "the rows of a concurrent table get no done",
      code: code`
        interface DoneCallback { (...args: any[]): any }
        interface It { (name: string, body: (done: DoneCallback) => void): void; concurrent: It; each(rows: string[][]): (name: string, body: (...row: string[]) => unknown) => void }
        declare const test: It;
        test.concurrent.each([["a", "b"], ["a"]])("joins", (first, second) => first + second);
      `,
    },
    {
      name: "a memoizer whose body is in sight",
      code: code`
        const memoizee = <F>(task: F): F => task;
        export const price = memoizee((item: string, amount = 1) => item.length * amount);
      `,
    },
    {
      name: "done is called where no walk comes to",
      code: code`
        type Done = (error?: unknown) => void;
        declare function it(title: string, test: (done: Done) => void): void;
        declare function read(then: (error: Error) => void): void;
        it("tests an error", (done) => read((error) => { if (!error) done(); }));
        it("counts", (done) => { let n = 0; read(() => void (++n === 2 && done())); });
        it("recurs", (done) => { const next = (i: number): void => (i === 3 ? done() : read(() => next(i + 1))); next(0); });
        it("empties a list", (done) => { const left = ["a"]; read(() => { left.shift(); if (!left.length) done(); }); });
        it("calls a method", (done) => { const o = { run() { this.end(); }, end() { done(); } }; o.run(); });
      `,
    },
  ],
  invalid: [
    {
      name: "Express without its typings",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      code: code`
        const express = require("express");
        const site = express(), routes = express.Router();
        site.use((error, request, response) => response.send(error.message));
        routes.use((request, response, next) => next());
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("3:11-3:35"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                const express = require("express");
                const site = express(), routes = express.Router();
                site.use((error, request, response, _next) => response.send(error.message));
                routes.use((request, response, next) => next());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the wrapper keeps the runner's this",
      code: code`
        type Done = (error?: unknown) => void;
        declare function before(hook: (this: { timeout(ms: number): void }, done: Done) => void): void;
        function open(this: { timeout(ms: number): void }, options?: unknown) { this.timeout(5000); }
        before(open);
      `,
      errors: [
        {
          messageId: "done",
          ...at("4:8-4:12"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                type Done = (error?: unknown) => void;
                declare function before(hook: (this: { timeout(ms: number): void }, done: Done) => void): void;
                function open(this: { timeout(ms: number): void }, options?: unknown) { this.timeout(5000); }
                before(function () { return open.call(this); });
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a memoizer does not count a default",
      files: { "modules.d.ts": 'declare module "memoizee"; declare module "fast-memoize";' },
      code: code`
        import cache from "memoizee";
        import fast from "fast-memoize";
        export const price = cache((item: string, amount = 1) => item.length * amount);
        export const total = fast((item: string, amount = 1) => item.length * amount);
        export const counted = cache((item: string, amount = 1) => item.length * amount, { length: 2 });
        export const variadic = fast((item: string, tax: number, amount = 1) => item.length * tax * amount);
        const neverPassed = cache((item: string, amount = 1) => item.length * amount);
        neverPassed("pen");
      `,
      errors: [
        { messageId: "memoizer", ...at("3:29-3:53") },
        { messageId: "memoizer", ...at("4:28-4:52") },
      ],
    },
    {
      name: "curry does not wait for a default",
      files: { "modules.d.ts": 'declare module "lodash/curry";' },
      code: code`
        import curry from "lodash/curry";
        export const scale = curry((value: number, factor = 2) => value * factor);
        export const meant = curry((a: number, b: number, factor = 2) => a * b * factor);
        export const told = curry((value: number, factor = 2) => value * factor, 2);
        curry((a: number, b: number, factor = 2) => a * b * factor)(1)(2)(3);
      `,
      errors: [
        { messageId: "curry", ...at("2:29-2:54") },
        { messageId: "curry", ...at("5:8-5:40") },
      ],
    },
  ],
};
