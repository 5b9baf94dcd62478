import type OracleDB from 'oracledb';
import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import { loadNativeDriver } from '../driver/load-driver.ts';
import { oracleDialect } from './dialect.ts';
import { clientDriver, poolDriver } from './driver.ts';
import { parseOracleUrl } from './url.ts';

export { oracleDialect };

export interface OracleUrlOptions extends PoolOptions {
  /** `oracle://user:password@host:port/service`, or `jdbc:oracle:thin:user/password@…` in any of its forms. */
  readonly url: string;
  /** The driver's own attributes, such as `walletContent` for TLS. They override the URL's. */
  readonly connection?: OracleDB.ConnectionAttributes | undefined;
  /** Refuses all but queries. Oracle has no read-only session, so this is checked here and not in the server. */
  readonly readOnly?: boolean | undefined;
}

export interface OraclePoolOptions extends PoolOptions {
  /** The caller's own pool. Its connections are borrowed call by call, their settings are left alone, and it stays open. */
  readonly pool: OracleDB.Pool;
}

/** Opens an Oracle database, by URL or over the caller's own pool. */
export async function oracle(options: OracleUrlOptions | OraclePoolOptions): Promise<Database> {
  const dialect = oracleDialect;
  const { default: api } = await loadNativeDriver<{ default: typeof import('oracledb') }>('oracledb');
  if ('pool' in options) {
    const maxConnections = options.maxConnections ?? options.pool.poolMax;
    return createDatabase({ ...options, maxConnections, dialect, driver: poolDriver(api, options.pool) });
  }
  const attributes = { ...parseOracleUrl(options.url), ...options.connection };
  return createDatabase({ ...options, dialect, driver: clientDriver(api, attributes, options.readOnly) });
}
