import type { ResultWarning } from '@cubewright/calc';
import type { AggregateExpression, ColumnType, SqlValue } from '@cubewright/dialects';
import type { DataAge } from '../explain/data-age.ts';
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
  /** Which of the cell's fact tables to read, from 1, in place of `FIRSTROWSET`. */
  readonly rowset?: number | undefined;
  /** Also give a `summary`. Of several fact tables the first is then read, unless another is chosen. */
  readonly summary?: boolean | undefined;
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
  /** Given by an engine that has a local copy. */
  readonly age?: DataAge;
  /** If asked for. */
  readonly summary?: DrillthroughSummary | undefined;
}

/** Of all the rows behind the cell, whatever `maxRows` and `offset` leave out. */
export interface DrillthroughSummary {
  readonly rowCount: number;
  /** One for each column of the result. */
  readonly columns: readonly ColumnSummary[];
  /** The fact tables that there are to choose from, each by the captions of the cell's measures in it. */
  readonly rowsets: readonly { readonly measures: readonly string[] }[];
  /** Which of them was read, from 1. */
  readonly rowset: number;
}

export interface ColumnSummary {
  /** A heading for people, such as `Country (Store)`, or `Counted in Orders` over order numbers. */
  readonly caption: string;
  /** Given where the values are amounts of a measure that has one. */
  readonly formatString?: string | undefined;
  /** Absent in the column of a level. `caveat` says why its total need not be the cell's value. */
  readonly measure?:
    | { readonly uniqueName: string; readonly caption: string; readonly caveat?: string | undefined }
    | undefined;
  /** The measure's aggregator over the column. Absent for one that SQL has no common function for, such as a median. */
  readonly total?: { readonly function: AggregateExpression['function']; readonly value: SqlValue } | undefined;
}
