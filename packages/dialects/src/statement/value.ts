/**
 * A value going to or coming from a database, the same on each and in any process time zone.
 *
 * - A number that a double holds exactly is a `number`. Any other whole number is a `bigint`, and any other decimal
 *   is its digits as text, so two long keys never become one.
 * - A `Date` holds the wall clock as UTC. A time of day is text, such as `13:05:00`.
 * - A timestamp finer than a millisecond is text in a `ValueColumn`, where it may be a key, and a `Date` in rows.
 */
export type SqlValue = null | string | boolean | number | bigint | Date;

/** A value as it is bound: a date is ISO text, and so is a number that a double cannot hold. */
export type Parameter = null | string | boolean | number;

/** The type of a column. A type outside this list, such as a UUID or JSON, is `other` and reads as text. */
export type ColumnType = 'text' | 'boolean' | 'integer' | 'decimal' | 'float' | 'date' | 'time' | 'timestamp' | 'other';

export function isNumberType(type: ColumnType): boolean {
  return type === 'integer' || type === 'decimal' || type === 'float';
}

/** A column of a table to create, or of inline rows. */
export interface ColumnDefinition {
  readonly name: string;
  /** `integer` has 32 bits and `bigint` 64. */
  readonly type: Exclude<ColumnType, 'other'> | 'bigint';
  /** Digits in a decimal. The default is 18. */
  readonly precision?: number | undefined;
  /** Digits after the point of a decimal. The default is 4. */
  readonly scale?: number | undefined;
}

/** A table or view. Without a schema, it is in the connection's default one. */
export interface TableName {
  readonly schema?: string | undefined;
  readonly name: string;
}
