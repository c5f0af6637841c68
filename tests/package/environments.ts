import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const CHECKOUT = path.resolve(import.meta.dirname, "../..");
export const HOME = path.join(fs.realpathSync(os.tmpdir()), "eslint-plugin-tuples-package");
export const TARBALL = path.join(HOME, "plugin.tgz");

/** What a user might have installed beside the plugin. */
export const ENVIRONMENTS = {
  oldest: { node: "20", eslint: "8.57", typescript: "5.4", "typescript-eslint": "8.0.0" },
  middle: { node: "22", eslint: "9", typescript: "5.9", "typescript-eslint": "8", jiti: "2" },
  newest: {
    node: "24",
    eslint: "10",
    typescript: "6.0",
    "typescript-eslint": "8",
    "@arethetypeswrong/cli": "0.18",
    "@types/node": "24",
    jiti: "2",
    "lint-staged": "16.4",
    prettier: "3",
    publint: "0.3",
    svelte: "5",
    "svelte-eslint-parser": "1",
    "vscode-langservers-extracted": "4.10.0",
    "vue-eslint-parser": "10",
  },
  typescript7: {
    eslint: "10",
    "@typescript/native": "npm:typescript@^7",
    typescript: "npm:@typescript/typescript6@^6",
    "typescript-eslint": "8",
  },
};

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Runs a command with an environment's own Node and tools first on the path. */
export function runIn(environment, cwd, command, ...args) {
  const bin = path.join(HOME, environment, "node_modules/.bin");
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:npm_|GIT_|CI$)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: `${bin}${path.delimiter}${process.env.PATH}`,
    PRE_COMMIT_HOME: path.join(HOME, "pre-commit"),
    NO_COLOR: "1",
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  target: "es2022",
  lib: ["es2023", "dom"],
  types: [],
  jsx: "preserve",
  module: "esnext",
  moduleResolution: "bundler",
  moduleDetection: "force",
  skipLibCheck: true,
};

/** The code block of a page that starts with the given line. The tests run the recipes as they are printed. */
export function recipe(page, firstLine) {
  const blocks = fs.readFileSync(path.join(CHECKOUT, page), "utf8").matchAll(/^```\w+\n(.*?)^```/gms);
  const [, code] = [...blocks].find(([, text]) => text.startsWith(firstLine));
  return code;
}

export const SAFE =
  "declare function move(x: string | number, y?: number): void;\ndeclare const step: [string] | [number, number];\nmove(...step);\n";
export const FIXED = SAFE.replace("...step", "...(step as [string | number, number?])");
export const UNSAFE =
  "declare function resize(width: number, height: number): void;\ndeclare const size: [number] | [number, number];\nresize(...size);\n";

/** A user's project inside an environment. It has the README's configuration unless `files` brings another. */
export function project(environment, files) {
  const root = fs.mkdtempSync(path.join(HOME, environment, "projects/p"));
  const hasConfig = Object.keys(files).some((name) => /^\.?eslint(?:\.config|rc)/.test(name));
  writeFiles(root, {
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
    ...(!hasConfig && { "eslint.config.mjs": recipe("README.md", "// eslint.config.mjs") }),
    ...files,
  });
  const run = (...command) => runIn(environment, root, ...command);
  return {
    root,
    run,
    read: (name) => fs.readFileSync(path.join(root, name), "utf8"),
    write: (more) => writeFiles(root, more),
    /** The messages of each file that has any. */
    lint(...args) {
      const { status, stdout, output } = run("eslint", "--format", "json", ...args);
      if (status > 1) throw new Error(output);
      const results = JSON.parse(stdout).filter(({ messages }) => messages.length > 0);
      return Object.fromEntries(
        results.map(({ filePath, messages }) => [path.relative(root, filePath), messages]),
      );
    },
  };
}

/** A flat config with the given parser options and further entries. */
export function flatConfig(parserOptions, ...entries) {
  return `import tseslint from "typescript-eslint";
import tuples from "eslint-plugin-tuples";
const parserOptions = { tsconfigRootDir: import.meta.dirname, ...${JSON.stringify(parserOptions)} };
export default [
  { ignores: ["eslint.config.mjs"] },
  { files: ["**/*.{ts,tsx,mts,cts,js}"], languageOptions: { parser: tseslint.parser, parserOptions } },
  tuples.configs.recommended,
  ${entries.join(",\n")}
];`;
}
