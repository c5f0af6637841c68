// Lints one file with the pack alone.
import type { ESLint, Linter } from "eslint";
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { rules } from "../../rules";
import { type Check, findsNothing, PreviewFile } from "../eslint/lint-pass";
import { type PresetName, presets } from "../eslint/presets";
import { cached } from "../memo";
import type { ProjectFinder } from "../projects/finder";
import type { Project } from "../projects/project";
import { COMPONENT_PARSERS } from "../projects/source-files";
import { componentParserFor, Programs, typedParser } from "../projects/typed-parser";
import { createEngine } from "./engine";

/** What became of one file. */
export interface FileOutcome {
  readonly result: ESLint.LintResult;
  readonly isFixed: boolean;
  /** It has fixes, but to write it as UTF-8 would change other characters. */
  readonly isLeftUnfixed: boolean;
}

const PREFIX = "tuples/";

/** ESLint is given only the files in which a first look at the compiler's tree finds something. */
export class FileLinter {
  readonly programs = new Programs();
  readonly #parser: object;
  readonly #checks: readonly Check[];
  readonly #engines = new Map<object, Promise<ESLint>>();

  constructor(
    finder: ProjectFinder,
    private readonly preset: PresetName,
    private readonly fixes: boolean,
  ) {
    this.#parser = typedParser(finder, this.programs);
    this.#checks = Object.entries(presets[preset]).flatMap(
      ([name, setting]) =>
        rules[name.slice(PREFIX.length)]?.checkWith(Array.isArray(setting) ? setting[1] : {}) ?? [],
    );
  }

  async lint(project: Project, filePath: string): Promise<FileOutcome> {
    const isComponent = COMPONENT_PARSERS.has(path.extname(filePath));
    if (!isComponent && this.#isClean(this.programs.of(project), filePath)) {
      return {
        result: resultWith(
          { filePath: path.normalize(filePath), suppressedMessages: [], usedDeprecatedRules: [] },
          [],
        ),
        isFixed: false,
        isLeftUnfixed: false,
      };
    }
    const bytes = fs.readFileSync(filePath);
    const canFix = this.fixes && isUtf8(bytes);
    const text = isUtf8(bytes) ? bytes.toString() : (ts.sys.readFile(filePath) ?? "");
    const engine = await this.#engineFor(
      (isComponent && componentParserFor(filePath)) || this.#parser,
      filePath,
      canFix,
    );
    const [result] = await engine.lintText(text, { filePath });
    if (!result) {
      throw new Error(`ESLint has skipped ${filePath}`);
    }
    const messages = result.messages.filter(isOwnMessage);
    // A fix is never written over a parsing error that it may have caused.
    const output = messages.some(({ fatal }) => fatal) ? undefined : result.output;
    if (output !== undefined) {
      fs.writeFileSync(filePath, output);
    }
    return {
      result: resultWith(result, messages),
      isFixed: output !== undefined,
      isLeftUnfixed: this.fixes && !canFix && messages.some(({ fix }) => fix),
    };
  }

  /** A comment may turn on another of the pack's rules, or set an option. */
  #isClean(program: ts.Program, name: string): boolean {
    const source = program.getSourceFile(name);
    if (
      !source ||
      program.getSyntacticDiagnostics(source).length > 0 ||
      /\/\*\s*eslint\s[^*]*tuples\//.test(source.text)
    ) {
      return false;
    }
    const file = new PreviewFile(program, source);
    return this.#checks.every((check) => findsNothing(file, check));
  }

  #engineFor(parser: object, file: string, fixes: boolean): Promise<ESLint> {
    const parserOptions = {
      parser: this.#parser,
      projectService: true,
      extraFileExtensions: [...COMPONENT_PARSERS.keys()],
    };
    const config = {
      plugins: { tuples: { rules } },
      rules: presets[this.preset],
      files: ["**/*.*"],
      languageOptions: { parser, parserOptions },
      linterOptions: { reportUnusedDisableDirectives: "off" },
    };
    const create = (): Promise<ESLint> =>
      createEngine({
        // ESLint skips what lies outside its folder.
        cwd: path.parse(file).root,
        overrideConfig: config as unknown as Linter.Config,
        fix: fixes && isOwnMessage,
      });
    return fixes === this.fixes ? cached(this.#engines, parser, create) : create();
  }
}

/** Comments about other rules cause reports too: that a rule is unknown, or from one that they turn on. */
function isOwnMessage({ ruleId, message }: Linter.LintMessage): boolean {
  return ruleId ? ruleId.startsWith(PREFIX) : message.startsWith("Parsing error");
}

function resultWith(
  result: Pick<ESLint.LintResult, "filePath" | "suppressedMessages" | "usedDeprecatedRules">,
  messages: Linter.LintMessage[],
): ESLint.LintResult {
  const [errors = [], warnings = []] = [2, 1].map((level) =>
    messages.filter(({ severity }) => severity === level),
  );
  return {
    ...result,
    messages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}
