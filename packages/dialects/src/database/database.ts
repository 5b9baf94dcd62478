import type { Dialect } from '../dialect/dialect.ts';
import type { ColumnBatch, ColumnInfo, Result, Rows } from '../result/result.ts';
import type { Relation, Select, SqlStatement } from '../statement/select.ts';
import type { TableDefinition, TableKeys } from '../statement/table.ts';
import type { SqlValue, TableName } from '../statement/value.ts';

export interface CallOptions {
  /** Aborting stops the statement in the database, and the call fails with `DATABASE_CANCELLED`. */
  readonly signal?: AbortSignal | undefined;
}

export interface QueryOptions extends CallOptions {
  /** Hears the statement just before it is sent. */
  readonly onStatement?: ((statement: SqlStatement) => void) | undefined;
}

/** What can answer a statement: a database, or a snapshot of one. Calls may overlap. */
export interface Reader {
  readonly dialect: Dialect;
  query(select: Select, options?: QueryOptions): Promise<Result>;
  /** Gives at least one batch, and reads on only as batches are taken. Leaving the loop ends the statement. */
  stream(select: Select, options?: QueryOptions): AsyncIterable<Rows>;
  /** As `stream`, for copying: it is quicker, and keeps every digit of a timestamp. `createDatabase` gives it. */
  streamColumns?(select: Select, options?: QueryOptions): AsyncIterable<ColumnBatch>;
}

/**
 * The database as it was at one moment. It holds one connection, on which its statements take turns, until it is
 * closed. It also ends when its signal aborts, or when one of its statements fails or is stopped.
 */
export interface Snapshot extends Reader {
  close(): Promise<void>;
}

/** An open database, with a pool of connections. */
export interface Database extends Reader {
  /** Equal in all processes that reach the same data in the same way. `openDatabase` gives one where the URL tells. */
  readonly id?: string | undefined;
  /** How many statements it runs at once, where that is known. */
  readonly maxConnections?: number | undefined;
  /** The SQL that `query` would send. It may ask the database for the types of compared columns. */
  compile(select: Select, options?: CallOptions): Promise<SqlStatement>;
  snapshot(options?: CallOptions): Promise<Snapshot>;

  /** The tables and views of one schema, by name. Without a schema, all that a bare name finds on the search path. */
  tables(options?: CallOptions & { readonly schema?: string | undefined }): Promise<TableInfo[]>;
  /** The columns of any relation, without reading its rows. */
  columns(relation: Relation, options?: CallOptions): Promise<readonly ColumnInfo[]>;
  keys(table: TableName, options?: CallOptions): Promise<TableKeys>;

  createTable(table: TableDefinition, options?: CallOptions): Promise<void>;
  createTableAs(table: TableName, select: Select, options?: QueryOptions): Promise<void>;
  /** Adds all the rows or none, and gives their number. A row has a value for each column of the table, in order. */
  insert(table: TableName, rows: RowSource, options?: CallOptions): Promise<number>;
  /** With `replace`, a table that has the new name is dropped in the same step: readers see the old or the new. */
  renameTable(
    table: TableName,
    options: CallOptions & { readonly to: string; readonly replace?: boolean },
  ): Promise<void>;
  /** Does nothing if there is no such table. */
  dropTable(table: TableName, options?: CallOptions): Promise<void>;

  /** Runs one statement of trusted SQL as written, with the database's own placeholders. */
  execute(sql: string, options?: CallOptions & { readonly parameters?: readonly SqlValue[] }): Promise<Rows>;
  /** Stops running statements and closes the connections. A pool that the caller supplied stays open. */
  close(): Promise<void>;
}

export type RowSource = Iterable<readonly SqlValue[]> | AsyncIterable<readonly SqlValue[]>;

export interface TableInfo extends TableName {
  readonly schema: string;
  readonly kind: 'table' | 'view';
  /** From the database's statistics, where it has them. */
  readonly estimatedRows: number | undefined;
}
