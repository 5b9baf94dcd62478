import type { Driver } from '../driver/driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import { readRows } from '../reading/read-batches.ts';
import { TransportError, TrinoClient } from './client.ts';
import { StatementError, TrinoConnection } from './connection.ts';
import type { TrinoAddress } from './url.ts';

const ERROR_CODES: Readonly<Partial<Record<string, DatabaseErrorCode>>> = {
  TABLE_NOT_FOUND: 'DATABASE_UNKNOWN_TABLE',
  SCHEMA_NOT_FOUND: 'DATABASE_UNKNOWN_TABLE',
  COLUMN_NOT_FOUND: 'DATABASE_UNKNOWN_COLUMN',
  INVALID_CAST_ARGUMENT: 'DATABASE_VALUE',
  NUMERIC_VALUE_OUT_OF_RANGE: 'DATABASE_VALUE',
  SERVER_STARTING_UP: 'DATABASE_CONNECTION',
  SERVER_SHUTTING_DOWN: 'DATABASE_CONNECTION',
  QUERY_QUEUE_FULL: 'DATABASE_BUSY',
};

export function trinoDriver(address: TrinoAddress, readOnly: boolean): Driver {
  const client = new TrinoClient(address);
  const { password, accessToken } = address;
  let isProven = false;
  return {
    stateless: true,
    secrets: [password, accessToken].filter((secret) => typeof secret === 'string'),
    async connect() {
      const connection = new TrinoConnection(client, readOnly);
      // One statement proves the address and the credentials for all connections.
      if (!isProven) await readRows(connection.run({ sql: 'select 1', parameters: [] }));
      isProven = true;
      return connection;
    },
    classify(error) {
      if (error instanceof StatementError) return ERROR_CODES[error.errorName];
      if (!(error instanceof TransportError)) return undefined;
      return error.status === 401 || error.status === 403 ? 'DATABASE_AUTHENTICATION' : 'DATABASE_CONNECTION';
    },
    close: async () => client.close(),
  };
}
