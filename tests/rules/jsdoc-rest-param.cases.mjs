const js = (code, expected = {}) => ({ file: "file.js", code, ...expected });
const tagged = (tag, body = "return args.length;", after = "") =>
  `/**\n * ${tag}\n */\nexport function f(...args) { ${body} }\n${after}`;
const pair =
  "/** @typedef {[string, number]} Pair */\n/** @param {string} s @param {number} n */\nconst g = (s, n) => s.repeat(n);\n";
const seven = { checkTypeScript7: true };
const callback = (type) =>
  `/**\n * @callback Sum\n * @param {string} [unit] what is counted\n * @param {${type}} all\n * @returns {number}\n */\nexport {};`;

export default {
  "a typedef, called flat": js(pair + tagged("@param {...Pair} args the pair", undefined, 'f("a", 1);'), {
    fix: "@param {Pair} args the pair",
    says: "`Pair[]`",
    at: "@param {...Pair} args",
  }),
  "the cause of a refused spread gets no cast": js(
    pair + tagged("@param {...Pair} args", "return g(...args);"),
    { fix: "{Pair} args\n */\nexport function f(...args) { return g(...args); }" },
  ),
  "ConstructorParameters, with no evidence": js(
    tagged("@arg {...ConstructorParameters<typeof Error>} args"),
    { fix: "{ConstructorParameters<" },
  ),
  "without checkJs": js(pair + tagged("@param {...Pair} args", "return g(...args);"), {
    compilerOptions: { checkJs: false },
    fix: "{Pair}",
  }),
  "a type of several lines": js(
    tagged("@param {...[\n *   string,\n *   number\n * ]} args", undefined, 'f("a", 1);'),
    { fix: "{[\n *   string,\n *   number\n * ]} args" },
  ),
  "a column of names": js(
    "/**\n * @param {boolean}  flag one\n * @param {number}   args two\n */\nexport function f(flag, ...args) {}"
      .replace("{boolean}  ", "{boolean}    ")
      .replace("{number}   ", "{number}     "),
    { fix: "{...number}  args two" },
  ),
  "an element type": js(tagged("@param {number} args"), {
    fix: "{...number} args",
    says: "derives `number`",
  }),
  "a function as element": js(tagged("@param {() => void} args"), { fix: "{...() => void} args" }),
  "dots on the name of a list": js(tagged("@param {number[]} ...args"), { fix: "{number[]} args" }),
  "dots in brackets": js(tagged("@param {number} [...args] text"), { fix: "{...number} args text" }),
  "brackets after the name": js(tagged("@param {number} args[] text"), { fix: "{...number} args text" }),
  "a default in the brackets": js(tagged("@param {...number} [args=[1]] text"), {
    fix: "{...number} args text",
  }),
  "a wrong name": js(tagged("@param {...number} others"), { fix: "{...number} args" }),
  "arguments after a parameter": js(
    "/**\n * @param {string} a\n * @param {...number} all\n */\nexport function f(a) { return arguments.length; }",
    { says: "`any[]`", suggest: "f(a, ...all)" },
  ),
  "a Closure function type, with checkTypeScript7": js(
    "/** @param {function(string, ...number): void} f */\nexport function g(f) {}",
    { options: seven, suggest: "{(arg0: string, ...args: number[]) => void}" },
  ),
  "no name at all": js(tagged("@param {...number}"), { fix: "{...number} args\n" }),
  "optional by =": js(tagged("@param {...number=} args"), { fix: "{...number} args" }),
  "an optional array": js(tagged("@param {number[]=} args"), { fix: "{number[]} args" }),
  "a nullable array": js(tagged("@param {?number[]} args"), { fix: "{number[]} args" }),
  "a union with undefined": js(tagged("@param {number[] | undefined} args"), { fix: "{number[]} args" }),
  "above export default": js(
    "/** @param {...string | number} args */\nexport default (...args) => args.length;",
    { fix: "{(string | number)[]}" },
  ),
  "an inline type": js("export const f = (/** @type {...number} */ ...args) => args.length;", {
    fix: "@type {number[]}",
  }),
  "a method": js("export class A {\n  /** @param {string} args */\n  m(...args) {}\n}", {
    fix: "{...string}",
  }),
  "an iterable": js(tagged("@param {Iterable<number>} args"), {
    suggest: ["{number[]}", "{...Iterable<number>}"],
  }),
  "an element or an array": js(tagged("@param {string | string[]} args"), {
    suggest: ["{...string | string[]}", "{string[]} args"],
  }),
  "numbered tags": js(tagged("@param {Object} args\n * @param {string} args.0\n * @param {number} args.1"), {
    suggest: "@param {[string, number]} args\n */",
  }),
  "a plain parameter": js(
    "/** @param {...number} all */\nexport function f(all) { return all.join(); }\nf([1]);",
    { says: "not a rest parameter", suggest: "{number[]} all" },
  ),
  "arguments, with checkTypeScript7": js(
    "/** @param {...number} all */\nexport function f() { return arguments.length; }",
    { options: seven, suggest: "f(...all)" },
  ),
  "@callback, with checkTypeScript7": js(callback("...number"), {
    options: seven,
    suggest: "@typedef {(unit?: string, ...all: number[]) => number} Sum\n * `unit` what is counted\n */",
  }),
  "@overload": js(
    "/**\n * @overload\n * @param {...number} all\n * @returns {void}\n */\n/** @param {...unknown} all */\nexport function f(...all) {}",
    { suggest: "{...number[]} all" },
  ),

  "a caller in another file that the fix suits": js(tagged("@param {number} ...args"), {
    files: { "user.ts": 'import { f } from "./file";\nf(1, 2);\nexport const unrelated: string = 1;' },
    fix: "{...number} args",
  }),
  "a caller, through a re-export, that the fix would break": js(tagged("@param {number} ...args"), {
    files: { "all.ts": 'export * from "./file";', "user.ts": 'import { f } from "./all";\nf("one");' },
    suggest: "{...number} args",
  }),
  "a caller under another name that the fix would break": js(
    "/** @param {number} ...args */\nexport default function total(...args) {}",
    {
      files: { "user.ts": 'import sum from "./file";\nsum("one");' },
      suggest: "{...number} args",
    },
  ),
  "a fix beside one that would break a caller": js(
    tagged("@param {number} ...args") +
      tagged("@param {...Parameters<typeof parseInt>} args").replace("f(", "h("),
    {
      files: { "user.ts": 'import { f, h } from "./file";\nf(1);\nh(["1"], ["2", 3]);' },
      fix: "{...number} args",
    },
  ),

  "silent: another file passes whole lists": js(tagged("@param {...Parameters<typeof parseInt>} args"), {
    files: { "user.ts": 'import { f } from "./file";\nf(["1"], ["2", 3]);' },
  }),
  "silent: pairs are meant": js(pair + tagged("@param {...Pair} args", "return args.map((p) => g(...p));")),
  "silent: lists of parameters are meant": js(
    pair + tagged("@param {...Parameters<typeof g>} args", "return args.map((p) => g(...p));"),
  ),
  "silent: lists are meant, beside another error": js(
    pair + tagged("@param {...Parameters<typeof g>} args", "g(); return args.map((p) => g(...p));"),
  ),
  "silent: any": js(tagged("@param {...*} args") + tagged("@param {...any[]} args").replace("f(", "h(")),
  "silent: described elements": js(tagged("@param {object[]} args\n * @param {string} args[].id")),
  "silent: arguments and @callback by default": js(
    `/** @param {...number} all */\nexport function f() { return arguments.length; }\n${callback("...number")}`,
  ),
  "silent: an unresolved type": js(tagged("@param {Missing} args")),
  "silent: malformed": js(
    [
      "@param {...} args",
      "@param {number args",
      "@param {Array<...number>} args",
      "@param {number...} args",
      "@param",
    ]
      .map((tag, i) => tagged(tag).replace("f(", `f${i}(`))
      .join(""),
  ),
};
