// Random programs that spread an array, with evidence of its length and other statements around the spread.
import fc from "fast-check";

export const PRELUDE = `
declare function take(program: number, first: number, second: number): void;
declare function assert(ok: unknown): asserts ok;
declare function flip(): boolean;
declare function rest(): void;
/** Keeps the array. \`disturb\` and the other run of a program then change it. */
declare function hold(array: number[]): void;
declare function disturb(): void;
declare const runs: ((input: number[]) => Promise<unknown>)[];
`;

const run = (parameters, body) => `async (${parameters}) => { ${body} }`;
const local = (declaration, array) => ({
  array,
  isLocal: true,
  write: (body) => `runs.push(${run("input", `${declaration} ${body}`)});`,
});
const made = (...args) => ({ ...local(...args), isMadeAsPair: true });

/** Where the array lives. `again()` enters the program a second time. */
const HOMES = {
  local: local("const p = input.slice();", "p"),
  variable: local("let p = [...input];", "p"),
  rest: {
    array: "p",
    isLocal: true,
    write: (body) => `runs.push((input) => (${run("...p: number[]", body)})(...input));`,
  },
  parameter: { array: "p", write: (body) => `runs.push(${run("p", `hold(p); ${body}`)});` },
  property: {
    array: "o.p",
    write: (body) => `runs.push(${run("input", `const o = { p: input }; hold(input); ${body}`)});`,
  },
  captured: {
    array: "p",
    write: (body) =>
      `(() => { const p: number[] = []; runs.push(${run("input", `p.length = 0; p.push(...input); ${body}`)}); })();`,
  },
  module: {
    array: "pID",
    write: (body) =>
      `const pID: number[] = []; runs.push(${run("input", `pID.length = 0; pID.push(...input); ${body}`)});`,
  },
  field: {
    array: "this.p",
    write: (body) =>
      `class CID { p: number[] = []; run = ${run("input: number[]", `this.p = input; hold(input); ${body}`)}; } runs.push(new CID().run);`,
  },
  literal: made("const p = [1, 2];", "p"),
  table: made("const table = { low: [1, 2], high: [3, 4] };", "table.low"),
  lookup: made(
    'const table = { low: [1, 2], high: [3, 4] }; const key = flip() ? "low" : "high";',
    "table[key]",
  ),
  helper: made("const pair = (n: number) => [n, 2]; const p = pair(1);", "p"),
  branch: made("const low = [1, 2], high = [3, 4]; const p = flip() ? low : high;", "p"),
  split: made('const p = [...input.join().split(",").map(Number).slice(0, 1), 2];', "p"),
  tuple: made("const p = (flip() ? [1, 2] : [3, 4]) as [number, 2] | [number, 4];", "p"),
  row: {
    ...made("", "p"),
    write: (body) =>
      `runs.push(${run("", `const rows = [[1, 2], [3, 4]]; for (const p of rows) { ${body} }`)});`,
  },
  sharedRow: {
    array: "p",
    isMadeAsPair: true,
    write: (body) =>
      `const casesID = [{ p: [1, 2] }]; runs.push(() => Promise.all(casesID.map(${run("{ p }", body)})));`,
  },
};

/** `[before the evidence, in its place]`. `P` is the array, and `N` makes a name unique. */
const CHANGES = [
  ...[
    "P.pop();",
    "P.push(2);",
    "(P as number[]).length = 1;",
    "P.splice(0, 1);",
    "[(P as number[]).length] = [3];",
    "(P as number[])[4] = 1;",
    'P["shift"]();',
    "P.sort().pop();",
    "{ const alias = P; alias.pop(); }",
    "(flip() ? P : P).pop();",
  ].map((code) => ["", code]),
  ["const aliasN = P;", "aliasN.pop();"],
  ["const shrinkN = () => P.pop();", "shrinkN();"],
  ["const shrinkN = () => P.pop();", "[0].forEach(shrinkN);"],
  ["const shrinkN = () => P.pop();", "shrinkN``;"],
  ["const shrinkN = () => P.pop(); const boxN = { set size(n: number) { shrinkN(); } };", "boxN.size = 1;"],
  ["const shrinkN = () => P.pop(); const boxN = { get last() { return shrinkN(); } };", "void boxN.last;"],
  [
    "const shrinkN = () => P.pop(); const boxN = { get last() { return shrinkN(); } };",
    "{ const { last } = boxN; }",
  ],
  ["const shrinkN = () => P.pop(); const boxN = { get last() { return shrinkN(); } };", "void { ...boxN };"],
  [
    "const shrinkN = () => P.pop(); const stepsN = (function* () { yield shrinkN(); })();",
    "for (const step of stepsN) {}",
  ],
  [
    "const shrinkN = () => P.pop(); const stepsN = (function* () { yield shrinkN(); })();",
    "void [...stepsN];",
  ],
  ["const nameN = { toString: () => String(P.pop()) };", "void `${nameN}`;"],
  ["const nameN = { toString: () => String(P.pop()) };", "void [nameN].join();"],
  ["const sizeN = { valueOf: () => P.pop() ?? 0 };", "void +sizeN;"],
  ["const shrinkN = () => P.pop(); class ShrinkN { last = shrinkN(); }", "new ShrinkN();"],
  ["", "[0].map(() => P.pop());"],
];

