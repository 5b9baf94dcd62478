import type { ResultWarning } from '@cubewright/calc';
import type { ColumnType, SqlValue } from '@cubewright/dialects';
import type { QueryOptions } from '../request/query-options.ts';

export interface DrillthroughOptions extends QueryOptions {
  /** The cell whose facts are wanted, as `result.cell` takes it: an ordinal, or a position on each axis. The first by default. */
  readonly cell?: number | readonly number[] | undefined;
  /**
   * The cell by the unique names of its members, one for each hierarchy on the axes. Unlike a position, they mean the same
   * cell after the data has changed. `cell` then only chooses among cells of the same names.
   */
  readonly members?: readonly string[] | undefined;
  /** The most rows to give. Of this, `MAXROWS` and the setting `maxDrillthroughRows`, the least applies. */
  readonly maxRows?: number | undefined;
  /** The number of rows to pass over first, for paging. */
  readonly offset?: number | undefined;
  /** The unique names of the levels, hierarchies and stored measures to give, in place of the `RETURN` list. */
  readonly returns?: readonly string[] | undefined;
}

export interface DrillthroughColumn {
  /** No two columns of a result have the same name. */
  readonly name: string;
  readonly type: ColumnType;
}

/** The facts behind a cell, or one batch of them. */
export interface DrillthroughResult {
  readonly columns: readonly DrillthroughColumn[];
  readonly rows: SqlValue[][];
  /** Among other things, says so if the rows do not make up their cell. Every batch has them all. */
  readonly warnings: readonly ResultWarning[];
}
