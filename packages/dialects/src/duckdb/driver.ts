import type * as DuckDB from '@duckdb/node-api';
import type { Driver } from '../driver/driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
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

/**
 * With the first of these optimisers DuckDB 1.5 fails to plan a grouping whose filter is an OR across two joined tables,
 * as that of a range or a slicer in a snowflake is. The second joins a table to itself under any LIMIT up to a million,
 * so a level that is read with one, to be safe, takes five times as long. The setting is the instance's, and what
 * it has disabled already stays so.
 */
const DISABLE_OPTIMISERS = `set global disabled_optimizers =
  concat_ws(',', nullif(current_setting('disabled_optimizers'), ''), 'compressed_materialization', 'late_materialization')`;

export function duckdbDriver(api: typeof DuckDB, instance: DuckDB.DuckDBInstance, ownsInstance: boolean): Driver {
  const threads = new Slots(RUNNING_STATEMENTS);
  let configured: Promise<unknown> | undefined;
  return {
    async connect() {
      const connection = await instance.connect();
      // DuckDB would otherwise read and write zoned timestamps in the process's time zone.
      await connection.run("set session TimeZone = 'UTC'");
      // An instance whose configuration is locked refuses it, and is of use all the same.
      configured ??= connection.run(DISABLE_OPTIMISERS).catch(() => undefined);
      await configured;
      return new DuckdbConnection(connection, api, threads);
    },
    classify: (error) => ERROR_CODES.find(([pattern]) => pattern.test(messageOf(error)))?.[1],
    async close() {
      if (ownsInstance) instance.closeSync();
    },
  };
}
