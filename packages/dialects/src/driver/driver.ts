import type { DatabaseErrorCode } from '../errors/database-error.ts';
import type { ColumnInfo } from '../result/result.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { Parameter, TableName } from '../statement/value.ts';

/** How to reach one database. Pooling, cancelling, converting values and reporting errors are built on top of it. */
export interface Driver {
  connect(): Promise<Connection>;
  /** The code for an error that the driver threw, if it knows one more exact than `DATABASE_STATEMENT`. */
  classify?(error: unknown): DatabaseErrorCode | undefined;
  /** Called last, once every connection is closed. */
  close?(): Promise<void>;
  /** Set when `connect` borrows from another pool, so that a connection goes back as soon as its work is done. */
  readonly borrows?: boolean | undefined;
  /** Set when a connection holds nothing open, as over HTTP, so that an idle one is not tried before it is used. */
  readonly stateless?: boolean | undefined;
  /** Passwords to strike from any message about connecting. */
  readonly secrets?: readonly string[] | undefined;
}

/** Runs one statement at a time. */
export interface Connection {
  /** Gives at least one batch. With `streaming`, it must not read far ahead of the batches taken. */
  run(statement: SqlStatement, options: { readonly streaming: boolean }): AsyncIterable<Batch>;
  /** Adds rows, given column by column, for a driver that has a faster way than INSERT. */
  append?(table: TableName, columns: readonly (readonly Parameter[])[]): Promise<void>;
  /**
   * For a driver whose transactions are calls. Without it, the dialect's `begin` or `beginSnapshot`, and then `commit`
   * or `rollback`, come to `run` as text. With it, those lists say only whether the database has such transactions.
   */
  readonly transactionControl?:
    | {
        begin(options: { readonly snapshot: boolean }): Promise<void>;
        commit(): Promise<void>;
        rollback(): Promise<void>;
      }
    | undefined;
  /**
   * Stops the running statement, if any, in the database, and closes the connection.
   * `reusable` says that it is idle and outside a transaction, so another pool may have it back.
   */
  close(options: { readonly reusable: boolean }): Promise<void>;
  /** True once the driver knows that the connection is gone. */
  readonly lost?: boolean;
}

/** Some rows, as the driver has them. */
export interface Batch {
  readonly columns: readonly DriverColumn[];
  readonly rowCount: number;
  /** A function that reads one column by row. */
  reader(column: number): (row: number) => RawValue;
}

/** Any type may come as its SQL text. A boolean may also be 0 or 1, and a date its milliseconds since 1970. */
export type RawValue = null | string | boolean | number | bigint;

export interface DriverColumn extends ColumnInfo {
  /** The type's name in a CAST, without a length. Values are cast to it when they are bound. */
  readonly nativeType?: string | undefined;
  /**
   * Whether the type holds a value exactly, where it is narrower than its kind: a 16-bit integer, a UUID. A column of
   * type `other` without this is compared as text.
   */
  readonly holds?: ((value: Parameter) => boolean) | undefined;
  /** Whether the database pads its text with spaces, which are then removed. */
  readonly padded?: boolean | undefined;
  /** Whether it can hold a value that is not of its type, such as a zero date. That is read and bound as it is. */
  readonly strays?: ((value: string | number) => boolean) | undefined;
  /** Whether values that read differently may be equal in the database. The dialect's `looseEquality` or `exact` mends that. */
  readonly loose?: boolean | undefined;
  /** Whether the database cannot find a value by the text that it reads as. To compare it with one is refused. */
  readonly unsearchable?: boolean | undefined;
  /** Whether a decimal may also be NaN or infinite. */
  readonly unbounded?: boolean | undefined;
  /** Whether each value has a type of its own, which it keeps when read. */
  readonly untyped?: boolean | undefined;
  /** Whether it is a unique key, or part of one. A join to it keeps the database's equality, as a foreign key does. */
  readonly unique?: boolean | undefined;
  /** Set if no index is known to start with it. */
  readonly unindexed?: boolean | undefined;
}

export interface RowColumn extends DriverColumn {
  /** Sees each value but NULL, where the driver does not give a {@link RawValue}. */
  readonly convert?: ((value: never) => RawValue) | undefined;
}

/** A batch of rows that are arrays. */
export function rowBatch(columns: readonly RowColumn[], rows: readonly (readonly unknown[])[]): Batch {
  return {
    columns,
    rowCount: rows.length,
    reader(index) {
      const { convert } = columns[index]!;
      return (row) => {
        const value = rows[row]![index];
        return convert && value !== null ? convert(value as never) : (value as RawValue);
      };
    },
  };
}

/** The one batch of a result that has no rows. */
export function emptyBatch(columns: readonly DriverColumn[]): Batch {
  return { columns, rowCount: 0, reader: () => () => null };
}
