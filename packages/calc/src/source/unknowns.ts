/**
 * Evaluation never waits. A read that finds nothing in memory is an *unknown*: the source notes it, and it reads as
 * empty for now. Whatever is computed from one is a *guess*, good only for learning what to load. So code that keeps a
 * result, or that stops early because of one, first asks whether it met an unknown:
 *
 *     const before = unknowns.checkpoint();
 *     const list = set.toList(context);
 *     if (!unknowns.metSince(before)) this.list = list;
 */
import { isCellError } from '../errors.ts';

/** A moment of an evaluation. It is a number, so that taking one for each cell costs nothing. */
export type Checkpoint = number & { readonly of: Unknowns };

export class Unknowns {
  /** Goes up with each load. A guess is kept only within its pass. */
  pass = 0;
  private count = 0;
  private countAtLoad = 0;

  /** Whether nothing has been unknown since the last load, so that the work at hand is not on a path that was guessed. */
  get isSureSoFar(): boolean {
    return this.count === this.countAtLoad;
  }

  /** Gives the number of the pass. */
  startPass(): number {
    this.countAtLoad = this.count;
    return ++this.pass;
  }

  /** For a new run. */
  reset(): void {
    this.pass = 0;
    this.countAtLoad = this.count;
  }

  checkpoint(): Checkpoint {
    return this.count as Checkpoint;
  }

  /** Whether the work since a checkpoint is a guess. */
  metSince(checkpoint: Checkpoint): boolean {
    return this.count !== checkpoint;
  }

  /** Makes a guess of all the work that is under way. */
  meet(): void {
    this.count++;
  }

  /** Passes on what a source answered, which is an unknown if it is undefined. */
  note<T>(answer: T | undefined): T | undefined {
    if (answer === undefined) this.meet();
    return answer;
  }

  /** The result of some work, or undefined if it met an unknown. An error that it threw then is a guess too. */
  attempt<T>(work: () => T): T | undefined {
    const before = this.checkpoint();
    try {
      const result = work();
      return this.metSince(before) ? undefined : result;
    } catch (error) {
      if (!this.metSince(before) || !isCellError(error)) throw error;
      return undefined;
    }
  }
}
