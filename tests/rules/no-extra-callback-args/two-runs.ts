import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "a test that the stray value fails, as an absent one does",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        const onPress = (action: () => void) => listen(action);
        const load = (page?: number) => console.log(page && page > 0 ? page : 1);
        onPress(load);
      `,
    },
    {
      name: "options that are merged and then read one by one",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        const onPress = (action: () => void) => listen(action);
        const sort = (options?: { full?: boolean }) => console.log({ full: false, ...options }.full);
        onPress(sort);
      `,
    },
    {
      name: "refused for its result as well, or for the type of a parameter that is meant, or under a directive",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => boolean): void;
        const publish = (draft?: string) => draft, press = (event?: { stopEvent: true }) => !event, save = (draft?: string) => !draft;
        listen(publish);
        listen(press);
        // @ts-expect-error
        listen(save);
      `,
    },
    {
      name: "a key of its own type, a chunk of text, and a list that is built up",
      code: code`
        declare const totals: Map<"EUR" | "USD", number>, stream: { on(name: "data", listener: (chunk: Uint8Array) => void): void; on(name: string, listener: (...args: any[]) => void): void };
        declare function option<T>(parse: (value: string, previous: T) => T): void;
        const print = (amount: number, currency: "EUR" | "USD" = "EUR") => console.log(amount, currency);
        const append = (chunk = "") => console.log(chunk), addTag = (tag: string, tags: string[] = []) => [...tags, tag];
        totals.forEach(print), stream.on("data", append), option(addTag);
      `,
    },
    {
      name: "data that lacks a conversion is no stray argument",
      code: code`
        declare function onChange(listener: (value: string) => void): void;
        const label = (n?: number) => n, setMode = (mode?: "a" | "b") => mode;
        ["1"].map(label), onChange(setMode);
      `,
    },
    {
      name: "tests by the language's own functions, and options that are read one by one",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        declare function scroll(options?: { top?: number }): void;
        const onPress = (action: () => void) => listen(action);
        const own = (o: { a?: number } = {}) => console.log(Object.hasOwn(o, "a") ? o.a : 1);
        const keys = (o: { a?: number } = {}) => console.log(Object.keys(o).includes("a") ? o.a : 1);
        const digits = (s?: string) => console.log(/^\d+$/.test(s ?? "") ? s : "1");
        const up = (o?: { top?: number }) => scroll({ top: 0, ...o });
        onPress(own), onPress(keys), onPress(digits), onPress(up);
      `,
    },
    {
      name: "a function that tests the type of a defaulted parameter is written for other values",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        const onPress = (action: () => void) => listen(action);
        const toggle = (next = false) => console.log(typeof next === "boolean" ? next : "flip");
        onPress(toggle);
      `,
    },
  ],
  invalid: [
    {
      name: "options that leave whole, behind a hook",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        const onPress = (action: () => void) => listen(action);
        const useBusy = (task: (options?: { full?: boolean }) => void) => ({ start: (options?: { full?: boolean }) => task(options) });
        onPress(useBusy((options) => console.log(options?.full)).start);
        onPress(useBusy((options) => console.log({ shelf: 4, ...options })).start);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:9-5:74"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function listen(listener: (event: { preventDefault(): void }) => void): void;
                const onPress = (action: () => void) => listen(action);
                const useBusy = (task: (options?: { full?: boolean }) => void) => ({ start: (options?: { full?: boolean }) => task(options) });
                onPress(useBusy((options) => console.log(options?.full)).start);
                onPress(((callback) => () => callback())(useBusy((options) => console.log({ shelf: 4, ...options })).start));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a call is no test of a type, whatever its name",
      code: code`
        declare const updater: { check(track: string): void }, isTrack: (value: unknown) => value is string;
        const each = (visit: (row: string) => void) => ["a"].forEach(visit);
        each(look), each(lookSafely);
        function look(row: string, track?: string) { updater.check(track ?? row); }
        function lookSafely(row: string, track?: string) { updater.check(isTrack(track) ? track : row); }
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("3:6-3:10"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const updater: { check(track: string): void }, isTrack: (value: unknown) => value is string;
                const each = (visit: (row: string) => void) => ["a"].forEach(visit);
                each((row) => look(row)), each(lookSafely);
                function look(row: string, track?: string) { updater.check(track ?? row); }
                function lookSafely(row: string, track?: string) { updater.check(isTrack(track) ? track : row); }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a library's parameter that is typed by the caller, in a literal without a type",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        declare function useQuery<V extends Record<string, any>>(variables: V): { reload(variables?: Partial<V>): void; cancel(options?: { silent?: boolean }): void };
        const show = (actions: { retry: () => void; stop: () => void }) => [listen(actions.retry), listen(actions.stop)];
        const query = useQuery({ page: 1 });
        const actions = { retry: query.reload, stop: query.cancel };
        show(actions);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:26-5:38"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function listen(listener: (event: { preventDefault(): void }) => void): void;
                declare function useQuery<V extends Record<string, any>>(variables: V): { reload(variables?: Partial<V>): void; cancel(options?: { silent?: boolean }): void };
                const show = (actions: { retry: () => void; stop: () => void }) => [listen(actions.retry), listen(actions.stop)];
                const query = useQuery({ page: 1 });
                const actions = { retry: () => query.reload(), stop: query.cancel };
                show(actions);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a parameter that only the body makes optional",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      code: code`
        function warm(url, done) { done = done || (() => {}); done(url); }
        function notify(url, then) { if (then) then(url); }
        function join(url, n) { if (n) console.log(","); }
        ["/a"].forEach(warm), ["/a"].forEach(notify), ["/a"].forEach(join);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("4:16-4:20"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                function warm(url, done) { done = done || (() => {}); done(url); }
                function notify(url, then) { if (then) then(url); }
                function join(url, n) { if (n) console.log(","); }
                ["/a"].forEach((url) => warm(url)), ["/a"].forEach(notify), ["/a"].forEach(join);
              `,
            },
          ],
        },
        {
          messageId: "misfit",
          ...at("4:38-4:44"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                function warm(url, done) { done = done || (() => {}); done(url); }
                function notify(url, then) { if (then) then(url); }
                function join(url, n) { if (n) console.log(","); }
                ["/a"].forEach(warm), ["/a"].forEach((url) => notify(url)), ["/a"].forEach(join);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "refused only for an optional parameter",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        const publish = (draft?: string) => draft, rename = (title: string) => title;
        listen(publish);
        listen(rename);
      `,
      errors: [
        {
          messageId: "refused",
          ...at("3:8-3:15"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function listen(listener: (event: { preventDefault(): void }) => void): void;
                const publish = (draft?: string) => draft, rename = (title: string) => title;
                listen(() => publish());
                listen(rename);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "any function whose first parameter is an optional error",
      code: code`
        declare const server: { finish(error?: unknown): void }, showError: (error?: unknown) => void;
        const settle = (error?: unknown) => console.log(error instanceof Error ? "failed" : "fine");
        void Promise.resolve("text").then(server.finish);
        void Promise.resolve("text").then(showError);
        void Promise.resolve("text").then(settle);
      `,
      errors: [
        {
          messageId: "resolvedAsError",
          ...at("3:35-3:48"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const server: { finish(error?: unknown): void }, showError: (error?: unknown) => void;
                const settle = (error?: unknown) => console.log(error instanceof Error ? "failed" : "fine");
                void Promise.resolve("text").then(() => server.finish());
                void Promise.resolve("text").then(showError);
                void Promise.resolve("text").then(settle);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a function that a library's row clears, and one of the same name with a body",
      files: { "ramda.d.ts": 'declare module "ramda" { export function T(...args: unknown[]): true; }' },
      code: code`
        import { T as always } from "ramda";
        const T = (...args: unknown[]) => args.length > 1;
        ["a"].filter(always);
        ["a"].filter(T);
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("4:14-4:15"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                import { T as always } from "ramda";
                const T = (...args: unknown[]) => args.length > 1;
                ["a"].filter(always);
                ["a"].filter((value) => T(value));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the wrapper keeps a this that the body reads",
      filename: "file.js",
      compilerOptions: { checkJs: false },
      code: code`
        function mark(row, strong = false) { this.rows.push([row, strong]); }
        ["a"].forEach(mark);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("2:15-2:19"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                function mark(row, strong = false) { this.rows.push([row, strong]); }
                ["a"].forEach(/** @this {unknown} */ function (row) { return mark.call(this, row); });
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a call is still made once",
      code: code`
        declare const parser: () => typeof parseInt;
        ["1"].map(parser());
      `,
      errors: [
        {
          messageId: "bookkeeping",
          ...at("2:11-2:19"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare const parser: () => typeof parseInt;
                ["1"].map(((callback) => (string) => callback(string))(parser()));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the props of a component that a generic wrapper makes",
      filename: "file.tsx",
      code: code`
        declare function withRef<P>(render: (props: P) => JSX.Element): (props: Omit<P, "ref"> & { ref?: object }) => JSX.Element;
        declare const render: (props: { onPress: (event: { preventDefault(): void }) => void }) => JSX.Element;
        const Button = withRef(render), save = (title = "Untitled") => console.log(title), hidden: () => void = save;
        export const view = <Button onPress={hidden} />;
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("4:38-4:44"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function withRef<P>(render: (props: P) => JSX.Element): (props: Omit<P, "ref"> & { ref?: object }) => JSX.Element;
                declare const render: (props: { onPress: (event: { preventDefault(): void }) => void }) => JSX.Element;
                const Button = withRef(render), save = (title = "Untitled") => console.log(title), hidden: () => void = save;
                export const view = <Button onPress={() => hidden()} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "work that the flag skips",
      code: code`
        declare function listen(listener: (event: { preventDefault(): void }) => void): void;
        declare const files: string[];
        let count = 3;
        const onPress = (action: () => void) => listen(action);
        function clear(keep = false) { if (!keep) files.forEach((file) => console.log(file)); }
        function reset(keep = false) { if (keep) return; if (count > 0) count = 0; }
        onPress(clear), onPress(reset);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("7:9-7:14"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function listen(listener: (event: { preventDefault(): void }) => void): void;
                declare const files: string[];
                let count = 3;
                const onPress = (action: () => void) => listen(action);
                function clear(keep = false) { if (!keep) files.forEach((file) => console.log(file)); }
                function reset(keep = false) { if (keep) return; if (count > 0) count = 0; }
                onPress(() => clear()), onPress(reset);
              `,
            },
          ],
        },
        {
          messageId: "misfit",
          ...at("7:25-7:30"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function listen(listener: (event: { preventDefault(): void }) => void): void;
                declare const files: string[];
                let count = 3;
                const onPress = (action: () => void) => listen(action);
                function clear(keep = false) { if (!keep) files.forEach((file) => console.log(file)); }
                function reset(keep = false) { if (keep) return; if (count > 0) count = 0; }
                onPress(clear), onPress(() => reset());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "listeners in plain JavaScript",
      filename: "file.js",
      compilerOptions: { checkJs: false, lib: ["lib.es2023.d.ts", "lib.dom.d.ts"] },
      code: code`
        function close(then) { if (then) then(); }
        function go(page) { page = page || 1; fetch("/p/" + page); }
        function save(o = {}) { console.log(JSON.stringify({ name: "x", ...o })); }
        function follow(click) { click = click || window.event; console.log(click.target); }
        addEventListener("click", close), addEventListener("click", go), addEventListener("click", save), addEventListener("click", follow);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:27-5:32"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                function close(then) { if (then) then(); }
                function go(page) { page = page || 1; fetch("/p/" + page); }
                function save(o = {}) { console.log(JSON.stringify({ name: "x", ...o })); }
                function follow(click) { click = click || window.event; console.log(click.target); }
                addEventListener("click", () => close()), addEventListener("click", go), addEventListener("click", save), addEventListener("click", follow);
              `,
            },
          ],
        },
        {
          messageId: "misfit",
          ...at("5:61-5:63"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                function close(then) { if (then) then(); }
                function go(page) { page = page || 1; fetch("/p/" + page); }
                function save(o = {}) { console.log(JSON.stringify({ name: "x", ...o })); }
                function follow(click) { click = click || window.event; console.log(click.target); }
                addEventListener("click", close), addEventListener("click", () => go()), addEventListener("click", save), addEventListener("click", follow);
              `,
            },
          ],
        },
        {
          messageId: "misfit",
          ...at("5:92-5:96"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                function close(then) { if (then) then(); }
                function go(page) { page = page || 1; fetch("/p/" + page); }
                function save(o = {}) { console.log(JSON.stringify({ name: "x", ...o })); }
                function follow(click) { click = click || window.event; console.log(click.target); }
                addEventListener("click", close), addEventListener("click", go), addEventListener("click", () => save()), addEventListener("click", follow);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a listener that a helper removes gets no wrapper",
      code: code`
        declare const target: { on(listener: (event: { preventDefault(): void }) => void): void; off(listener: () => void): void };
        const add = (listener: () => void) => target.on(listener), drop = (listener: () => void) => target.off(listener);
        const close = (reason = "none") => console.log(reason);
        add(close), drop(close);
      `,
      errors: [{ messageId: "misfit", ...at("4:5-4:10") }],
    },
  ],
};
