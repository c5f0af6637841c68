import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "middleware, and an error handler of four parameters",
      code: code`
        type NextFunction = (error?: unknown) => void;
        type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
        type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
        interface Request {
          url: string;
        }
        interface Response {
          send(body: string): void;
        }
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        app.use((_request: Request, response: Response) => response.send("ok"));
        app.use((error: Error, _request: Request, response: Response, _next?: NextFunction) =>
          response.send(error.message),
        );
      `,
    },
    {
      name: "another API with a method called use",
      code: code`
        declare const queue: { use(handler: (error: Error, job: string, retry: () => void) => void): void };
        queue.use((error) => console.log(error));
      `,
    },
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
      name: "render functions of length 0 and 2",
      code: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef(() => null);
        forwardRef((props, _ref) => props);
      `,
    },
    {
      name: "middleware under a union of both types",
      code: code`
        type RequestHandler = (req: object, res: object, next: () => void) => unknown;
        type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
        export const pass: RequestHandler | ErrorRequestHandler = (req: object, res: object, next: () => void) => next();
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
    {
      name: "middleware with short names, which calls its third parameter",
      code: code`
        interface RequestHandler { (request: { url: string }, response: object, next: () => void): void }
        type ErrorRequestHandler = (error: any, request: object, response: object, next: () => void) => void;
        declare function use(handler: RequestHandler): void;
        declare function use(handler: ErrorRequestHandler): void;
        use((e, t, n) => {
          console.log(e.url, t);
          n();
        });
      `,
    },
  ],
  invalid: [
    {
      name: "an error handler by its annotation, reported once",
      code: code`
        type NextFunction = (error?: unknown) => void;
        type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
        type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
        interface Request {
          url: string;
        }
        interface Response {
          send(body: string): void;
        }
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        const explain: ErrorRequestHandler = (problem, _request, response) =>
          response.send(String(problem));
        app.use(explain);
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("11:39-11:66"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type NextFunction = (error?: unknown) => void;
                type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
                type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
                interface Request {
                  url: string;
                }
                interface Response {
                  send(body: string): void;
                }
                declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
                const explain: ErrorRequestHandler = (problem, _request, response, _next) =>
                  response.send(String(problem));
                app.use(explain);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler by reference",
      code: code`
        type NextFunction = (error?: unknown) => void;
        type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
        type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
        interface Request { url: string }
        interface Response { send(body: string): void }
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        function onFailure(error: Error, _request: Request, response: Response) {
          response.send(error.message);
        }
        app.use(onFailure);
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("10:9-10:18"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type NextFunction = (error?: unknown) => void;
                type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
                type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
                interface Request { url: string }
                interface Response { send(body: string): void }
                declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
                function onFailure(error: Error, _request: Request, response: Response, _next: unknown) {
                  response.send(error.message);
                }
                app.use(onFailure);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler from another file",
      files: {
        "server.ts": code`
          type NextFunction = (error?: unknown) => void;
          type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
          type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
          interface Request {
            url: string;
          }
          interface Response {
            send(body: string): void;
          }
          export declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
          export const onFailure = (error: Error, request: Request, response: Response) =>
            response.send(error.message);
        `,
      },
      code: code`
        import { app, onFailure } from "./server";
        app.use(onFailure);
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("2:9-2:18"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                import { app, onFailure } from "./server";
                app.use((error, request, response, _next) => onFailure(error, request, response));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler that a factory returns",
      code: code`
        type NextFunction = (error?: unknown) => void;
        type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
        type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
        interface Request { url: string }
        interface Response { send(body: string): void }
        export function explain(text: string): ErrorRequestHandler {
          return (_error, _request, response) => response.send(text);
        }
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("7:11-7:37"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type NextFunction = (error?: unknown) => void;
                type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
                type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
                interface Request { url: string }
                interface Response { send(body: string): void }
                export function explain(text: string): ErrorRequestHandler {
                  return (_error, _request, response, _next) => response.send(text);
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler whose last parameter has a default",
      code: code`
        type NextFunction = (error?: unknown) => void;
        type RequestHandler = (req: Request, res: Response, next: NextFunction) => unknown;
        type ErrorRequestHandler = (err: any, req: Request, res: Response, next: NextFunction) => unknown;
        interface Request {
          url: string;
        }
        interface Response {
          send(body: string): void;
        }
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        app.use((error: Error, _request: Request, _response: Response, next: NextFunction = () => {}) =>
          next(error),
        );
      `,
      errors: [{ messageId: "errorHandler", ...at("11:10-11:93") }],
    },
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
      name: "a render function without the ref",
      code: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef<string>((props) => props);
      `,
      errors: [
        {
          messageId: "forwardRef",
          ...at("3:21-3:26"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
                declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
                forwardRef<string>((props, _ref) => props);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "unsafeFix",
      options: [{ unsafeFix: true }],
      code: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef<string>((props) => props);
      `,
      errors: [{ messageId: "forwardRef", ...at("3:21-3:26") }],
      output: code`
        interface ForwardRefRenderFunction<P> { (props: P, ref: object | null): unknown }
        declare function forwardRef<P>(render: ForwardRefRenderFunction<P>): unknown;
        forwardRef<string>((props, _ref) => props);
      `,
    },
    {
      name: "a team's own API, by its callee",
      options: [{ apis: [{ callee: "process", lengths: [2] }] }],
      code: code`
        declare const queue: { process(worker: (job: string, finish: () => void) => void): void };
        queue.process((job) => console.log(job));
      `,
      errors: [
        {
          messageId: "custom",
          ...at("2:16-2:19"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                declare const queue: { process(worker: (job: string, finish: () => void) => void): void };
                queue.process((job, _unused1) => console.log(job));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a team's own API, by its type",
      options: [{ apis: [{ type: "Worker", lengths: [2] }] }],
      code: code`
        type Worker = (job: string, finish: () => void) => void;
        declare function start(worker: Worker): void;
        start((job) => console.log(job));
      `,
      errors: [
        {
          messageId: "custom",
          ...at("3:8-3:11"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type Worker = (job: string, finish: () => void) => void;
                declare function start(worker: Worker): void;
                start((job, _unused1) => console.log(job));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler under satisfies, reported once",
      code: code`
        type RequestHandler = (req: object, res: object, next: () => void) => unknown;
        type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        const explain = ((err, req, res) => console.log(err)) satisfies ErrorRequestHandler;
        app.use(explain);
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("4:19-4:32"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type RequestHandler = (req: object, res: object, next: () => void) => unknown;
                type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
                declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
                const explain = ((err, req, res, _next) => console.log(err)) satisfies ErrorRequestHandler;
                app.use(explain);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler that lacks the request gets no suggestion",
      code: code`
        type RequestHandler = (req: object, res: object, next: () => void) => unknown;
        type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        app.use((err: Error, res: object) => console.log(err, res));
      `,
      errors: [{ messageId: "errorHandler", ...at("4:10-4:33") }],
    },
    {
      name: "a method as the error handler",
      code: code`
        type RequestHandler = (req: object, res: object, next: () => void) => unknown;
        type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
        declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        class Errors {
          explain(err: Error, req: object, res: object) {}
        }
        app.use(new Errors().explain);
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("7:9-7:29"),
          suggestions: [
            {
              messageId: "addParameters",
              output: code`
                type RequestHandler = (req: object, res: object, next: () => void) => unknown;
                type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
                declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
                class Errors {
                  explain(err: Error, req: object, res: object, _next: unknown) {}
                }
                app.use(new Errors().explain);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an error handler in unchecked CommonJS",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      files: {
        "explain.js": code`
          module.exports = function (err, req, res) {};
        `,
        "server.d.ts": code`
          type RequestHandler = (req: object, res: object, next: () => void) => unknown;
          type ErrorRequestHandler = (err: any, req: object, res: object, next: () => void) => unknown;
          export declare const app: { use(...handlers: (RequestHandler | ErrorRequestHandler)[]): void };
        `,
      },
      code: code`
        const { app } = require("./server");
        const explain = require("./explain");
        app.use(explain);
      `,
      errors: [
        {
          messageId: "errorHandler",
          ...at("3:9-3:16"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                const { app } = require("./server");
                const explain = require("./explain");
                app.use((err, req, res, _next) => explain(err, req, res));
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
