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
  /** Adds rows, given column by column, to a table whose columns are all DOUBLE or VARCHAR. */
  appendColumns(table: string, columns: readonly (readonly (number | string | null)[])[]): Promise<void>;
}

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
    async appendColumns(table, columns) {
      const connection = await instance.connect();
      try {
        appendChunks(await connection.createAppender(table), columns, api);
      } finally {
        connection.closeSync();
      }
    },
  };
}

/** A chunk of numbers crosses into DuckDB in one call, where the appender takes one for each value. */
function appendChunks(
  appender: DuckDB.DuckDBAppender,
  columns: Parameters<Workspace['appendColumns']>[1],
  api: typeof DuckDB,
): void {
  try {
    const chunk = api.DuckDBDataChunk.create(columns.map((_, index) => appender.columnType(index)));
    for (let start = 0; start < columns[0]!.length; start += ROWS_PER_CHUNK) {
      chunk.reset();
      chunk.setColumns(columns.map((values) => values.slice(start, start + ROWS_PER_CHUNK)));
      appender.appendDataChunk(chunk);
    }
  } finally {
    appender.closeSync();
  }
}
