// typescript-eslint's parser, on programs that are built here. Its project service needs a config, and loads more than a run needs.
import { parseForESLint } from "@typescript-eslint/parser";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { type GivenText, ProgramCache } from "../compiler/program-cache";
import { manifest } from "../eslint/package";
import type { ProjectFinder } from "./finder";
import { type Project, resolveFrom } from "./project";
import { COMPONENT_PARSERS, toFileName } from "./source-files";

type ParserOptions = NonNullable<Parameters<typeof parseForESLint>[1]>;

/** The program of one project at a time: files are linted folder by folder. */
export class Programs {
  #current: { readonly project: Project; readonly cache: ProgramCache; program?: ts.Program } | undefined;

  /** The project as it is on disk or, if a file is given, with that text in it. */
  of(project: Project, file?: { readonly name: string } & GivenText): ts.Program {
    const current =
      this.#current?.project === project
        ? this.#current
        : (this.#current = { project, cache: new ProgramCache() });
    const { program, cache } = current;
    if (program && (!file || program.getSourceFile(file.name)?.text === file.text)) {
      return program;
    }
    // The compiler can read a component only once its parser has cut the script out.
    const isComponent = (name: string): boolean => COMPONENT_PARSERS.has(path.extname(name));
    const component = file && isComponent(file.name) ? [file.name] : [];
    const config = {
      rootNames: [...[...project.fileNames].filter((name) => !isComponent(name)), ...component],
      options: component.length > 0 ? { ...project.options, allowNonTsExtensions: true } : project.options,
      projectReferences: project.projectReferences,
      ...(program && { oldProgram: program }),
    };
    return (current.program = cache.build(config, (name) => (name === file?.name ? file : undefined)));
  }
}

/** In JavaScript, core rules are to see the scopes that ESLint's own parser gives: CommonJS's, and no globals of the DOM. */
export function parseAsWritten(text: string, options: ParserOptions): ReturnType<typeof parseForESLint> {
  const isJavaScript = /\.[cm]?jsx?$/.test(options.filePath ?? "");
  const globalReturn = options.ecmaFeatures?.globalReturn ?? options.sourceType === "commonjs";
  return parseForESLint(
    text,
    isJavaScript ? { lib: [], ...options, ecmaFeatures: { ...options.ecmaFeatures, globalReturn } } : options,
  );
}

/** An ESLint parser. It gives types where `projectService` is on, which the parsers of components turn off for templates. */
export function typedParser(finder: ProjectFinder, programs: Programs): object {
  const parse = (text: string, options: ParserOptions): ReturnType<typeof parseForESLint> => {
    const name = toFileName(options.filePath ?? "");
    const project = options.projectService ? finder.projectOf(name) : undefined;
    const scriptKind = COMPONENT_PARSERS.has(path.extname(name))
      ? options.ecmaFeatures?.jsx
        ? ts.ScriptKind.TSX
        : ts.ScriptKind.TS
      : undefined;
    const program = project && programs.of(project, { name, text, scriptKind });
    return parseAsWritten(text, {
      ...options,
      project: false,
      projectService: false,
      programs: program ? [program] : null,
    });
  };
  return { meta: { name: `${manifest.name}/parser`, version: manifest.version }, parseForESLint: parse };
}

/** The parser for a component: the project's own, or else one that was installed beside this package. */
export function componentParserFor(file: string): object | undefined {
  const specifier = COMPONENT_PARSERS.get(path.extname(file)) ?? "";
  const entry = resolveFrom(file, specifier) ?? resolveFrom(__filename, specifier);
  return entry === undefined ? undefined : (createRequire(__filename)(entry) as object);
}
