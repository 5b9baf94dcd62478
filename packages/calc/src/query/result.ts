import type { MdxError } from '@cubewright/mdx-parser';
import type { CellValue, Cube, Hierarchy, Tuple } from '@cubewright/udf-sdk';

export interface Axis {
  readonly hierarchies: readonly Hierarchy[];
  readonly tuples: readonly Tuple[];
}

export interface Cell {
  /** Null for an empty cell, and for one that failed. */
  readonly value: CellValue;
  readonly formatted: string;
  readonly formatString: string;
  /** Why the cell has no value. One failing cell does not fail the query. */
  readonly error?: MdxError;
}

/** The answer to a query. It holds all its values, so it outlives flushes and the engine. */
export interface Result {
  readonly cube: Cube;
  readonly axes: readonly Axis[];
  /** Without a WHERE clause, one tuple of no members. */
  readonly slicer: Axis;
  readonly cellCount: number;
  /** A cell by its position on each axis, or by its ordinal, in which axis 0 varies fastest. */
  cell(at: number | readonly number[]): Cell;
}
