import type * as DuckDB from '@duckdb/node-api';
import type { DatabaseErrorCode } from '../database/database-error.ts';
import type { Driver } from '../driver/driver.ts';
import { messageOf } from '../pool/errors.ts';
import { Slots } from '../pool/slots.ts';
import { DuckdbConnection } from './connection.ts';

/** A running statement holds one of Node's four worker threads. The fourth is left for files and DNS. */
const RUNNING_STATEMENTS = 3;

const ERROR_CODES: readonly (readonly [RegExp, DatabaseErrorCode])[] = [
  [/Catalog Error: (Table|Schema) with name .* does not exist/, 'DATABASE_UNKNOWN_TABLE'],
  [/Binder Error: (Referenced column .* not found|.* does not have a column named)/, 'DATABASE_UNKNOWN_COLUMN'],
  [/Conversion Error:|Could not convert|out of range for the destination type/, 'DATABASE_VALUE'],
];

export function duckdbDriver(api: typeof DuckDB, instance: DuckDB.DuckDBInstance, ownsInstance: boolean): Driver {
  const threads = new Slots(RUNNING_STATEMENTS);
  return {
    async connect() {
      const connection = await instance.connect();
      // DuckDB would otherwise read and write zoned timestamps in the process's time zone.
      await connection.run("set session TimeZone = 'UTC'");
      return new DuckdbConnection(connection, api, threads);
    },
    classify: (error) => ERROR_CODES.find(([pattern]) => pattern.test(messageOf(error)))?.[1],
    async close() {
      if (ownsInstance) instance.closeSync();
    },
  };
}
