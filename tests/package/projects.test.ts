import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  COMPILER_OPTIONS,
  FIXED,
  flatConfig,
  PADDED,
  project,
  ruleIds,
  SAFE,
  SHORT,
  UNSAFE,
} from "./environments";
import { recipe } from "./recipes";

const SERVICE = { projectService: true };

test.each([
  ["project", { project: true }, {}],
  ["strict off", SERVICE, { strict: false }],
  [
    "stricter options",
    SERVICE,
    { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, noUnusedLocals: true },
  ],
  ["nodenext", SERVICE, { module: "nodenext", moduleResolution: "nodenext" }],
])("%s, in .ts, .mts and .cts", (_name, parserOptions, options) => {
  const names = ["a.ts", "b.mts", "c.cts"];
  const { lint, read } = project("newest", {
    ...Object.fromEntries(names.map((name) => [name, SAFE])),
    "unsafe.ts": UNSAFE,
    "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, ...options } },
    "eslint.config.mjs": flatConfig(parserOptions),
  });
  expect(ruleIds(lint("--fix", "."))).toEqual({ "unsafe.ts": ["tuples/valid-union-spread"] });
  for (const name of names) expect(read(name)).toBe(FIXED);
});

test("options that the parser turns on, and tsconfig.json does not, change no verdict", () => {
  const unchecked = "/** @param {[1] | [2]} u */\nexport const f = (u) => Math.abs(...u);\n";
  const withUnusedName = (code) => code.replace(/^move.*/m, "{ const unused = $& }");
  const { lint, read } = project("newest", {
    "a.js": unchecked,
    "b.ts": withUnusedName(SAFE).replace("{ const", "// @ts-expect-error\n$&"),
    "base.json": { compilerOptions: { ...COMPILER_OPTIONS, allowJs: true, noUnusedParameters: true } },
    "tsconfig.json": { extends: "./base.json" },
    "eslint.config.mjs": flatConfig({ project: true }),
  });
  expect(lint("--fix", ".")).toEqual({});
  expect([read("a.js"), read("b.ts")]).toEqual([unchecked, withUnusedName(FIXED)]);
});

describe.each(["oldest", "newest"])("%s", (environment) => {
  test("--fix-dry-run under `project` keeps the project's types after the first round", () => {
    const declarations = (SAFE + UNSAFE).replace(/^\w+\(.*/gm, "").replaceAll("declare", "export declare");
    const { run } = project(environment, {
      "a.ts": 'import { move, resize, size, step } from "./b";\nmove(...step);\nresize(...size);\n',
      "b.ts": declarations,
      "eslint.config.mjs": flatConfig({ project: true }),
    });
    const [{ output, messages }] = JSON.parse(
      run("eslint", "--fix-dry-run", "--format", "json", "a.ts").stdout,
    );
    expect(output).toContain("step as [string | number, number?]");
    expect(messages.map(({ line, messageId }) => [line, messageId])).toEqual([[3, "misfit"]]);
  });

  test.each([
    ["projectService, unbuilt", SERVICE],
    ["project, built", { project: ["*/tsconfig.json"] }],
  ])("a monorepo with references and paths: %s", (name, parserOptions) => {
    const compilerOptions = {
      ...COMPILER_OPTIONS,
      noEmit: false,
      composite: true,
      outDir: "dist",
      rootDir: "src",
    };
    const { lint, read, run } = project(environment, {
      "tsconfig.json": { files: [], references: [{ path: "core" }, { path: "app" }] },
      "core/tsconfig.json": { compilerOptions, include: ["src"] },
      "core/src/index.ts": SAFE.replace("move(...step);", "").replaceAll("declare", "export declare"),
      "app/tsconfig.json": {
        compilerOptions: { ...compilerOptions, paths: { "@core": ["../core/src/index.ts"] } },
        include: ["src"],
        references: [{ path: "../core" }],
      },
      "app/src/main.ts": 'import { move, step } from "@core";\nmove(...step);\n',
      "eslint.config.mjs": flatConfig(parserOptions),
    });
    if (name.endsWith(", built")) run("tsc", "-b", "core");
    expect(lint("--fix", "app/src/main.ts")).toEqual({});
    expect(read("app/src/main.ts")).toContain("step as [string | number, number?]");
    expect(run("tsc", "-b").output).toBe("");
  });

  test("a package that is installed twice", () => {
    const copy = (folder) => ({
      [`${folder}/package.json`]: { name: "twice", version: "1.0.0" },
      [`${folder}/index.d.ts`]: "export type N = number;",
    });
    const { lint, read } = project(environment, {
      ...copy("node_modules/twice"),
      ...copy("node_modules/other/node_modules/twice"),
      "node_modules/other/index.d.ts": 'export type { N as M } from "twice";',
      "a.ts": `import type { N } from "twice";\nimport type { M } from "other";\n${SAFE}`,
      "eslint.config.mjs": flatConfig(SERVICE),
    });
    expect(lint("--fix", "a.ts")).toEqual({});
    expect(read("a.ts")).toContain(FIXED);
  });
});

test("Vue and Svelte script blocks", () => {
  const changedInTemplate = "const pair = [1, 2];\nMath.pow(...pair);\n";
  const components = (script) => ({
    "A.vue": `<template>\n  <p>é {{ 1 }}</p>\n</template>\n<script setup lang="ts">\n${script}</script>\n`,
    "B.vue": `<script lang="ts">\nexport const name = "b";\n</script>\n\n<script setup lang="ts">\n${script}</script>\n`,
    "C.svelte": `<p>é</p>\n<script lang="ts">\n${script}</script>\n<b>{1 + 1}</b>\n`,
  });
  const { lint, read } = project("newest", {
    ...components(SAFE + SHORT),
    "D.vue": `<script setup lang="ts">\n${changedInTemplate}</script>\n<template><p @click="pair.pop()" /></template>\n`,
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["*.vue", "*.svelte"] },
    "eslint.config.mjs": recipe("docs/setup.md", "// eslint.config.mjs, with components"),
  });
  expect(ruleIds(lint("--fix", "."))).toEqual({ "D.vue": ["tuples/valid-array-spread"] });
  for (const [name, text] of Object.entries(components(FIXED + PADDED))) expect(read(name)).toBe(text);
});

