const mark = "declare function mark(start: number, end: number | undefined, label: string): void;\n";
const span = "declare const span: [number, number?];\n";

export default {
  "an optional element before an argument": {
    code: `${mark}${span}mark(...span, "note");`,
    says: ["with 1 element", 'argument `"note"` on parameter `end`', "`label` empty"],
    at: "...span",
    suggest: 'mark(span[0], span[1], "note")',
  },
  unsafeFix: {
    code: `${mark}${span}mark(...span, "note");`,
    options: { unsafeFix: true },
    fix: 'mark(span[0], span[1], "note")',
  },
  "an operand with effects is evaluated once": {
    code: `${mark}declare function next(): [from: number, to?: number];\nmark(...next(), "note");`,
    suggest: "...(([from, to]) => [from, to] as const)(next())",
  },
  "a conditional operand": {
    code: `declare function f(a?: number, b?: string): void;\ndeclare const x: number;\nf(...(x ? [x] : []), "s");`,
    says: "`a`",
    suggest: 'f(x ? x : undefined, "s")',
  },
  "a union that starts on an optional parameter": {
    code: `declare function f(a?: number, b?: string): void;\ndeclare const u: [number] | [number, number];\nf(...u);`,
    says: ["`[number, number]`", "`b`"],
  },
  "an array on optional parameters": {
    code: `declare function f(a?: number, b?: string): void;\ndeclare const u: number[];\nf(...u);`,
    says: "with 2 elements",
  },
  "a required parameter left empty": {
    code: `declare function f(a: number, b: number | undefined): void;\n${span}f(...span);`,
    suggest: "f(span[0], span[1])",
  },
  "in JavaScript": {
    file: "file.js",
    code: `/** @param {number} a @param {number | undefined} b @param {string} c */\nfunction f(a, b, c) {}\n/** @param {[number, number?]} s */\nexport const g = (s) => f(...s, "c");`,
    suggest: 'f(s[0], s[1], "c")',
  },

  "silent: an overload absorbs the shift": {
    code: `${mark}declare function mark(start: number, label: string): void;\n${span}mark(...span, "note");`,
  },
  "silent: a rest parameter absorbs the shift": {
    code: `declare function f(...all: (number | string | undefined)[]): void;\n${span}f(...span, "note");`,
  },
  "silent: surplus alone": {
    code: `declare function f(a?: number): void;\ndeclare const u: number[];\nf(...u);`,
  },
  "silent: the length is tested": { code: `${mark}${span}if (span.length > 1) mark(...span, "note");` },
  "silent: a literal of known length": {
    code: `declare function f(a?: number, b?: string): void;\nconst u = [1];\nf(...u, "s");`,
  },
  "silent: an untyped JavaScript callee": {
    file: "file.js",
    compilerOptions: { noImplicitAny: false },
    code: `function f(a, b, c) {}\n/** @param {[number, number?]} s */\nexport const g = (s) => f(...s);`,
  },
  "silent: generic forwarding": {
    code: `export const g = <A extends [string, number?]>(f: (...a: [...A, boolean]) => void, a: A) => f(...a, true);`,
  },
};
