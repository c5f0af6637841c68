const types =
  "type One = (net: number) => number;\ndeclare function take(f: One): void;\nconst two = (net: number, rate: number) => net * rate;\nconst one = (net: number) => net;\n";
const positions = {
  argument: (f) => `take(${f});`,
  "constructor argument": (f) => `declare const C: new (f: One) => object;\nnew C(${f});`,
  "rest argument": (f) => `declare const all: One[];\nall.push(${f});`,
  branch: (f) => `declare const c: boolean;\ntake(c ? one : ${f});`,
  declaration: (f) => `const g: One = ${f};`,
  assignment: (f) => `let g: One;\ng = ${f};`,
  property: (f) => `const o: { g: One } = { g: ${f} };`,
  "shorthand property": (f) => `const o: { ${f}: One } = { ${f} };`,
  element: (f) => `const all: One[] = [${f}];`,
  return: (f) => `function g(): One { return ${f}; }`,
  "arrow body": (f) => `const g = (): One => ${f};`,
  default: (f) => `function g(h: One = ${f}) {}`,
  satisfies: (f) => `${f} satisfies One;`,
  "JSX attribute": (f) => `declare function Row(props: { g: One }): JSX.Element;\n<Row g={${f}} />;`,
  "class field": (f) => `class A { g: One = ${f}; }`,
};
const members = {
  method: (p) => `const o: { g: One } = { g(${p}) { return net; } };`,
  implements: (p) => `class A implements Record<"g", One> { g(${p}) { return net; } }`,
  override: (p) =>
    `class A { g(net: number) { return net; } }\nclass B extends A { g(${p}) { return net; } }`,
  "constructor type": (p) => `const C: new (net: number) => object = class { constructor(${p}) {} };`,
};
const says = ["requires 2 arguments", "at most 1", "`rate`"];
const union =
  "type Result = [error: Error] | [error: null, rows: string[]];\ndeclare function load(done: (...result: Result) => void): void;\n";

const UNEVEN = "(...all: [1] | [2, 3]) => void";
const padded = (code, file) => ({ code, file, fix: "(a, ..._rest)" });

