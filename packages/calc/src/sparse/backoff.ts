const MAX_PAUSE = 256;

/** Spaces out the surveys of an expression while they save nothing, as in a running total over dense facts. */
export class Backoff {
  private pause = 0;
  private skipsLeft = 0;

  skips(): boolean {
    return this.skipsLeft-- > 0;
  }

  record(hasPaid: boolean): void {
    this.skipsLeft = hasPaid ? 0 : this.pause;
    this.pause = hasPaid ? 0 : Math.min(2 * this.pause + 1, MAX_PAUSE);
  }
}
