import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { programWith } from "../proof/edited-program";
import { nodeAt } from "../syntax/tree";

/** The compiler's view of the file that ESLint is linting. */
export interface TypedTree {
  readonly services: ParserServicesWithTypeInformation;
  readonly program: ts.Program;
  readonly source: ts.SourceFile;
  /** The compiler's node for one of ESLint's. */
  readonly nodeOf: (node: TSESTree.Node) => ts.Node;
}

/** The rounds of fixes on a file follow one another, so the last program is the one to return to. */
let lastProgram: ts.Program | undefined;

/** `undefined` for a file without type information. */
export function typedTreeOf(sourceCode: Readonly<TSESLint.SourceCode>): TypedTree | undefined {
  const { parserServices, ast } = sourceCode;
  if (!parserServices?.program || !parserServices.esTreeNodeToTSNodeMap) {
    return undefined;
  }
  const services = parserServices as ParserServicesWithTypeInformation;
  const { program, esTreeNodeToTSNodeMap: nodes } = services;
  // The Vue and Svelte parsers make a root of their own, which the map does not know.
  const known = [ast, ...statementsOf(ast)].find((node) => nodes.has(node));
  if (!known) {
    return undefined;
  }
  const source = nodes.get(known).getSourceFile();
  const tree: TypedTree = { services, program, source, nodeOf: (node) => nodes.get(node) };
  const { noResolve, configFilePath } = program.getCompilerOptions();
  if (noResolve && !configFilePath) {
    return backInProject(tree);
  }
  lastProgram = program;
  return tree;
}

/** The top-level statements, also those inside a Svelte script element. */
function statementsOf(program: TSESTree.Program): TSESTree.Node[] {
  return program.body.flatMap((node) =>
    "body" in node && Array.isArray(node.body) ? [node, ...node.body] : [node],
  );
}

/**
 * With `project`, in a run that it takes to have no fixes (`--fix-dry-run`, the Node API in CI), the parser
 * compiles a fixed file alone, without imports or library. Its text is put back into the project.
 */
function backInProject(isolated: TypedTree): TypedTree | undefined {
  const { fileName, text } = isolated.source;
  const stale = lastProgram?.getSourceFile(fileName);
  const program = lastProgram && stale && programWith(lastProgram, stale, text);
  const source = program?.getSourceFile(fileName);
  if (!program || !source) {
    return undefined;
  }
  const twinOf = (node: ts.Node): ts.Node =>
    ts.findAncestor(
      nodeAt(source, node.end - 1),
      ({ kind, pos, end }) => kind === node.kind && pos === node.pos && end === node.end,
    ) ?? source;
  return { ...isolated, program, source, nodeOf: (node) => twinOf(isolated.nodeOf(node)) };
}
