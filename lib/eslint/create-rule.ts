import path from "node:path";
import { pathToFileURL } from "node:url";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

import type { Finding } from "../finding";
import { memoize } from "../memo";
import { LintedFile } from "../proof/linted-file";
import { type Analysis, TrialRunner } from "../proof/trials";
import { recover } from "../recover";
import { packageRoot } from "./package";
import { report } from "./report";
import { type TypedTree, typedTreeOf } from "./typed-tree";

/** What a rule works with while it listens. */
export interface LintPass<Id extends string> {
  readonly file: LintedFile;
  readonly nodeOf: TypedTree["nodeOf"];
  /** Starts an analysis. Its finding is reported at the end of the file, once its edits are proved. */
  readonly analyze: (analysis: Analysis<Finding<Id> | undefined>) => void;
}

type Flags = Record<string, boolean>;

interface RuleDefinition<Id extends string, Options extends Flags> {
  readonly name: string;
  readonly description: string;
  readonly type: "problem" | "suggestion";
  readonly hasSuggestions: boolean;
  readonly messages: Record<Id, string>;
  /** The description of each option. All are booleans that default to `false`. */
  readonly options?: Record<keyof Options, string>;
  readonly listen: (pass: LintPass<Id>, options: Partial<Options>) => TSESLint.RuleListener;
}

const NO_TYPES =
  "eslint-plugin-tuples needs type information, and this file has none. Set `languageOptions.parserOptions.projectService` " +
  "to `true` with @typescript-eslint/parser, or apply `tuples.configs.disabled` to this file.";

export type Rule = TSESLint.RuleModule<string, readonly unknown[], { requiresTypeChecking: true }>;

export function createRule<Id extends string, Options extends Flags = Flags>(
  definition: RuleDefinition<Id, Options>,
): Rule {
  const { name, description, type, hasSuggestions, messages, options = {}, listen } = definition;
  const flags = Object.entries<string>(options);
  const properties = Object.fromEntries(
    flags.map(([flag, text]) => [flag, { type: "boolean", description: text } as const]),
  );
  const meta: Rule["meta"] = {
    type,
    docs: {
      description,
      requiresTypeChecking: true,
      url: pathToFileURL(path.join(packageRoot, "docs", "rules", `${name}.md`)).href,
    },
    fixable: "code",
    hasSuggestions,
    messages: { ...messages, missingTypeInformation: NO_TYPES },
    schema: flags.length > 0 ? [{ type: "object", properties, additionalProperties: false }] : [],
    defaultOptions: flags.length > 0 ? [Object.fromEntries(flags.map(([flag]) => [flag, false]))] : [],
  };

  const create: Rule["create"] = (context) => {
    const { sourceCode } = context;
    const shared = sharedStateOf(sourceCode);
    if (!shared) {
      return explainMissingTypes(context);
    }
    const { file, runner, services, nodeOf } = shared;
    const findings: Finding<Id>[] = [];
    function* collect(analysis: Analysis<Finding<Id> | undefined>): Analysis<void> {
      const finding = yield* analysis;
      if (finding) {
        findings.push(finding);
      }
    }
    const pass: LintPass<Id> = {
      file,
      nodeOf,
      analyze: (analysis) => {
        runner.start(collect(analysis));
      },
    };
    const listeners = Object.entries(listen(pass, context.options[0] ?? {})) as [
      string,
      (node: TSESTree.Node) => void,
    ][];
    return {
      ...Object.fromEntries(
        listeners.map(([selector, listener]) => [
          selector,
          (node: TSESTree.Node): void => {
            recover(() => {
              listener(node);
            });
          },
        ]),
      ),
      // By now every rule has seen the file, so the first to get here proves the edits of all.
      "Program:exit": () => {
        runner.finish();
        for (const finding of findings) {
          recover(() => {
            report(context, services, finding);
          });
        }
      },
    };
  };
  return { meta, create };
}

interface SharedState extends TypedTree {
  readonly file: LintedFile;
  readonly runner: TrialRunner;
}

const sharedStateOf = memoize((sourceCode: Readonly<TSESLint.SourceCode>): SharedState | undefined => {
  const tree = recover(() => typedTreeOf(sourceCode));
  if (!tree) {
    return undefined;
  }
  const file = new LintedFile(tree.program, tree.source);
  return { ...tree, file, runner: new TrialRunner(file) };
});

const toldAboutTypes = new WeakSet<object>();

/** One report for a TypeScript file, from whichever rule comes first. Other files are skipped. */
function explainMissingTypes(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
): TSESLint.RuleListener {
  // A block that a processor cut out of Markdown or Astro is no file that a tsconfig.json could include.
  const isOwnFile = context.filename === context.physicalFilename;
  if (isOwnFile && /\.[cm]?tsx?$/.test(context.filename) && !toldAboutTypes.has(context.sourceCode)) {
    toldAboutTypes.add(context.sourceCode);
    return {
      Program: () => {
        context.report({ loc: { line: 1, column: 0 }, messageId: "missingTypeInformation" });
      },
    };
  }
  return {};
}
