import type * as DuckDB from '@duckdb/node-api';
import { createDatabase } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import type { Dialect } from '../dialect/dialect.ts';
import { loadNativeDriver } from '../driver/load-driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { messageOf } from '../pool/errors.ts';
import { duckdbDialect } from './dialect.ts';
import { duckdbDriver } from './driver.ts';

/** A DuckDB instance in memory, for tables that the program makes itself and for the files that it attaches. */
export interface Workspace extends Database {
  /** For a table whose columns are all DOUBLE or VARCHAR. */
  openAppender(table: string): Promise<ColumnAppender>;
}

export interface ColumnAppender {
  /** Adds rows, given column by column. */
  append(columns: readonly (readonly (number | string | null)[])[]): void;
  /** The rows are in the table once it returns. */
  close(): void;
}

const CHARACTERS_PER_FLUSH = 32_000_000;
const ROWS_PER_CHUNK = 2048;

/** Its tables have no collations and keep their types, so the types are asked for by whole tables and remembered. */
const DIALECT: Dialect = { ...duckdbDialect, looseEquality: undefined, slowStatements: true };

/** It stays out of DuckDB's cache of instances, which would go on giving a file after another has taken its name. */
export async function openWorkspace(settings: Readonly<Record<string, string>>): Promise<Workspace> {
  const api = await loadNativeDriver<typeof DuckDB>('@duckdb/node-api');
  const config = { autoinstall_known_extensions: 'false', ...settings };
  const instance = await api.DuckDBInstance.create(':memory:', config).catch((cause: unknown) => {
    const message = `DuckDB refuses one of the settings ${JSON.stringify(settings)}: ${messageOf(cause)}`;
    throw new DatabaseError({ code: 'CONFIG_DATABASE_OPTION', message, cause });
  });
  const driver = duckdbDriver(api, instance, true);
  return {
    ...(await createDatabase({ dialect: DIALECT, driver, maxConnections: 64, initialConnections: 1 })),
    async openAppender(table) {
      const connection = await instance.connect();
      try {
        return chunkAppender(await connection.createAppender(table), connection, api);
      } catch (error) {
        connection.closeSync();
        throw error;
      }
    },
  };
}

/** A chunk of numbers crosses into DuckDB in one call, where the appender takes one for each value. */
function chunkAppender(
  appender: DuckDB.DuckDBAppender,
  connection: DuckDB.DuckDBConnection,
  api: typeof DuckDB,
): ColumnAppender {
  const types = Array.from({ length: appender.columnCount }, (_, index) => appender.columnType(index));
  const chunk = api.DuckDBDataChunk.create(types);
  let characters = 0;
  return {
    append(columns) {
      const rowCount = columns[0]!.length;
      for (let start = 0; start < rowCount; start += ROWS_PER_CHUNK) {
        chunk.reset();
        chunk.setColumns(
          rowCount > ROWS_PER_CHUNK ? columns.map((all) => all.slice(start, start + ROWS_PER_CHUNK)) : columns,
        );
        appender.appendDataChunk(chunk);
      }
      // Left to itself, the appender flushes by the number of rows, however long they are.
      for (const values of columns.filter((_, index) => types[index]!.typeId === api.DuckDBTypeId.VARCHAR)) {
        for (const text of values as (string | null)[]) characters += text?.length ?? 0;
      }
      if (characters < CHARACTERS_PER_FLUSH) return;
      characters = 0;
      appender.flushSync();
    },
    close() {
      try {
        appender.closeSync();
      } finally {
        connection.closeSync();
      }
    },
  };
}
