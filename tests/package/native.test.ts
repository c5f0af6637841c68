// typescript-eslint's native backend, which runs on TypeScript 7.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, FIXED, flatConfig, HOME, project, runIn, SAFE, UNSAFE } from "./environments";
import { cases, projectOfCases, SHARED_FOLDERS } from "./rule-cases";

const NATIVE = { projectService: { EXPERIMENTAL_backend: "tsgo" } };
const nativeModule = path.join(
  HOME,
  "typescript7/node_modules/eslint-plugin-tuples/dist/lib/compiler/native.js",
);

/** A config that first runs some code, in which `native` is the plugin's module for the second program. */
const configWith = (code) =>
  `import { createRequire } from "node:module";
  const native = createRequire(import.meta.url)(${JSON.stringify(nativeModule)});
  ${code}
  ${flatConfig(NATIVE)}`;

test("the rules' cases get the same reports and edits, each as if it were the first file", () => {
  const expected = projectOfCases("typescript7", { projectService: true }).lint(".");
  const { lint, write } = projectOfCases("typescript7", NATIVE);
  // Once the second program is built, no file is cleared through the facade. This keeps the facade under test.
  write({ "eslint.config.mjs": configWith("native.hasClassicProgram = () => false;") });
  expect(Object.keys(expected).length).toBeGreaterThan(cases.length / 2);
  expect(lint(".")).toEqual(expected);
});

test.each(SHARED_FOLDERS)("the cases of %s pass", (folder) => {
  const checker = path.join(CHECKOUT, "../shared/tools/check-cases.mjs");
  const command = ["env", "TYPESCRIPT_ESLINT_EXPERIMENTAL_BACKEND=tsgo", "node", checker, "--cases", folder];
  const { status, output } = runIn("checker", path.join(HOME, "checker"), ...command);
  expect(status, output).toBe(0);
  expect(output).not.toContain("classic backend");
});

test("TypeScript 6 is started only for a likely finding", () => {
  const { lint, read, root } = project("typescript7", {
    "clean.ts": "export const largest = (all: number[]) => Math.max(...all.map((n) => Math.abs(n)));",
    "safe.ts": SAFE,
    "eslint.config.mjs": configWith(`import fs from "node:fs";
      const build = native.classicProgramFor;
      native.classicProgramFor = (...args) => (fs.writeFileSync("built", ""), build(...args));`),
  });
  const isBuilt = () => fs.existsSync(path.join(root, "built"));
  expect([lint("clean.ts"), isBuilt()]).toEqual([{}, false]);
  expect([lint("--fix", "."), isBuilt(), read("safe.ts")]).toEqual([{}, true, FIXED]);
});

test("a file gets a new verdict when an import changes on disk", () => {
  const [declaration, size, call] = UNSAFE.split("\n");
  const { shell } = project("typescript7", {
    "size.ts": `export ${size}`,
    "a.ts": `import { size } from "./size";\n${declaration}\n${call}\n`,
    "eslint.config.mjs": flatConfig(NATIVE),
    "twice.mjs": `import fs from "node:fs";
      import { ESLint } from "eslint";
      const eslint = new ESLint();
      const lint = async (text) => (await eslint.lintText(text, { filePath: "a.ts" }))[0].messages[0].messageId;
      const text = fs.readFileSync("a.ts", "utf8");
      console.log(await lint(text));
      fs.writeFileSync("size.ts", "export declare const size: [1, 2] | [3, 4];");
      console.log(await lint(text + "// typing"));`,
  });
  expect(shell("node twice.mjs")).toBe("misfit\nneedsCast");
});

test("an unsaved change in an import counts, also if that file needed no second program", () => {
  const [declaration, size, call] = UNSAFE.split("\n");
  const { shell } = project("typescript7", {
    "size.ts": `export ${size}`,
    "a.ts": `import { size } from "./size";\n${declaration}\n${call}\n`,
    "eslint.config.mjs": flatConfig(NATIVE),
    "unsaved.mjs": `import fs from "node:fs";
      import { ESLint } from "eslint";
      const eslint = new ESLint();
      const lint = async (filePath, text) => (await eslint.lintText(text, { filePath }))[0].messages[0]?.messageId;
      const [a, saved] = ["a.ts", "size.ts"].map((name) => fs.readFileSync(name, "utf8"));
      for (const text of ["export declare const size: [1, 2] | [3, 4];", saved]) {
        await lint("size.ts", text);
        console.log(await lint("a.ts", a));
      }`,
  });
  expect(shell("node unsaved.mjs")).toBe("needsCast\nmisfit");
});
