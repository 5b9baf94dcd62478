import type { ConnectionOptions } from 'node:tls';
import type { Pool } from 'pg';
import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import { missingDriver } from '../driver/load-driver.ts';
import { postgresDialect } from './dialect.ts';
import { clientDriver, poolDriver } from './driver.ts';
import { parsePostgresUrl } from './url.ts';

export { postgresDialect };

export interface PostgresUrlOptions extends PoolOptions {
  /** `postgres://user:password@host:port/database`, or `jdbc:postgresql://host:port/database?user=…`. */
  readonly url: string;
  /** Node's TLS options. They take the place of the URL's `sslmode`, `sslrootcert`, `sslcert` and `sslkey`. */
  readonly tls?: ConnectionOptions | undefined;
  readonly readOnly?: boolean | undefined;
}

export interface PostgresPoolOptions extends PoolOptions {
  /** The caller's own pool. Its connections are borrowed call by call, their settings are left alone, and it stays open. */
  readonly pool: Pool;
}

/** Opens a PostgreSQL database, by URL or over the caller's own pool. */
export async function postgres(options: PostgresUrlOptions | PostgresPoolOptions): Promise<Database> {
  if ('pool' in options) {
    const maxConnections = options.maxConnections ?? options.pool.options.max;
    return createDatabase({ ...options, maxConnections, dialect: postgresDialect, driver: poolDriver(options.pool) });
  }
  const url = parsePostgresUrl(options.url);
  const { default: pg } = await import('pg').catch(missingDriver('pg'));
  const driver = clientDriver(pg.Client, { url, tls: options.tls, readOnly: options.readOnly });
  return createDatabase({ ...options, dialect: postgresDialect, driver });
}
