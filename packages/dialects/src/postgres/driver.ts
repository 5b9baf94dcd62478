import type { ConnectionOptions } from 'node:tls';
import type * as pg from 'pg';
import type { Connection, Driver } from '../driver/driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import { messageOf } from '../pool/errors.ts';
import { PostgresConnection } from './connection.ts';
import { settle } from './settings.ts';
import { passwordsIn } from './url.ts';

const CONNECT_SECONDS = 15;
const TLS_PARAMETERS = ['sslmode', 'sslcert', 'sslkey', 'sslrootcert'];

/** By SQLSTATE. */
const ERROR_CODES: readonly (readonly [RegExp, DatabaseErrorCode])[] = [
  [/^28/, 'DATABASE_AUTHENTICATION'],
  [/^(08(?!P01)|57P|25P03)/, 'DATABASE_CONNECTION'],
  [/^(42P01|3F000)/, 'DATABASE_UNKNOWN_TABLE'],
  [/^42703/, 'DATABASE_UNKNOWN_COLUMN'],
  [/^22(001|003|007|008|021|P02)/, 'DATABASE_VALUE'],
];

export interface ClientSettings {
  readonly url: URL;
  readonly tls: ConnectionOptions | undefined;
  readonly readOnly: boolean | undefined;
}

/** A driver that opens its own connections. */
export function clientDriver(Client: typeof pg.Client, { url, tls, readOnly }: ClientSettings): Driver {
  const wishes = { readOnly, searchPath: url.searchParams.get('currentSchema') || undefined };
  const withoutTls = new URL(url);
  for (const name of TLS_PARAMETERS) withoutTls.searchParams.delete(name);

  async function open(target: URL, ssl?: ConnectionOptions | false): Promise<Connection> {
    const client = new Client({
      connectionString: target.href,
      ssl,
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      fallback_application_name: 'cubewright',
      connectionTimeoutMillis: Number(url.searchParams.get('connect_timeout') ?? CONNECT_SECONDS) * 1000,
    });
    const connection = new PostgresConnection(client);
    try {
      await client.connect();
      connection.prelude = await settle(client, wishes);
    } catch (error) {
      client.connection.stream.destroy();
      throw error;
    }
    connection.holdProcess(false);
    return connection;
  }

  return {
    async connect() {
      if (tls) return open(withoutTls, tls);
      try {
        return await open(url);
      } catch (error) {
        // `pg` never falls back to a plain connection, which is what `prefer` asks for.
        const isOptional = ['prefer', 'allow'].includes(url.searchParams.get('sslmode') ?? '');
        if (isOptional && messageOf(error).includes('does not support SSL')) return open(withoutTls, false);
        throw error;
      }
    },
    classify,
    secrets: passwordsIn(url),
  };
}

/** A driver that borrows each connection from the caller's pool. */
export function poolDriver(pool: pg.Pool): Driver {
  return {
    async connect() {
      const client = await pool.connect();
      return new PostgresConnection(client as unknown as pg.Client, (destroy) => client.release(destroy));
    },
    classify,
    borrows: true,
  };
}

export function classify(error: unknown): DatabaseErrorCode | undefined {
  if (messageOf(error).startsWith('SASL')) return 'DATABASE_AUTHENTICATION';
  const state = String((error as { code?: unknown } | undefined)?.code);
  return ERROR_CODES.find(([pattern]) => pattern.test(state))?.[1];
}
