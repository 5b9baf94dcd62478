import { readFileSync } from 'node:fs';
import { createPool } from 'mysql2/promise';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectToRoundTrip, failureOf, mysqlUrl, opened, tableOf, valuesOf } from '../../test/databases.ts';
import { useOwnServer } from '../../test/servers.ts';
import { openDatabase, rowsOf } from '../index.ts';
import { mysql } from './index.ts';

const open = (options) => opened(openDatabase(mysqlUrl, { initialConnections: 1, ...options }));

describe.runIf(mysqlUrl)('on a server', () => {
  test.each([
    { type: 'float', sql: '1234.5677', value: 1234.5677, stranger: 1234.57 },
    { type: 'bigint unsigned', sql: '18446744073709551615', value: 2n ** 64n - 1n, stranger: 2n ** 64n - 2n },
    { type: 'tinyint(1)', sql: '2', value: 2, stranger: true },
    { type: 'bit(1)', sql: '1', value: true, stranger: false },
    { type: 'bit(12)', sql: '300', value: 300, stranger: 44 },
    { type: 'year', sql: '2024', value: 2024, stranger: 24 },
    { type: 'char(5)', sql: "'ab'", value: 'ab', stranger: 'AB' },
    { type: 'varchar(5) character set latin1', sql: "'é'", value: 'é', stranger: '😀' },
    { type: 'varchar(5)', sql: "'abc'", value: 'abc', stranger: 0 },
    { type: "enum('a', 'b')", sql: "'b'", value: 'b', stranger: 2 },
    { type: 'binary(2)', sql: "x'ff00'", value: 'ff00', stranger: 'zz' },
    { type: 'json', sql: "'[1]'", value: '[1]', stranger: '{' },
    { type: 'time', sql: "'-100:00:00'", value: '-100:00:00', stranger: '04:00:00' },
    { type: 'timestamp', sql: 'from_unixtime(86400)', value: new Date(86_400_000), stranger: '1970-01-02 05:45' },
  ])('reads $type, and finds it again', async ({ type, sql, ...expected }) => {
    const database = await open();
    await expectToRoundTrip(database, await tableOf(database, type, `(${sql})`), expected);
  });

  test('reads a date with zeros that a lenient session wrote, and finds it again', async () => {
    const writer = await open({ maxConnections: 1 });
    await writer.execute("set sql_mode = ''");
    const select = await tableOf(writer, 'date', "('2024-00-00'), ('0000-00-00'), (null)");
    for (const value of ['2024-00-00', '0000-00-00']) {
      await expectToRoundTrip(await open(), select, { value, stranger: 'never' });
    }
    expect(await valuesOf(await open(), select, [null])).toEqual([null]);
  });

  test.each([
    {
      rule: 'a unique key keeps the equality of its foreign keys',
      type: 'varchar(5) primary key',
      keys: "('a')",
      n: 3,
    },
    { rule: 'any other text is exact', type: 'varchar(5)', keys: "('a'), ('A')", n: 2 },
  ])('a join to $rule, so no row counts twice', async ({ type, keys, n }) => {
    const database = await open();
    const facts = await tableOf(database, 'varchar(5)', "('a'), ('A'), ('a ')");
    const relation = { ...(await tableOf(database, type, keys)).from, alias: 'd' };
    const [left, right] = ['t', 'd'].map((table) => ({ kind: 'column', table, name: 'v' }));
    const joins = [{ relation, on: { kind: 'compare', operator: '=', left, right } }];
    expect((await database.query({ ...facts, joins })).rowCount).toBe(n);
  });

  test('an index that ignores case still serves a search', async () => {
    const database = await open();
    const keys = Array.from({ length: 200 }, (_, n) => `('k${n}')`).join();
    const select = await tableOf(database, 'varchar(5) primary key', keys);
    const where = { kind: 'in', operand: select.columns[0].expression, values: ['k7'] };
    const { sql, parameters } = await database.compile({ ...select, where });
    const plan = await database.execute(`explain format=traditional ${sql}`, { parameters });
    expect(Number(plan.rows[0][plan.columns.findIndex(({ name }) => name === 'rows')])).toBe(1);
  });

  test.each([
    { type: 'integer primary key', joined: ['straight_join', 'inner join', 'inner join'] },
    { type: 'integer', joined: ['straight_join', 'straight_join', 'straight_join'] },
  ])(
    'only a table that a condition narrows, and an index leads from, may be read first: $type',
    async ({ type, joined }) => {
      const database = await open();
      const select = await tableOf(database, type, '(1)');
      const v = (table) => ({ kind: 'column', table, name: 'v' });
      const joins = ['at', 'bt', 'cb'].map(([alias, parent]) => ({
        relation: { ...select.from, alias },
        on: { kind: 'compare', operator: '=', left: v(parent), right: v(alias) },
      }));
      const result = await database.query({ ...select, joins, where: { kind: 'in', operand: v('c'), values: [1] } });
      expect(result.sql.match(/\w+[ _]join/g)).toEqual(joined);
      expect(result.rowCount).toBe(1);
    },
  );

  test('an average keeps the digits of a double', async () => {
    const database = await open();
    const select = await tableOf(database, 'integer', '(0), (0), (1)');
    const expression = { kind: 'aggregate', function: 'avg', argument: select.columns[0].expression };
    expect(rowsOf(await database.query({ ...select, columns: [{ expression }] }))[0][0]).toBeCloseTo(1 / 3, 15);
  });

  test.each([
    { rule: 'its signal aborts', code: 'DATABASE_CANCELLED', stop: ({ controller }) => controller.abort() },
    { rule: 'the database closes', code: 'DATABASE_CLOSED', stop: ({ database }) => void database.close() },
    { rule: 'it is killed', code: 'DATABASE_CONNECTION', stop: ({ watcher, id }) => watcher.execute(`kill ${id}`) },
  ])('a statement ends in the server when $rule', async ({ code, stop }) => {
    const [database, watcher, controller] = [await open(), await open(), new AbortController()];
    // Unlike SLEEP, this does not watch for its client to leave.
    const sql = `select benchmark(1e11, sha2('${crypto.randomUUID()}', 256))`;
    const running = (count) =>
      vi.waitFor(async () => {
        const found = 'select id from information_schema.processlist where info = ?';
        const { rows } = await watcher.execute(found, { parameters: [sql] });
        expect(rows).toHaveLength(count);
        return rows[0]?.[0];
      }, 10_000);
    const failure = failureOf(database.execute(sql, { signal: controller.signal }));
    await stop({ controller, database, watcher, id: await running(1) });
    expect((await failure).code).toBe(code);
    await running(0);
  });

  test('borrows from a pool whatever its settings, and leaves it as it was', async () => {
    const pool = createPool({ uri: mysqlUrl, connectionLimit: 1, decimalNumbers: true, typeCast: () => 'cast' });
    onTestFinished(() => pool.end());
    const settings = async () =>
      (
        await pool.query({
          sql: 'select @@time_zone, @@sql_mode, hex(@cubewright_time_zone)',
          typeCast: (_, read) => read(),
        })
      )[0];
    const before = await settings();
    const database = await mysql({ pool });
    await expect(database.execute('select sleep(60)', { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
      code: 'DATABASE_CANCELLED',
    });
    const { rows } = await database.execute('select 12345678901234567890.5, from_unixtime(0)');
    expect(rows).toEqual([['12345678901234567890.5', new Date(0)]]);
    await (await database.snapshot()).close();
    await database.close();
    expect(await settings()).toEqual(before);
  });

  test("opens a JDBC URL, with JDBC's parameters", async () => {
    const { host, pathname, username, password } = new URL(mysqlUrl);
    const url = `jdbc:mariadb://${host}${pathname}?user=${username}&password=${password}&tinyInt1isBit=false&useUnicode=true`;
    const select = await tableOf(await open(), 'boolean', '(1)');
    const database = await opened(openDatabase(url, { readOnly: true }));
    expect(await valuesOf(database, select, [1])).toEqual([1]);
    await expect(database.insert(select, [[0]])).rejects.toThrow(/READ ONLY/);
  });
});

describe.runIf(mysqlUrl && process.platform === 'linux')('on a server of their own', () => {
  const server = useOwnServer(process.env.CUBEWRIGHT_MYSQL_VERSION ? 'mysql' : 'mariadb');
  const encrypted = async (opening) =>
    (await (await opened(opening)).execute("show status like 'Ssl_cipher'")).rows[0][1] !== '';

  test.each([
    { parameters: '', ssl: true },
    { parameters: 'sslMode=DISABLED', ssl: false },
    { parameters: 'useSSL=false', ssl: false },
    { parameters: 'ssl-ca=CERTIFICATE', ssl: true },
    { parameters: 'sslMode=PREFERRED', ssl: true },
    { parameters: 'useSSL=true', ssl: true },
    { parameters: 'sslMode=verify-full&serverSslCert=CERTIFICATE', ssl: true },
  ])('TLS by $parameters', async ({ parameters, ssl }) => {
    const url = `${server.url}?${parameters.replace('CERTIFICATE', server.certificate)}`;
    expect(await encrypted(openDatabase(url))).toBe(ssl);
  });

  // Once a user has logged in, the server takes a digest of the password, so each try needs a new user.
  test.runIf(process.env.CUBEWRIGHT_MYSQL_VERSION)('a first login needs TLS, or leave to ask for the key', async () => {
    const owner = await opened(openDatabase(server.url));
    const login = async (parameters) => {
      const username = `u${crypto.randomUUID().slice(0, 8)}`;
      await owner.execute(`create user ${username} identified with caching_sha2_password by 's3cret'`);
      const url = Object.assign(new URL(server.url), {
        username,
        password: 's3cret',
        pathname: '',
        search: parameters,
      });
      return encrypted(openDatabase(url.href));
    };
    expect(await login('')).toBe(true);
    expect(await login('useSSL=false&allowPublicKeyRetrieval=true')).toBe(false);
    await expect(login('useSSL=false')).rejects.toMatchObject({
      code: 'DATABASE_AUTHENTICATION',
      message: expect.stringContaining('allowPublicKeyRetrieval=true'),
    });
  });

  test('TLS by options', async () => {
    expect(await encrypted(mysql({ url: server.url, tls: { ca: readFileSync(server.certificate) } }))).toBe(true);
  });

  test.each(['sslMode=VERIFY_CA', 'ssl=true'])('%s refuses an unknown certificate', async (parameters) => {
    await expect(openDatabase(`${server.url}?${parameters}`)).rejects.toThrow(/self.signed certificate/);
  });
});
