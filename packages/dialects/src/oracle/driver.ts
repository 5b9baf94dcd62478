import type OracleDB from 'oracledb';
import type { Driver } from '../driver/driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import { OracleConnection } from './connection.ts';

/** Text is compared byte by byte, whatever a logon trigger has set. */
const SESSION_SETUP = "alter session set time_zone = '+00:00' nls_comp = binary";

const ERROR_CODES: readonly (readonly [RegExp, DatabaseErrorCode])[] = [
  [/^ORA-(01017|01045|28000|28001)$/, 'DATABASE_AUTHENTICATION'],
  [/^(NJS-(003|50\d|51\d|521)|DPI-10(10|80)|ORA-(00028|01012|01089|02396|0311[34]|03135))$/, 'DATABASE_CONNECTION'],
  [/^ORA-00942$/, 'DATABASE_UNKNOWN_TABLE'],
  [/^ORA-00904$/, 'DATABASE_UNKNOWN_COLUMN'],
  [/^ORA-(01426|01438|01722|018\d\d|12899)$/, 'DATABASE_VALUE'],
];

/** A driver that opens its own connections. */
export function clientDriver(
  api: typeof OracleDB,
  attributes: OracleDB.ConnectionAttributes,
  readOnly = false,
): Driver {
  return {
    async connect() {
      const connection = await api.getConnection(attributes);
      try {
        await connection.execute(SESSION_SETUP);
      } catch (error) {
        await connection.close().catch(() => undefined);
        throw error;
      }
      return new OracleConnection(connection, api, readOnly);
    },
    classify,
    secrets: [attributes.password ?? '', attributes.walletPassword ?? ''],
  };
}

/** A driver that borrows each connection from the caller's pool. */
export function poolDriver(api: typeof OracleDB, pool: OracleDB.Pool): Driver {
  return { connect: async () => new OracleConnection(await pool.getConnection(), api), classify, borrows: true };
}

function classify(error: unknown): DatabaseErrorCode | undefined {
  const code = String((error as { code?: unknown } | undefined)?.code);
  return ERROR_CODES.find(([pattern]) => pattern.test(code))?.[1];
}
