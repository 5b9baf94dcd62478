import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';

/** Tuples of a product, each as its position in every factor, collected in any order and with repeats. */
export class PositionTable {
  size = 0;
  private cells = new Int32Array(256);
  private readonly width: number;

  constructor(private readonly factors: readonly TupleList[]) {
    this.width = factors.length;
  }

  add(positions: Int32Array): void {
    const start = this.size++ * this.width;
    if (start + this.width > this.cells.length) {
      const larger = new Int32Array((start + this.width) * 2);
      larger.set(this.cells);
      this.cells = larger;
    }
    for (let factor = 0; factor < this.width; factor++) this.cells[start + factor] = positions[factor]!;
  }

  /** The tuples in the order of the product, each once. */
  toList(): TupleList {
    const { cells, factors, width } = this;
    const rows = this.distinctRows();
    const arity = factors.reduce((sum, factor) => sum + factor.arity, 0);
    const members = new Array<Member>(rows.length * arity);
    let column = 0;
    for (const [index, factor] of factors.entries()) {
      for (let own = 0; own < factor.arity; own++, column++) {
        for (let at = 0; at < rows.length; at++) {
          members[at * arity + column] = factor.member(cells[rows[at]! * width + index]!, own);
        }
      }
    }
    return new TupleList(members, arity);
  }

  private distinctRows(): Int32Array {
    const rows = this.sortedRows();
    let count = 0;
    for (let at = 0; at < rows.length; at++) {
      if (count === 0 || !this.areEqual(rows[at]!, rows[count - 1]!)) rows[count++] = rows[at]!;
    }
    return rows.subarray(0, count);
  }

  private areEqual(a: number, b: number): boolean {
    for (let factor = 0; factor < this.width; factor++) {
      if (this.cells[a * this.width + factor] !== this.cells[b * this.width + factor]) return false;
    }
    return true;
  }

  /** A radix sort: one stable counting sort for each factor, the last first. */
  private sortedRows(): Int32Array {
    const { cells, width, size } = this;
    let rows = new Int32Array(size);
    let spare = new Int32Array(size);
    for (let row = 0; row < size; row++) rows[row] = row;

    for (let factor = width - 1; factor >= 0; factor--) {
      const starts = new Int32Array(this.factors[factor]!.size + 1);
      for (let row = 0; row < size; row++) starts[cells[row * width + factor]! + 1]!++;
      for (let position = 1; position < starts.length; position++) starts[position]! += starts[position - 1]!;
      for (let i = 0; i < size; i++) {
        const row = rows[i]!;
        spare[starts[cells[row * width + factor]!]!++] = row;
      }
      [rows, spare] = [spare, rows];
    }
    return rows;
  }
}
