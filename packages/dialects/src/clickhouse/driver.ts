import type { ClickHouseClient } from '@clickhouse/client';
import type { Driver } from '../driver/driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import { ClickhouseConnection } from './connection.ts';

const CONNECT_MILLISECONDS = 15_000;

/** By the server's error number, or by Node's code. */
const ERROR_CODES: readonly (readonly [RegExp, DatabaseErrorCode])[] = [
  [/^(192|193|194|516)$/, 'DATABASE_AUTHENTICATION'],
  [/^E[A-Z_]+$/, 'DATABASE_CONNECTION'],
  [/^(60|81)$/, 'DATABASE_UNKNOWN_TABLE'],
  [/^(16|47)$/, 'DATABASE_UNKNOWN_COLUMN'],
  [/^(6|38|41|69|70|349|407)$/, 'DATABASE_VALUE'],
];

export function clickhouseDriver(
  client: ClickHouseClient,
  settings: Readonly<Record<string, string | number>>,
): Driver {
  return {
    async connect() {
      await client.command({ query: 'select 1', abort_signal: AbortSignal.timeout(CONNECT_MILLISECONDS) });
      return new ClickhouseConnection(client, settings);
    },
    classify(error) {
      const code = String((error as { code?: unknown } | undefined)?.code);
      return ERROR_CODES.find(([pattern]) => pattern.test(code))?.[1];
    },
  };
}
