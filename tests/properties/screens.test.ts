import fc from "fast-check";
import { expect, test } from "vitest";
import { lint, plugin, withoutScreens } from "../support/lint";

const PRELUDE = `
declare global { namespace JSX { interface Element {} interface ElementChildrenAttribute { children: {} } } }
declare function debounce<A extends unknown[], R>(task: (...args: A) => R): (...args: A) => R;
declare function later<A extends unknown[]>(task: (...args: A) => void, ...args: A): void;
declare function useCallback<T extends Function>(task: T): T;
declare function useState<S>(): [S, (next: S | ((old: S) => S)) => void];
declare function memoize<T extends (...args: any) => any>(task: T): T & { cache: object };
declare function mock(): (...args: any) => any;
declare function mock<A extends any[]>(task?: (...args: A) => void): (...args: A) => void;`;

const FUNCTIONS = [
  "(text) => text.trim()",
  "(text, size) => [text, size.toFixed()]",
  "(text: string) => text.trim()",
  "(text: string, size: number) => text.repeat(size.valueOf())",
  "(text: string, size: number, third: string) => third.trim()",
  "(text: string, width = 2) => text.padEnd(width)",
  "(title?: boolean) => title?.valueOf()",
  "(...all) => all.length",
  "(...[text, size]) => size",
  "(...pair: [string, number]) => pair[1].toFixed()",
  "parseInt",
  "mock()",
];

const TYPES = [
  "() => void",
  "(text: string) => void",
  "(text: string, index: number) => void",
  "(text?: string, size?: number) => void",
  "{ on(text: string, size?: number): void }['on']",
  "(...args: [string] | [string, number]) => void",
  "(...args: [string, number] | [string, string]) => void",
  "(...args: string[]) => void",
  "((text: string) => void) | ((text: string, index: number) => void)",
];

const VALUES = [
  (f) => ["", f],
  (f) => [`const f = ${f};`, "f"],
  (f) => ["", `debounce(${f})`],
  (f) => [`const f = debounce(${f});`, "f"],
  (f) => ["", `mock(${f})`],
  (f) => ["", `memoize(${f})`],
  (f) => [`const f = useCallback(${f});`, "f"],
  (f) => [`const box = { f: ${f} };`, "box.f"],
  (f) => [`const [, f] = [1, ${f}] as const;`, "f"],
  (f) => ["", `[${f}][0]`],
];

const PLACES = [
  (f, type) => `const take = (task: ${type}) => task; take(${f});`,
  (f, type) => `const take = (task: ${type}) => ["a"].forEach(task as () => void); take(${f});`,
  (f, type) => `const task: ${type} = ${f};`,
  (f, type) => `let task: ${type}; task = ${f};`,
  (f) => `let task; task = ${f};`,
  (f, type) => `const pair: [number, ${type}] = [1, ${f}];`,
  (f, type) => `const make = (): { task: ${type} } => ({ task: ${f} });`,
  (f, type) => `const View = (_: { task: ${type} }): JSX.Element => ({}); <View task={${f}} />;`,
  (f, type) => `const View = (_: { children: ${type} }): JSX.Element => ({}); <View>{${f}}</View>;`,
  (f, type) => `const take = <T,>(task: T[] | (${type})) => task; take(${f});`,
  (f, type) => `const tasks = [] as (${type})[]; [...tasks].push(${f});`,
  (f) => `[...["a"]].map(${f});`,
  (f) => `later(${f}, "a");`,
  (f) => `const [, set] = useState<string>(); set(${f});`,
];

test("the screens change no report on a generated callback", () => {
  const scenario = fc.tuple(...[FUNCTIONS, TYPES, VALUES, PLACES].map((list) => fc.constantFrom(...list)));
  const options = { seed: Number(process.env.SEED ?? 20261218), numRuns: Number(process.env.RUNS ?? 400) };
  const lines = fc.sample(scenario, options).map(([written, type, valueOf, place]) => {
    const [declaration, value] = valueOf(written);
    return `{ ${declaration} ${place(value, type)} }`;
  });
  const setup = { filename: "file.tsx", rules: plugin.configs.strict.rules };
  // In parts, as one pass compiles only so many edits.
  const reports = () =>
    Array.from({ length: Math.ceil(lines.length / 100) }, (_, part) =>
      lines.slice(part * 100, part * 100 + 100),
    ).flatMap((part) =>
      lint(part.join("\n") + PRELUDE, setup).map(({ line, messageId }) => `${messageId}: ${part[line - 1]}`),
    );
  const expected = withoutScreens(reports);
  expect(reports()).toEqual(expected);
  expect(expected.length).toBeGreaterThan(lines.length / 10);
});
