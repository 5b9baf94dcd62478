import type { Cube } from '../model/cube.ts';

/** The cells of a list that are not empty, in the order of the list. The arrays are the caller's to change. */
export interface CellRun {
  readonly indexes: Int32Array;
  readonly numbers: Float64Array;
}

const LARGEST_SLAB = 1 << 15;
/** A slab of more cells than this is not kept from one query to the next. */
const LARGEST_SPARE = 1 << 18;

/** New memory takes longer to get than a level takes to read, so each cube keeps the writer that was last done with. */
const spares = new WeakMap<Cube, RunWriter>();

/** Writes runs one after another. They share slabs of memory, as a buffer costs more to make than a short run does. */
export class RunWriter {
  private indexes = new Int32Array(0);
  private numbers = new Float64Array(0);
  private start = 0;
  private end = 0;

  static takeFor(cube: Cube): RunWriter {
    const spare = spares.get(cube);
    spares.delete(cube);
    return spare ?? new RunWriter();
  }

  /** None of its runs may be read again. */
  giveBackTo(cube: Cube): void {
    this.start = 0;
    if (this.indexes.length <= LARGEST_SPARE) spares.set(cube, this);
  }

  /** Begins a run of at most `capacity` cells, and drops one that was not finished. */
  begin(capacity: number): void {
    if (this.start + capacity > this.indexes.length) {
      const size = Math.max(capacity, Math.min(4 * Math.max(capacity, this.indexes.length), LARGEST_SLAB));
      this.indexes = new Int32Array(size);
      this.numbers = new Float64Array(size);
      this.start = 0;
    }
    this.end = this.start;
  }

  /** Does some work whose runs do not outlive it, and then has their memory written again. */
  recycling<T>(work: () => T): T {
    const { indexes, start } = this;
    const result = work();
    this.start = this.indexes === indexes ? start : 0;
    return result;
  }

  add(index: number, number: number): void {
    this.indexes[this.end] = index;
    this.numbers[this.end++] = number;
  }

  /** A whole run with the cells of another. */
  copy({ indexes, numbers }: CellRun): CellRun {
    this.begin(indexes.length);
    this.indexes.set(indexes, this.start);
    this.numbers.set(numbers, this.start);
    this.end += indexes.length;
    return this.finish();
  }

  finish(): CellRun {
    const { start, end } = this;
    this.start = end;
    return { indexes: this.indexes.subarray(start, end), numbers: this.numbers.subarray(start, end) };
  }
}
