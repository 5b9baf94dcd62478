import { detachedRow, filledCells, type Row } from './data-file.ts';
import { type CellKind, kindOf } from './find-header.ts';

/** A longer run of such rows is a part of the table. */
const MOST_LINES = 10_000;

/** Last rows of a single text, where no row of the table is that bare. Such a row waits here until the next one tells. */
export class Footnotes {
  private waiting: Row[] = [];
  private arePossible = true;
  private lastLine: number | undefined;

  /** `passOn` is given each row that is no footnote, in order. */
  constructor(private readonly passOn: (row: Row) => void) {}

  add(row: Row): void {
    if (this.arePossible && this.waiting.length < MOST_LINES && isBare(row)) {
      this.waiting.push(detachedRow(row));
      return;
    }
    if (this.waiting.length > 0) this.release();
    this.lastLine = row.line;
    this.passOn(row);
  }

  end(width: number, firstKind: CellKind | undefined): readonly Row[] {
    const [first] = this.waiting;
    if (first === undefined) return [];
    const isApart = first.line > (this.lastLine ?? 0) + 1 || first.cells.length < width;
    if (this.lastLine === undefined || (!isApart && firstKind === 'text')) this.release();
    return this.waiting;
  }

  private release(): void {
    for (const row of this.waiting) this.passOn(row);
    this.waiting = [];
    this.arePossible = false;
  }
}

function isBare(row: Row): boolean {
  return !row.cells[1] && filledCells(row).length === 1 && kindOf(row.cells[0]) === 'text';
}
