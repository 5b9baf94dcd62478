import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectToRoundTrip, failureOf, opened, postgresUrl, view } from '../../test/databases.ts';
import { useOwnServer } from '../../test/servers.ts';
import { openDatabase } from '../index.ts';
import { postgres } from './index.ts';

describe.runIf(postgresUrl)('on a server', () => {
  const sleeping = (name) =>
    `select count(*) from pg_stat_activity where query like '%${name}%' and wait_event = 'PgSleep'`;

  test.each([
    { type: 'real', sql: '0.1::real', value: 0.1, stranger: 1e300 },
    { type: 'smallint', sql: '-5::smallint', value: -5, stranger: 40_000 },
    { type: 'char(n)', sql: "'ab'::char(5)", value: 'ab', stranger: 'a' },
    {
      type: 'uuid',
      sql: "'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid",
      value: 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
      stranger: 'x',
    },
    { type: 'json', sql: "'[1]'::json", value: '[1]', stranger: '{' },
    {
      type: 'timestamptz',
      sql: "'2024-06-01 12:00+02'::timestamptz",
      value: new Date('2024-06-01T10:00Z'),
      stranger: '2024-06-01 12:00',
    },
    {
      type: 'a date before our era',
      sql: "'0044-03-15 BC'::date",
      value: new Date('-000043-03-15T00:00Z'),
      stranger: '0044-03-15',
    },
    { type: 'an endless date', sql: "'infinity'::date", value: 'infinity', stranger: '-infinity' },
  ])('reads $type, and finds it again', async ({ sql, value, stranger }) => {
    const database = await opened(openDatabase(postgresUrl));
    await expectToRoundTrip(database, view(`select ${sql} as v`), { value, stranger });
  });

  test('two spellings of a number are one value', async () => {
    const database = await opened(openDatabase(postgresUrl));
    const { columns } = await database.query(view('select unnest(array[1.0, 1.00, 1.00000000000000000000]) as v'));
    expect(columns[0].values).toEqual([1]);
  });

  test('reads rows however the network splits them', async () => {
    const target = new URL(postgresUrl);
    const relay = createServer({ noDelay: true }, async (client) => {
      const server = connect(Number(target.port), target.hostname);
      client.on('error', () => server.destroy()).pipe(server);
      for await (const chunk of server) {
        for (let at = 0; at < chunk.length; at += 3)
          await new Promise((resolve) => client.write(chunk.subarray(at, at + 3), () => setImmediate(resolve)));
      }
      client.end();
    });
    await new Promise((resolve) => relay.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void relay.close());
    const url = Object.assign(new URL(postgresUrl), { host: `127.0.0.1:${relay.address().port}` });
    const database = await opened(openDatabase(url.href, { initialConnections: 1 }));
    const { rows } = await database.execute("select n, repeat('é', n), null from generate_series(0, 30) n");
    expect(rows).toEqual(Array.from({ length: 31 }, (_, n) => [n, 'é'.repeat(n), null]));
  });

  test('a failure after some rows fails the stream', async () => {
    const database = await opened(openDatabase(postgresUrl));
    const read = async () => {
      for await (const _ of database.stream(view('select 1 / (100000 - n) as v from generate_series(1, 100000) n')));
    };
    await expect(read()).rejects.toMatchObject({
      code: 'DATABASE_STATEMENT',
      message: expect.stringMatching(/division by zero/),
    });
    expect((await database.execute("select repeat('x', 3000000)")).rows[0][0]).toHaveLength(3e6);
  });

  test.each([
    { rule: 'its signal aborts', code: 'DATABASE_CANCELLED', stop: ({ controller }) => controller.abort() },
    { rule: 'the database closes', code: 'DATABASE_CLOSED', stop: ({ database }) => void database.close() },
    {
      rule: 'its backend is ended',
      code: 'DATABASE_CONNECTION',
      stop: ({ watcher, name }) => watcher.execute(sleeping(name).replace('count(*)', 'pg_terminate_backend(pid)')),
    },
  ])('a statement ends in the server when $rule', async ({ code, stop }) => {
    const [database, watcher] = [await opened(openDatabase(postgresUrl)), await opened(openDatabase(postgresUrl))];
    const [name, controller] = [crypto.randomUUID(), new AbortController()];
    const running = (count) =>
      vi.waitFor(async () => expect((await watcher.execute(sleeping(name))).rows).toEqual([[count]]), 10_000);
    const failure = failureOf(database.execute(`select pg_sleep(60), '${name}'`, { signal: controller.signal }));
    await running(1);
    await stop({ controller, database, watcher, name });
    expect((await failure).code).toBe(code);
    await running(0);
  });

  test('borrows from a pool, and leaves it as it was', async () => {
    const pool = new pg.Pool({ connectionString: postgresUrl, max: 1 });
    onTestFinished(() => pool.end());
    const database = await postgres({ pool });
    expect((await database.execute('select 1')).rows).toEqual([[1]]);
    await expect(database.execute('select 1 / 0')).rejects.toMatchObject({ code: 'DATABASE_STATEMENT' });
    await (await database.snapshot()).close();
    await expect(database.execute('select pg_sleep(60)', { signal: AbortSignal.timeout(30) })).rejects.toMatchObject({
      code: 'DATABASE_CANCELLED',
    });
    await database.close();
    expect((await pool.query('show transaction_read_only')).rows).toEqual([{ transaction_read_only: 'off' }]);
    expect(pool.idleCount).toBe(1);
  });

  test("opens a JDBC URL, with JDBC's parameters", async () => {
    const { host, pathname, username, password } = new URL(postgresUrl);
    const url = `jdbc:postgresql://${host}${pathname}?user=${username}&password=${password}&currentSchema=information_schema&ApplicationName=cubes`;
    const database = await opened(openDatabase(url, { readOnly: true }));
    const { rows } = await database.execute("select current_schema, current_setting('application_name')");
    expect(rows).toEqual([['information_schema', 'cubes']]);
    await expect(database.execute('create table public.refused (a int)')).rejects.toThrow(/read-only/);
  });
});

// These need a server that they may restart, with a password and a certificate that they know.
describe.runIf(postgresUrl && process.platform === 'linux')('on a server of their own', () => {
  const server = useOwnServer('postgres');
  const encrypted = async (opening) =>
    (await (await opened(opening)).execute('select ssl from pg_stat_ssl where pid = pg_backend_pid()')).rows[0][0];

  test.each([
    { parameters: 'sslmode=disable', ssl: false },
    { parameters: 'sslmode=prefer', ssl: true },
    { parameters: 'sslmode=require', ssl: true },
    { parameters: 'sslmode=verify-full&sslrootcert=CERTIFICATE', ssl: true },
  ])('TLS by $parameters', async ({ parameters, ssl }) => {
    expect(
      await encrypted(openDatabase(`${server.url}?${parameters.replace('CERTIFICATE', server.certificate)}`)),
    ).toBe(ssl);
  });

  test('TLS by options', async () => {
    expect(await encrypted(postgres({ url: server.url, tls: { ca: readFileSync(server.certificate) } }))).toBe(true);
  });

  test.each(['sslmode=verify-full', 'ssl=true'])('%s refuses an unknown certificate', async (parameters) => {
    await expect(openDatabase(`${server.url}?${parameters}`)).rejects.toThrow(/self.signed certificate/);
  });
});
