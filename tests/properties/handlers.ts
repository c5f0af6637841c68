// Generates functions with an optional parameter, from its type, a test of it, a use of it, and the way between them.
import fc from "fast-check";

/** `$` stands for the value. `uses` need one that is there. */
const TYPES = [
  {
    type: "string",
    values: ['"a"', '""'],
    tests: ['$ === "a"', '$ !== "a"', "$?.length", 'typeof $ === "string"'],
    uses: ["$.trim()", "$.length", "`/${$}`", '$ + "!"'],
  },
  {
    type: "number",
    values: ["1", "0"],
    tests: ["$ === 1", "$! > 0", "$! <= 0", "$ && $ > 0", 'typeof $ === "number"', "Number.isFinite($)"],
    uses: ["$.toFixed()", "$ * 2", "Math.max($, 1)", "$ | 0"],
  },
  {
    type: "boolean",
    values: ["true", "false", "ON"],
    tests: ["$ === true", "$ !== false", 'typeof $ === "boolean"'],
    uses: ["!$", "$ ? 1 : 2", "Boolean($)"],
  },
  {
    type: '"up" | "down"',
    values: ['"up"'],
    tests: ['$ === "up"', '$ === "down"', '["up", "down"].includes($!)'],
    uses: ["({ up: 1, down: 2 })[$]", "$.toUpperCase()"],
  },
  {
    type: "Options",
    values: ["{}", "{ full: true }"],
    tests: ["$?.full", "$?.size === 2", '$ && "full" in $', 'typeof $ === "object"'],
    uses: ["$.full", "$.size ?? 3", "({ size: 1, ...$ })", "({ size: 1, ...$ }).size", "JSON.stringify($)"],
  },
  {
    type: "Item",
    values: ["{ id: 1, tags: [] }"],
    tests: ["$?.id", "$?.id === 1"],
    uses: ["$.id", "$.tags.length"],
  },
  {
    type: "string[]",
    values: ["[]", '["a"]'],
    tests: ["$?.length", "Array.isArray($)"],
    uses: ["$.join()", "[...$]", "$[0]"],
  },
  { type: "() => void", values: ["() => {}"], tests: ['typeof $ === "function"'], uses: ["$()"] },
  { type: "Date", values: ["new Date(0)"], tests: ["$ instanceof Date"], uses: ["$.getTime()"] },
];
const TESTS = [
  "$",
  "!$",
  "!!$",
  "$ === undefined",
  "$ !== undefined",
  "$ == null",
  "$ != null",
  'typeof $ === "undefined"',
];

const BODIES = [
  ({ use }) => `out(${use});`,
  ({ use }) => `return ${use};`,
  ({ use }) => `state.last = ${use};`,
  ({ test }) => `if (${test}) out("yes");`,
  ({ test }) => `out(${test} ? "yes" : "no");`,
  ({ test }) => `if (${test}) out("same"); else out("same");`,
  ({ test, use }) => `if (${test}) out(${use}); else out("no");`,
  ({ test, use }) => `if (${test}) return; out(${use});`,
  ({ test, use }) => `const ok = ${test}; out(ok ? ${use} : 0);`,
  ({ test, value }) => `out(${test} ? $ : ${value});`,
  ({ test, value, use }) => `if (!(${test})) $ = ${value}; out(${use});`,
  ({ value, use }) => `$ ??= ${value}; out(${use});`,
  ({ value, use }) => `$ = ${value}; out(${use});`,
  ({ value }) => `out($ || (${value}));`,
  ({ use }) => `try { out(${use}); } catch { out("failed"); }`,
  ({ test }) => `switch (${test} ? 1 : 2) { case 1: out("one"); break; default: out("other"); }`,
  () => "out({ kept: $ });",
  () => 'out("always");',
];

const ROUTES = [
  (body) => body("given"),
  (body) => `let alias = given; ${body("alias")}`,
  (body, type) => `const helper = (value?: ${type}) => { ${body("value")} }; return helper(given);`,
  (body, type) =>
    `return outer(given); function outer(first?: ${type}) { return inner(0, first); } function inner(_: 0, second?: ${type}) { ${body("second")} }`,
  (body) => `const later = () => { ${body("given")} }; return later();`,
  (body) => `now(() => { ${body("given")} });`,
];

const pick = (list) => fc.constantFrom(...list);

export const handler = pick(TYPES).chain(({ type, values, tests, uses }) =>
  fc.record({
    type: fc.constant(`(${type})`),
    value: pick(values),
    hasDefault: fc.boolean(),
    test: fc.oneof(pick(tests), pick(TESTS)),
    use: pick(uses),
    body: pick(BODIES),
    route: pick(ROUTES),
    stray: pick(["event", "event", "index"]),
  }),
);

/** One line. A type on the way hides the parameter, as that of a component's prop does. */
export function writeHandler({ type, value, hasDefault, test, use, body, route, stray }) {
  const text = body({ test: `(${test})`, value, use: `(${use.replaceAll(/\$(?!\{)/g, "$!")})` });
  const parameter = hasDefault ? `given: ${type} = ${value}` : `given?: ${type}`;
  const statements = route((name) => text.replaceAll(/\$(?!\{)/g, name), type);
  return stray === "event"
    ? `{ const handle = (${parameter}) => { ${statements} }; onPress(handle); }`
    : `{ const handle = (row: string, ${parameter}) => { ${statements} }; ${type === "(number)" ? "eachRow" : "eachHidden"}(handle); }`;
}

export const HANDLER_PRELUDE = `
interface Options { full?: boolean; size?: number }
interface Item { id: number; tags: string[] }
const ON: boolean = true;
declare const state: { last: unknown };
declare function out(value: unknown): void;
declare function now(task: () => unknown): void;
declare function listen(listener: (event: { preventDefault(): void; clientX: number }) => unknown): void;
declare function eachRow(visit: (row: string, index: number) => unknown): void;
function onPress(action: () => unknown) { listen(action); }
function eachHidden(visit: (row: string) => unknown) { eachRow(visit); }`.replaceAll("\n", " ");
