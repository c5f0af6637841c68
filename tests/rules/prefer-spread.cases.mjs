const given =
  "declare function f(a: number, b: number): number;\ndeclare const o: { f: typeof f; g?: typeof f; p: { f: typeof f } };\ndeclare const a: [number, number];\n";

export default {
  "a plain function": {
    code: `${given}export const r = f.apply(null, a);`,
    fix: "r = f(...a);",
    at: "apply",
  },
  "a method": { code: `${given}o.p.f.apply(o.p, a);`, fix: "o.p.f(...a);" },
  "an optional method": { code: `${given}o.g?.apply(o, a);`, fix: "o.g?.(...a);" },
  super: {
    code: `class A { m(n: number) {} }\nclass B extends A { m(...a: [number]) { super.m.apply(this, a); } }`,
    fix: "super.m(...a);",
  },
  "an array literal": { code: `${given}f.apply(void 0, [1, 2]);`, fix: "f(1, 2);" },
  comments: {
    code: `${given}f.apply(/* none */ undefined, // list\n a);`,
    fix: "f(/* none */ // list\n ...a);",
  },
  "another result type": {
    code: `declare function id<T>(a: T): T;\ndeclare const a: [1];\nexport const r = id.apply(null, a);`,
    suggest: "id(...a)",
  },

  "silent: another receiver": { code: `${given}o.f.apply(o.p, a); o.f.apply(null, a); f.apply(o, a);` },
  "silent: a receiver with effects": {
    code: `${given}declare function get(): typeof o;\nget().f.apply(get(), a);`,
  },
  "silent: a getter": { code: `${given}const h = { get o() { return o; } };\nh.o.f.apply(h.o, a);` },
  "silent: null is seen as this": {
    code: `function g(this: unknown, n: number) { return this; }\ndeclare const a: [1];\ng.apply(null, a);`,
  },
  "silent: the spread would be refused": {
    code: `${given}declare const u: [1, 2] | [3, 4];\nf.apply(null, u);`,
  },
  "silent: not both indexed and iterable": {
    code: `declare const h: Function, s: Set<1>, l: ArrayLike<1>, n: 1[] | undefined, x: any;\nh.apply(null, s); h.apply(null, l); h.apply(null, n); h.apply(null, x);`,
  },
};
