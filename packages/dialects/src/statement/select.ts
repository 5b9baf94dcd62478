import type { Expression, Predicate } from './expression.ts';
import type { ColumnDefinition, SqlValue } from './value.ts';

/** A SELECT statement as plain data. */
export interface Select {
  readonly distinct?: boolean | undefined;
  readonly columns: readonly SelectColumn[];
  readonly from: Relation;
  readonly joins?: readonly Join[] | undefined;
  readonly where?: Predicate | undefined;
  readonly groupBy?: readonly Expression[] | undefined;
  /**
   * Groups several ways at once. Each set lists positions in `groupBy`. A `groupBy` expression that is selected is
   * NULL in the rows of a set that leaves it out; select a `groupingSet` expression to tell the sets apart.
   */
  readonly groupingSets?: readonly (readonly number[])[] | undefined;
  readonly having?: Predicate | undefined;
  /** With `distinct` or `groupingSets`, order only by expressions that are selected. */
  readonly orderBy?: readonly Ordering[] | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

export interface SelectColumn {
  readonly expression: Expression;
  /** The default is `c0`, `c1` and so on, by position. */
  readonly alias?: string | undefined;
  /** The kind of result column to read it into. The default is `value`; `each` is that without a search for repeats. */
  readonly read?: 'number' | 'value' | 'each' | undefined;
}

/** A source of rows, under an alias by which columns refer to it. */
export type Relation =
  | { readonly kind: 'table'; readonly schema?: string | undefined; readonly name: string; readonly alias: string }
  /** A query from a trusted author, sent as written. */
  | { readonly kind: 'view'; readonly sql: string; readonly alias: string }
  | { readonly kind: 'select'; readonly select: Select; readonly alias: string }
  | InlineRows;

/** Rows that travel with the statement. A value may be given as text, whatever its column's type. */
export interface InlineRows {
  readonly kind: 'rows';
  readonly columns: readonly ColumnDefinition[];
  readonly rows: readonly (readonly SqlValue[])[];
  readonly alias: string;
}

export interface Join {
  /** The default is `inner`. */
  readonly type?: 'inner' | 'left' | undefined;
  readonly relation: Relation;
  readonly on: Predicate;
}

export interface Ordering {
  readonly expression: Expression;
  /** The default is `asc`. */
  readonly direction?: 'asc' | 'desc' | undefined;
  /** The default is `last`, in either direction and on every database. */
  readonly nulls?: 'first' | 'last' | undefined;
}

/** SQL text and the values of its placeholders. */
export interface SqlStatement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}
