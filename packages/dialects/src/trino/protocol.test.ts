// What a healthy cluster does not do on request: a busy gateway, a broken socket, an answer that is not Trino's.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, opened, view } from '../../test/databases.ts';
import { closedPort } from '../../test/servers.ts';
import { trino } from './index.ts';
import { withLiterals } from './literals.ts';
import { parsePage } from './page.ts';
import { parseTrinoUrl } from './url.ts';
import { withOffset } from './zoned-timestamps.ts';

const columns = [{ name: 'v', type: 'bigint' }];
const page = (parts) => (response) => response.end(JSON.stringify({ id: 'q', ...parts }));
const status = (code, body) => (response) => response.writeHead(code).end(body);

/** A database whose server gives some answers in turn, after the one that proves the connection. */
async function scripted(script: (origin: string) => ((response) => void)[]) {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url} ${await text(request)}`.trim());
    answers.shift()?.(response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const address = `127.0.0.1:${server.address().port}`;
  const answers = [page({}), ...script(`http://${address}`)];
  const database = await opened(trino({ url: `trino://me@${address}/c/s` }));
  expect(requests.splice(0)).toEqual(['POST /v1/statement select 1']);
  return { database, requests };
}

test.each([
  { rule: 'a busy gateway', trouble: status(503) },
  { rule: 'too many requests', trouble: status(429) },
  { rule: 'a broken socket', trouble: (response) => response.destroy() },
  { rule: 'half a page', trouble: (response) => response.write('{"id":', () => response.destroy()) },
])('asks again after $rule, and takes each row once', async ({ trouble }) => {
  const { database, requests } = await scripted((origin) => [
    trouble,
    page({ nextUri: `${origin}/1`, columns, data: [[1]] }),
    trouble,
    page({ columns, data: [[2]] }),
  ]);
  expect((await database.execute('select v')).rows).toEqual([[1], [2]]);
  expect(requests).toEqual(['POST /v1/statement select v', 'POST /v1/statement select v', 'GET /1', 'GET /1']);
});

