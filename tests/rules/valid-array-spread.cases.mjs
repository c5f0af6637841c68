const ratio =
  "declare function ratio(top: number, bottom: number): number;\ndeclare function other(): void;\n";
const inFunction = (body, parameters = "p: number[]") =>
  `${ratio}export async function f(${parameters}) {\n  ${body}\n}`;
const lists =
  "t: [string, number, number], pair: [number, number], open: [string, number, number, ...number[]]";
const cast = "ratio(...(p as [number, number]))";

export default {
  "as const on a literal": {
    code: `${ratio}const p = [1, 2];\nratio(...p);`,
    fix: "const p = [1, 2] as const;",
    at: "...p",
  },
  "a cast where the literal is read elsewhere": {
    code: `${ratio}const p = [1, 2];\nratio(...p); p.map((n) => n + p.length);`,
    fix: cast,
  },
  "each position keeps its type": {
    code: `declare function f(a: string, b: number): void;\nconst p: (string | number)[] = ["a", 1];\nf(...p);`,
    fix: "(p as [string, number])",
  },
  "a literal in JavaScript": {
    file: "file.js",
    code: `/** @param {number} a @param {number} b */\nexport function f(a, b) {}\nconst p = [1, 2];\nf(...p);`,
    fix: "f(.../** @type {[number, number]} */ (p));",
  },
  "conditional literals": {
    code: inFunction("ratio(...(p[0] ? [1, 2] : [3, 4]));"),
    fix: "satisfies [number, number]",
  },
  "a stored map of a tuple": {
    code: inFunction("const p = t.map(Number);\n  ratio(...p);", "t: [string, string]"),
    fix: cast,
  },
  ...Object.fromEntries(
    [
      "t.slice(1)",
      "t.slice(-2)",
      "t.toReversed().slice(0, 2)",
      "[...pair].reverse()",
      "[...pair].sort()",
      "pair.toSorted()",
      "pair.with(0, 1)",
      "Array.from(pair)",
      "Array.from([1, 2], Math.sqrt)",
      "Array.from({ length: 2 }, () => 1)",
      "Array(2).fill(0)",
      "open.slice(1, 3)",
    ].map((operand) => [
      `made with a known length: ${operand}`,
      {
        code: inFunction(`ratio(...${operand});`, lists),
        fix: `(${operand} as [number, number])`,
      },
    ]),
  ),
  ...Object.fromEntries(
    [
      "t.slice(2)",
      "t.slice(pair[0])",
      "t.toReversed().slice(1)",
      "(pair as number[]).sort()",
      "open.slice(2, 4)",
      "open.slice(-2)",
      'Array(2).fill("")',
      "Array<number>(2).fill(0, 1)",
      "Array<number>(2).map(() => 1)",
      "Array.from<number>({ length: 2 })",
    ].map((operand) => [
      `made with no length or elements that fit: ${operand}`,
      { code: inFunction(`ratio(...${operand});`, lists), says: "parameter" },
    ]),
  ),
  "a slice within a tested length": {
    code: inFunction("if (p.length >= 2) ratio(...p.slice(0, 2));"),
    fix: "(p.slice(0, 2) as [number, number])",
  },
  "a bound that is a constant": {
    code: inFunction("const SKIP = 1;\n  ratio(...t.slice(SKIP));", lists),
    fix: "(t.slice(SKIP) as [number, number])",
  },
  "a bound that a closure has changed": {
    code: inFunction(
      "let n: 1 | 2 = 1;\n  [0].forEach(() => (n = 2));\n  ratio(...t.slice(n));",
      "t: [number, number, number]",
    ),
    says: "nothing rules",
  },
  "a tested length that a closure has changed": {
    code: inFunction("let n: 1 | 2 = 2;\n  [0].forEach(() => (n = 1));\n  if (p.length === n) ratio(...p);"),
    says: "nothing rules",
  },
  "a slice of arguments": {
    code: inFunction("ratio(...Array.from(arguments).slice(1));", "name: string, a: number, b: number"),
    fix: ".slice(1) as [a: number, b: number])",
  },
  "a frozen literal": {
    code: `${ratio}const p = Object.freeze([1, 2]);\nratio(...p);`,
    fix: "(p as readonly [number, number])",
  },
  "rows of a literal": {
    code: `${ratio}const rows = [[1, 2], [3, 4]];\nfor (const p of rows) ratio(...p);`,
    fix: cast,
  },
  "a short row": { code: `${ratio}for (const p of [[1, 2], [3]]) ratio(...p);`, says: "1 element" },
  "rows that other code can reach": {
    code: `${ratio}const rows = [[1, 2]];\nrows[0].pop();\nfor (const p of rows) ratio(...p);`,
    says: "nothing rules",
  },
  "a row that is changed": {
    code: `${ratio}for (const p of [[1, 2]]) { p.pop(); ratio(...p); }`,
    says: "nothing rules",
  },
  "a var": { code: inFunction("var p = [1, 2];\n  ratio(...p); ratio(p[0], 1);", ""), fix: cast },
  "a var that is declared twice": {
    code: inFunction("var p = [1, 2];\n  var p = [1];\n  ratio(...p);", ""),
    says: "proves no length",
  },
  "a var that a hoisted function reads": {
    code: inFunction("g();\n  var p = [1, 2];\n  function g() { ratio(...p); }", ""),
    says: "proves no length",
  },
  "a destructured length": {
    code: inFunction("const { length } = p;\n  if (length === 2) ratio(...p);"),
    fix: cast,
  },
  "a destructured length that is out of date": {
    code: inFunction("const { length: n } = p;\n  p.pop();\n  if (n === 2) ratio(...p);"),
    says: "may have changed",
  },
  "no guard is suggested before an argument that changes the array": {
    code: inFunction("ratio(p.pop() ?? 0, ...p);"),
    says: "nothing rules",
    suggest: [],
  },
  "the length of a string": {
    code: "declare function f(a: string, b: string): void;\nexport const g = (s: string) => s.length === 2 && f(...[...s]);",
    says: "nothing rules",
  },
  "guard in a condition": { code: inFunction("return p.length === 2 && ratio(...p);"), fix: cast },
  "guard with two bounds": {
    code: inFunction("if (p.length < 2 || 2 < p.length) return;\n  ratio(...p);"),
    fix: cast,
  },
  "guard kept in a constant": {
    code: inFunction("const isPair = p.length === 2;\n  if (isPair) ratio(...p);"),
    fix: cast,
  },
  "guard in a switch": {
    code: inFunction("switch (p.length) { case 1: other(); break; case 2: ratio(...p); }"),
    fix: cast,
  },
  "guard by assertion": {
    code: `declare function assert(ok: unknown): asserts ok;\n${inFunction("assert(p.length === 2);\n  ratio(...p);")}`,
    fix: cast,
  },
  "guard on a property": {
    code: inFunction("if (o.p.length === 2) ratio(...o.p);", "o: { p: readonly number[] }"),
    fix: "(o.p as readonly [number, number])",
  },
  "guard, then built-ins": {
    code: inFunction("if (p.length !== 2) return;\n  console.log(Math.max(1, 2));\n  ratio(...p);"),
    fix: cast,
  },
  "guard on a private array survives calls": {
    code: inFunction(
      "const p = s.split('').map(Number);\n  if (p.length !== 2) return;\n  await other();\n  ratio(...p);",
      "s: string",
    ),
    fix: cast,
  },
  "guard after the changes": {
    code: inFunction(
      "const p: number[] = [];\n  p.push(1);\n  if (p.length !== 2) return;\n  other();\n  ratio(...p);",
      "",
    ),
    fix: cast,
  },
  arguments: {
    code: inFunction("return ratio(...arguments);", "a: number, b: number"),
    fix: "(arguments as ArrayLike<unknown> as [a: number, b: number])",
  },

  "no proof": {
    code: inFunction("return ratio(...p);"),
    says: "`p` with no elements leaves parameter `top` empty, and nothing rules",
    suggest: `if (p.length !== 2) throw new RangeError("Expected 2 elements");\n  return ${cast}`,
  },
  "an untyped forwarder": {
    code: inFunction("return p[0] && ratio(...p);", "...p: any[]"),
    suggest: "...p: Parameters<typeof ratio>",
  },
  "arguments without parameters": {
    code: inFunction("return ratio(...arguments);", ""),
    suggest: "f(...args: Parameters<typeof ratio>) {\n  return ratio(...args)",
  },
  "a set": { code: inFunction("ratio(...p);", "p: Set<number>"), says: "`top`" },
  "a lower bound allows too many": { code: inFunction("if (p.length >= 2) ratio(...p);"), says: "at most 2" },
  "changed after the guard": {
    code: inFunction("if (p.length !== 2) return;\n  p.pop();\n  ratio(...p);"),
    says: "may have changed",
  },
  "changed after a guard was stored": {
    code: inFunction("const n = p.length;\n  p.pop();\n  if (n === 2) ratio(...p);"),
    says: "may have changed",
  },
  "a call after the guard": {
    code: inFunction("if (p.length !== 2) return;\n  other();\n  ratio(...p);"),
    says: "may have changed",
  },
  "an await after the guard": {
    code: inFunction("if (p.length !== 2) return;\n  await 0;\n  ratio(...p);"),
    says: "may have changed",
  },
  "reassigned after the guard": {
    code: inFunction("if (p.length !== 2) return;\n  p = [];\n  ratio(...p);"),
    says: "may have changed",
  },
  "changed later in a loop": {
    code: inFunction(
      "if (p.length !== 2) return;\n  for (;;) { ratio(...p); p.length = 0; }",
      "...p: number[]",
    ),
    says: "may have changed",
  },
  "guard outside a closure": {
    code: inFunction("if (p.length === 2) return () => ratio(...p);"),
    says: "may have changed",
  },
  "guard on a shadowed name": {
    code: inFunction("if (p.length === 2) { const p = q; ratio(...p); }", "p: number[], q: number[]"),
    says: "nothing rules",
  },
  "guard that does not leave": {
    code: inFunction("if (p.length !== 2) other();\n  ratio(...p);"),
    says: "nothing rules",
  },
  "a case that is fallen into": {
    code: inFunction("switch (p.length) { case 1: void 0; case 2: ratio(...p); }"),
    says: "nothing rules",
  },
  "exported literal": { code: `${ratio}export const p = [1, 2];\nratio(...p);`, says: "exported" },
  "literal in an export list": {
    code: `${ratio}const p = [1, 2];\nexport { p };\nratio(...p);`,
    says: "exported",
  },
  "literal in a shorthand property": {
    code: `${ratio}const p = [1, 2];\nexport const o = { p };\nratio(...p);`,
    says: "handed to other code",
  },
  "literal seen by a callback": {
    code: `${ratio}const p = [1, 2];\np.forEach((_n, _i, all) => all.pop());\nratio(...p);`,
    says: "changed",
  },
  "literal written by a pattern": {
    code: `${ratio}const p = [1, 2];\n[p[2]] = [3];\nratio(...p);`,
    says: "changed",
  },
  "a default is not in arguments": {
    code: inFunction("return ratio(...arguments);", "a: number, b = 2"),
    says: "`bottom`",
  },
  "a map of someone else's": {
    code: inFunction("ratio(...p.map());", "p: { map(): number[] }"),
    says: "nothing rules",
  },

  "silent: a rest parameter takes it": { code: inFunction("Math.max(...p);") },
  "silent: an ordinary type error": { code: inFunction("Math.max(...p);", "p: string[]") },
  "two case labels in a row": {
    code: `declare function f(a: number, b?: number): void;\nexport function g(xs: number[]) { switch (xs.length) { case 0: return; case 1: case 2: f(...xs); } }`,
    fix: "xs as [number, number?]",
  },
  "an earlier case label changes the array": {
    code: `declare function f(a: number): void;\nexport function g(xs: number[]) { switch (xs.length) { case xs.pop(): break; case 1: f(...xs); } }`,
    says: "may have changed since",
  },
  "a default label before the case": {
    code: `declare function f(a: number): void;\nexport function g(xs: number[]) { switch (xs.length) { default: case 1: f(...xs); } }`,
    says: "nothing rules that length out",
  },
  "an earlier argument rules out the only overload that is long enough": {
    code: `declare function f(a: string, ...r: unknown[]): void;\ndeclare function f(a: number, b: number, c?: number): void;\ndeclare const xs: number[];\nf(1, ...xs, 3);`,
    says: "`xs` with",
  },
};