export default {
  "a hole whose parameter initializes a variable that admits undefined": {
    code: "class A { m(n?: number) {} }\nexport class B extends A { m(n: number) { const copy: number | undefined = n; copy.toFixed(); } }",
    says: "the compiler does not notice",
  },
  "after a comma": padded(`declare function log(): void;\nexport const f: ${UNEVEN} = (log(), (a) => a);`),
  "in a tagged template": padded(
    `declare function t(s: TemplateStringsArray, f: ${UNEVEN}): void;\nt\`\${(a) => a}\`;`,
  ),
  "a type argument of overloads": padded(`Promise.resolve<${UNEVEN}>((a) => a);`),
  "@satisfies on a variable": padded(
    `/** @satisfies {{ f: ${UNEVEN} }} */\nexport const o = { f(a) {} };`,
    "file.js",
  ),
  "@satisfies on parentheses": padded(
    `export const f = /** @satisfies {${UNEVEN}} */ ((a) => a);`,
    "file.js",
  ),
  "@type on export default": padded(`/** @type {${UNEVEN}} */\nexport default (a) => {};`, "file.js"),
  "@type on a function declaration": {
    file: "file.js",
    code: "/** @type {(a: number) => void} */\nexport function f(a, b) {}",
    at: "b",
    suggest: "function f(a) {}",
  },
  "@type on a method": {
    file: "file.js",
    code: "export class A {\n  /** @type {(a: number) => void} */\n  m(a, b) { return b; }\n}",
    says: "parameter `b` gets nothing",
  },
  "silent: @type on a function that needs no more": {
    file: "file.js",
    code: ["a, b = 1", "", "a, ...more"]
      .map((list, i) => `/** @type {(a?: number) => void} */\nexport function f${i}(${list}) {}`)
      .join("\n"),
  },
  ...Object.fromEntries([
    ...Object.entries(positions).flatMap(([name, write]) => [
      [`too few: ${name}`, { file: "file.tsx", code: types + write("two"), says, at: "two" }],
      [`silent: ${name}`, { file: "file.tsx", code: types + write("one") }],
    ]),
    ...Object.entries(members).flatMap(([name, write]) => [
      [`too few: ${name}`, { code: types + write("net: number, rate: number"), says, at: "rate: number" }],
      [
        `silent: ${name}`,
        { code: types + write("this: unknown, net: number".slice(name === "constructor type" ? 15 : 0)) },
      ],
    ]),
  ]),
  "the overload that the other arguments select": {
    code: `declare function on(e: "data", f: (chunk: string) => void): void;\ndeclare function on(e: "end", f: () => void): void;\non("end", (chunk: string) => chunk);`,
    says: "at most 0",
  },
  "a constrained type parameter": {
    code: `${types}declare function keep<F extends One>(f: F): F;\nkeep(two);`,
    says,
  },
  "an unused parameter": {
    code: `${types}take((net: number, rate: number) => net);`,
    suggest: "take((net: number) => net)",
  },
  "longer than one member": {
    code: `${union}load((error, rows) => rows?.length);`,
    fix: "(error, rows?) =>",
  },

  "hole: a method": {
    code: `interface A { m(n?: number): void }\nclass B implements A { m(n: number) { n.toFixed(); } }`,
    says: ["does not notice", "`n`"],
  },
  "hole: a method and a short member": {
    code: `interface A { m(...a: [1] | [1, 2]): void }\nclass B implements A { m(a: 1, b: 2) { b.toFixed(); } }`,
    says: "`b`",
  },
  "hole: reported once for two supertypes": {
    code: `class A { m(n?: number) {} }\nclass B extends A implements A { m(n: number) { n.toFixed(); } }`,
    says: "`n`",
  },
  "hole: a static method": {
    code: `class A { static m(n?: number) {} }\nclass B extends A { static m(n: number) { n.toFixed(); } }`,
    says: "`n`",
  },
  "hole: an assertion": { code: `${types}export const g = two as One;`, says: "`rate`" },
  "hole: a JSDoc override": {
    file: "file.js",
    code: `class A {\n/** @param {number} [n] */ m(n) {} }\nexport class B extends A {\n/** @param {number} n */ m(n) { n.toFixed(); } }`,
    says: "`n`",
  },
  "hole: checkRestArrays": {
    code: `${types}const g: (...all: number[]) => number = two;`,
    options: { checkRestArrays: true },
    says: "`net`",
  },

  "pads an arrow": {
    code: `${union}load((error) => String(error));`,
    fix: "(error, ..._rest) =>",
    at: "error",
  },
  "pads an async arrow without parentheses": {
    code: `${union}load(async error => {});`,
    fix: "async (error, ..._rest) =>",
  },
  "pads after a trailing comma": {
    code: `${union}load(function (\n  error, // why\n) {});`,
    fix: "error, // why\n  ..._rest\n)",
  },
  "keeps an outer name visible": {
    code: `${union}const _rest = 1;\nload((error) => { console.log(_rest); });`,
    fix: "..._rest2) =>",
  },
  "pads two callbacks of one call": {
    code: `${union}declare function both(a: (...r: Result) => void, b: (...r: Result) => void): void;\nboth((x) => {}, (y) => {});`,
    fix: "both((x, ..._rest) => {}, (y, ..._rest) => {})",
  },
  "pads in JSX": {
    file: "file.tsx",
    code: `${union}declare function Row(p: { done: (...r: Result) => void }): JSX.Element;\n<Row done={(error) => {}} />;`,
    fix: "(error, ..._rest)",
  },
  "pads a class field": {
    code: `${union}interface A { done: (...r: Result) => void }\nclass B implements A { done = (error: Error | null) => {}; }`,
    fix: "..._rest: unknown[])",
  },
  "pads and removes a directive": {
    code: `${union}// @ts-expect-error\nload((error) => {});`,
    fix: "void;\nload((error, ..._rest)",
  },
  "declared elsewhere": {
    code: `${union}function done(error: Error | null) {}\nload(done);`,
    suggest: ["error: Error | null, ..._rest: unknown[])", "load((error, ..._rest) => done(error))"],
  },

  "silent: admits undefined": {
    code: `interface A { m(n?: number): void }\nclass B implements A { m(n: number | undefined) { String(n); } }`,
  },
  "silent: the function counts its arguments": {
    code: `export const g = function (n: number) { return arguments.length ? n : 0; } as () => number;`,
  },
  "silent: the method looks for the argument": {
    code: `interface A { m(n?: number): number }\nclass B implements A { m(n: number) { return n ?? 0; } }`,
  },
  "silent: a cast picks from a union": {
    code: `${types}declare const f: One | typeof two;\nexport const g = f as One;`,
  },
  "silent: the cast follows a test of the function's length": {
    code: `${types}export const g = () => (two.length < 2 ? (two as One)(1) : two(1, 2));`,
  },
  "silent: the cast is stored, and its length is tested": {
    code: `${types}const g = two as One;\nexport const n = g.length < 2 ? g(1) : 0;`,
  },
  "silent: an optional any stands for some callback": {
    code: `declare function run(job: (input?: any) => void): void;\nrun((input: string) => input.trim());`,
  },
  "silent: a lifecycle method whose optional parameter defaults to any": {
    code: `interface Hooks<S = any> { updated?(snapshot?: S): void }\nclass B implements Hooks { updated(snapshot: number) { snapshot.toFixed(); } }`,
  },
  "silent: a parameter of any type is only passed along": {
    code: `export class Once<A> implements Iterator<never, A, A> { next(value: A) { return { done: true as const, value }; } }`,
  },
  "silent: handed on, then tested": {
    code: `class A { m(log?: string[]) {} }\nclass B extends A { m(log: string[]) { super.m(log); if (log) log.push(""); } }`,
  },
  "silent: the base method is untyped JavaScript": {
    file: "file.js",
    code: `// @ts-expect-error\nclass A { m(n) {} }\nexport class B extends A {\n/** @param {number} n */ m(n) { n.toFixed(); } }`,
  },
  "a Closure function type, whose parameters have no names": {
    file: "file.js",
    code: `/** @param {function(number): void} one */ function run(one) {}\n/** @param {function(number, string): void} two */ export function go(two) { run(two); }`,
    says: "parameter `arg1`",
  },
  "shorter: each element of an array, whatever its neighbours are": {
    code: `type Cb = (...a: [Error] | [null, string]) => void;\nexport const all: Cb[] = [(e) => {}, async (e) => {}];`,
    reports: 2,
    fix: "[(e, ..._rest) => {}, async (e, ..._rest) => {}]",
  },
  "shorter: an auto-accessor": {
    code: `type Cb = (...a: [Error] | [null, string]) => void;\nexport class A { accessor done: Cb = (e) => {}; }`,
    fix: "(e, ..._rest) => {}",
  },
  "silent: the parameter is never read": {
    code: `interface A { m(n?: number): void }\nclass B implements A { m(n: number) {} }`,
  },
  "silent: only handed to the base method's default, or stored as optional": {
    code: `class A { last?: number; m(n = 1) {} }\nclass B extends A { m(n: number) { super.m(n); this.last = n; } }`,
  },
  "hole: handed to a required parameter": {
    code: `class A { m(n = 1) {} }\nclass B extends A { m(n: number) { super.m(n); Math.abs(n); } }`,
    says: "`n`",
  },
  "hole: a pattern": {
    code: `class A { m(o?: { n: number }) {} }\nclass B extends A { m({ n }: { n: number }) {} }`,
    says: "`{ n }`",
  },
  "hole: a parameter property": {
    code: `class A { constructor(n?: number) {} }\nclass B { constructor(public n: number) {} }\nexport const K: typeof A = B;`,
    says: "`n`",
  },
  "silent: strict off": {
    compilerOptions: { strict: false },
    code: `interface A { m(n?: number): void }\nclass B implements A { m(n: number) { n.toFixed(); } }`,
  },
  "silent: a rest array": { code: `${types}const g: (...all: number[]) => number = two;` },
  "silent: any[] and Function, even with checkRestArrays": {
    code: `${types}const g: (...all: any[]) => number = two, h: Function | One = two;`,
    options: { checkRestArrays: true },
  },
  "silent: a longer overload takes it": {
    code: `${types}declare function take(f: typeof two): void;\ntake(two);`,
  },
  "silent: the function has a shorter overload": {
    code: `${types}declare function g(a: number, b: number): number;\ndeclare function g(a: number): number;\ntake(g);`,
  },
  "silent: suppressed": { code: `${types}// @ts-expect-error\ntake(two);` },
  "silent: a wrong type, not a wrong length": { code: `${union}load((error: string) => {});` },
  "silent: an abstract class": {
    code: `abstract class A { constructor(n?: number) {} }\nclass B extends A { constructor(n: number) { super(n + 1); } }\nconst K: typeof A = B;`,
  },
};
