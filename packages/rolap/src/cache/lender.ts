import { NotInCopy } from '../sql/not-in-copy.ts';
import type { CacheKeeper, Reading } from './cache-keeper.ts';
import type { CacheLoan } from './cache-loan.ts';

/** A query that flushes overtake this often is answered apart from the cache, where they cannot. */
const CACHED_ATTEMPTS = 2;

/** Lends each request a generation of the cache that has heard of all changes so far. */
export class Lender {
  constructor(
    private readonly keeper: CacheKeeper,
    /** Absent when no plug-in or probe can tell of a change. */
    private readonly askListeners: (() => Promise<void>) | undefined,
  ) {}

  async once<T>(reading: Reading, signal: AbortSignal, work: (loan: CacheLoan) => Promise<T>): Promise<T> {
    await this.hearChanges(signal);
    return this.keeper.lend(reading, work);
  }

  /** Runs `work` until no flush overtakes it: what it had read by then might not agree with what it read later. */
  async consistently<T>(signal: AbortSignal, work: (loan: CacheLoan) => Promise<T>): Promise<T> {
    await this.hearChanges(signal);
    for (let attempt = 0; attempt < CACHED_ATTEMPTS; attempt++) {
      const outcome = await this.keeper.lend('consistent', async (loan) => {
        const answer = await work(loan);
        await (loan.hasLoaded ? this.hearChanges(signal) : this.keeper.catchUp());
        return loan.isOvertaken ? undefined : { answer };
      });
      if (outcome !== undefined) return outcome.answer;
    }
    return this.keeper.lend('apart', work);
  }

  async *streaming<T>(signal: AbortSignal, work: (loan: CacheLoan) => AsyncIterable<T>): AsyncGenerator<T> {
    await this.hearChanges(signal);
    try {
      yield* this.streamOn(this.keeper.borrow('cached'), signal, work);
    } catch (error) {
      // It comes before the first item, or not at all.
      if (!(error instanceof NotInCopy)) throw error;
      yield* this.streamOn(this.keeper.borrow('cached', error), signal, work);
    }
  }

  private async *streamOn<T>(
    loan: CacheLoan,
    signal: AbortSignal,
    work: (loan: CacheLoan) => AsyncIterable<T>,
  ): AsyncGenerator<T> {
    // The caller of a stream may never come back for more.
    signal.addEventListener('abort', () => void this.keeper.release(loan), { once: true });
    try {
      yield* work(loan);
    } finally {
      await this.keeper.release(loan);
    }
  }

  private async hearChanges(signal: AbortSignal): Promise<void> {
    if (this.askListeners !== undefined) await unlessAborted(this.askListeners(), signal);
    await this.keeper.catchUp();
  }
}

function unlessAborted(work: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const leave = (): void => reject(signal.reason);
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
  });
}
