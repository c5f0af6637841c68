import { ts } from "../support/compiler";
import { plugin } from "../support/lint";
import { FAULTS, passesList } from "./faults";
import { fixAndCompile, lintFiles, writeEdits } from "./lint";
import { configOf, layOut, loadProgram } from "./projects";

/** Each file with a finding is compiled again, which takes seconds in the largest package. */
const MOST_FILES = 30;

const ABOUT_LENGTH =
  /spread argument|Expected .*argument|expects \d+ argument|element\(s\)|at position \d+ in target|IArguments|is 'readonly'/;

/** The innermost call with a list around the position, if the compiler objects to the length or the form of that list. */
function refusedCallAt(program, source, position) {
  let call;
  const visit = (node) => {
    if (node.pos <= position && position < node.end) {
      call = passesList(node) && (!call || node.getStart() < position) ? node : call;
      ts.forEachChild(node, visit);
    }
  };
  visit(source);
  const isRefusal = ({ start, messageText }) =>
    call.getStart() <= start &&
    start < call.end &&
    ABOUT_LENGTH.test(ts.flattenDiagnosticMessageText(messageText, " "));
  return call && program.getSemanticDiagnostics(source).some(isRefusal) ? call : undefined;
}

/** Plants one kind of fault in a copy of the package, and counts what is found and repaired. */
function plant(name, original, { rules, plant: editFor, footer, needsError }) {
  const root = layOut(name, "work");
  const planted = new Map();
  const edits = new Map();
  for (const file of configOf(root).sources.sort()) {
    if (edits.size === MOST_FILES) break;
    const source = original.getSourceFile(file);
    const own = [];
    const visit = (node) => {
      const edit = editFor(node, original.getTypeChecker());
      if (edit) own.push(edit);
      else ts.forEachChild(node, visit);
    };
    ts.forEachChild(source, visit);
    if (own.length === 0) continue;
    own.sort((a, b) => a.range[0] - b.range[0]);
    let growth = 0;
    planted.set(
      file,
      own.map(({ range: [start, end], text, place = start }) => {
        const position = place + growth;
        growth += text.length - (end - start);
        return position;
      }),
    );
    const end = source.text.length;
    edits.set(file, footer ? [...own, { range: [end, end], text: footer(file.endsWith(".js")) }] : own);
  }
  const tally = { planted: 0, found: 0, fixed: 0, suggested: 0, missed: [], broken: [] };
  const files = writeEdits(original, edits);
  if (files.length === 0) return tally;

  const program = loadProgram(root);
  const reports = lintFiles(root, program, files, plugin.configs.recommended.rules);
  for (const [file, positions] of planted) {
    const source = program.getSourceFile(file);
    for (const position of positions) {
      const call = needsError ? refusedCallAt(program, source, position) : undefined;
      if (needsError && !call) {
        continue;
      }
      const lineOf = (at) => source.getLineAndCharacterOfPosition(at).line + 1;
      const [line, lastLine] = [lineOf(call?.expression.end ?? position), lineOf(call?.end ?? position)];
      const report = reports
        .get(file)
        .find((one) => line <= one.line && one.line <= lastLine && rules.test(one.ruleId));
      tally.planted++;
      tally.found += report ? 1 : 0;
      if (!report?.fix && !report?.suggestions?.length) {
        tally.missed.push(`${file.slice(root.length + 1)}:${line} ${report?.messageId ?? "no report"}`);
      }
      if (report?.fix) tally.fixed++;
      else if (report?.suggestions?.length) tally.suggested++;
    }
  }
  return { ...tally, broken: fixAndCompile(root, program, reports, files) };
}

/** `original` is the program of the untouched copy. */
export function measureRecall(name, original) {
  return Object.entries(FAULTS).map(([kind, fault]) => ({ kind, ...plant(name, original, fault) }));
}
