import { createRequire } from "node:module";
import path from "node:path";

export const require = createRequire(import.meta.url);
export const ts = require("typescript");

/** Test files live only in memory, under this folder. */
export const ROOT = path.resolve(import.meta.dirname, "../in-memory");

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  types: [],
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
};
const GLOBALS = `declare const console: { log(...data: any[]): void };
declare namespace JSX { interface Element {} interface IntrinsicElements { div: {} } }`;
const parsed = new Map();
/** Without it, each program looks for the package.json above every file of the library. */
const manifests = ts.createModuleResolutionCache(ROOT, (name) => name);

/** By names and options: the last program, whose structure the next one takes over. */
const layouts = new Map();
/** A case is parsed and compiled several times in a row. */
const recent = new Map();
const MOST_RECENT = 8;

/** A real program over `files`, a map from name to text. */
export function programOf(files, compilerOptions = {}) {
  const key = JSON.stringify([files, compilerOptions]);
  if (!recent.has(key)) recent.set(key, createProgram(files, compilerOptions));
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value);
  return recent.get(key);
}

function createProgram(files, compilerOptions) {
  const options = { ...OPTIONS, ...compilerOptions };
  const texts = new Map(
    Object.entries({ ...files, "globals.d.ts": GLOBALS }).map(([name, text]) => [
      path.join(ROOT, name),
      text,
    ]),
  );
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getModuleResolutionCache: () => manifests,
    directoryExists: (name) => name === ROOT || ts.sys.directoryExists(name),
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    getSourceFile(name, parseOptions) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), parseOptions, true);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, parseOptions));
      return parsed.get(name);
    },
  };
  const layout = JSON.stringify([Object.keys(files), compilerOptions]);
  layouts.set(layout, ts.createProgram([...texts.keys()], options, host, layouts.get(layout)));
  return layouts.get(layout);
}

/** The compiler's errors in a file, each with its line, counted from 1. */
export function errorsOf(code, { filename = "file.ts", files = {}, compilerOptions } = {}) {
  const program = programOf({ ...files, [filename]: code }, compilerOptions);
  const source = program.getSourceFile(path.join(ROOT, filename));
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    (error) => ({
      line: source.getLineAndCharacterOfPosition(error.start).line + 1,
      text: `TS${error.code}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
    }),
  );
}

/** The JavaScript that the code compiles to, as a tree without parentheses or comments. */
export function runtimeTree(code, file = "file.ts") {
  const describe = (node) => {
    if (ts.isParenthesizedExpression(node)) return describe(node.expression);
    const parts = [node.kind, ts.isSourceFile(node) ? "" : node.text];
    ts.forEachChild(node, (child) => void parts.push(describe(child)));
    return parts;
  };
  return describe(ts.createSourceFile("out.jsx", transpile(code, file), ts.ScriptTarget.Latest));
}

export function transpile(code, file = "file.ts") {
  const compilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.React,
  };
  return ts.transpileModule(code, { fileName: file, compilerOptions }).outputText;
}
