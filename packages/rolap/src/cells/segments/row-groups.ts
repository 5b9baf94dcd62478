import type { Member } from '@cubewright/calc/internal';
import { NO_ROW, RowIndex } from './row-index.ts';

const NO_ROWS = new Int32Array(0);

/** Rows sorted into groups by some of their coordinates. */
export class RowGroups {
  private readonly index: RowIndex;
  /** Group `g` is `rows[starts[g]]` up to `rows[starts[g + 1]]`. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;

  constructor(columns: readonly Int32Array[], rowCount: number) {
    const { index, groupOf } = RowIndex.group(columns, rowCount);
    const starts = new Int32Array(index.size + 1);
    for (let row = 0; row < rowCount; row++) starts[groupOf[row]! + 1]!++;
    for (let group = 0; group < index.size; group++) starts[group + 1]! += starts[group]!;

    const next = starts.slice();
    const rows = new Int32Array(rowCount);
    for (let row = 0; row < rowCount; row++) rows[next[groupOf[row]!]!++] = row;
    this.index = index;
    this.starts = starts;
    this.rows = rows;
  }

  get byteSize(): number {
    return this.index.byteSize + this.starts.byteLength + this.rows.byteLength;
  }

  /** The rows whose coordinates are those of the members in `slots`, one slot for each column. */
  rowsAt(members: readonly Member[], slots: readonly number[]): Int32Array {
    const group = this.index.find(members, slots);
    return group === NO_ROW ? NO_ROWS : this.rows.subarray(this.starts[group]!, this.starts[group + 1]!);
  }
}
