import type { MdxError } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import type { CompiledFormat } from '../format/compile-format.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { Cells } from './cell-grid.ts';

export interface Table {
  readonly axes: readonly TupleList[];
  readonly cells: Cells;
}

/** Drops the positions of one axis at which every cell is empty. A cell that failed is not empty. */
export function dropEmptyPositions(table: Table, axis: number): Table {
  const { axes, cells } = table;
  const list = axes[axis]!;
  // The cells of a position lie in runs of this length.
  const run = axes.slice(0, axis).reduce((product, each) => product * each.size, 1);
  const positionOf = (ordinal: number): number => Math.floor(ordinal / run) % list.size;

  const isKept = new Uint8Array(list.size);
  for (let ordinal = 0; ordinal < cells.values.length; ordinal++) {
    if (cells.values[ordinal] !== null) isKept[positionOf(ordinal)] = 1;
  }
  for (const ordinal of cells.errors.keys()) isKept[positionOf(ordinal)] = 1;
  if (!isKept.includes(0)) return table;

  const values: CellValue[] = [];
  const formats: CompiledFormat[] = [];
  const errors = new Map<number, MdxError>();
  for (let ordinal = 0; ordinal < cells.values.length; ordinal++) {
    if (isKept[positionOf(ordinal)] === 0) continue;
    const error = cells.errors.size > 0 ? cells.errors.get(ordinal) : undefined;
    if (error !== undefined) errors.set(values.length, error);
    values.push(cells.values[ordinal] ?? null);
    formats.push(cells.formats[ordinal]!);
  }
  const kept = list.filter((position) => isKept[position] === 1);
  return { axes: axes.with(axis, kept), cells: { values, formats, errors } };
}
