import { at, code } from "../../support/code";

export default {
  valid: [
    {
      name: "argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const one = (net: number) => net;
        take(one);
      `,
    },
    {
      name: "constructor argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        declare const C: new (f: One) => object;
        new C(one);
      `,
    },
    {
      name: "rest argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        declare const all: One[];
        all.push(one);
      `,
    },
    {
      name: "branch",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const one = (net: number) => net;
        declare const c: boolean;
        take(c ? one : one);
      `,
    },
    {
      name: "declaration",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const g: One = one;
      `,
    },
    {
      name: "assignment",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        let g: One;
        g = one;
      `,
    },
    {
      name: "property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const o: { g: One } = { g: one };
      `,
    },
    {
      name: "shorthand property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const o: { one: One } = { one };
      `,
    },
    {
      name: "element",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const all: One[] = [one];
      `,
    },
    {
      name: "return",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        function g(): One {
          return one;
        }
      `,
    },
    {
      name: "arrow body",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        const g = (): One => one;
      `,
    },
    {
      name: "default",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        function g(h: One = one) {}
      `,
    },
    {
      name: "satisfies",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        one satisfies One;
      `,
    },
    {
      name: "JSX attribute",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const one = (net: number) => net;
        declare function Row(props: { g: One }): JSX.Element;
        <Row g={one} />;
      `,
    },
  ],
  invalid: [
    {
      name: "after a comma",
      code: code`
        declare function log(): void;
        export const f: (...all: [1] | [2, 3]) => void = (log(), (a) => a);
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:59-2:60") }],
      output: code`
        declare function log(): void;
        export const f: (...all: [1] | [2, 3]) => void = (log(), (a, ..._rest) => a);
      `,
    },
    {
      name: "in a tagged template",
      code: code`
        declare function t(s: TemplateStringsArray, f: (...all: [1] | [2, 3]) => void): void;
        t\`\${(a) => a}\`;
      `,
      errors: [{ messageId: "wronglyRefused", ...at("2:6-2:7") }],
      output: code`
        declare function t(s: TemplateStringsArray, f: (...all: [1] | [2, 3]) => void): void;
        t\`\${(a, ..._rest) => a}\`;
      `,
    },
    {
      name: "too few: argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const two = (net: number, rate: number) => net * rate;
        take(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:6-4:9") }],
    },
    {
      name: "too few: constructor argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare const C: new (f: One) => object;
        new C(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:7-4:10") }],
    },
    {
      name: "too few: rest argument",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare const all: One[];
        all.push(two);
      `,
      errors: [{ messageId: "tooFew", ...at("4:10-4:13") }],
    },
    {
      name: "too few: branch",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        declare function take(f: One): void;
        const two = (net: number, rate: number) => net * rate;
        const one = (net: number) => net;
        declare const c: boolean;
        take(c ? one : two);
      `,
      errors: [{ messageId: "tooFew", ...at("6:16-6:19") }],
    },
    {
      name: "too few: declaration",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const g: One = two;
      `,
      errors: [{ messageId: "tooFew", ...at("3:16-3:19") }],
    },
    {
      name: "too few: assignment",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        let g: One;
        g = two;
      `,
      errors: [{ messageId: "tooFew", ...at("4:5-4:8") }],
    },
    {
      name: "too few: property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const o: { g: One } = { g: two };
      `,
      errors: [{ messageId: "tooFew", ...at("3:28-3:31") }],
    },
    {
      name: "too few: shorthand property",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const o: { two: One } = { two };
      `,
      errors: [{ messageId: "tooFew", ...at("3:27-3:30") }],
    },
    {
      name: "too few: element",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const all: One[] = [two];
      `,
      errors: [{ messageId: "tooFew", ...at("3:21-3:24") }],
    },
    {
      name: "too few: return",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        function g(): One {
          return two;
        }
      `,
      errors: [{ messageId: "tooFew", ...at("4:10-4:13") }],
    },
    {
      name: "too few: arrow body",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        const g = (): One => two;
      `,
      errors: [{ messageId: "tooFew", ...at("3:22-3:25") }],
    },
    {
      name: "too few: default",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        function g(h: One = two) {}
      `,
      errors: [{ messageId: "tooFew", ...at("3:21-3:24") }],
    },
    {
      name: "too few: satisfies",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        two satisfies One;
      `,
      errors: [{ messageId: "tooFew", ...at("3:1-3:4") }],
    },
    {
      name: "too few: JSX attribute",
      filename: "file.tsx",
      code: code`
        type One = (net: number) => number;
        const two = (net: number, rate: number) => net * rate;
        declare function Row(props: { g: One }): JSX.Element;
        <Row g={two} />;
      `,
      errors: [{ messageId: "tooFew", ...at("4:9-4:12") }],
    },
  ],
};
