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
  readonly #manifestFolders = new Map<string, string | undefined>();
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

  /** The projects of the given configs, with those that they refer to. */
  get givenProjects(): Project[] {
    return [...this.#withReferences(this.given, this.root)];
  }

  /** `undefined` for a file that the configs of its own package leave out. */
  projectOf(file: string): Project | undefined {
    const configured = this.#configuredProjectOf(file);
    if (configured ?? this.#hasOwnConfig(file)) {
      return configured;
    }
    const folder = this.#packageOf(file);
    const isLeft = (one: string): boolean =>
      this.#packageOf(one) === folder && !this.#hasOwnConfig(one) && !this.#configuredProjectOf(one);
    const project = this.#current(folder, file, () =>
      inferProject(folder, this.sources.under(folder).filter(isLeft)),
    );
    return project.fileNames.has(file) ? project : undefined;
  }

  #hasOwnConfig(file: string): boolean {
    const [nearest] = this.#configFilesAbove(file);
    const folder = this.#manifestFolderOf(file);
    return (
      this.given.length > 0 ||
      (nearest !== undefined && (folder === undefined || nearest.startsWith(`${folder}/`)))
    );
  }

  #configuredProjectOf(file: string): Project | undefined {
    const configFiles = this.#configFilesAbove(file);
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

  #manifestFolderOf(file: string): string | undefined {
    return cached(this.#manifestFolders, path.dirname(file), () => {
      const folder = foldersAbove(file).find((one) => fs.existsSync(path.join(one, "package.json")));
      return folder && toFileName(folder);
    });
  }

  #packageOf(file: string): string {
    const root = toFileName(this.root);
    return this.#manifestFolderOf(file) ?? (file.startsWith(`${root}/`) ? root : path.dirname(file));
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
