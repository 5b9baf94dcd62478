/**
 * The different cells of a column, with their counts and first lines. A column of amounts or names may have millions.
 * So beyond a bound, one cell stands for all the later ones that every rule would treat as it treats that one.
 */

import type { DataFileColumnType } from '../basics/data-file-config.ts';
import { likenessOf } from './cell-likeness.ts';
import { possibleKinds, type RawColumn } from './column-kind.ts';
import { type Cell, detached } from './data-file.ts';

const MOST_CELLS = 12_000;

interface Entry {
  cell: Cell;
  line: number;
  count: number;
}

/** `empty` are the texts that stand for an empty cell. */
export function isEmpty(cell: Cell, empty: ReadonlySet<string>): boolean {
  return cell === '' || (empty.size > 0 && empty.has(String(cell)));
}

export class ColumnTally {
  private readonly byCell = new Map<Cell, Entry>();
  private readonly byLikeness = new Map<unknown, Entry>();
  /** Set once there are too many cells. */
  private likenessOf: ((cell: Cell) => unknown) | undefined;

  constructor(
    readonly name: string,
    private readonly given: DataFileColumnType | undefined,
    private readonly empty: ReadonlySet<string>,
  ) {}

  /** Rows may come in any order. */
  add(cell: Cell, line: number): void {
    if (isEmpty(cell, this.empty)) return;
    const entries: Map<unknown, Entry> = this.likenessOf ? this.byLikeness : this.byCell;
    const key = this.likenessOf ? this.likenessOf(cell) : cell;
    const entry = entries.get(key);
    if (entry === undefined) {
      const own = detached(cell);
      entries.set(key === cell ? own : key, { cell: own, line, count: 1 });
      if (!this.likenessOf && entries.size === MOST_CELLS) {
        this.likenessOf = likenessOf(possibleKinds(this.name, [...this.byCell.keys()], this.given));
      }
      return;
    }
    entry.count++;
    if (line < entry.line) Object.assign(entry, { cell: detached(cell), line });
  }

  get isEmpty(): boolean {
    return this.byCell.size === 0;
  }

  toColumn(): RawColumn {
    const entries = [...this.byCell.values(), ...this.byLikeness.values()].sort((a, b) => a.line - b.line);
    const lines = new Map<Cell, number>();
    for (const { cell, line } of entries) if (!lines.has(cell)) lines.set(cell, line);
    const countOf = (some: readonly Entry[]): number => some.reduce((sum, { count }) => sum + count, 0);
    return {
      name: this.name,
      lines,
      shareOf: (test) => countOf(entries.filter(({ cell }) => test(cell))) / countOf(entries),
    };
  }
}