test.each([
  { answer: status(401, 'Unauthorized'), code: 'DATABASE_AUTHENTICATION', message: /HTTP 401: Unauthorized/ },
  { answer: status(404, '<html>'), code: 'DATABASE_CONNECTION', message: /HTTP 404$/ },
  { answer: status(200, '{}'), code: 'DATABASE_CONNECTION', message: /not Trino's/ },
  {
    answer: page({ error: { message: 'No memory', errorName: 'X' } }),
    code: 'DATABASE_STATEMENT',
    message: /No memory/,
  },
])('after some rows, fails with $message', async ({ answer, code, message }) => {
  const { database } = await scripted((origin) => [
    page({ nextUri: `${origin}/1`, columns, data: [[1]] }),
    answer,
    status(204),
  ]);
  expect(await failureOf(database.execute('select v'))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('asks for the next page where the URL says, whatever host the server names', async () => {
  const elsewhere = `http://127.0.0.1:${await closedPort()}`;
  const { database } = await scripted(() => [page({ nextUri: `${elsewhere}/1` }), page({ columns, data: [[1]] })]);
  expect((await database.execute('select v')).rows).toEqual([[1]]);
});

test('reads no page ahead of a stream, and cancels when its reader leaves', async () => {
  const { database, requests } = await scripted((origin) => [
    page({ nextUri: `${origin}/1`, columns, data: [[1]] }),
    status(204),
  ]);
  for await (const _ of database.stream(view('select v'))) break;
  await vi.waitFor(() => expect(requests.slice(1)).toEqual(['DELETE /1']));
});

test('asks for the types of all tables in one statement, and only once', async () => {
  const described = ['a', 'b', 'cubewright_end', 'c', 'cubewright_end'].map((name) => ({ name, type: 'integer' }));
  const { database, requests } = await scripted(() => [page({ columns: described })]);
  const equal = (table, name) => ({ kind: 'in', operand: { kind: 'column', table, name }, values: [1] });
  const table = (name) => ({ kind: 'table', name, alias: name });
  const select = (...operands) => ({
    columns: [{ expression: { kind: 'aggregate', function: 'count' } }],
    from: table('t'),
    joins: [{ relation: table('u'), on: { kind: 'and', operands: [] } }],
    where: { kind: 'and', operands },
  });
  await database.compile(select(equal('t', 'a'), equal('u', 'c')));
  await database.compile(select(equal('t', 'B')));
  expect(requests).toHaveLength(1);
});

test('writes GROUPING SETS only of plain columns', async () => {
  const described = page({ columns: [...columns, { name: 'cubewright_end', type: 'integer' }] });
  const { database } = await scripted(() => [described, described]);
  const sqlBy = async (key) => {
    const select = { ...view('select v'), columns: [{ expression: key }], groupBy: [key], groupingSets: [[0], []] };
    return (await database.compile(select)).sql;
  };
  expect(await sqlBy({ kind: 'column', table: 't', name: 'v' })).toContain('grouping sets');
  expect(await sqlBy({ kind: 'sql', sql: 'v + 1' })).toContain('union all');
});

test('keeps the digits of long integers, and leaves texts and doubles alone', () => {
  const data = '[[-9223372036854775807,"a\\",12345678901234567,",0.12345678901234566,1.0E22]]';
  expect(parsePage(`{"id":"q","data":${data}}`).data).toEqual([
    ['-9223372036854775807', 'a",12345678901234567,', 0.12345678901234566, 1e22],
  ]);
});

test('puts values only where a placeholder is one', () => {
  const sql = `select '?''?', "?" /* ? */, 1-? -- ?\n, ?`;
  expect(withLiterals({ sql, parameters: [-1, "'?"] })).toBe(`select '?''?', "?" /* ? */, 1- -1  -- ?\n,  '''?' `);
  expect(() => withLiterals({ sql, parameters: [1] })).toThrow(/2 placeholders for 1 values/);
});

test.each([
  ['2024-07-01 12:00:00.000 Europe/Oslo', '2024-07-01 12:00:00.000 +02:00'],
  ['2024-03-31 01:30:00 Europe/Oslo', '2024-03-31 01:30:00 +01:00'],
  ['2024-03-31 03:30:00 Europe/Oslo', '2024-03-31 03:30:00 +02:00'],
  ['2024-01-01 00:00:00 Europe/London', '2024-01-01 00:00:00 +00:00'],
  ['2024-01-01 00:00:00 -08:00', '2024-01-01 00:00:00 -08:00'],
])('reads %s', (given, expected) => expect(withOffset(given)).toBe(expected));

test('reads the parameters of the JDBC driver', () => {
  const url =
    'jdbc:trino://h:443/hive/sales?user=me&password=p&roles=hive:admin;system:all&sessionProperties=a:1,2;hive.b:x';
  expect(parseTrinoUrl(url, {})).toMatchObject({
    tls: {},
    password: 'p',
    headers: {
      'X-Trino-User': 'me',
      'X-Trino-Catalog': 'hive',
      'X-Trino-Schema': 'sales',
      'X-Trino-Role': 'hive=ROLE%7Badmin%7D,system=ALL',
      'X-Trino-Session': 'a=1%2C2,hive.b=x',
    },
  });
});

test.each([
  ['trino://me:p@h/c/s', /only over TLS/],
  ['trino://h/c/s?accessToken=t', /only over TLS/],
  ['trino://h/c/s', /needs a user/],
  ['trino://me@h/c/s/t', /catalog\/schema/],
  ['trino://me@h/c/s?SSL=true&SSLVerification=some', /FULL, CA or NONE/],
  ['trino://me@h/c/s?sessionProperties=a=1', /name:value/],
])('refuses %s', (url, message) => expect(() => parseTrinoUrl(url, {})).toThrow(message));
