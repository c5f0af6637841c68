import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, FIXED, folderIn, SAFE, UNSAFE, userAt } from "./environments";
import { jsonRecipe, README_CONFIG, recipe } from "./recipes";

const KEEP_HOOKS = recipe("docs/setup.md", "dir=");
const INSTALL_HOOK = recipe("docs/setup.md", "npm install -D husky lint-staged\n");

/** A package in a repository with one commit. ESLint and the plugin come from the environment around it. */
function repository(files = {}, subfolder = ".") {
  const top = userAt("newest", folderIn("newest"));
  const user = userAt("newest", path.join(top.root, subfolder));
  user.write({
    ".gitignore": "node_modules\n*.log\n",
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["src"] },
    "eslint.config.mjs": README_CONFIG,
    ...files,
  });
  top.shell("git init -q && git add -A && git commit -qm start");
  return user;
}

function worktreeOf({ shell }) {
  const root = folderIn("newest");
  shell(`git worktree add -q '${root}'`);
  return userAt("newest", root);
}

/** The three steps. Step 2 is an edit by hand, which keeps the other scripts. */
function setUp({ shell, read, write }, title = "package.json", install = INSTALL_HOOK) {
  shell(KEEP_HOOKS);
  const [own, added] = [JSON.parse(read("package.json")), jsonRecipe(title)];
  write({ "package.json": { ...own, ...added, scripts: { ...own.scripts, ...added.scripts } } });
  shell(install);
}

function commit({ write, shell, run }, files = {}) {
  write(files);
  shell("git add -A");
  return run("git", "commit", "-m", "change");
}

const committed = ({ run }, name) => run("git", "show", `HEAD:./${name}`).stdout;

/** The commit also stages files that ESLint does not know, and one that no tsconfig.json covers. */
function expectRepaired(user, text = SAFE) {
  const { status, output } = commit(user, { "src/a.ts": text, "tool.config.js": "", "notes.txt": "" });
  expect(status, output).toBe(0);
  expect(committed(user, "src/a.ts")).toBe(FIXED);
}

function expectBlocked(user) {
  const { status, output } = commit(user, { "src/b.ts": UNSAFE });
  expect(output).toContain("tuples/valid-union-spread");
  expect(status).not.toBe(0);
  expect(committed(user, "src/b.ts")).toBe("");
}

describe("husky and lint-staged", () => {
  test("with the command in place of ESLint", () => {
    const user = repository();
    fs.rmSync(path.join(user.root, "eslint.config.mjs"));
    setUp(user, "package.json, with the command");
    expectRepaired(user);
    expect(commit(user, { "notes.txt": "more" }).status).toBe(0);
    expectBlocked(user);
  });

  test("hooks in .git/hooks keep running, in their own language, and can still stop a commit", () => {
    const user = repository();
    user.write({
      ".git/hooks/pre-commit":
        '#!/usr/bin/env node\nprocess.exit(Number(require("fs").existsSync("stop.log")));\n',
      ".git/hooks/commit-msg": '#!/bin/sh\necho "(checked)" >> "$1"\n',
    });
    user.shell("chmod +x .git/hooks/pre-commit .git/hooks/commit-msg");
    setUp(user);
    expectRepaired(user);
    expect(user.shell("git log -1 --format=%B")).toContain("(checked)");
    expect(commit(user, { "stop.log": "", "notes.txt": "more" }).status).not.toBe(0);

    // A colleague's clone has no such hooks.
    user.shell("rm .git/hooks/pre-commit .git/hooks/commit-msg");
    expectBlocked(user);
  });

  test("a lint-staged entry and a prepare script keep running", () => {
    const user = repository({
      "package.json": {
        scripts: { build: "echo built > build.log", prepare: "npm run build" },
        "lint-staged": { "*": "prettier --write --ignore-unknown" },
      },
    });
    setUp(user, "package.json, with entries of your own");
    expect(user.read("build.log")).toBe("built\n");
    expectRepaired(user, SAFE.replaceAll(";", ""));
    expectBlocked(user);
  });

  test("husky is there already", () => {
    const user = repository();
    user.shell("npm install -D husky && npx husky init");
    user.write({
      ".husky/pre-commit": "echo ran >> own.log",
      // husky has switched this one off, and it must stay off.
      ".git/hooks/commit-msg": "#!/bin/sh\nexit 1\n",
    });
    user.shell("chmod +x .git/hooks/commit-msg");
    setUp(user);
    expectRepaired(user);
    expect(user.read("own.log")).toBe("ran\n");
    expectBlocked(user);

    const hook = user.read(".husky/pre-commit");
    setUp(user);
    expect(user.read(".husky/pre-commit"), "a second time changes nothing").toBe(hook);
  });

  test("in a worktree, and in another after npm install", () => {
    const first = worktreeOf(repository());
    setUp(first);
    expectRepaired(first);
    expectBlocked(first);

    const second = worktreeOf(first);
    second.shell("npm install");
    expectBlocked(second);
  });

  test("in a subfolder", () => {
    const user = repository({}, "web");
    user.write({ "../.git/hooks/pre-commit": "#!/bin/sh\necho ran >> web/own.log\n" });
    user.shell("chmod +x ../.git/hooks/pre-commit");
    setUp(user, "web/package.json", recipe("docs/setup.md", "npm install -D husky lint-staged &&"));
    expect(fs.readdirSync(user.root).filter((name) => [".git", ".husky"].includes(name))).toEqual([]);
    expectRepaired(user);
    expect(user.read("own.log")).toBe("ran\n");
    const { status, output } = commit(user, { "../elsewhere.ts": UNSAFE });
    expect(status, output).toBe(0);
    expectBlocked(user);
  });
});

test("the pre-commit framework", () => {
  const user = repository({
    ".pre-commit-config.yaml": recipe("docs/setup.md", "# .pre-commit-config.yaml"),
  });
  user.shell("pre-commit install");
  // The framework stops a commit whose files a hook has changed.
  expect(commit(user, { "src/a.ts": SAFE }).output).toContain("files were modified");
  expectRepaired(user, user.read("src/a.ts"));
  expectBlocked(user);
});
