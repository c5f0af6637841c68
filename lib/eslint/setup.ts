// Config entries that give every file of a project its types, and leave all other files as they are.
import { meta } from "@typescript-eslint/parser";
import fs from "node:fs";
import path from "node:path";
import { ProjectFinder } from "../projects/finder";
import { type Project, resolveFrom } from "../projects/project";
import { COMPONENT_PARSERS, isSourceName, SCRIPT_EXTENSIONS, toFileName } from "../projects/source-files";
import { componentParserFor, parseAsWritten, Programs, typedParser } from "../projects/typed-parser";
import { firstLineOf } from "../wording";
import { manifest } from "./package";

/** Entries that end in `preset`. Which files they apply to is read from the tsconfig.json files as ESLint asks. */
export function entriesFor(root: string, preset: { readonly name: string }): { name: string }[] {
  const finder = new ProjectFinder(root);
  const projectOf = (file: string): Project | undefined => {
    // A block that a processor has cut out of Markdown is no file.
    const isWanted = isSourceName(file) && fs.existsSync(file) && !finder.sources.isIgnored(toFileName(file));
    const project = isWanted ? finder.projectOf(toFileName(file)) : undefined;
    const [error] = project?.errors ?? [];
    if (error) {
      warnOnce(`cannot check the files of ${project?.name ?? ""}: ${firstLineOf(error)}`);
    }
    return error ? undefined : project;
  };
  // The project service is shared with other typed rules, so it gets every file that it is sure to find.
  const isForService = (file: string): boolean => {
    const project = projectOf(file);
    return project !== undefined && !project.isInferred && project.fileNames.has(toFileName(file));
  };
  const parsers = [
    { parser: { meta, parseForESLint: parseAsWritten }, takes: isForService },
    {
      parser: typedParser(finder, new Programs()),
      takes: (file: string) => projectOf(file) !== undefined && !isForService(file),
    },
  ];
  const options = {
    project: false,
    // An object, which ESLint merges with the options that the user has given the service.
    projectService: {},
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
        ignores: [
          (file: string) =>
            !takes(file) ||
            (!isParsed && warnOnce(`cannot check the components of this project. Install ${specifier}.`)),
        ],
        languageOptions: { ...(outer && { parser: outer }), parserOptions: { ...options, parser } },
      };
    }),
  ]);
}

/** Under pnpm only the plugin can load its parser. The user's own entry then sets it. */
function hasPluginFor(root: string, extension: string): boolean {
  return resolveFrom(path.join(root, "package.json"), `eslint-plugin-${extension.slice(1)}`) !== undefined;
}

const warnings = new Set<string>();

function warnOnce(text: string): true {
  if (!warnings.has(text)) {
    warnings.add(text);
    process.emitWarning(`${manifest.name} ${text}`);
  }
  return true;
}
