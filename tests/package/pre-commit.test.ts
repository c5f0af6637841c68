import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { FIXED, HOME, project, recipe, SAFE, UNSAFE } from "./environments";

function repository(files) {
  const user = project("newest", { ".gitignore": "node_modules\n", ...files });
  fs.symlinkSync(path.join(HOME, "newest/node_modules"), path.join(user.root, "node_modules"));
  user.run("git", "init");
  user.run("git", "config", "user.name", "test");
  user.run("git", "config", "user.email", "test@example.invalid");
  user.run("git", "commit", "--allow-empty", "-m", "start");
  const commit = (more = {}) => {
    user.write(more);
    user.run("git", "add", "-A");
    return user.run("git", "commit", "-m", "change");
  };
  return { ...user, commit, committed: (name) => user.run("git", "show", `HEAD:${name}`).stdout };
}

function expectBlocked({ commit, committed }) {
  const { status, output } = commit({ "b.ts": UNSAFE });
  expect(status).not.toBe(0);
  expect(output).toContain("leaves parameter `height` empty");
  expect(committed("b.ts")).toBe("");
}

// In both, the first commit also stages eslint.config.mjs, which no tsconfig covers.

test("lint-staged", () => {
  const user = repository({ "a.ts": SAFE });
  expect(user.run("sh", "-c", recipe("README.md", "npm pkg set")).status).toBe(0);
  const { status, output } = user.commit();
  expect(status, output).toBe(0);
  expect(user.committed("a.ts")).toBe(FIXED);
  expectBlocked(user);
});

test("the pre-commit framework", () => {
  const user = repository({
    "a.ts": SAFE,
    ".pre-commit-config.yaml": recipe("docs/setup.md", "# .pre-commit-config.yaml"),
  });
  expect(user.run("pre-commit", "install").status).toBe(0);
  // The framework stops a commit whose files a hook has changed.
  expect(user.commit().output).toContain("files were modified");
  const { status, output } = user.commit();
  expect(status, output).toBe(0);
  expect(user.committed("a.ts")).toBe(FIXED);
  expectBlocked(user);
});
