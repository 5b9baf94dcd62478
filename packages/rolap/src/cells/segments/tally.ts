interface Weighable {
  readonly byteSize: number;
}

/**
 * The bytes of many segments or blocks, as a running total, so that a query does not pay to weigh thousands that it never
 * saw. They grow as they are read, so one that is in use is weighed again.
 */
export class Tally {
  private total = 0;
  private readonly weights = new Map<Weighable, number>();
  private readonly used = new Set<Weighable>();

  get bytes(): number {
    for (const item of this.used) {
      const bytes = item.byteSize;
      this.total += bytes - (this.weights.get(item) ?? 0);
      this.weights.set(item, bytes);
    }
    this.used.clear();
    return this.total;
  }

  /** For one that is new, or that may be about to grow. */
  note(item: Weighable): void {
    this.used.add(item);
  }

  remove(item: Weighable): void {
    this.total -= this.weights.get(item) ?? 0;
    this.weights.delete(item);
    this.used.delete(item);
  }
}
