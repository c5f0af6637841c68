// Config entries that give every file of a project its types, and leave all other files as they are.
import { meta, parseForESLint } from "@typescript-eslint/parser";
import path from "node:path";
import { ProjectFinder } from "../projects/finder";
import { type Project, resolveFrom } from "../projects/project";
import { COMPONENT_PARSERS, isSourceName, SCRIPT_EXTENSIONS, toFileName } from "../projects/source-files";
import { componentParserFor, Programs, typedParser } from "../projects/typed-parser";
import { manifest } from "./package";

/** Entries that end in `preset`. Which files they apply to is read from the tsconfig.json files as ESLint asks. */
export function entriesFor(root: string, preset: { readonly name: string }): { name: string }[] {
  const finder = new ProjectFinder(root);
  const projectOf = (file: string): Project | undefined =>
    isSourceName(file) && !finder.sources.isIgnored(toFileName(file))
      ? finder.projectOf(toFileName(file))
      : undefined;
  // The project service is shared with other typed rules, so it gets every file that it can find.
  const isForService = (file: string): boolean => {
    const project = projectOf(file);
    return (
      project !== undefined &&
      !project.isInferred &&
      (project.fileNames.has(toFileName(file)) || !COMPONENT_PARSERS.has(path.extname(file)))
    );
  };
  const parsers = [
    { parser: { meta, parseForESLint }, takes: isForService },
    {
      parser: typedParser(finder, new Programs()),
      takes: (file: string) => projectOf(file) !== undefined && !isForService(file),
    },
  ];
  const options = {
    project: false,
    projectService: true,
    tsconfigRootDir: root,
    extraFileExtensions: [...COMPONENT_PARSERS.keys()],
  };
  return parsers.flatMap(({ parser, takes }) => [
    {
      ...preset,
      files: [`**/*.{${SCRIPT_EXTENSIONS.join(",")}}`],
      ignores: [(file: string) => !takes(file)],
      languageOptions: { parser, parserOptions: options },
    },
    ...[...COMPONENT_PARSERS].map(([extension, specifier]) => {
      const outer = componentParserFor(path.join(root, `component${extension}`));
      const isParsed = outer !== undefined || hasPluginFor(root, extension);
      return {
        ...preset,
        files: [`**/*${extension}`],
        ignores: [(file: string) => !takes(file) || (!isParsed && warnOfMissing(specifier))],
        languageOptions: { ...(outer && { parser: outer }), parserOptions: { ...options, parser } },
      };
    }),
  ]);
}

/** Under pnpm only the plugin can load its parser. The user's own entry then sets it. */
function hasPluginFor(root: string, extension: string): boolean {
  return resolveFrom(path.join(root, "package.json"), `eslint-plugin-${extension.slice(1)}`) !== undefined;
}

const missingParsers = new Set<string>();

function warnOfMissing(specifier: string): true {
  if (!missingParsers.has(specifier)) {
    missingParsers.add(specifier);
    process.emitWarning(
      `${manifest.name} cannot check the components of this project. Install ${specifier}.`,
    );
  }
  return true;
}