test("a component's plain JavaScript is treated as a .js file is", () => {
  const body = "const pair = [1, 2];\n  return [Math.pow(...pair), pair[0]];";
  const script = (head, text = body) =>
    `<script>\n${head}export function power() {\n  ${text}\n}\n</script>\n`;
  const fixed = body.replace("...pair", ".../** @type {[number, number]} */ (pair)");
  const { lint, read } = project("newest", {
    "Plain.vue": script(""),
    "Checked.vue": script("// @ts-check\n"),
    "Plain.svelte": script(""),
    "Capture.vue": script("", 'return ["10"].map(parseInt);'),
    "tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, allowJs: true },
      include: ["*.vue", "*.svelte"],
    },
    "eslint.config.mjs": recipe("docs/setup.md", "// eslint.config.mjs, with components"),
  });
  expect(ruleIds(lint("--fix", "."))).toEqual({ "Capture.vue": ["tuples/no-extra-callback-args"] });
  expect(["Plain.vue", "Plain.svelte", "Checked.vue"].map(read)).toEqual([
    script(""),
    script(""),
    script("// @ts-check\n", fixed),
  ]);
});

test("--cache and --concurrency", () => {
  const { lint, read, root } = project("newest", {
    "a.ts": SAFE,
    "b.ts": UNSAFE,
    "c.ts": SAFE,
    "d.ts": SAFE,
  });
  const plain = lint(".");
  expect(Object.keys(plain)).toHaveLength(4);
  expect(lint("--concurrency", "2", ".")).toEqual(plain);
  expect(lint("--cache", ".")).toEqual(plain);
  expect(fs.existsSync(path.join(root, ".eslintcache"))).toBe(true);
  expect(lint("--cache", ".")).toEqual(plain);
  expect(Object.keys(lint("--cache", "--concurrency", "2", "--fix", "."))).toEqual(["b.ts"]);
  expect(read("d.ts")).toBe(FIXED);
});

test.each([SERVICE, { project: true }])("files keep their form under %j", (parserOptions) => {
  const inBlock = (code, directive) =>
    code.replace(/^move/m, `if (step) {\n  ${directive}move`).concat("}\n");
  const forms = {
    bom: (code) => `\uFEFF${code}`,
    crlf: (code) => code.replaceAll("\n", "\r\n"),
    tabs: (code) => code.replaceAll("  ", "\t"),
    bare: (code) => code.replaceAll(";", ""),
    unicode: (code) => `// 🎲 größe\n${code.replaceAll("step", "шаг").replaceAll("string", '"日本🎲"')}`,
  };
  const inEachForm = (code) => Object.entries(forms).map(([name, form]) => [`${name}.ts`, form(code)]);
  const { lint, read } = project("newest", {
    ...Object.fromEntries(inEachForm(inBlock(SAFE, "// @ts-expect-error\n  "))),
    "eslint.config.mjs": flatConfig(parserOptions),
  });
  expect(Object.values(lint(".")).map((messages) => messages.filter(({ fix }) => fix).length)).toEqual([
    1, 1, 1, 1, 1,
  ]);
  expect(lint("--fix", ".")).toEqual({});
  for (const [name, text] of inEachForm(inBlock(FIXED, ""))) expect(read(name)).toBe(text);
});
