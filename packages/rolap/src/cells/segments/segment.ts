import type { Measure, Member } from '@cubewright/calc/internal';
import type { CellValue } from '@cubewright/udf-sdk';
import type { Layout } from '../region/layout.ts';
import type { Range } from '../region/range.ts';
import { OrderedRuns } from './ordered-runs.ts';
import { RowGroups } from './row-groups.ts';
import type { RowIndex } from './row-index.ts';

/** The objects around a segment's arrays, and each bound or label that it holds, weigh about this much. */
export const OVERHEAD_BYTES = 2048;
export const ENTRY_BYTES = 80;

/** The cells of one measure, by row. */
export interface CellColumn {
  readonly numbers: Float64Array;
  /** 1 where the cell is empty. */
  readonly nulls: Uint8Array;
  /** For cells that are not numbers: the values, which `numbers` then indexes. */
  readonly labels: readonly CellValue[] | undefined;
  /** By row, the integers past 2^53, which `numbers` has rounded. */
  readonly exact?: readonly (bigint | undefined)[] | undefined;
}

/**
 * The cells of some measures for every combination of the members in its ranges. It has a row for each combination that
 * has facts, so a cell that it covers and has no row for is empty. Its cells never change.
 */
export class Segment {
  /** When a statement last took it from the cache. */
  usedAt = performance.now();
  /** The axes whose range is not the whole level. */
  private readonly boundedAxes: readonly number[];
  private readonly groupings = new Map<string, RowGroups>();
  /** By axis. */
  private readonly runs: (OrderedRuns | undefined)[] = [];

  constructor(
    readonly layout: Layout,
    /** One for each axis. */
    readonly ranges: readonly Range[],
    /** Has a column for each axis. */
    readonly rows: RowIndex,
    readonly cells: ReadonlyMap<Measure, CellColumn>,
  ) {
    this.boundedAxes = ranges.flatMap((range, axis) => (range.isWhole ? [] : [axis]));
  }

  /** It grows with each way in which the rows are grouped or ordered. */
  get byteSize(): number {
    let size = OVERHEAD_BYTES + this.rows.byteSize;
    for (const range of this.ranges) size += ENTRY_BYTES * range.size;
    for (const filter of this.layout.filters) size += ENTRY_BYTES * filter.tuples.length;
    for (const { numbers, nulls, labels, exact } of this.cells.values()) {
      size += numbers.byteLength + nulls.byteLength + ENTRY_BYTES * ((labels ?? exact)?.length ?? 0);
    }
    for (const groups of this.groupings.values()) size += groups.byteSize;
    for (const runs of this.runs) size += runs?.byteSize ?? 0;
    return size;
  }

  /** Whether it knows the cell of a context without stand-ins. */
  covers(members: readonly Member[]): boolean {
    const { boundedAxes, ranges } = this;
    const { slots } = this.layout;
    for (let index = 0; index < boundedAxes.length; index++) {
      const axis = boundedAxes[index]!;
      if (!ranges[axis]!.has(members[slots[axis]!]!)) return false;
    }
    return true;
  }

  /** The runs along an axis that have been put in some order. Only those of the latest order are kept. */
  runsOver(axis: number, order: object): OrderedRuns {
    if (this.runs[axis]?.order !== order) this.runs[axis] = new OrderedRuns(order);
    return this.runs[axis]!;
  }

  /** Its rows in groups, by the columns that `key` stands for. They are grouped when first asked for. */
  groupedBy(key: string, columns: () => readonly Int32Array[]): RowGroups {
    let groups = this.groupings.get(key);
    if (groups === undefined) {
      groups = new RowGroups(columns(), this.rows.size);
      this.groupings.set(key, groups);
    }
    return groups;
  }
}
