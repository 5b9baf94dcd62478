import { readFileSync } from 'node:fs';
import { createClient } from '@clickhouse/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { clickhouseUrl, expectToRoundTrip, failureOf, opened, tableOf, valuesOf, view } from '../../test/databases.ts';
import { useOwnServer } from '../../test/servers.ts';
import { openDatabase } from '../index.ts';
import { clickhouse } from './index.ts';
import { parseClickhouseUrl } from './url.ts';

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const open = (options) => opened(openDatabase(clickhouseUrl, { initialConnections: 1, ...options }));

test.each([
  { url: 'clickhouse://host', address: { origin: 'http://host:8123', database: undefined } },
  { url: 'jdbc:clickhouse://host/db?ssl=true', address: { origin: 'https://host:8443', database: 'db' } },
  { url: 'jdbc:ch:https://[::1]:443?database=db', address: { origin: 'https://[::1]:443', database: 'db' } },
  { url: 'clickhouse://host?custom_settings=a=1,b=x', address: { settings: { a: '1', b: 'x' } } },
])('reads $url', ({ url, address }) => {
  expect(parseClickhouseUrl(url, undefined)).toMatchObject(address);
});

test("the native protocol's port is refused", () => {
  expect(() => parseClickhouseUrl('clickhouse://host:9000', undefined)).toThrow(/HTTP port/);
});

describe.runIf(clickhouseUrl)('on a server', () => {
  test.each([
    { type: 'Float32', sql: '0.1', value: 0.1, stranger: 1e300 },
    { type: 'Float64', sql: '-inf', value: -Infinity, stranger: Infinity },
    { type: 'UInt8', sql: '1', value: 1, stranger: 257 },
    { type: 'UInt64', sql: '18446744073709551615', value: 2n ** 64n - 1n, stranger: -1 },
    { type: 'LowCardinality(Nullable(String))', sql: "'a'", value: 'a', stranger: 'A' },
    { type: 'FixedString(4)', sql: "'ab'", value: 'ab', stranger: 'abcde' },
    { type: "Enum('a', 'b')", sql: "'b'", value: 'b', stranger: 'c' },
    { type: 'UUID', sql: `'${UUID}'`, value: UUID, stranger: 'x' },
    { type: 'IPv4', sql: "'192.0.2.1'", value: '192.0.2.1', stranger: 'x' },
    { type: 'Date', sql: "'1970-01-01'", value: new Date(0), stranger: '1969-12-31' },
    { type: 'DateTime', sql: '86400', value: new Date(86_400_000), stranger: '1970-01-02 00:00:00.5' },
    {
      type: "DateTime64(3, 'Asia/Tokyo')",
      sql: "'1970-01-01 09:00:01.5'",
      value: new Date(1500),
      stranger: new Date(0),
    },
    { type: 'SimpleAggregateFunction(max, Int32)', sql: '3', value: 3, stranger: 'x' },
  ])('reads $type, and finds it again', async ({ type, sql, ...expected }) => {
    const database = await open();
    await expectToRoundTrip(database, await tableOf(database, type, `(${sql})`), expected);
  });

  test('text too long for a URL is found', async () => {
    const text = 'é'.repeat(200_000);
    expect(await valuesOf(await open(), view("select repeat('é', 200000) as v"), [text])).toEqual([text]);
  });

  test('a date out of range is refused, not clamped', async () => {
    const database = await open();
    const table = await tableOf(database, 'Date32', "('2000-01-01')");
    await expect(database.insert(table, [['9999-12-31']])).rejects.toMatchObject({ code: 'DATABASE_VALUE' });
    const from = { kind: 'rows', alias: 't', columns: [{ name: 'v', type: 'date' }], rows: [['9999-12-31']] };
    await expect(database.query({ ...table, from })).rejects.toMatchObject({ code: 'DATABASE_VALUE' });
  });

  test('a failure after some rows fails the query', async () => {
    const select = view("select number + throwIf(number = 500000, 'too far') as v from numbers(600000)");
    await expect((await open()).query(select)).rejects.toMatchObject({
      code: 'DATABASE_STATEMENT',
      message: expect.stringMatching(/too far/),
    });
  });

  test.each([
    { rule: 'its signal aborts', code: 'DATABASE_CANCELLED', stop: ({ controller }) => controller.abort() },
    { rule: 'the database closes', code: 'DATABASE_CLOSED', stop: ({ database }) => void database.close() },
  ])('a statement ends in the server when $rule', async ({ code, stop }) => {
    const [database, watcher, controller] = [await open(), await open(), new AbortController()];
    const marked = `select '${crypto.randomUUID()}'`;
    const running = (count) =>
      vi.waitFor(async () => {
        const found = 'select count() from system.processes where startsWith(query, {p1:String})';
        expect((await watcher.execute(found, { parameters: [marked] })).rows).toEqual([[count]]);
      }, 10_000);
    const failure = failureOf(database.execute(`${marked}, sum(number) from numbers(1e12)`, controller));
    await running(1);
    stop({ controller, database });
    expect((await failure).code).toBe(code);
    await running(0);
  });

  test("uses the caller's client and settings, and leaves the client open", async () => {
    const client = createClient({ url: clickhouseUrl.replace('clickhouse:', 'http:') });
    onTestFinished(() => client.close());
    const database = await clickhouse({ client, settings: { max_block_size: 7, join_use_nulls: 0 } });
    const { rows } = await database.execute("select getSetting('max_block_size'), getSetting('join_use_nulls')");
    expect(rows).toEqual([[7, true]]);
    await database.close();
    await client.command({ query: 'select 1' });
  });

  test('readOnly refuses writes', async () => {
    const database = await open({ readOnly: true });
    expect((await database.execute('select 1')).rows).toEqual([[1]]);
    await expect(database.execute('create table refused (a Int32)')).rejects.toThrow(/readonly/);
  });
});

describe.runIf(clickhouseUrl && process.platform === 'linux')('on a server of their own', () => {
  const server = useOwnServer('clickhouse');

  test.each([
    { way: 'a certificate', open: () => openDatabase(`${server.url}?ssl=true&sslrootcert=${server.certificate}`) },
    { way: 'trust', open: () => openDatabase(`${server.url}?ssl=true&sslmode=none`) },
    { way: 'options', open: () => clickhouse({ url: server.url, tls: { ca: readFileSync(server.certificate) } }) },
  ])('TLS by $way', async ({ open }) => {
    expect((await (await opened(open())).execute('select 1')).rows).toEqual([[1]]);
  });

  test('TLS refuses an unknown certificate', async () => {
    await expect(openDatabase(`${server.url}?ssl=true`)).rejects.toThrow(/self.signed certificate/);
  });
});
