// Which files on disk are source code that the pack could check.
import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { cached } from "../memo";

/** The extensions of TypeScript and JavaScript. */
export const SCRIPT_EXTENSIONS = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"];

/** The extensions of components, each with the package that parses it. */
export const COMPONENT_PARSERS: ReadonlyMap<string, string> = new Map([
  [".vue", "vue-eslint-parser"],
  [".svelte", "svelte-eslint-parser"],
]);

/** Whether the name is that of a script or a component. */
export function isSourceName(name: string): boolean {
  const extension = path.extname(name);
  return (
    (SCRIPT_EXTENSIONS.includes(extension.slice(1)) || COMPONENT_PARSERS.has(extension)) &&
    !/\.min\.[cm]?js$/.test(name)
  );
}

/** The path as the compiler writes it: absolute, with forward slashes. */
export function toFileName(...parts: string[]): string {
  return path.resolve(...parts).replaceAll(path.sep, "/");
}

/** The folders above a file, nearest first, up to the top of its repository. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  if (folder === file) {
    return [];
  }
  return fs.existsSync(path.join(folder, ".git")) ? [folder] : [folder, ...foldersAbove(folder)];
}

/** Reads .gitignore files as git does. That works without git, and before `git init`. */
export class SourceFiles {
  readonly #rules = new Map<string, readonly { readonly folder: string; readonly patterns: Ignore }[]>();
  readonly #ignoredFolders = new Map<string, boolean>();

  /** The source files in a folder, at any depth, in a fixed order. Links to folders are not followed. */
  under(folder: string): string[] {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const name = toFileName(folder, entry.name);
        if (entry.isDirectory()) {
          return entry.name === ".git" || this.#isIgnoredFolder(name) ? [] : this.under(name);
        }
        return entry.isFile() && isSourceName(name) && !this.#matches(name, "") ? name : [];
      });
  }

  isIgnored(file: string): boolean {
    return this.#isIgnoredFolder(path.dirname(file)) || this.#matches(file, "");
  }

  #isIgnoredFolder(folder: string): boolean {
    return cached(this.#ignoredFolders, folder, () => {
      const isTop = folder === path.dirname(folder) || fs.existsSync(path.join(folder, ".git"));
      return (
        path.basename(folder) === "node_modules" ||
        (!isTop && (this.#isIgnoredFolder(path.dirname(folder)) || this.#matches(folder, "/")))
      );
    });
  }

  /** The nearest pattern that says anything decides. */
  #matches(name: string, suffix: string): boolean {
    const rules = cached(this.#rules, path.dirname(name), () =>
      foldersAbove(name).flatMap((folder) => {
        const texts = [".git/info/exclude", ".gitignore"].flatMap(
          (list) => ts.sys.readFile(path.join(folder, list)) ?? [],
        );
        return texts.length > 0
          ? { folder, patterns: ignore({ ignorecase: false }).add(texts.join("\n")) }
          : [];
      }),
    );
    const answers = rules.map(({ folder, patterns }) => patterns.test(path.relative(folder, name) + suffix));
    return answers.find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
  }
}
