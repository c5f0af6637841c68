import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "the component calls it without arguments",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const create = (title?: string) => title?.trim();
        const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={() => onAdd()} />;
        export const view = <Add onAdd={create} />;
      `,
    },
    {
      name: "the function tests the type, or wants the event",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const guarded = (title?: string) => (typeof title === "string" ? title.trim() : "");
        const dismiss = (event?: Click) => event?.preventDefault();
        const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
        export const views = [<Add onAdd={guarded} />, <Add onAdd={dismiss} />];
      `,
    },
    {
      name: "options that the event does not have, and a flag that is on anyway",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const refresh = (options?: { force?: boolean }) => options?.force;
        const close = (animate = true) => (animate ? "slowly" : "at once");
        const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
        export const views = [<Add onAdd={refresh} />, <Add onAdd={close} />];
      `,
    },
    {
      name: "a later attribute replaces the prop",
      filename: "file.tsx",
      code: code`
        interface Click {
          preventDefault(): void;
          x: number;
        }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const create = (title?: string) => title?.trim();
        const Add = (props: { onClick: () => void }) => (
          <Button {...props} onClick={() => props.onClick()} />
        );
        export const view = <Add onClick={create} />;
      `,
    },
    {
      name: "a component that renders itself",
      filename: "file.tsx",
      code: code`
        const create = (title?: string) => title?.trim();
        function Tree({ onAdd }: { onAdd: () => void }): JSX.Element {
          return <Tree onAdd={onAdd} />;
        }
        export const view = <Tree onAdd={create} />;
      `,
    },
    {
      name: "the button's import does not resolve",
      filename: "file.tsx",
      code: code`
        import { Button } from "./missing";
        const create = (title?: string) => title?.trim();
        const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
        export const view = <Add onAdd={create} />;
      `,
    },
    {
      name: "a later spread replaces the prop",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const create = (title?: string) => title?.trim();
        const usePress = (props: { onClick: () => void }) => ({ onClick: () => props.onClick() });
        const Add = (props: { onClick: () => void }) => <Button {...props} {...usePress(props)} />;
        export const view = <Add onClick={create} />;
      `,
    },
    {
      name: "items that are called without the event",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        function mount(items: { run: () => void }[]) {
          items.forEach((item) => onClick(() => item.run()));
        }
        const create = (title = "Untitled") => console.log(title.trim());
        mount([{ run: create }]);
      `,
    },
    {
      name: "a test in the loop may send the item another way",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        function mount(items: { asks?: boolean; run: () => void }[]) {
          items.forEach((item) => onClick(item.asks ? () => item.run() : item.run));
        }
        const create = (title = "Untitled") => console.log(title.trim());
        mount([{ run: create, asks: true }]);
      `,
    },
    {
      name: "a property that is replaced on the way",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        function mount(item: { run: () => void }) {
          const { run } = item;
          item.run = () => run();
          onClick(item.run);
        }
        const create = (title = "Untitled") => console.log(title.trim());
        mount({ run: create });
      `,
    },
  ],
  invalid: [
    {
      name: "through a prop",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const create = (title?: string) => title?.trim();
        const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
        export const view = <Add onAdd={create} />;
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:33-5:39"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface Click { preventDefault(): void; x: number }
                declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
                const create = (title?: string) => title?.trim();
                const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
                export const view = <Add onAdd={() => create()} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "from a hook, through memo and two components in another file",
      filename: "file.tsx",
      files: {
        "add.tsx": code`
          interface Click {
            preventDefault(): void;
            x: number;
          }
          declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
          declare function memo<P>(component: (props: P) => JSX.Element): { (props: P): JSX.Element };
          export declare function useCallback<T extends Function>(callback: T, dependencies: unknown[]): T;
          const Plain = ({ label, ...rest }: { label: string; onClick: () => void }) => (
            <Button {...rest} />
          );
          export const Add = memo((props: { onAdd: () => void }) => (
            <Plain label="+" onClick={props.onAdd} />
          ));
        `,
      },
      code: code`
        import { Add, useCallback } from "./add";
        function useBoard() {
          const create = useCallback((title?: string) => title?.trim(), []);
          return { create };
        }
        export function Toolbar() {
          const { create } = useBoard();
          return <Add onAdd={create} />;
        }
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("8:22-8:28"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                import { Add, useCallback } from "./add";
                function useBoard() {
                  const create = useCallback((title?: string) => title?.trim(), []);
                  return { create };
                }
                export function Toolbar() {
                  const { create } = useBoard();
                  return <Add onAdd={() => create()} />;
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through a class component",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        class Add {
          constructor(readonly props: { onAdd: () => void }) {}
          render() {
            const { onAdd } = this.props;
            return <Button onClick={onAdd} />;
          }
        }
        const create = (title?: string) => title?.trim();
        export const view = <Add onAdd={create} />;
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("11:33-11:39"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface Click { preventDefault(): void; x: number }
                declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
                class Add {
                  constructor(readonly props: { onAdd: () => void }) {}
                  render() {
                    const { onAdd } = this.props;
                    return <Button onClick={onAdd} />;
                  }
                }
                const create = (title?: string) => title?.trim();
                export const view = <Add onAdd={() => create()} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through a hook's argument and result",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const useAction = (action: () => void) => ({ onClick: action });
        const create = (title?: string) => title?.trim();
        export const view = <Button {...useAction(create)} />;
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:43-5:49"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface Click { preventDefault(): void; x: number }
                declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
                const useAction = (action: () => void) => ({ onClick: action });
                const create = (title?: string) => title?.trim();
                export const view = <Button {...useAction(() => create())} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through a parameter",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function onClick(listener: (event: Click) => void): void;
        const onPress = (action: () => void) => onClick(action);
        const save = (overwrite = false) => (overwrite ? "replaced" : "kept");
        onPress(save);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:9-5:13"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface Click { preventDefault(): void; x: number }
                declare function onClick(listener: (event: Click) => void): void;
                const onPress = (action: () => void) => onClick(action);
                const save = (overwrite = false) => (overwrite ? "replaced" : "kept");
                onPress(() => save());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through a variable",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function onClick(listener: (event: Click) => void): void;
        const close = (shift = "day") => shift.toUpperCase();
        const onClose: () => void = close;
        onClick(onClose);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("5:9-5:16"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface Click { preventDefault(): void; x: number }
                declare function onClick(listener: (event: Click) => void): void;
                const close = (shift = "day") => shift.toUpperCase();
                const onClose: () => void = close;
                onClick(() => onClose());
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a listener that is removed later gets no wrapper",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function onClick(listener: (event: Click) => void): void;
        declare function removeListener(listener: (event: Click) => void): void;
        const close = (shift = "day") => shift.toUpperCase();
        const onClose: () => void = close;
        onClick(onClose);
        removeListener(onClose);
      `,
      errors: [{ messageId: "misfit", ...at("6:9-6:16") }],
    },
    {
      name: "a prop that is known only by its type",
      filename: "file.tsx",
      code: code`
        interface Click { preventDefault(): void; x: number }
        declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
        const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
        export const Editor = ({ onSave }: { onSave: (title?: string) => void }) => <Add onAdd={onSave} />;
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("4:89-4:95"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                interface Click { preventDefault(): void; x: number }
                declare function Button(props: { onClick?: (event: Click) => void }): JSX.Element;
                const Add = ({ onAdd }: { onAdd: () => void }) => <Button onClick={onAdd} />;
                export const Editor = ({ onSave }: { onSave: (title?: string) => void }) => <Add onAdd={() => onSave()} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through the items of a menu",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        function mount(items: { label: string; run: () => void }[]) {
          items.forEach(({ run }) => onClick(run));
        }
        const create = (title = "Untitled") => console.log(title.trim());
        mount([{ label: "New", run: create }]);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("6:29-6:35"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
                function mount(items: { label: string; run: () => void }[]) {
                  items.forEach(({ run }) => onClick(run));
                }
                const create = (title = "Untitled") => console.log(title.trim());
                mount([{ label: "New", run: () => create() }]);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through a list of handlers and a loop",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        const create = (title = "Untitled") => console.log(title.trim());
        const handlers: (() => void)[] = [create];
        for (const handler of handlers) onClick(handler);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("3:35-3:41"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
                const create = (title = "Untitled") => console.log(title.trim());
                const handlers: (() => void)[] = [() => create()];
                for (const handler of handlers) onClick(handler);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "items in a constant without a type",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        function mount(items: { run: () => void }[]) {
          items.forEach((item) => onClick(item.run));
        }
        const create = (title = "Untitled") => console.log(title.trim());
        const items = [{ run: create }];
        mount(items);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("6:23-6:29"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
                function mount(items: { run: () => void }[]) {
                  items.forEach((item) => onClick(item.run));
                }
                const create = (title = "Untitled") => console.log(title.trim());
                const items = [{ run: () => create() }];
                mount(items);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "props in a constant without a type",
      filename: "file.tsx",
      code: code`
        declare function Button(props: { onClick?: (event: { preventDefault(): void }) => void }): JSX.Element;
        const Add = (props: { onAdd: () => void }) => <Button onClick={props.onAdd} />;
        const onAdd = (title = "Untitled") => console.log(title.trim());
        const props = { onAdd };
        export const view = <Add {...props} />;
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("4:17-4:22"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function Button(props: { onClick?: (event: { preventDefault(): void }) => void }): JSX.Element;
                const Add = (props: { onAdd: () => void }) => <Button onClick={props.onAdd} />;
                const onAdd = (title = "Untitled") => console.log(title.trim());
                const props = { onAdd: () => onAdd() };
                export const view = <Add {...props} />;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a stored function is reported once, where it is used",
      code: code`
        declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
        const onPress = (handler: () => void) => onClick(handler);
        const create = (title = "Untitled") => console.log(title.trim());
        const actions = { create };
        onPress(actions.create);
      `,
      errors: [
        {
          messageId: "misfit",
          ...at("4:19-4:25"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
                const onPress = (handler: () => void) => onClick(handler);
                const create = (title = "Untitled") => console.log(title.trim());
                const actions = { create: () => create() };
                onPress(actions.create);
              `,
            },
          ],
        },
        {
          messageId: "misfit",
          ...at("5:9-5:23"),
          suggestions: [
            {
              messageId: "wrap",
              output: code`
                declare function onClick(listener: (event: { preventDefault(): void }) => void): void;
                const onPress = (handler: () => void) => onClick(handler);
                const create = (title = "Untitled") => console.log(title.trim());
                const actions = { create };
                onPress(() => actions.create());
              `,
            },
          ],
        },
      ],
    },
  ],
};
