import { expect, test } from "vitest";
import { COMPILER_OPTIONS, project } from "./environments";
import { jsonRecipe, README_CONFIG } from "./recipes";

const sizeOf = (type) => ({ "packages/core/src/index.ts": `export declare const size: ${type};\n` });
const FITS = sizeOf("[number, number]");
const TOO_SHORT = sizeOf("[number] | [number, number]");

/** `app` gets a type from `core` by way of `middle`, and `other` imports nothing. */
function monorepo(turbo, { built = false } = {}) {
  const workspace = (name, code, ...imports) => ({
    [`packages/${name}/package.json`]: {
      name,
      version: "1.0.0",
      exports: built ? "./dist/index.js" : "./src/index.ts",
      scripts: { lint: "eslint .", ...(built && { build: "tsc --noEmit false --declaration" }) },
      dependencies: Object.fromEntries(imports.map((other) => [other, "*"])),
    },
    [`packages/${name}/tsconfig.json`]: {
      extends: "../../tsconfig.json",
      compilerOptions: { rootDir: "src", outDir: "dist" },
      include: ["src"],
    },
    [`packages/${name}/src/index.ts`]: code,
  });
  const user = project("newest", {
    ".gitignore": "node_modules\n.turbo\ndist\n",
    "package.json": { name: "root", private: true, packageManager: "npm@11.0.0", workspaces: ["packages/*"] },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
    "turbo.json": turbo,
    "eslint.config.mjs": README_CONFIG,
    ...workspace("core", ""),
    ...workspace("middle", 'export { size } from "core";\n', "core"),
    ...workspace("app", 'import { size } from "middle";\nMath.pow(...size);\n', "middle"),
    ...workspace("other", "export {};\n"),
    ...FITS,
  });
  user.shell("npm install && git init -q && git add -A && git commit -qm start");
  return {
    ...user,
    lintApp: () => user.run("turbo", "run", "lint", "--filter", "app", "--filter", "other"),
    /** The packages whose lint task would run, and not come from the cache. */
    stale: () =>
      JSON.parse(user.shell("turbo run lint --filter app --filter other --dry-run=json"))
        .tasks.filter(({ task, cache }) => task === "lint" && cache.status === "MISS")
        .map((task) => task.package)
        .sort(),
  };
}

function expectPass({ status, output }) {
  expect(status, output).toBe(0);
}

test.each([
  ["turbo.json", { built: false }],
  ["turbo.json, for built packages", { built: true }],
])("%s: a changed type renews the verdict in a package that imports it", (title, layout) => {
  const { lintApp, stale, read, write } = monorepo(jsonRecipe(title), layout);
  expectPass(lintApp());
  expect(stale()).toEqual([]);

  write(TOO_SHORT);
  expect(stale()).toEqual(["app"]);
  const { status, output } = lintApp();
  expect(output).toMatch(/^app:lint:.*tuples\/valid-union-spread/m);
  expect(status).not.toBe(0);

  write(FITS);
  expect(stale()).toEqual([]);
  for (const shared of ["eslint.config.mjs", "tsconfig.json"]) {
    const text = read(shared);
    write({ [shared]: `${text}\n` });
    expect(stale()).toEqual(["app", "other"]);
    write({ [shared]: text });
  }
});

test("without the recipe's dependsOn, the old pass is replayed", () => {
  const { lintApp, write } = monorepo({ tasks: { lint: {} } });
  expectPass(lintApp());
  write(TOO_SHORT);
  expectPass(lintApp());
});
