// Which library's function an expression is: by its import, or else by the interface that declares it.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { LintedFile } from "../linted-file";
import { packageExportOf } from "../values/packages";
import { LIBRARY_OF_INTERFACE, methodOf } from "./frameworks";

/** A function by its library's name for it: "trim" of "lodash". */
export interface LibraryFunction {
  readonly library: string;
  readonly name: string;
}

/** The library, and the function if the module is just one: `lodash/trim`, `lodash.trim`, `ramda/src/T.js`. */
const SPECIFIER =
  /^(es-toolkit\/compat|lodash|underscore|ramda)(?:-es)?(?:[./](?:(?:src|es|modules|cjs)\/)?(\w+)(?:\.js)?)?$/;

/** By the import alone, which needs no typings. */
export function importedFunctionOf(file: LintedFile, expression: ts.Expression): LibraryFunction | undefined {
  const imported = packageExportOf(file, expression);
  if (!imported) {
    return undefined;
  }
  const [, library = imported.specifier, module] = SPECIFIER.exec(imported.specifier) ?? [];
  // `import { _ } from "underscore"` is the module again.
  const name = imported.name.replace(/^_(?:\.|$)/, "");
  return { library, name: [module === name ? undefined : module, name].filter(Boolean).join(".") };
}

/** `signatures` are the expression's. */
export function libraryFunctionOf(
  file: LintedFile,
  expression: ts.Expression,
  signatures: readonly ts.Signature[],
): LibraryFunction | undefined {
  const method = signatures[0] && methodOf(signatures[0]);
  const library = method && LIBRARY_OF_INTERFACE.get(method.owner);
  const imported = importedFunctionOf(file, expression);
  // `lodash.trimend` has lost its capitals, and es-toolkit has no such interface.
  return library && (imported?.library ?? library) === library ? { library, name: method.name } : imported;
}

/** The packages that the manifests above the file depend on, nearest first. Read anew, since a likely finding is rare. */
export function* dependenciesAbove({ fileName }: ts.SourceFile): Generator<readonly string[]> {
  for (let folder = fileName; folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    const manifest = path.join(folder, "package.json");
    if (fs.existsSync(manifest)) {
      const { dependencies, devDependencies, peerDependencies } = (ts.readConfigFile(manifest, (name) =>
        ts.sys.readFile(name),
      ).config ?? {}) as Partial<Record<string, object>>;
      yield Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
    }
  }
}
