import type { TupleList } from '../sets/tuple-list.ts';
import type { CellTable } from './cell-table.ts';

export interface Table {
  readonly axes: readonly TupleList[];
  readonly cells: CellTable;
}

/** Drops the positions of one axis at which every cell is empty. A cell that failed is not empty. */
export function dropEmptyPositions(table: Table, axis: number): Table {
  const { axes, cells } = table;
  const list = axes[axis]!;
  // The cells of a position lie in runs of this length.
  const run = axes.slice(0, axis).reduce((product, each) => product * each.size, 1);
  const positionOf = (ordinal: number): number => Math.floor(ordinal / run) % list.size;

  const isKept = new Uint8Array(list.size);
  for (let start = 0, position = 0; start < cells.size; start += run, position = (position + 1) % list.size) {
    if (isKept[position] === 0 && !cells.areEmpty(start, start + run)) isKept[position] = 1;
  }
  for (const ordinal of cells.errors.keys()) isKept[positionOf(ordinal)] = 1;
  if (!isKept.includes(0)) return table;

  const kept = list.filter((position) => isKept[position] === 1);
  const size = (cells.size / list.size) * kept.size;
  return { axes: axes.with(axis, kept), cells: cells.filter(size, (ordinal) => isKept[positionOf(ordinal)] === 1) };
}
