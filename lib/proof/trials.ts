import type { TextEdit } from "../edits/text-edit";
import { LIMITS } from "../limits";
import { recover } from "../recover";
import type { Span } from "../syntax/tree";
import { compileEdited, type CompilerError, difference, type EditedFile } from "./compile";
import type { LintedFile } from "./linted-file";

/** A request to compile the file with some edits. */
interface Trial {
  readonly edits: readonly TextEdit[];
  /** Where, beyond the edits themselves, errors are expected to come or go. */
  readonly sites: readonly Span[];
  /** Reads the edited file while it exists. */
  readonly inspect?: ((edited: EditedFile) => void) | undefined;
}

export interface Outcome {
  readonly added: readonly CompilerError[];
  /** Complete only if `errors()` was asked of the file before. */
  readonly cured: readonly CompilerError[];
}

/**
 * An analysis that needs the compiler. It yields a trial and is resumed with the outcome, or with
 * `undefined` if there is none. So each reads top to bottom, while the trials of a whole file share compilations.
 */
export type Analysis<Result> = Generator<Trial, Result, Outcome | undefined>;

interface Waiting {
  readonly analysis: Analysis<void>;
  readonly trial: Trial;
  readonly territory: readonly Span[];
}

/** Runs the analyses of one file, with as few compilations as their trials allow. */
export class TrialRunner {
  #waiting: Waiting[] = [];
  #compilations = 0;

  constructor(private readonly file: LintedFile) {}

  start(analysis: Analysis<void>): void {
    this.#resume(analysis, undefined);
  }

  finish(): void {
    while (this.#waiting.length > 0) {
      this.#run(this.#takeBatch());
    }
  }

  #resume(analysis: Analysis<void>, outcome: Outcome | undefined): void {
    const step = recover(() => analysis.next(outcome));
    if (!step || step.done) {
      return;
    }
    const trial = step.value;
    this.#waiting.push({ analysis, trial, territory: [...trial.sites, ...trial.edits] });
  }

  /** Trials can share a compilation if each error can be laid at the door of just one. */
  #takeBatch(): Waiting[] {
    const batch: Waiting[] = [];
    const claimed: Span[] = [];
    this.#waiting = this.#waiting.filter((waiting) => {
      if (
        waiting.territory.some((span) =>
          claimed.some((other) => span.start <= other.end && other.start <= span.end),
        )
      ) {
        return true;
      }
      batch.push(waiting);
      claimed.push(...waiting.territory);
      return false;
    });
    return batch;
  }

  #run(batch: readonly Waiting[]): void {
    const change = recover(() => this.#compile(batch));
    const owns = ({ territory }: Waiting, { start }: CompilerError): boolean =>
      batch.length === 1 || territory.some((span) => span.start <= start && start <= span.end);
    const hasStray =
      change &&
      [...change.added, ...change.cured].some((error) => !batch.some((waiting) => owns(waiting, error)));
    if (hasStray) {
      const half = batch.length >> 1;
      this.#run(batch.slice(0, half));
      this.#run(batch.slice(half));
      return;
    }
    for (const waiting of batch) {
      const own = (errors: readonly CompilerError[]): CompilerError[] =>
        errors.filter((error) => owns(waiting, error));
      this.#resume(waiting.analysis, change && { added: own(change.added), cured: own(change.cured) });
    }
  }

  #compile(batch: readonly Waiting[]): Outcome | undefined {
    if (++this.#compilations > LIMITS.compilations) {
      return undefined;
    }
    const edited = compileEdited(
      this.file.program,
      this.file.source,
      batch.flatMap(({ trial }) => trial.edits),
    );
    for (const { trial } of batch) {
      trial.inspect?.(edited);
    }
    // An edited file without errors needs no comparison, which saves checking the original.
    const before = edited.errors.length > 0 || this.file.watchesErrors ? this.file.errors() : [];
    return before && { added: difference(edited.errors, before), cured: difference(before, edited.errors) };
  }
}
