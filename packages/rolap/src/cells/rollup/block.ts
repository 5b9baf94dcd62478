import type { Level } from '@cubewright/calc/internal';
import type { Coordinates } from '../../members/coordinates.ts';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import type { Scan } from '../planning/scan.ts';
import { levelHaving } from '../planning/serves.ts';
import { ENTRY_BYTES, OVERHEAD_BYTES } from '../segments/segment.ts';
import type { PartColumn } from './part-column.ts';

/** In place of a coordinate: the facts of the row count in the All member only. */
export const NO_MEMBER = -1;

/** The rows that the database gave for a scan, from which segments are rolled up. */
export class Block {
  /** When a segment was last rolled up from it. */
  usedAt = performance.now();

  constructor(
    readonly scan: Scan,
    readonly size: number,
    private readonly coordinates: Map<Level, Int32Array>,
    /** The aggregates, by the key of their part. */
    readonly parts: ReadonlyMap<string, PartColumn>,
    /** For each `values` part: a number for each distinct value, and `NO_MEMBER` for NULL. */
    readonly values: ReadonlyMap<string, Int32Array>,
  ) {}

  get byteSize(): number {
    let size = OVERHEAD_BYTES + Int32Array.BYTES_PER_ELEMENT * this.size * (this.coordinates.size + this.values.size);
    for (const part of this.parts.values()) size += part.byteSize;
    for (const range of this.scan.constraints.values()) size += ENTRY_BYTES * range.size;
    for (const filter of this.scan.filters) size += ENTRY_BYTES * filter.tuples.length;
    return size;
  }

  /** Each row's coordinate at a level of the scan, or at one that such a level constrains. */
  coordinatesAt(level: Level, space: CoordinateSpace): Int32Array {
    let column = this.coordinates.get(level);
    if (column === undefined) {
      const finer = levelHaving(this.scan, level)!;
      column = coarsen(this.coordinates.get(finer)!, space.coordinates(finer), finer.depth - level.depth);
      this.coordinates.set(level, column);
    }
    return column;
  }
}

/** The coordinates of the ancestors some levels up. */
export function coarsen(column: Int32Array, coordinates: Coordinates, steps: number): Int32Array {
  if (steps === 0) return column;
  const above = column.slice();
  for (let row = 0; row < above.length; row++) {
    if (above[row] !== NO_MEMBER) above[row] = coordinates.aboveOf(above[row]!);
  }
  return coarsen(above, coordinates.above!, steps - 1);
}
