import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsOf, runtimeTree } from "../support/compiler";
import { lint, lintAndFix, withFixes, withoutScreens } from "../support/lint";

const SEED = Number(process.env.SEED ?? 20261218);
const VALUES = { string: "s", number: "n", "string | number": "sn" };
const PRELUDE = "declare const s: string, n: number, sn: string | number, none: undefined;";

const valueType = fc.constantFrom("string", "number", "number", "number");
const parameterType = fc.constantFrom(
  "string",
  "number",
  "string | number",
  "string | number",
  "unknown",
  "number | undefined",
);
const listOf = (type) =>
  fc
    .record({
      required: fc.array(type, { maxLength: 2 }),
      optional: fc.oneof(fc.constant([]), fc.array(type, { maxLength: 2 })),
      rest: fc.option(type, { nil: undefined, freq: 2 }),
      last: fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, type),
    })
    .map((list) => (list.rest && list.optional.length === 0 ? list : { ...list, last: undefined }));
const member = fc
  .tuple(listOf(valueType), fc.boolean())
  .map(([list, isOpen]) => (isOpen ? list : { ...list, rest: undefined, last: undefined }));
const scenario = fc.record({
  members: fc.uniqueArray(member, { minLength: 1, maxLength: 3, selector: (list) => tupleText(list) }),
  overloads: fc.array(listOf(parameterType), { minLength: 1, maxLength: 3 }),
  before: fc.array(valueType, { maxLength: 1 }),
  after: fc.array(valueType, { maxLength: 1 }),
});

function tupleText({ required, optional, rest, last }) {
  return `[${[...required, ...optional.map((type) => `(${type})?`), rest && `...(${rest})[]`, last].filter(Boolean).join(", ")}]`;
}

function signatureText(name, { required, optional, rest, last }, extra = []) {
  const tail = rest ? [last ? `...r: [...(${rest})[], ${last}]` : `...r: (${rest})[]`] : extra;
  const parameters = [
    ...required.map((type, at) => `a${at}: ${type}`),
    ...optional.map((type, at) => `o${at}?: ${type}`),
    ...tail,
  ];
  return `declare function ${name}(${parameters.join(", ")}): void;`;
}

/** Each length of a member, as argument text. A present optional element may be `undefined`. */
function lengthsOf({ required, optional, rest, last }) {
  const values = [
    ...required.map((type) => VALUES[type]),
    ...optional.map((type) => `(n ? ${VALUES[type]} : none)`),
  ];
  const lists = Array.from({ length: optional.length + 1 }, (_, extra) =>
    values.slice(0, required.length + extra),
  );
  for (let repeats = 1; rest && repeats <= 6; repeats++)
    lists.push([...values, ...Array(repeats).fill(VALUES[rest])]);
  return last ? lists.map((list) => [...list, VALUES[last]]) : lists;
}

/** One line with the spread, and lines with its written-out calls: against the callee, and against one that drops surplus arguments. */
function linesOf({ members, overloads, before, after }, id) {
  const call = (name, middle) =>
    `${name}(${[...before.map((type) => VALUES[type]), ...middle, ...after.map((type) => VALUES[type])].join(", ")});`;
  const declare = (name, extra, signatures = overloads) =>
    signatures.map((overload) => signatureText(name, overload, extra)).join(" ");
  const writtenOut = (name) =>
    members
      .flatMap(lengthsOf)
      .map((list) => call(name, list))
      .join(" ");
  // To leave out a last argument that may be `undefined` shifts nothing.
  const mayBeLeftOut = (type) => after.length === 0 && /unknown|undefined/.test(type);
  const lenient = overloads.map((overload) => {
    const needed = overload.last
      ? overload.required.length
      : overload.required.findLastIndex((type) => !mayBeLeftOut(type)) + 1;
    const optional = [...overload.required.slice(needed), ...overload.optional];
    return { ...overload, required: overload.required.slice(0, needed), optional };
  });
  return {
    spread: `${declare(`f${id}`)} declare const u${id}: ${members.map(tupleText).join(" | ")}; ${call(`f${id}`, [`...u${id}`])}`,
    exact: `${declare(`f${id}`)} ${writtenOut(`f${id}`)}`,
    lenient: `${declare(`f${id}`, ["...surplus: unknown[]"], lenient)} ${writtenOut(`f${id}`)}`,
  };
}

test("the verdict on a spread agrees with the compiler's on the written-out calls", () => {
  const scenarios = fc.sample(scenario, { seed: SEED, numRuns: Number(process.env.RUNS ?? 300) });
  const lines = scenarios.map(linesOf);
  const textOf = (kind) => `${lines.map((line) => line[kind]).join("\n")}\n${PRELUDE}`;
  const failing = (code) => new Set(errorsOf(code).map(({ line }) => line - 1));
  const code = textOf("spread");
  const [rejected, unsafe, shifted] = [code, textOf("exact"), textOf("lenient")].map(failing);
  const messages = lint(code);
  expect(withoutScreens(() => lint(code))).toEqual(messages);

  const tally = { repair: 0, report: 0, misaligned: 0, silent: 0 };
  const disagreements = scenarios.flatMap(({ members }, id) => {
    const own = messages.filter(({ line }) => line - 1 === id);
    const actual =
      own
        .map(({ fix, ruleId, messageId, suggestions }) =>
          fix || (messageId === "noCast" && suggestions.length > 0)
            ? "repair"
            : ruleId.endsWith("misaligned-spread")
              ? "misaligned"
              : "report",
        )
        .join() || "silent";
    const expected = rejected.has(id)
      ? unsafe.has(id)
        ? "report"
        : "repair"
      : shifted.has(id)
        ? "misaligned"
        : "silent";
    tally[expected]++;
    // One tuple that does not fit is an ordinary error, which is left to the compiler.
    const isOrdinary = expected === "report" && actual === "silent" && members.length === 1;
    return actual === expected || isOrdinary ? [] : `${expected}, but ${actual}: ${lines[id].spread}`;
  });
  expect(disagreements).toEqual([]);
  for (const count of Object.values(tally)) expect(count).toBeGreaterThan(4);

  const fixed = new Set(messages.filter(({ fix }) => fix).map(({ line }) => line - 1));
  const { output, messages: left } = lintAndFix(withFixes(code, messages));
  expect([...failing(output)]).toEqual([...rejected].filter((id) => !fixed.has(id)));
  // Only a member of open length can need a cast on the callee, which is a suggestion.
  const leftOver = [...rejected].filter((id) => !unsafe.has(id) && !fixed.has(id));
  expect(leftOver.filter((id) => !scenarios[id].members.some(({ rest }) => rest))).toEqual([]);
  expect(runtimeTree(output)).toEqual(runtimeTree(code));
  expect(left.length).toBe(messages.filter(({ fix }) => !fix).length);
});
