import type { ConnectionOptions } from 'node:tls';
import type { Pool } from 'mysql2';
import type { Pool as PromisePool } from 'mysql2/promise';
import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import type { Dialect } from '../dialect/dialect.ts';
import type { Driver } from '../driver/driver.ts';
import { missingDriver } from '../driver/load-driver.ts';
import { mariadbDialect, mysqlDialect } from './dialect.ts';
import { clientDriver, poolDriver } from './driver.ts';
import { mysqlSettings } from './url.ts';

export { mariadbDialect, mysqlDialect };

export interface MysqlUrlOptions extends PoolOptions {
  /** `mysql://user:password@host:port/database`, or `jdbc:mysql://host:port/database?user=…`; likewise `mariadb:`. */
  readonly url: string;
  /** Node's TLS options. They take the place of the URL's `sslMode`, `ssl-ca`, `ssl-cert` and `ssl-key`. */
  readonly tls?: ConnectionOptions | undefined;
  readonly readOnly?: boolean | undefined;
}

export interface MysqlPoolOptions extends PoolOptions {
  /** The caller's own pool. Its connections are borrowed call by call and handed back as they were, and it stays open. */
  readonly pool: Pool | PromisePool;
  /** Whether TINYINT(1), which is what BOOLEAN means, reads as a boolean. The default is true. */
  readonly tinyInt1isBit?: boolean | undefined;
}

/** Opens a MySQL or MariaDB database, by URL or over the caller's own pool. The server says which it is. */
export async function mysql(options: MysqlUrlOptions | MysqlPoolOptions): Promise<Database> {
  const driver = await driverFor(options);
  return createDatabase({ ...options, dialect: await dialectOf(driver), driver });
}

async function driverFor(options: MysqlUrlOptions | MysqlPoolOptions): Promise<Driver> {
  if ('pool' in options) {
    const { pool, tinyInt1isBit = true } = options;
    return poolDriver('pool' in pool ? (pool.pool as Pool) : pool, tinyInt1isBit);
  }
  const settings = mysqlSettings(options);
  const { default: mysql2 } = await import('mysql2').catch(missingDriver('mysql2'));
  return clientDriver(mysql2.createConnection, settings);
}

async function dialectOf(driver: Driver): Promise<Dialect> {
  const server = await createDatabase({ dialect: mysqlDialect, driver, initialConnections: 1 });
  const { rows } = await server.execute('select version()').finally(() => server.close());
  return /mariadb/i.test(String(rows[0])) ? mariadbDialect : mysqlDialect;
}
