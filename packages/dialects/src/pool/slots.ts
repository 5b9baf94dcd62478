/** Lets a fixed number of holders in at once, and the rest in order of arrival. */
export class Slots {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(count: number) {
    this.#free = count;
  }

  /** Resolves to true with a slot, or to false if the signal aborts or the time passes first. */
  take({ signal, timeout }: { signal?: AbortSignal | undefined; timeout?: number } = {}): Promise<boolean> {
    if (signal?.aborted) return Promise.resolve(false);
    if (this.#free > 0) {
      this.#free--;
      return Promise.resolve(true);
    }
    return new Promise((resolve) => {
      const settle = (granted: boolean): void => {
        this.#waiting.delete(grant);
        signal?.removeEventListener('abort', giveUp);
        clearTimeout(timer);
        resolve(granted);
      };
      const grant = (): void => settle(true);
      const giveUp = (): void => settle(false);
      // A longer delay would overflow, and fire at once.
      const timer = timeout !== undefined && timeout < 2 ** 31 ? setTimeout(giveUp, timeout) : undefined;
      signal?.addEventListener('abort', giveUp);
      this.#waiting.add(grant);
    });
  }

  give(): void {
    const [next] = this.#waiting;
    if (next) next();
    else this.#free++;
  }
}
