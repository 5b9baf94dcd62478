import type { Connection as Client, ConnectionOptions, Pool, PoolConnection } from 'mysql2';
import type { Driver } from '../driver/driver.ts';
import { DatabaseError, type DatabaseErrorCode } from '../errors/database-error.ts';
import { messageOf } from '../pool/errors.ts';
import { type ConnectionOwner, MysqlConnection } from './connection.ts';
import type { MysqlSettings } from './url.ts';

const UNWANTED_MODES = [
  // It does not see that two expressions are one when they hold a bound value.
  'ONLY_FULL_GROUP_BY',
  // Under these a date with zeros can be read from a table, but not searched for. TRADITIONAL would bring them back.
  'NO_ZERO_IN_DATE',
  'NO_ZERO_DATE',
  'TRADITIONAL',
];

const SESSION = {
  // A TIMESTAMP is read and written in the session's zone.
  time_zone: "'+00:00'",
  // By default a quotient, and so an average, keeps only four more digits than its dividend.
  div_precision_increment: '16',
  sql_mode: UNWANTED_MODES.reduce((modes, mode) => `replace(${modes}, '${mode}', '')`, '@@sql_mode'),
};
const eachSetting = (assign: (name: string, value: string) => string): string =>
  Object.entries(SESSION)
    .map(([name, value]) => assign(name, value))
    .join(', ');
const SET_SESSION = `set ${eachSetting((name, value) => `@cubewright_${name} = @@${name}, ${name} = ${value}`)}`;
const RESTORE_SESSION = `set ${eachSetting((name) => `${name} = @cubewright_${name}, @cubewright_${name} = null`)}`;

const NO_TLS = ['HANDSHAKE_NO_SSL_SUPPORT', 'HANDSHAKE_SSL_ERROR'];

/** By the server's error number. */
const ERROR_CODES: readonly (readonly [readonly number[], DatabaseErrorCode])[] = [
  [[1044, 1045, 1698, 1820, 3118], 'DATABASE_AUTHENTICATION'],
  [[1053, 1927, 4031], 'DATABASE_CONNECTION'],
  [[1049, 1146], 'DATABASE_UNKNOWN_TABLE'],
  [[1054], 'DATABASE_UNKNOWN_COLUMN'],
  [[1264, 1265, 1292, 1366, 1406], 'DATABASE_VALUE'],
];

/** A driver that opens its own connections. */
export function clientDriver(create: (options: ConnectionOptions) => Client, settings: MysqlSettings): Driver {
  async function open(options = settings.connection): Promise<Client> {
    const client = create(options);
    // An error that nobody hears ends the process. Those that matter also reach a statement.
    client.on('error', () => undefined);
    try {
      await new Promise<void>((resolve, reject) => client.connect((error) => (error ? reject(error) : resolve())));
      await send(client, SET_SESSION);
      if (settings.readOnly) await send(client, 'set session transaction read only');
      return client;
    } catch (error) {
      client.destroy();
      const lacksTls = NO_TLS.includes(String((error as { code?: unknown }).code));
      if (lacksTls && settings.isTlsOptional && options.ssl) return open({ ...options, ssl: undefined });
      throw messageOf(error).includes('allowPublicKeyRetrieval') ? passwordUnsafe() : error;
    }
  }

  const owner: ConnectionOwner = {
    tinyBooleans: settings.tinyBooleans,
    borrowed: false,
    release: (client) => new Promise((resolve) => client.end(() => resolve())),
    async runElsewhere(sql) {
      const client = await open();
      await send(client, sql).finally(() => owner.release(client));
    },
  };
  return {
    connect: async () => new MysqlConnection(await open(), owner),
    classify,
    secrets: [settings.connection.password ?? ''],
  };
}

/** A driver that borrows each connection from the caller's pool, and hands it back with its settings as they were. */
export function poolDriver(pool: Pool, tinyBooleans: boolean): Driver {
  const orDestroy = (client: Client, sql: string): Promise<void> =>
    send(client, sql).catch((error: unknown) => {
      client.destroy();
      throw error;
    });
  const owner: ConnectionOwner = {
    tinyBooleans,
    borrowed: true,
    async release(client) {
      await orDestroy(client, RESTORE_SESSION);
      (client as PoolConnection).release();
    },
    runElsewhere: (sql) => send(pool, sql),
  };
  return {
    async connect() {
      const client = await new Promise<PoolConnection>((resolve, reject) =>
        pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection))),
      );
      await orDestroy(client, SET_SESSION);
      return new MysqlConnection(client, owner);
    },
    classify,
    borrows: true,
  };
}

function passwordUnsafe(): DatabaseError {
  return new DatabaseError({
    code: 'DATABASE_AUTHENTICATION',
    message:
      'The server takes this password only encrypted, and the connection has no TLS. Use TLS, or add ' +
      'allowPublicKeyRetrieval=true to the URL, which trusts the key that the server sends.',
  });
}

function send(client: Pick<Client, 'query'>, sql: string): Promise<void> {
  return new Promise((resolve, reject) => client.query(sql, (error) => (error ? reject(error) : resolve())));
}

export function classify(error: unknown): DatabaseErrorCode | undefined {
  const number = Number((error as { errno?: unknown } | undefined)?.errno);
  return ERROR_CODES.find(([numbers]) => numbers.includes(number))?.[1];
}
