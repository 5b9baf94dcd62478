import { expect, test, vi } from 'vitest';
import { view } from '../../test/databases.ts';
import { overStandIn } from '../../test/oracle-stand-in.ts';
import { rowsOf } from '../index.ts';
import { parseOracleUrl } from './url.ts';

const SELECT = view('select v from x');
const typed = (dbTypeName, rest) => () => [{ name: 'c0', dbTypeName, ...rest }];

test.each([
  {
    url: 'oracle://me:p%40ss@host/sales',
    gives: { user: 'me', password: 'p@ss', connectString: 'tcp://host:1521/sales' },
  },
  {
    url: 'oracle://host:2484/sales?ssl=true&wallet_location=/w',
    gives: { connectString: 'tcps://host:2484/sales', walletLocation: '/w' },
  },
  {
    url: 'jdbc:oracle:thin:me/"p@ss"@//host:1521/sales',
    gives: { password: 'p@ss', connectString: '//host:1521/sales' },
  },
  {
    url: 'jdbc:oracle:thin:@host:1521:XE?user=me',
    gives: { user: 'me', connectString: expect.stringMatching(/\(host=host\)\(port=1521\).*\(sid=XE\)/) },
  },
  { url: 'jdbc:oracle:thin:@sales_high?TNS_ADMIN=/w', gives: { connectString: 'sales_high', configDir: '/w' } },
])('reads $url', ({ url, gives }) => {
  expect(parseOracleUrl(url)).toMatchObject(gives);
});

test.each([
  { type: 'NUMBER', value: '12345678901234567890.5', written: '12345678901234567890.5' },
  { type: 'NUMBER', value: true, written: '1' },
  { type: 'BINARY_DOUBLE', value: 1e300, written: '1e+300d' },
  { type: 'VARCHAR2', value: "it's", written: ':p1' },
  { type: 'CHAR', value: "it's", written: "'it''s'" },
  { type: 'DATE', value: new Date(0), written: "to_date('1970-01-01 00:00:00', 'YYYY-MM-DD HH24:MI:SS')" },
  { type: 'TIMESTAMP', value: new Date(250), written: "timestamp '1970-01-01 00:00:00.25'" },
  { type: 'TIMESTAMP WITH TIME ZONE', value: new Date(0), written: "timestamp '1970-01-01 00:00:00 +00:00'" },
])('a $type is compared with $written, whatever the language of the session', async ({ type, value, written }) => {
  const { database } = await overStandIn({ describe: typed(type) });
  const where = { kind: 'in', operand: SELECT.columns[0].expression, values: [value] };
  expect((await database.compile({ ...SELECT, where })).sql).toBe(
    `select "t"."v" as "c0" from (select v from x) "t" where "t"."v" = ${written}`,
  );
});

test.each([
  { type: 'NVARCHAR2', value: 'a\\ł😀', written: '(unistr(:p1))', bound: ['a\\005c\\0142\\d83d\\de00'] },
  { type: 'NCHAR', value: 'łó', written: 'cast(unistr(:p1) as nchar(2))', bound: ['\\0142\\00f3'] },
  {
    type: 'NVARCHAR2',
    value: 'ł'.repeat(401),
    written: '(unistr(:p1) || unistr(:p2))',
    bound: ['\\0142'.repeat(400), '\\0142'],
  },
])('an $type is compared with $written, whatever the character set', async ({ type, value, written, bound }) => {
  const { database } = await overStandIn({ describe: typed(type) });
  const where = { kind: 'in', operand: SELECT.columns[0].expression, values: [value] };
  const { sql, parameters } = await database.compile({ ...SELECT, where });
  expect([sql.split(' = ')[1], parameters]).toEqual([written, bound]);
});

test.each([
  { type: 'NUMBER', raw: '9007199254740993', value: 9007199254740993n, sent: /^select "t"/ },
  { type: 'NUMBER', raw: '-.5', value: -0.5, sent: /^select "t"/ },
  { type: 'CHAR', raw: 'ab  ', value: 'ab', sent: /^select "t"/ },
  { type: 'DATE', raw: '2024-03-10 02:30:00', value: new Date('2024-03-10T02:30Z'), sent: /^select to_char\("c0", / },
  {
    type: 'TIMESTAMP WITH LOCAL TIME ZONE',
    raw: '2024-03-10 02:30:00.000001000',
    value: '2024-03-10 02:30:00.000001',
    sent: /^select to_char\(sys_extract_utc\("c0"\), '.*\.FF9'\)/,
  },
])('a $type is fetched as the text $raw', async ({ type, raw, value, sent }) => {
  const { database, executed } = await overStandIn({ describe: typed(type), answer: () => [[raw]] });
  expect(rowsOf(await database.query(SELECT))).toEqual([[value]]);
  expect(executed.at(-1).sql).toMatch(sent);
});

test('only a statement outside a transaction commits by itself', async () => {
  const { database, executed } = await overStandIn({ describe: typed('NUMBER') });
  await database.insert({ name: 't' }, [[1]]);
  await database.execute('delete from t');
  expect(executed.map(({ sql, options }) => [sql.split(' ')[0], options.autoCommit])).toEqual([
    ['set', false],
    ['select', false],
    ['insert', false],
    ['commit', true],
    ['delete', true],
  ]);
});

test('cancelling breaks the call, and then drops the connection from the pool', async () => {
  const controller = new AbortController();
  let fail;
  const answer = () =>
    new Promise((_, reject) => {
      fail = reject;
      setImmediate(() => controller.abort());
    });
  const { database, closed } = await overStandIn({ answer, onBreak: () => fail(new Error('ORA-01013')) });
  await expect(database.execute('delete from t', controller)).rejects.toMatchObject({ code: 'DATABASE_CANCELLED' });
  await vi.waitFor(() => expect(closed).toEqual([{ drop: true }]));
});

test('dropping a table that is missing does nothing', async () => {
  const missing = Object.assign(new Error('table or view does not exist'), { code: 'ORA-00942' });
  const { database } = await overStandIn({ answer: () => Promise.reject(missing) });
  await expect(database.dropTable({ name: 't' })).resolves.toBeUndefined();
  await expect(database.keys({ name: 't' })).rejects.toMatchObject({ code: 'DATABASE_UNKNOWN_TABLE' });
});
