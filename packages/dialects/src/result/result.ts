import type { ColumnType, SqlValue } from '../statement/value.ts';

/** The rows of a statement, column by column. */
export interface Result {
  /** The text that was sent. */
  readonly sql: string;
  readonly rowCount: number;
  readonly columns: readonly ResultColumn[];
}

export type ResultColumn = NumberColumn | ValueColumn;

export interface ColumnInfo {
  readonly name: string;
  readonly type: ColumnType;
}

/** A column read as the nearest doubles. A boolean is 0 or 1, and a date its milliseconds since 1970. */
export interface NumberColumn extends ColumnInfo {
  readonly kind: 'number';
  /** One per row; 0 where the row is NULL. */
  readonly numbers: Float64Array;
  /** One per row; 1 where the row is NULL. */
  readonly nulls: Uint8Array;
  /** By row, the integers past 2^53, which `numbers` has rounded. Absent if there is none. */
  readonly exact?: readonly (bigint | undefined)[] | undefined;
}

/** A dictionary-encoded column: the value in row `i` is `values[codes[i]]`. */
export interface ValueColumn extends ColumnInfo {
  readonly kind: 'value';
  readonly codes: Int32Array;
  /** The distinct values, null included, in order of first appearance. Read as `each`, the value of every row. */
  readonly values: readonly SqlValue[];
  /** It is a `CHAR(n)`, whose values have lost the spaces that pad them. */
  readonly padded?: boolean;
}

/** Some rows of a statement, row by row. */
export interface Rows {
  readonly columns: readonly ColumnInfo[];
  readonly rows: SqlValue[][];
}

/** Some rows of a statement, column by column, with values as exact as those of a {@link ValueColumn}. */
export interface ColumnBatch {
  readonly rowCount: number;
  readonly columns: readonly (Pick<ValueColumn, 'name' | 'type' | 'padded'> & {
    /** One per row. */
    readonly values: readonly SqlValue[];
    /** It is a float of 32 bits. */
    readonly isSingle?: boolean;
  })[];
}

/** The value in one row of a result column of either kind. */
export function valueAt(column: ResultColumn, row: number): SqlValue {
  if (column.kind === 'value') return column.values[column.codes[row]!]!;
  return column.nulls[row] ? null : column.numbers[row]!;
}

/** A result turned into rows. */
export function rowsOf(result: Pick<Result, 'rowCount' | 'columns'>): SqlValue[][] {
  return Array.from({ length: result.rowCount }, (_, row) => result.columns.map((column) => valueAt(column, row)));
}
