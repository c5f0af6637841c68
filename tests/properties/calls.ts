// Random calls of one line, each of which is run with three lists. A function sets `wrong` if it gets what it does not take.
import fc from "fast-check";

export const PRELUDE = `
declare const runs: ((round: number) => unknown)[];
declare let wrong: boolean;
function needs(ok: boolean) { wrong ||= !ok; }
function isText(value: unknown) { return typeof value === "string"; }
function isSize(value: unknown) { return typeof value === "number" || value === undefined; }
function plain(key: string, size?: number) { needs(isText(key) && isSize(size)); return size ?? key; }
function loose(key: string | number, size?: string | number) { needs(key !== undefined); return [key, size].length; }
function orElse<D = undefined>(key: string, fallback?: D): D { needs(isText(key)); return fallback as D; }
function entry<K extends string, V = undefined>(key: K, value?: V): Record<K, V> { needs(isText(key)); return { [key]: value } as Record<K, V>; }
function first<T>(value: T, _other?: unknown): T { return value; }
function listed<T>(value: T, other?: unknown): T[] { needs(value !== undefined); return [value]; }
function all<A extends [unknown, unknown?]>(...values: A): A { return values; }
function differing(key: string): string;
function differing(key: string, size: number): number;
function differing(key: string, size?: number) { needs(isText(key) && isSize(size)); return size ?? key; }
function agreeing(key: string): string;
function agreeing(key: string, size: number): string;
function agreeing(key: number, size: number): string;
function agreeing(key: string | number, size?: number) { needs(isText(key) ? isSize(size) : typeof size === "number"); return String(key); }
function narrowing(key: string): "short";
function narrowing(key: string, size: number): string;
function narrowing(key: string, size?: number) { needs(isText(key) && isSize(size)); return size === undefined ? "short" : key; }
interface Owner { id: number }
function owned(this: Owner, key: string, size?: number) { needs(this?.id === 1 && isText(key) && isSize(size)); return key; }
function halfOwned(key: string): string;
function halfOwned(this: Owner, key: string, size: number): string;
function halfOwned(this: Owner, key: string, size?: number) { needs(isText(key) && isSize(size) && (size === undefined || this?.id === 1)); return key; }
function sized(key: string, size: number) { needs(isText(key) && typeof size === "number"); return size; }
`;

const CALLEES =
  "plain loose orElse entry first listed all differing agreeing narrowing owned halfOwned sized".split(" ");

/** A list, and its type in a declared union. */
const LISTS = [
  ['["id"]', '["id"]'],
  ['["name"]', "[string]"],
  ['["id", 1]', '["id", number]'],
  ['["name", 2]', '["name", number]'],
  ['["name", 3]', "[key: string, size?: number]"],
  ['["name", "x"]', "[string, string]"],
  ["[4, 5]", "[number, number]"],
];

const pick = (texts) => `round === 0 ? ${texts[0]} : round === 1 ? ${texts[1]} : ${texts.at(-1)}`;
const unionOf = (lists) => lists.map(([, type]) => type).join(" | ");

/** Each declares `list`. */
const SOURCES = [
  (lists) => `const list = ((): ${unionOf(lists)} => (${pick(lists.map(([list]) => list))}))();`,
  (lists) => `const list = ((): ${unionOf(lists)} => (${pick(lists.map(([list]) => list))}))();`,
  (lists) => `const list = ${pick(lists.map(([list]) => list))};`,
  (lists) => `const list = ${pick(lists.map(([list]) => `${list} as const`))};`,
];

const FORMS = [
  "F(...list)",
  "F(...list)",
  "({ id: 1, F }).F(...list)",
  "({ F }).F(...list)",
  "F.call({ id: 1 }, ...list)",
  "F.apply({ id: 1 }, list)",
];

const one = (choices) => fc.constantFrom(...choices);
// The first lists fit most functions.
const lists = fc.array(
  fc.oneof({ weight: 5, arbitrary: one(LISTS.slice(0, 5)) }, { weight: 1, arbitrary: one(LISTS) }),
  { minLength: 2, maxLength: 3 },
);

export const call = fc.oneof(
  {
    weight: 2,
    arbitrary: fc.record({ callee: one(CALLEES), lists, source: one(SOURCES), form: one(FORMS) }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      callees: fc.array(one(CALLEES), { minLength: 3, maxLength: 3 }),
      lists,
      owner: one(["id: 1, ", ""]),
      change: one(["", "", "", "job.args.reverse();"]),
    }),
  },
);

export function writeCall({ callee, callees, lists, source, form, owner, change }) {
  const run = (setUp, text) => `runs.push((round) => { ${setUp} const result = ${text}; return result; });`;
  if (callee) return run(source(lists), form.replaceAll("F", callee));
  const type = lists.map(([, args], at) => `{ name: "f${at}"; args: ${args} }`).join(" | ");
  const jobs = lists.map(([args], at) => `{ name: "f${at}", args: ${args} }`);
  const table = `const table = { ${owner}${callees.map((name, at) => `f${at}: ${name}`).join(", ")} };`;
  return run(
    `${table} const job = ((): ${type} => (${pick(jobs)}))(); ${change}`,
    "table[job.name](...job.args)",
  );
}
