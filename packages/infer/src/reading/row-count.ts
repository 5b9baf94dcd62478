import { describeRows, detachedRow, type Row } from './data-file.ts';

/** How many rows are of some kind, and the first of them. */
export class RowCount {
  count = 0;
  first: Row | undefined;

  add(row: Row): void {
    this.count++;
    if (this.first === undefined || row.line < this.first.line) this.first = detachedRow(row);
  }

  describe(): string {
    return describeRows([this.first!], this.count);
  }
}
