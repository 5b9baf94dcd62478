import type { Extension } from './extension.ts';

/** A value of a measure's column, and how many of a cell's facts have it. */
export interface CountedValue {
  readonly value: number;
  readonly count: number;
}

export interface AggregatorSqlRequest {
  /** Stands for the measure's column. Write it where the column goes, once or more. */
  readonly operand: string;
  /** The name of the database's dialect, such as `postgres`. */
  readonly dialect: string;
}

/** Makes a cell of the numbers in its facts. A measure names it as its `aggregator`. */
export interface Aggregator extends Extension {
  /** The values are distinct and in ascending order. NULL is left out, and a cell without values is empty unasked. */
  aggregate(values: readonly CountedValue[]): number | null;
  /**
   * The same as an aggregate in SQL, for the databases that have one, which then send a row for each cell in place of one
   * for each value. It must ignore NULL, and give NULL where there is nothing else.
   */
  sql?(request: AggregatorSqlRequest): string | undefined;
}
