const given = "declare const texts: string[];\ntype Visit = (text: string, index: number) => unknown;\n";
const positions = {
  argument: (f) => `texts.map(${f});`,
  assignment: (f) => `let g: Visit;\ng = ${f};`,
  property: (f) => `const o: { g: Visit } = { g: ${f} };`,
  return: (f) => `function g(): Visit { return ${f}; }`,
  "JSX attribute": (f) => `declare function List(props: { g: Visit }): JSX.Element;\n<List g={${f}} />;`,
};

export default {
  ...Object.fromEntries(
    Object.entries(positions).flatMap(([name, write]) => [
      [
        name,
        {
          file: "file.tsx",
          code: given + write("parseInt"),
          says: ["`index`", "`radix`"],
          at: "parseInt",
          suggest: "(string) => parseInt(string)",
        },
      ],
      [`silent: ${name}`, { file: "file.tsx", code: given + write("parseFloat") }],
    ]),
  ),
  unsafeFix: {
    code: `${given}texts.map(Number.parseInt);`,
    options: { unsafeFix: true },
    fix: "(string) => Number.parseInt(string)",
  },
  "a receiver that is narrowed from any": {
    code: `export const f = (x: any) => Array.isArray(x) && x.map(parseInt);`,
    says: "`radix`",
  },
  "bound, on an inferred receiver": {
    code: `const all = [String(1)];\nall.map(parseInt.bind(null));`,
    suggest: "(string) => parseInt.bind(null)(string)",
  },
  "a property of an inferred object, on an inferred receiver": {
    code: `const to = { int: parseInt };\nexport const f = (o: object) => [String(o)].map(to.int);`,
    says: "`radix`",
  },
  "a generic function's result": {
    code: `declare function keep<F>(f: F): F;\nconst int = keep(parseInt);\n[String(1)].map(int);`,
    says: "`radix`",
  },
  "a shorthand property": {
    code: `${given}const o: { parseInt: Visit } = { parseInt };`,
    suggest: "{ parseInt: (string) => parseInt(string) }",
  },
  "after ??": {
    code: `${given}declare const g: Visit | undefined;\ntexts.map(g ?? parseInt);`,
    suggest: "g ?? ((string) => parseInt(string))",
  },
  "a row index as a quantity": {
    code: `declare function rows(f: (row: string, rowIndex: number) => void): void;\ndeclare function order(sku: string, quantity?: number): void;\nrows(order);`,
    says: ["`rowIndex`", "`quantity`"],
  },
  "a map's key": {
    code: `declare function pad(text: string, filler?: string): void;\nnew Map<string, string>().forEach(pad);`,
    says: "`key`",
  },
  "a method keeps its object": {
    code: `${given}class A { cut(s: string, n = 1) { return s.slice(n); } all() { return texts.map(this.cut); } }`,
    suggest: "(s) => this.cut(s)",
  },
  "a thisArg is passed on": {
    code: `${given}function cut(this: { n: number }, s: string, n = this.n) { return s.slice(n); }\ntexts.map(cut, { n: 1 });`,
    suggest: "function (this: { n: number }, s) { return cut.call(this, s); }",
  },
  "a type predicate is kept": {
    code: `declare function isText(v: unknown, least?: number): v is string;\nexport const r = [1, "a"].filter(isText);`,
    suggest: "(v): v is string => isText(v)",
  },
  "a type predicate in JavaScript": {
    file: "file.js",
    code: `/** @param {unknown} v @returns {v is string} */\nconst isText = (v, least = 0) => typeof v === "string" && v.length > least;\nexport const r = [1, "a"].filter(isText);`,
    suggest: "/** @returns {v is string} */ (v) => isText(v)",
  },
  "a parameter named like the function": {
    code: `${given}const text = (text: string, n = 0) => text.slice(n);\ntexts.map(text);`,
    suggest: "(value) => text(value)",
  },
  "unchecked JavaScript": {
    file: "file.js",
    compilerOptions: { checkJs: false },
    code: `["1"].map(parseInt);`,
    suggest: "(string) => parseInt(string)",
  },
  "a call's result gets no wrapper": {
    code: `${given}declare function parser(): typeof parseInt;\ntexts.map(parser());`,
    says: "`radix`",
    suggest: [],
  },
  "any into a flag": {
    code: `const sync = (force = false) => force;\nPromise.resolve().catch(sync);`,
    says: ["`reason`", "`force`"],
    suggest: "catch(() => sync())",
  },

  "silent: named for the index": {
    code: `${given}const f = (s: string, rowIdx = 0) => s + rowIdx;\ntexts.map(f);`,
  },
  "silent: never read": { code: `${given}const f = (s: string, n = 0) => s;\ntexts.map(f);` },
  "silent: forwarded": {
    code: `${given}type F = (s: string, n?: number) => void;\nexport function g(f: F, o: { f: F }, { h }: { h: F }) { const k = f; texts.map(f); texts.map(o.f); texts.map(h); texts.map(k); }`,
  },
  "silent: a mock": { code: `${given}declare const spy: { (...args: any[]): void };\ntexts.forEach(spy);` },
  "silent: an optional target position": {
    code: `const g: (text: string, index?: number) => number = parseInt;`,
  },
  "silent: untyped JavaScript parameters": {
    file: "file.js",
    compilerOptions: { noImplicitAny: false },
    code: `function f(a, b) { return a + b; }\n[1].map(f);`,
  },
  "silent: the compiler objects": {
    code: `${given}const f = (s: string, loud = false) => loud;\ntexts.map(f);`,
  },
  "a Closure function type": {
    file: "file.js",
    code: `/** @type {function(string, number=): number} */\nconst parse = (text, radix) => parseInt(text, radix);\n["1"].map(parse);`,
    says: "`index`",
  },
  "silent: a position is taken as an offset": {
    code: `declare function queue(write: (bytes: Uint8Array, pos: number) => void): void;\nconst put = (bytes: Uint8Array, offset = 0) => bytes.fill(1, offset);\nqueue(put);`,
  },
  "an index is no offset": {
    code: `const put = (bytes: Uint8Array, offset = 0) => bytes.fill(1, offset);\n[new Uint8Array(1)].forEach(put);`,
    says: "`offset`",
  },
  "silent: the collection is taken as the owner": {
    code: `declare const matches: (item: number, key?: number, owner?: unknown) => boolean;\n[1].filter(matches);`,
  },
};
