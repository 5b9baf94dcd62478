import { isCellError } from '../errors.ts';

/**
 * Counts the reads that found nothing in memory. Work during which the count did not change is final; any other is a
 * guess, good only for learning what to load.
 */
export class Unknowns {
  count = 0;
  /** Goes up with each load. A guess is kept only within its pass. */
  pass = 0;

  /** Passes on what a source answered, counting it if it is unknown. */
  note<T>(answer: T | undefined): T | undefined {
    if (answer === undefined) this.count++;
    return answer;
  }

  /** The result of some work, or undefined if it touched an unknown. An error that it met then is a guess too. */
  attempt<T>(work: () => T): T | undefined {
    const before = this.count;
    try {
      const result = work();
      return this.count === before ? result : undefined;
    } catch (error) {
      if (this.count === before || !isCellError(error)) throw error;
      return undefined;
    }
  }
}
