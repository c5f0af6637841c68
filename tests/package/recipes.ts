// The tests follow the documentation as it is printed, so they take its recipes from the pages.
import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, TARBALL } from "./environments";

/** The first code block of a page that starts with the given text. */
export function recipe(page, start) {
  const blocks = fs.readFileSync(path.join(CHECKOUT, page), "utf8").matchAll(/^```\w+\n(.*?)^```/gms);
  const block = [...blocks].find(([, text]) => text.startsWith(start));
  if (!block) throw new Error(`${page} has no block that starts with ${JSON.stringify(start)}`);
  return block[1];
}

/** A JSON block of the manual, by the comment on its first line. */
export function jsonRecipe(title) {
  return JSON.parse(
    recipe(title.includes("command") ? "docs/command.md" : "docs/setup.md", `// ${title}\n`).replace(
      /.*/,
      "",
    ),
  );
}

export const README_CONFIG = recipe("README.md", "// eslint.config.js\n");

export const OWN_ENTRY_CONFIG = recipe("docs/setup.md", "// eslint.config.js, by hand\n");

/** A command of the README, with the tarball under test. */
export function withTarball(start, tarball = TARBALL) {
  return recipe("README.md", start)
    .replace(/\.\/\S+\.tgz/, `'${tarball}'`)
    .trim();
}

/** Adds an entry at the end of a config's list. */
export function withEntry(config, entry) {
  // In Vue's template the entries are the arguments of a call.
  const end = Math.max(config.lastIndexOf("]"), config.lastIndexOf("\n)") + 1);
  return config.slice(0, end) + entry + config.slice(end);
}

/** A user's config, with the README's entry and the imports that it lacks. */
export function withPack(config) {
  const imports = README_CONFIG.match(/^import .*\n/gm).filter(
    (line) => !config.includes(line.split(" from ")[0]),
  );
  const [, entry] = /^export default \[\n(.*)^\];/ms.exec(README_CONFIG);
  return imports.join("") + withEntry(config, entry);
}
