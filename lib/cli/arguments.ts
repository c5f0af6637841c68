import { parseArgs } from "node:util";

/** Bad input. Its message is all that the user sees. */
export class UsageError extends Error {}

/** What `--help` prints. */
export const HELP = `Usage: eslint-plugin-tuples [options] [paths]

Checks argument lists in TypeScript and JavaScript. It needs no config: files and
options come from tsconfig.json or jsconfig.json. The default path is this folder.

Options:
  --fix                 Apply the fixes that are safe
  --strict              Use the strict preset in place of the recommended one
  -p, --project FILE    Use this tsconfig.json, or the one in this folder; can be repeated
  -f, --format NAME     An ESLint formatter, such as json (default: stylish)
  --no-error-on-unmatched-pattern
                        Pass if none of the paths can be checked, as a hook needs
  -h, --help            Show this text
  -v, --version         Show the version

Exit code: 0 without problems, 1 with problems, 2 if the check could not be made.`;

const OPTIONS = {
  fix: { type: "boolean" },
  strict: { type: "boolean" },
  project: { type: "string", short: "p", multiple: true },
  format: { type: "string", short: "f" },
  "no-error-on-unmatched-pattern": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** The command line, as it was typed. */
export type CommandLine = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

/** Throws a `UsageError` for a flag that is unknown or lacks its value. */
export function parseCommandLine(args: string[]): CommandLine {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.(?:\s|$)/);
    throw new UsageError(`${reason ?? "Bad arguments"}. See --help.`);
  }
}
