// typescript-eslint's native backend hands out a facade over TypeScript 7, in which no edit can be compiled.
// This keeps a TypeScript 6 program of the same tsconfig.json beside it.
import fs from "node:fs";
import ts from "typescript";
import { preferReferencedSources } from "./internals";
import { parseConfigFile } from "./options";

interface Project {
  /** The facade that `program` mirrors. It is replaced whenever the backend sees a change. */
  readonly facade: ts.Program;
  readonly program: ts.Program;
  readonly files: Map<string, CachedFile>;
}

interface CachedFile {
  /** When the file on disk was last changed. `NaN` if the text is not from there. */
  readonly modified: number | undefined;
  readonly source: ts.SourceFile | undefined;
}

/** Only the last project is kept: ESLint goes through a repository folder by folder. */
let current: (Project & { readonly configFile: string }) | undefined;

function configFileOf(facade: ts.Program): string {
  const { configFilePath } = facade.getCompilerOptions();
  if (typeof configFilePath !== "string") {
    throw new Error("the native backend's project has no tsconfig.json");
  }
  return configFilePath;
}

/** The texts that ESLint has seen, where they differ from the disk. Each holds until its file is saved. */
const unsaved = new Map<string, { readonly text: string; readonly modified: number | undefined }>();

function modifiedTimeOf(name: string): number | undefined {
  return fs.statSync(name, { throwIfNoEntry: false })?.mtimeMs;
}

/** To be told of every file that is linted, also one for which no program is built. Other files may import it. */
export function noteLintedText({ fileName, text }: ts.SourceFile): void {
  if (ts.sys.readFile(fileName) === text) {
    unsaved.delete(fileName);
  } else {
    unsaved.set(fileName, { text, modified: modifiedTimeOf(fileName) });
  }
}

/** Whether the program for this facade is built already, and so costs nothing more. */
export function hasClassicProgram(facade: ts.Program): boolean {
  return current?.facade === facade;
}

/** A TypeScript 6 program in which `linted` has the text that ESLint sees. */
export function classicProgramFor(facade: ts.Program, linted: ts.SourceFile): ts.Program {
  if (current?.facade === facade && current.program.getSourceFile(linted.fileName)?.text === linted.text) {
    return current.program;
  }
  const configFile = configFileOf(facade);
  const config = parseConfigFile(configFile);
  if (!config) {
    throw new Error(`${configFile} cannot be read`);
  }
  const { options, projectReferences = [] } = config;
  const isSameProject =
    current?.configFile === configFile &&
    JSON.stringify(current.program.getCompilerOptions()) === JSON.stringify(options);
  const previous = isSameProject ? current : undefined;
  const files = previous?.files ?? new Map<string, CachedFile>();
  const program = ts.createProgram({
    rootNames: facade.getRootFileNames(),
    options,
    projectReferences,
    host: cachingHost(options, files, linted),
  });
  current = { configFile, facade, program, files };
  return program;
}

function cachingHost(
  options: ts.CompilerOptions,
  files: Map<string, CachedFile>,
  linted: ts.SourceFile,
): ts.CompilerHost {
  const host = ts.createCompilerHost(options, true);
  const { fileName: lintedName, text: lintedText } = linted;
  preferReferencedSources(host);
  host.getSourceFile = (name, parseOptions) => {
    const modified = modifiedTimeOf(name);
    const [cached, buffer] = [files.get(name), unsaved.get(name)];
    const seen = name === lintedName ? lintedText : buffer?.modified === modified ? buffer?.text : undefined;
    if (cached && (seen === undefined ? cached.modified === modified : cached.source?.text === seen)) {
      return cached.source;
    }
    const text = seen ?? host.readFile(name);
    const source = text === undefined ? undefined : ts.createSourceFile(name, text, parseOptions, true);
    files.set(name, { modified: unsaved.has(name) ? NaN : modified, source });
    return source;
  };
  return host;
}
