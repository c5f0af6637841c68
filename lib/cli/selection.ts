// From the paths on the command line to the files of each project, and those that cannot be checked.
import fs from "node:fs";
import path from "node:path";
import { cached } from "../memo";
import { ProjectFinder } from "../projects/finder";
import type { Project } from "../projects/project";
import { COMPONENT_PARSERS, isSourceName, toFileName } from "../projects/source-files";
import { componentParserFor } from "../projects/typed-parser";
import { UsageError } from "./arguments";

/** What a run covers. */
export interface Selection {
  readonly finder: ProjectFinder;
  readonly byProject: ReadonlyMap<Project, readonly string[]>;
  /** The other files, under the reason, which completes "N files …". */
  readonly unchecked: Map<string, string[]>;
}

/** Throws a `UsageError` for a path that does not exist, unless `mayBeMissing`. */
export function selectFiles(
  paths: readonly string[],
  projects: readonly string[],
  mayBeMissing: boolean,
): Selection {
  const configFiles = projects.map(configFileAt);
  const finder = new ProjectFinder(process.cwd(), configFiles);
  const defaults =
    configFiles.length > 0
      ? [
          ...configFiles.map((name) => path.dirname(name)),
          ...finder.givenProjects.flatMap(({ fileNames }) =>
            [...fileNames].filter((name) => fs.existsSync(name)),
          ),
        ]
      : ["."];
  const [byProject, unchecked] = [new Map<Project, string[]>(), new Map<string, string[]>()];
  const skip = (file: string, reason: string): void => void cached(unchecked, reason, () => []).push(file);

  const named = (paths.length > 0 ? paths : defaults)
    .filter((name) => !mayBeMissing || fs.existsSync(name))
    .map(existingPath);
  for (const file of new Set(
    named.flatMap((name) => (fs.statSync(name).isDirectory() ? finder.sources.under(name) : name)),
  )) {
    const specifier = COMPONENT_PARSERS.get(path.extname(file));
    const isWanted = isSourceName(file) && !finder.sources.isIgnored(file);
    const project = isWanted ? finder.projectOf(file) : undefined;
    if (!isWanted) {
      skip(file, isSourceName(file) ? "that git ignores" : "of another kind");
    } else if (!project) {
      skip(file, "outside every project");
    } else if (project.errors.length > 0) {
      skip(file, "under a broken config");
    } else if (specifier && !componentParserFor(file)) {
      skip(file, `for lack of ${specifier}`);
    } else {
      cached(byProject, project, () => []).push(file);
    }
  }
  return { finder, byProject, unchecked };
}

function existingPath(name: string): string {
  if (!fs.existsSync(name)) {
    throw new UsageError(`There is no file or folder "${name}".`);
  }
  return toFileName(name);
}

function configFileAt(name: string): string {
  const found = existingPath(name);
  const candidates = fs.statSync(found).isDirectory()
    ? [`${found}/tsconfig.json`, `${found}/jsconfig.json`]
    : [found];
  const configFile = candidates.find((candidate) => fs.existsSync(candidate));
  if (configFile === undefined) {
    throw new UsageError(`"${name}" has no tsconfig.json or jsconfig.json.`);
  }
  return configFile;
}
