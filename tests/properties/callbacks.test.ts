import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsOf, transpile } from "../support/compiler";
import { lintAndFix } from "../support/lint";

const VALUES = { string: '"text"', number: "7", null: "null" };
const FORMS = [
  (parameters, result) => `(${parameters}) => ${result}`,
  (parameters, result) =>
    `${parameters.includes(",") ? `(${parameters},)` : parameters} => { return ${result}; }`,
  (parameters, result) => `function (${parameters}) { return [${result}, arguments.length]; }`,
  (parameters, result) => `function named(${parameters} /* last */) { return [${result}, named.name]; }`,
];

const scenario = fc.record({
  members: fc.uniqueArray(fc.array(fc.constantFrom(...Object.keys(VALUES)), { minLength: 1, maxLength: 4 }), {
    minLength: 2,
    maxLength: 3,
    selector: String,
  }),
  count: fc.integer({ min: 1, max: 4 }),
  form: fc.constantFrom(...FORMS),
});

function blockOf({ members, count, form }) {
  const names = ["a", "b", "c", "d"].slice(
    0,
    Math.min(count, Math.max(...members.map(({ length }) => length))),
  );
  const calls = members.map((member) => `f(${member.map((type) => VALUES[type]).join(", ")})`);
  return `{
    const use = (f: (...args: ${members.map((member) => `[${member.join(", ")}]`).join(" | ")}) => unknown) => seen.push([f.length, ${calls.join(", ")}]);
    use(${form(names.join(", "), `[${names.join(", ")}, _rest]`)});
  }`;
}

function run(code) {
  return vm.runInNewContext(`${transpile(code).replace("export {};", "")}; JSON.stringify(seen)`);
}

test("a fixed callback has the same arguments, result and length", () => {
  const blocks = fc
    .sample(scenario, { seed: Number(process.env.SEED ?? 20261218), numRuns: 150 })
    .map(blockOf);
  const code = `const seen: unknown[] = [];\nconst _rest = "outer";\n${blocks.join("\n")}`;
  expect(errorsOf(code).length).toBeGreaterThan(50);

  const { output } = lintAndFix(code);
  expect(
    errorsOf(output).map(({ line }) =>
      output
        .split("\n")
        .slice(line - 2, line)
        .join("\n"),
    ),
  ).toEqual([]);
  expect(run(output)).toBe(run(code));
});
