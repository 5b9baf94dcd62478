import type { MdxError } from '@cubewright/mdx-parser';
import type { CellValue, Cube, Hierarchy, Member, Tuple } from '@cubewright/udf-sdk';
import type { ResultWarning } from '../warnings/result-warning.ts';

export interface Axis {
  readonly hierarchies: readonly Hierarchy[];
  readonly tuples: readonly Tuple[];
  /**
   * A property of one of its members, named in any case. It is null unless the axis lists it under
   * `DIMENSION PROPERTIES`, or the query's options under `memberProperties`.
   */
  property(member: Member, name: string): CellValue;
  /** As `property`, written by the property's formatter, or else as plain text. */
  formattedProperty(member: Member, name: string): string;
}

export interface Cell {
  /** Null for an empty cell, and for one that failed. */
  readonly value: CellValue;
  readonly formatted: string;
  readonly formatString: string;
  /** Given where the value is whole by its type, as a count is, and not just by chance. */
  readonly isInteger?: true;
  /** Why the cell has no value, or why its formatter wrote none. One failing cell does not fail the query. */
  readonly error?: MdxError;
}

/** The answer to a query. It holds all its values, so it outlives flushes and the engine. */
export interface Result {
  readonly cube: Cube;
  readonly axes: readonly Axis[];
  /** Without a WHERE clause, one tuple of no members. */
  readonly slicer: Axis;
  readonly cellCount: number;
  /** Where the answer follows the rules but is probably not what was meant. Most results have none. */
  readonly warnings: readonly ResultWarning[];
  /** A cell by its position on each axis, or by its ordinal, in which axis 0 varies fastest. */
  cell(at: number | readonly number[]): Cell;
  /**
   * A property of a cell, named in any case, or null: `VALUE`, `FORMATTED_VALUE`, `FORMAT_STRING` or `CELL_ORDINAL`;
   * one that the query lists under `CELL PROPERTIES` and a member declares, such as `BACK_COLOR`; or one that its
   * format sets, such as the `style` of `|#|style=red`.
   */
  cellProperty(at: number | readonly number[], name: string): CellValue;
}
