// Runs generated callbacks with the stray argument and without, and holds the reports against what happens.
import util from "node:util";
import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { transpile } from "../support/compiler";
import { lint } from "../support/lint";
import { handler, HANDLER_PRELUDE, writeHandler } from "./handlers";

const SEED = Number(process.env.SEED ?? 20261222);
const RUNS = Number(process.env.RUNS ?? 240);
const HANDLERS_IN_A_FILE = 30;

/** For each handler, whether the stray argument changes what it does. `undefined` if it fails without one. */
function differencesIn(code) {
  const differences = [];
  let log = [];
  const out = (value) => void log.push(util.inspect(value));
  const observe = (callback, args) => {
    log = [];
    try {
      out(callback(...args));
    } catch {
      return undefined;
    }
    return log.join();
  };
  const compare = (callback, usual, strays) => {
    const expected = observe(callback, usual);
    differences.push(expected && strays.some((stray) => observe(callback, [...usual, stray]) !== expected));
  };
  vm.runInNewContext(transpile(code).replace("export {};", ""), {
    out,
    now: (task) => out(task()),
    state: Object.defineProperty({}, "last", { set: out }),
    listen: (callback) => compare(callback, [], [{ preventDefault() {}, clientX: 4 }]),
    eachRow: (callback) => compare(callback, ["row"], [0, 1, 2, 7]),
  });
  return differences;
}

test("a callback is reported if the stray argument changes what it does", () => {
  const all = fc.sample(handler, { seed: SEED, numRuns: RUNS }).map(writeHandler);
  const tally = { handlers: RUNS, needTheArgument: 0, differences: 0, reports: 0 };
  const [idle, missed] = [[], []];
  for (let start = 0; start < all.length; start += HANDLERS_IN_A_FILE) {
    const handlers = all.slice(start, start + HANDLERS_IN_A_FILE);
    const code = [HANDLER_PRELUDE, ...handlers].join("\n");
    const messages = lint(code, { rules: { "tuples/no-extra-callback-args": "error" } });
    expect(messages.filter(({ messageId }) => messageId === "analysisFailed")).toEqual([]);
    differencesIn(code).forEach((differs, at) => {
      const isReported = messages.some(({ line }) => line === at + 2);
      tally.needTheArgument += differs === undefined;
      tally.differences += differs === true;
      tally.reports += isReported && differs !== undefined;
      if (differs === !isReported) (differs ? missed : idle).push(handlers[at]);
    });
  }
  if (process.env.RUNS) console.log({ ...tally, idle: idle.length, missed: missed.length }, idle, missed);
  expect(tally.differences).toBeGreaterThan(RUNS / 4);
  expect(idle.length / tally.reports, idle.join("\n")).toBeLessThanOrEqual(0.02);
  expect(missed.length / tally.differences, missed.join("\n")).toBeLessThanOrEqual(0.1);
});
