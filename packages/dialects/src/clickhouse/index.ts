import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import type { ConnectionOptions } from 'node:tls';
import type { ClickHouseClient } from '@clickhouse/client';
import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import { missingDriver } from '../driver/load-driver.ts';
import { clickhouseDialect } from './dialect.ts';
import { clickhouseDriver } from './driver.ts';
import { parseClickhouseUrl } from './url.ts';

export { clickhouseDialect };

export interface ClickhouseOptions extends PoolOptions {
  /** ClickHouse settings for every statement. Those that answers depend on cannot be changed. */
  readonly settings?: Readonly<Record<string, string | number>> | undefined;
  readonly readOnly?: boolean | undefined;
}

export interface ClickhouseUrlOptions extends ClickhouseOptions {
  /** `clickhouse://user:password@host:8123/database`, or `jdbc:clickhouse://host:8123/database?user=…`. */
  readonly url: string;
  /** Node's TLS options. They take the place of the URL's `ssl`, `sslmode`, `sslrootcert`, `sslcert` and `sslkey`. */
  readonly tls?: ConnectionOptions | undefined;
}

export interface ClickhouseClientOptions extends ClickhouseOptions {
  /** The caller's own client, which stays open. It must have no `session_id`, since statements overlap. */
  readonly client: ClickHouseClient;
}

/** The client would give up after 30 seconds of silence. A caller's signal is what limits a statement. */
const SILENCE_MILLISECONDS = 24 * 3_600_000;

/** Opens a ClickHouse database over HTTP, by URL or through the caller's own client. */
export async function clickhouse(options: ClickhouseUrlOptions | ClickhouseClientOptions): Promise<Database> {
  const dialect = clickhouseDialect;
  // Level 1 would also refuse the settings that come with each statement.
  const settings = { ...options.settings, ...(options.readOnly && { readonly: 2 }) };
  if ('client' in options) {
    return createDatabase({ ...options, dialect, driver: clickhouseDriver(options.client, settings) });
  }

  const address = parseClickhouseUrl(options.url, options.tls);
  const { createClient, ClickHouseLogLevel } = await import('@clickhouse/client').catch(
    missingDriver('@clickhouse/client'),
  );
  const agent = address.tls ? new HttpsAgent({ ...address.tls, keepAlive: true }) : new HttpAgent({ keepAlive: true });
  const client = createClient({
    url: address.origin,
    username: address.user,
    password: address.password,
    database: address.database,
    application: 'cubewright',
    http_agent: agent,
    request_timeout: SILENCE_MILLISECONDS,
    log: { level: ClickHouseLogLevel.OFF },
  });
  const driver = {
    ...clickhouseDriver(client, { ...address.settings, ...settings }),
    secrets: [address.password ?? ''],
    close: () => client.close(),
  };
  return createDatabase({ ...options, dialect, driver });
}