/** These change the array without naming it, which a declared tuple type is trusted against. */
const HIDDEN_CHANGES = [
  ["", "P.forEach((_n, _at, all) => all.pop());"],
  ["", "Object.assign(P, { length: 1 });"],
  ["", "Array.prototype.pop.call(P);"],
  ["const boxN = { list: P };", "boxN.list.pop();"],
  ["const boxN = [P];", "boxN[0].length = 0;"],
  ["hold(P);", "disturb();"],
  ["hold(P);", "await 0;"],
];

/** Harmless only to an array that no other code can reach. */
const INTERRUPTIONS = ["rest();", "await 0;", "disturb();", "await again();"].map((code) => ["", code]);

const HARMLESS = [
  ["let countN = 0;", "countN += 1;"],
  ["const otherN: number[] = [];", "otherN.push(1);"],
  ["const statsN = { calls: 0 };", "statsN.calls++;"],
  ...[
    "void Math.max(P[0], 1);",
    "void P.map((n) => n * 2);",
    "void `${P.length}`;",
    "{ const [first] = P; }",
    "void P.join();",
  ].map((code) => ["", code]),
];

const statement = fc.record({
  source: fc.oneof(
    ...Object.entries({
      change: CHANGES,
      hidden: HIDDEN_CHANGES,
      interruption: INTERRUPTIONS,
      harmless: HARMLESS,
    }).map(([kind, pool]) => ({
      weight: kind === "harmless" ? 3 : 1,
      arbitrary: fc.constantFrom(...pool.map((parts) => [kind, ...parts])),
    })),
  ),
  wrapper: fc.constantFrom(
    "S",
    "S",
    "if (Math.PI > 3) { S }",
    "for (let i = 0; i < 2; i++) { S }",
    "try { S } finally {}",
  ),
});

/** `A` stands before the spread `X`, `B` after it, and `C` in a branch that leaves. */
const EVIDENCE = [
  "A X; B",
  "if (P.length === 2) { A X; B }",
  "if (P.length !== 2) { C return; } A X; B",
  "if (P.length < 2 || P.length > 2) throw new RangeError(); A X; B",
  "if (2 != P.length) { C } else { A X; B }",
  "A P.length === 2 && X; B",
  "A void (P.length === 2 ? X : 0); B",
  "switch (P.length) { case 1: { C break; } case 2: { A X; B } }",
  "assert(P.length === 2); A X; B",
  "const isPair = P.length === 2; A if (isPair) { X; B }",
  "const { length } = P; A if (length === 2) { X; B }",
  "for (let round = 0; round < 3 && P.length === 2; round++) { A X; B }",
  "if (P.length !== 2) return; for (let round = 0; round < 2; round++) { A X; B }",
  "const size = P.length; for (const round of [0, 1]) { if (size !== 2 || round === 0) { C continue; } A X; }",
  "if (P.length === 2) { const later = () => X; A later(); }",
];

const statements = fc.array(statement, { maxLength: 2 });

export const program = fc
  .record({
    home: fc.constantFrom(...Object.keys(HOMES)),
    evidence: fc.constantFrom(...EVIDENCE),
    spread: fc.constantFrom(
      "take(ID, ...P)",
      "take(ID, ...P)",
      "take.call(null, ID, ...P)",
      "take(ID, ...P.map((n) => n))",
    ),
    A: statements,
    B: fc.array(statement, { maxLength: 1 }),
    C: fc.array(statement, { maxLength: 1 }),
  })
  .filter((parts) => parts.home !== "tuple" || !kindsIn(parts).includes("hidden"));

function kindsIn(parts) {
  return [..."ABC"]
    .filter((slot) => parts.evidence.includes(`${slot} `) || parts.evidence.endsWith(slot))
    .flatMap((slot) => parts[slot].map(({ source }) => source[0]));
}

/** The program on one line, and whether a reader would see at once that its spread is safe. */
export function writeProgram(parts, id) {
  const { array, write, isLocal, isMadeAsPair } = HOMES[parts.home];
  const declarations = [];
  const fill = (slot) =>
    parts[slot].map(({ source: [, declaration, code], wrapper }) => {
      const unique = (text) => text.replace(/(?<=[a-z])N\b/g, declarations.length);
      const text = wrapper.replace("S", () => unique(code));
      declarations.push(unique(declaration));
      return text;
    });
  const body = parts.evidence.replace(/\b[ABCX]\b/g, (slot) =>
    slot === "X" ? parts.spread : fill(slot).join(" "),
  );
  const again = "const again = () => (depthID++ > 0 ? 0 : runs[ID]([1]).catch(() => {}));";
  const text = `let depthID = 0; ${write(`${again} ${declarations.join(" ")} ${body}`)}`
    .replace(/\bP\b/g, array)
    .replaceAll("ID", id);

  // To an array that others hold, the call in an earlier round is an interruption too.
  const isTested = parts.evidence !== EVIDENCE[0] && (isLocal || !/later|; for /.test(parts.evidence));
  const isCalm = kindsIn(parts).every((kind) => kind === "harmless" || (kind === "interruption" && isLocal));
  return { text, isPlainlySafe: isCalm && (isMadeAsPair === true || isTested) };
}
