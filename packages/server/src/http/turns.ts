/** Lets a fixed number work at once. The others wait in the order of their coming. */
export class Turns {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  /** Gives the function that ends the turn, or nothing if none came in time. The signal ends the wait, or the turn. */
  async take(seconds: number, signal: AbortSignal | undefined): Promise<(() => void) | undefined> {
    if (signal?.aborted) return undefined;
    if (this.free > 0) this.free--;
    else if (!(await this.wait(seconds, signal))) return undefined;

    let hasEnded = false;
    const end = (): void => {
      if (hasEnded) return;
      hasEnded = true;
      signal?.removeEventListener('abort', end);
      const [next] = this.waiting;
      if (next) next();
      else this.free++;
    };
    signal?.addEventListener('abort', end);
    return end;
  }

  private wait(seconds: number, signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      const settle = (hasTurn: boolean): void => {
        this.waiting.delete(begin);
        clearTimeout(timer);
        signal?.removeEventListener('abort', giveUp);
        resolve(hasTurn);
      };
      const begin = (): void => settle(true);
      const giveUp = (): void => settle(false);
      const timer = setTimeout(giveUp, seconds * 1000);
      signal?.addEventListener('abort', giveUp);
      this.waiting.add(begin);
    });
  }
}
