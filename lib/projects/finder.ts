// Which project a file belongs to, by the rule of the editor: the nearest config that has it, or one that this refers to.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { cached } from "../memo";
import { importedFilesOf, inferProject, type Project, readProject } from "./project";
import { COMPONENT_PARSERS, foldersAbove, SourceFiles, toFileName } from "./source-files";

/** Finds projects on demand, and reads each once. */
export class ProjectFinder {
  readonly sources = new SourceFiles();
  readonly #projects = new Map<string, Project>();
  readonly #configFiles = new Map<string, readonly string[]>();

  /** `root` holds the files that have neither a config nor a package.json above them. `given` configs replace the search. */
  constructor(
    private readonly root: string,
    private readonly given: readonly string[] = [],
  ) {}

  /** Those that have been read so far. */
  get projects(): Project[] {
    return [...this.#projects.values()];
  }

  /** `undefined` for a file that the configs above it leave out. */
  projectOf(file: string): Project | undefined {
    const configFiles = this.#configFilesAbove(file);
    if (configFiles.length === 0) {
      const project = this.#current(this.#packageOf(file), file, (folder) =>
        inferProject(
          folder,
          this.sources.under(folder).filter((one) => this.#configFilesAbove(one).length === 0),
        ),
      );
      return project.fileNames.has(file) ? project : undefined;
    }
    const candidates: Project[] = [];
    for (const project of this.#withReferences(configFiles, file)) {
      // The files of a broken config are not known.
      if (project.fileNames.has(file) || project.errors.length > 0) {
        return project;
      }
      candidates.push(project);
    }
    // The compiler does not follow the import of a component. It goes with the scripts around it.
    const hasNeighbour = ({ fileNames }: Project): boolean =>
      [...fileNames].some((one) => file.startsWith(`${path.dirname(one)}/`));
    const isComponent = COMPONENT_PARSERS.has(path.extname(file));
    return candidates.find((project) =>
      isComponent ? hasNeighbour(project) : importedFilesOf(project).has(file),
    );
  }

  #configFilesAbove(file: string): readonly string[] {
    return this.given.length > 0
      ? this.given
      : cached(this.#configFiles, path.dirname(file), () =>
          foldersAbove(file)
            .flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => toFileName(folder, name)))
            .filter((name) => fs.existsSync(name)),
        );
  }

  #packageOf(file: string): string {
    const folder = foldersAbove(file).find((one) => fs.existsSync(path.join(one, "package.json")));
    return toFileName(
      folder ?? (file.startsWith(`${toFileName(this.root)}/`) ? this.root : path.dirname(file)),
    );
  }

  *#withReferences(configFiles: readonly string[], file: string): Generator<Project> {
    for (const configFile of configFiles) {
      const names = new Set([configFile]);
      for (const name of names) {
        const project = this.#current(name, file, readProject);
        yield project;
        project.projectReferences.forEach((reference) =>
          names.add(ts.resolveProjectReferencePath(reference)),
        );
      }
    }
  }

  /** An editor lives long enough for files to be added. */
  #current(name: string, file: string, read: (name: string) => Project): Project {
    const known = this.#projects.get(name);
    const isNewer = (project: Project): boolean =>
      (fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) > project.readAt;
    const project = known && (known.fileNames.has(file) || !isNewer(known)) ? known : read(name);
    this.#projects.set(name, project);
    return project;
  }
}
