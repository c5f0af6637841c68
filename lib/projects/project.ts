// The files and options of one program: those of a tsconfig.json, or inferred ones.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { memoize } from "../memo";
import { COMPONENT_PARSERS, isSourceName, toFileName } from "./source-files";

/** What a program is built from. */
export interface Project {
  /** The config file or, if there is none, the folder. */
  readonly name: string;
  readonly isInferred: boolean;
  readonly fileNames: ReadonlySet<string>;
  readonly options: ts.CompilerOptions;
  readonly projectReferences: readonly ts.ProjectReference[];
  /** What is wrong with the config file. */
  readonly errors: readonly ts.Diagnostic[];
  /** When its files were listed. */
  readonly readAt: number;
}

/** "No inputs", which a config with only references may have, and an option of a later compiler. */
const HARMLESS_ERRORS = new Set([18002, 18003, 5023, 5025]);

/** So is an edition of the language that this compiler does not know yet. */
function isHarmless({ code, file, start = 0, length = 0 }: ts.Diagnostic): boolean {
  return (
    HARMLESS_ERRORS.has(code) || /^"es20\d\d[\w.]*"$/i.test(file?.text.slice(start, start + length) ?? "")
  );
}

/** A config file that cannot be read gives a project with errors. */
export function readProject(configFile: string): Project {
  const errors: ts.Diagnostic[] = [];
  const host = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => void errors.push(error),
  };
  const components = [...COMPONENT_PARSERS.keys()].map((extension) => ({
    extension,
    isMixedContent: false,
    scriptKind: ts.ScriptKind.Deferred,
  }));
  const readAt = Date.now();
  const parsed = ts.getParsedCommandLineOfConfigFile(
    configFile,
    undefined,
    host,
    undefined,
    undefined,
    components,
  );
  return {
    name: configFile,
    isInferred: false,
    fileNames: new Set(parsed?.fileNames),
    options: withOwnDefaults(parsed?.options ?? {}, configFile),
    projectReferences: parsed?.projectReferences ?? [],
    errors: [...errors, ...(parsed ? ts.getConfigFileParsingDiagnostics(parsed) : [])].filter(
      (error) => !isHarmless(error),
    ),
    readAt,
  };
}

/** Up to TypeScript 5, that is what no `types` means. */
const ALL_TYPES = parseInt(ts.version) >= 6 ? { types: ["*"] } : {};

/** Under `npx` the compiler may be newer than the project's own, whose defaults the config was written for. */
function withOwnDefaults(options: ts.CompilerOptions, configFile: string): ts.CompilerOptions {
  const manifest = resolveFrom(configFile, "typescript/package.json");
  const { version = "6" } = (manifest ? JSON.parse(fs.readFileSync(manifest, "utf8")) : {}) as {
    version?: string;
  };
  if (parseInt(version) < 6) {
    options.strict ??= false;
    Object.assign(options, options.types ? {} : ALL_TYPES);
  }
  return options;
}

/** The file of a package, as another file would find it. */
export function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** For a folder without a config. Nobody has asked for JavaScript to be type-checked there, so it is not. */
export function inferProject(folder: string, files: readonly string[]): Project {
  const isOutput = (file: string): boolean =>
    /^(?:dist|build|out|coverage)[\\/]|(?:^|[\\/])\./.test(path.relative(folder, file));
  return {
    name: folder,
    isInferred: true,
    fileNames: new Set(files.filter((file) => isSourceName(file) && !isOutput(file))),
    options: {
      ...ALL_TYPES,
      allowJs: true,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      esModuleInterop: true,
      allowImportingTsExtensions: true,
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
    projectReferences: [],
    errors: [],
    readAt: Date.now(),
  };
}

/** The listed files and all of the project's own that they import. To scan for imports is much cheaper than to build the program. */
export const importedFilesOf = memoize(({ name, fileNames, options }: Project): ReadonlySet<string> => {
  const files = new Set(fileNames);
  const cache = ts.createModuleResolutionCache(path.dirname(name), (file) => file, options);
  for (const file of files) {
    const { importedFiles, referencedFiles } = ts.preProcessFile(ts.sys.readFile(file) ?? "", true, true);
    for (const { fileName } of importedFiles) {
      const module = ts.resolveModuleName(fileName, file, options, ts.sys, cache).resolvedModule;
      if (
        module &&
        !module.isExternalLibraryImport &&
        ((options.allowJs ?? options.checkJs) === true || /tsx?$/.test(module.extension))
      ) {
        files.add(module.resolvedFileName);
      }
    }
    referencedFiles.forEach(({ fileName }) => files.add(toFileName(path.dirname(file), fileName)));
  }
  return files;
});
