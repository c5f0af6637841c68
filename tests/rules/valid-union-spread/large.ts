import { at, code } from "../../support/code";

const members = (count) => Array.from({ length: count }, (_, index) => `["k${index}", ${index}]`).join(" | ");

const oneSpread = (call) => code`
  declare function move(x: string | number, y?: number): void;
  declare const step: ${members(500)};
  ${call}
`;

const threeSpreads = (call) => code`
  type Wide = ${members(200)};
  declare function f(a: string, b: number, c: string, d: number, e: string, g: number): void;
  declare const a: Wide, b: Wide, c: Wide;
  ${call}
`;

export default {
  invalid: [
    {
      name: "500 members",
      code: oneSpread("move(...step);"),
      errors: [{ messageId: "needsCast", ...at("3:6-3:13") }],
      output: oneSpread("move(...(step as [string, number]));"),
    },
    {
      name: "three wide spreads",
      code: threeSpreads("f(...a, ...b, ...c);"),
      errors: [{ messageId: "needsCast", ...at("4:3-4:7") }],
      output: threeSpreads(
        "f(...(a as [string, number]), ...(b as [string, number]), ...(c as [string, number]));",
      ),
    },
    {
      name: "too large",
      code: code`
        type D =
          | [0]
          | [1]
          | [2]
          | [3]
          | [4]
          | [5]
          | [6]
          | [7]
          | [8]
          | [9]
          | [10]
          | [11]
          | [12]
          | [13]
          | [14]
          | [15]
          | [16]
          | [17]
          | [18]
          | [19]
          | [20]
          | [21]
          | [22]
          | [23]
          | [24]
          | [25]
          | [26]
          | [27]
          | [28]
          | [29];
        declare function f(a: number): void;
        export function g<A extends D, B extends D, C extends D>(x: [...A, ...B, ...C]) {
          f(...x);
        }
      `,
      errors: [{ messageId: "tooLarge", ...at("34:5-34:9") }],
    },
  ],
};
