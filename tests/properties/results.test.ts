// Runs fixed calls of generic and overloaded functions, tables and methods, and holds each value against its claimed type.
import path from "node:path";
import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { programOf, ROOT, transpile, ts } from "../support/compiler";
import { lint, withFixes } from "../support/lint";
import { call, PRELUDE, writeCall } from "./calls";

const SEED = Number(process.env.SEED ?? 20261221);
const RUNS = Number(process.env.RUNS ?? 120);
const PROGRAMS_IN_A_FILE = 40;

function belongs(checker, value, type) {
  const { TypeFlags } = ts;
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return true;
  if (type.isUnion()) return type.types.some((member) => belongs(checker, value, member));
  if (type.isIntersection()) return type.types.every((member) => belongs(checker, value, member));
  if (type.isLiteral()) return value === type.value;
  if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) return value === undefined;
  if (type.flags & (TypeFlags.BooleanLiteral | TypeFlags.Null))
    return String(value) === type.intrinsicName && typeof value !== "string";
  if (!(type.flags & TypeFlags.Object)) return typeof value === type.intrinsicName;
  if (checker.isArrayType(type))
    return Array.isArray(value) && value.every((one) => belongs(checker, one, type.getNumberIndexType()));
  const isData = ({ name }) => !checker.isTupleType(type) || /^\d+$|^length$/.test(name);
  const holds = (property) => belongs(checker, value[property.name], checker.getTypeOfSymbol(property));
  return typeof value === "object" && value !== null && type.getProperties().filter(isData).every(holds);
}

/** For each line, whether some run of it gave a function what it does not take, and the values that it returned. */
function execute(code) {
  const runs = [];
  const sandbox = { runs, wrong: false };
  vm.runInNewContext(transpile(code), sandbox);
  return runs.map((run) => {
    sandbox.wrong = false;
    const values = [0, 1, 2].map(run);
    return { isUnsafe: sandbox.wrong, values };
  });
}

/** The type of `result` on each line. */
function claimsIn(code) {
  const program = programOf({ "file.ts": code });
  const [checker, source] = [program.getTypeChecker(), program.getSourceFile(path.join(ROOT, "file.ts"))];
  const types = [];
  const visit = (node) =>
    ts.isVariableDeclaration(node) && node.name.getText() === "result"
      ? void types.push(checker.getTypeAtLocation(node))
      : ts.forEachChild(node, visit);
  visit(source);
  return { checker, types };
}

test("a fixed call gets what it takes, and returns what it claims", () => {
  const all = fc.sample(call, { seed: SEED, numRuns: RUNS }).map(writeCall);
  const tally = { programs: RUNS, unsafe: 0, safeAndRefused: 0, fixed: 0, suggested: 0 };
  const falseFixes = [];
  for (let start = 0; start < all.length; start += PROGRAMS_IN_A_FILE) {
    const programs = all.slice(start, start + PROGRAMS_IN_A_FILE);
    const code = `${programs.join("\n")}\n${PRELUDE}`;
    const messages = lint(code);
    const output = withFixes(code, messages);
    const lines = output.split("\n");
    const { checker, types } = claimsIn(output);
    execute(output).forEach(({ isUnsafe, values }, id) => {
      const message = messages.find(({ line }) => line === id + 1);
      const isFixed = lines[id] !== programs[id];
      tally.unsafe += isUnsafe;
      tally.safeAndRefused += !isUnsafe && message !== undefined;
      tally.fixed += isFixed;
      tally.suggested += !isUnsafe && !isFixed && message?.suggestions?.length > 0;
      if (isFixed && (isUnsafe || !values.every((value) => belongs(checker, value, types[id])))) {
        falseFixes.push(
          `${lines[id]} claims ${checker.typeToString(types[id])} of ${JSON.stringify(values)}`,
        );
      }
    });
  }
  if (process.env.RUNS) console.log(tally);
  expect(falseFixes).toEqual([]);
  expect(tally.unsafe).toBeGreaterThan(RUNS / 10);
  expect(tally.safeAndRefused).toBeGreaterThan(RUNS / 3);
  // Where the result type depends on the list, no cast on the list is true.
  expect(tally.fixed / tally.safeAndRefused).toBeGreaterThan(0.4);
  expect((tally.fixed + tally.suggested) / tally.safeAndRefused).toBeGreaterThan(0.75);
});
