import { getHeapStatistics } from 'node:v8';
import { detachedRow, filledCells, type Reading, type Row } from './data-file.ts';
import { hasDate } from './find-header.ts';
import { parseNumber } from './numbers.ts';
import { type TotalLabel, totalLabelOf } from './total-labels.ts';

/** Stands in `rowLabels` for the last row that has only numbers. */
export const NO_LABEL = '(no label)';
const MOST_SUSPECTS = Math.floor(getHeapStatistics().heap_size_limit / 4000);

/** Holds back the rows that may be totals: those with a word for one, and a last row of numbers with gaps. */
export class TotalSuspects {
  private readonly labelled = new Map<Row, TotalLabel>();
  private bare: Row | undefined;
  private lastLine = 0;

  /** `passOn` is given each row that is plainly data, though not always in order. */
  constructor(
    private readonly passOn: (row: Row) => void,
    private readonly width: number,
    private readonly reading: Reading,
  ) {}

  add(row: Row): void {
    this.lastLine = row.line;
    const mayBeTotal = this.reading.file.totals !== 'keep';
    const hasGap = row.cells.includes('');
    if (mayBeTotal && hasGap && filledCells(row).every(parseNumber)) {
      if (this.bare) this.passOn(this.bare);
      this.bare = row;
      return;
    }
    const label = mayBeTotal ? totalLabelOf(row) : undefined;
    // A product or a firm may be called Total on any number of rows, each with its date.
    const isDated = label && row.cells.length >= this.width && !hasGap && hasDate(row);
    if (label === undefined || isDated) this.passOn(row);
    else this.hold(row);
  }

  /** The suspects in their order, each with its label if it has one. */
  end(): Map<Row, TotalLabel | undefined> {
    const { bare, labelled } = this;
    // Rows may have been added below a total that is known.
    const isSuspect = bare?.line === this.lastLine || this.reading.rowLabels.get(NO_LABEL) === 'total';
    if (bare && !isSuspect) this.passOn(bare);
    const all: [Row, TotalLabel | undefined][] = bare && isSuspect ? [...labelled, [bare, undefined]] : [...labelled];
    return new Map(all.sort(([one], [other]) => one.line - other.line));
  }

  private hold(row: Row): void {
    if (this.labelled.size === MOST_SUSPECTS) {
      const advice = `If they are all data, use ${this.reading.setting('totals', 'keep')}.`;
      throw this.reading.mistake(`Over ${MOST_SUSPECTS} rows have a word for a total. ${advice}`, row.line);
    }
    const own = detachedRow(row);
    this.labelled.set(own, totalLabelOf(own)!);
  }
}
