import { quoted, type Reading, type Row } from './data-file.ts';
import { RowCount } from './row-count.ts';

/** A cell too many has shifted those before it, so the row cannot be trusted. */
export class RowWidths {
  private count = 0;
  private hasGapsAtEnd = false;
  private readonly short = new RowCount();
  private readonly long = new RowCount();
  /** The long rows whose extra cells are not all empty. */
  private readonly overfull = new RowCount();

  constructor(private readonly width: number) {}

  add(row: Row): void {
    const { cells } = row;
    this.count++;
    if (cells.length < this.width) this.short.add(row);
    else if (cells.length === this.width) this.hasGapsAtEnd ||= cells[this.width - 1] === '';
    else {
      this.long.add(row);
      if (cells.slice(this.width).some((cell) => cell !== '')) this.overfull.add(row);
    }
  }

  check(reading: Reading): void {
    const { count, short, long, width } = this;
    // An empty cell too many is harmless only where the rows usually end so.
    const { first: shifted } = long.count * 2 < count && this.hasGapsAtEnd ? long : this.overfull;
    if (shifted) {
      const settings = `${reading.setting('separator', 'CHARACTER')} or ${reading.setting('header', 'LINE')}`;
      throw reading.mistake(
        `It has ${shifted.cells.length} cells where the table has ${width} columns: ${quoted(shifted.cells.join(' | '))}. ` +
          `Put quotes round a cell that holds the separator, or use ${settings}.`,
        shifted.line,
      );
    }
    if (short.count > 0 && short.count < count) {
      reading.note(`The missing last cells were taken as empty in ${short.describe()}.`);
    }
  }
}
