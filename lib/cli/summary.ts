// What a run has checked and what it could not, so that no pass is a silent one.
import path from "node:path";
import ts from "typescript";
import { isChecked } from "../compiler/checking";
import { callOfCallee } from "../syntax/calls";
import { identifiersNamed } from "../syntax/names";
import { isInJavaScript } from "../syntax/tree";
import { count } from "../wording";
import type { FileOutcome } from "./file-linter";
import type { Selection } from "./selection";

const MOST_EXAMPLES = 3;

function examplesOf(names: readonly string[]): string {
  const more = names.length - MOST_EXAMPLES;
  return names.slice(0, MOST_EXAMPLES).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function shown(file: string): string {
  return path.relative(process.cwd(), file) || ".";
}

/** Gathers the facts as files are linted. */
export class Summary {
  readonly #fixed: string[] = [];
  readonly #leftUnfixed: string[] = [];
  readonly #withoutTypeCheck: string[] = [];
  readonly #untypedImports = new Set<string>();

  constructor(private readonly selection: Selection) {}

  add(name: string, program: ts.Program, { isFixed, isLeftUnfixed }: FileOutcome): void {
    const source = program.getSourceFile(name);
    this.#fixed.push(...(isFixed ? [name] : []));
    this.#leftUnfixed.push(...(isLeftUnfixed ? [name] : []));
    if (source) {
      this.#withoutTypeCheck.push(...(isChecked(program, source) ? [] : [name]));
      untypedImportsOf(program, source).forEach((specifier) => this.#untypedImports.add(specifier));
    }
  }

  get lines(): string[] {
    const { byProject, unchecked } = this.selection;
    const projects = [...byProject.keys()].map(
      ({ name, isInferred }) => shown(name) + (isInferred ? " (no config, so with default options)" : ""),
    );
    const checked = count([...byProject.values()].flat().length, "file");
    const about = (files: readonly string[], line: (amount: string) => string): string[] =>
      files.length > 0 ? [`${line(count(files.length, "file"))}: ${examplesOf(files.map(shown))}`] : [];
    const imports = [...this.#untypedImports].sort();
    return [
      ...(projects.length > 0
        ? [`Checked ${checked} in ${count(projects.length, "project")}: ${examplesOf(projects)}`]
        : []),
      ...about(this.#fixed, (files) => `Fixed ${files}`),
      ...about(this.#leftUnfixed, (files) => `Could not fix ${files}, whose encoding is not UTF-8`),
      ...[...unchecked].flatMap(([reason, names]) =>
        about(names, (files) => `Did not check ${files} ${reason}`),
      ),
      ...about(
        this.#withoutTypeCheck,
        (files) =>
          `Checked only the callbacks and JSDoc of ${files} that TypeScript does not check (see checkJs)`,
      ),
      ...(imports.length > 0
        ? [
            `Found no types for ${count(imports.length, "import")}, so calls into them are mostly unchecked: ${examplesOf(imports)}`,
          ]
        : []),
    ];
  }
}

/** Styles, pictures and components have no types to begin with. */
const NOT_CODE =
  /\?|^(?:\.|[@~#$]\w*\/|\/).*\.(?![cm]?[jt]sx?$)(?:css|s[ac]ss|less|svg|png|jpe?g|gif|webp|json|mdx?|html|vue|svelte)$|\.css$/;

function untypedImportsOf(program: ts.Program, source: ts.SourceFile): string[] {
  const imported = source.statements.flatMap((statement) =>
    (ts.isImportDeclaration(statement) && statement.importClause) || ts.isExportDeclaration(statement)
      ? (statement.moduleSpecifier ?? [])
      : [],
  );
  const required = (isInJavaScript(source) ? identifiersNamed(source, "require") : []).flatMap(
    (name) => callOfCallee(name)?.arguments?.[0] ?? [],
  );
  return [...imported, ...required]
    .filter(ts.isStringLiteralLike)
    .filter(
      (specifier) =>
        !NOT_CODE.test(specifier.text) && !program.getTypeChecker().getSymbolAtLocation(specifier),
    )
    .map(({ text }) => text);
}
