// Programs in which each link uses the one before it twice, so that a walk without a visited set never ends.

export const repeat = (count, write, separator = "\n") =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

const FLIP = "declare function flip(): boolean;";

/** Each writes a program of `n` links. `verdict` is the message id that it gets at the usual size. */
export const BRANCHING = {
  "helpers that call one another twice": {
    verdict: undefined,
    write: (n) => `interface Tree { value: number; left?: Tree; right?: Tree }
${repeat(
  n,
  (i) => `function leaves${i}({ value, left, right }: Tree): number[] {
  return left && right ? [...leaves${(i + 1) % n}(left), ...leaves${(i + 1) % n}(right)] : [value];
}`,
)}
export const insert = (list: number[], tree: Tree) => list.splice(1, 0, ...leaves0(tree));`,
  },
  "helpers that each pick from the last twice": {
    verdict: "needsCast",
    write: (n) => `${FLIP}
function pair0(): number[] { return [1, 2]; }
${repeat(n, (i) => `function pair${i + 1}(): number[] { return flip() ? pair${i}() : pair${i}(); }`)}
Math.pow(...pair${n}());`,
  },
  "constants that each pick from the last twice": {
    verdict: "needsCast",
    write: (n) => `${FLIP}
const pair0: number[] = [1, 2];
${repeat(n, (i) => `const pair${i + 1}: number[] = flip() ? pair${i} : pair${i};`)}
Math.pow(...pair${n});`,
  },
  "constants that each spread the last twice": {
    verdict: "tooLarge",
    write: (n) => `const list0: number[] = [1, 2];
${repeat(n, (i) => `const list${i + 1}: number[] = [...list${i}, ...list${i}];`)}
Math.pow(...list${n});`,
  },
  "stored conditions that build on each other": {
    verdict: "needsCast",
    write: (n) => `export function power(terms: number[]) {
  const isPair0: boolean = terms.length === 2;
${repeat(n, (i) => `  const isPair${i + 1}: boolean = isPair${i} && isPair${i};`)}
  if (isPair${n}) Math.pow(...terms);
}`,
  },
  "helpers that each hand a parameter on ten times": {
    verdict: "bookkeeping",
    write: (n) => `function pad0(text: string, width: number) { return text.padEnd(width); }
${repeat(n, (i) => `function pad${i + 1}(text: string, width: number): string { return ${repeat(10, () => `pad${i}(text, width)`, " + ")}; }`)}
const padded = (text: string, width = 8) => pad${n}(text, width);
["a"].map(padded);`,
  },
};
