import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';
import { useFolders } from '../../test/server.ts';
import { withoutSecrets } from './sources/open-url.ts';

const folderOf = useFolders();
const { env } = process;

const servers = [
  { kind: 'DuckDB', url: 'duckdb:' },
  { kind: 'SQLite', url: env.CUBEWRIGHT_TEST_SQLITE_URL && 'sqlite:' },
  { kind: 'PostgreSQL', url: env.CUBEWRIGHT_TEST_POSTGRES_URL },
  { kind: 'MySQL', url: env.CUBEWRIGHT_TEST_MYSQL_URL },
  { kind: 'ClickHouse', url: env.CUBEWRIGHT_TEST_CLICKHOUSE_URL },
].filter(({ url }) => url);

/** The digits of a total tell which sales were counted. `buyer` is the name of the key that refers to `customers`. */
const shop = (buyer) => ({
  families: {
    columns: 'id integer, name text',
    rows: [
      [1, 'Strings'],
      [2, 'Wind'],
    ],
  },
  products: {
    columns: 'id integer, name text, family_id integer, list_price decimal',
    refers: { family_id: 'families' },
    rows: [
      [1, 'Cello', 1, 900],
      [2, 'Viola', 1, 500],
      [3, 'Flute', 2, 200],
    ],
  },
  customers: {
    columns: 'id integer, name text, country text, city text, password text',
    rows: [
      [1, 'Ada', 'France', 'Lyon', 'a'],
      [2, 'Bo', 'France', 'Paris', 'b'],
      [3, 'Cy', 'Japan', 'Osaka', 'c'],
    ],
  },
  dates: {
    columns: 'id integer, day date',
    rows: [
      [1, '2024-03-31'],
      [2, '2024-04-01'],
      [3, '2025-12-31'],
    ],
  },
  sales: {
    columns: `id integer, product_id integer, ${buyer} integer, order_date_id integer, ship_date_id integer, paid timestamp, amount decimal`,
    refers: { product_id: 'products', [buyer]: 'customers', order_date_id: 'dates', ship_date_id: 'dates' },
    rows: [
      [1, 1, 1, 1, 2, '2024-06-30 23:59:59', 1],
      [2, 2, 2, 1, 3, '2024-07-01 00:00:00', 20],
      [3, 3, 3, 2, 2, null, 300],
      [4, 1, 3, 2, 3, '2024-07-02 12:00:00', 4000],
    ],
  },
});

async function emptyDatabase(server, folder) {
  if (!server.includes('//')) return server + join(folder, 'shop.db');
  const name = `test_${randomBytes(6).toString('hex')}`;
  const admin = await openDatabase(server, { initialConnections: 1 });
  await admin.execute(`create database ${name}`);
  onTestFinished(async () => void (await admin.execute(`drop database ${name}`).finally(() => admin.close())));
  return Object.assign(new URL(server), { pathname: name }).href;
}

async function load(url, tables, declaresKeys) {
  const database = await openDatabase(url);
  for (const [name, { columns, rows, refers = {} }] of Object.entries(tables)) {
    const foreignKeys = Object.entries(refers).map(([column, name]) => ({
      columns: [column],
      references: { name },
      referencedColumns: ['id'],
    }));
    const definitions = columns
      .split(', ')
      .map((column) => ({ name: column.split(' ')[0], type: column.split(' ')[1] }));
    await database.createTable({
      name,
      columns: definitions,
      ...(declaresKeys && { primaryKey: ['id'], foreignKeys }),
    });
    await database.insert({ name }, rows);
  }
  await database.close();
}

const AMOUNTS = {
  '[products].[Strings].[Cello]': 4001,
  '[families name].[Wind]': 300,
  '[customers].[France].[Paris].[Bo]': 20,
  '[country].[Japan]': 4300,
  '[order_date].[2024].[Q1].[2024-03].[2024-03-31]': 21,
  '[ship_date].[2025].[Q4]': 4020,
  '[order_date].[2024].[Q2], [ship_date].[2024].[Q2]': 300,
  '[paid].[2024].[Q3].[2024-07]': 4020,
  '[paid].[2024].[Q3].PrevMember': 1,
  '[paid].[All]': 4321,
};

describe.each(servers)('on $kind', ({ kind, url: server }) => {
  const cases = [
    { rule: 'names and values show the joins', buyer: 'customer_id', declaresKeys: false },
    ...(kind === 'ClickHouse' ? [] : [{ rule: 'declared keys show the joins', buyer: 'buyer', declaresKeys: true }]),
  ];

  test.each(cases)('$rule', async ({ buyer, declaresKeys }) => {
    const cwd = folderOf({});
    const url = await emptyDatabase(server, cwd);
    await load(url, shop(buyer), declaresKeys);

    const { status, stdout, stderr } = await cubewright(['init', url], [], { cwd });
    expect(status, stderr).toBe(0);
    expect(stdout.match(/^Cube .*/gm)).toEqual(['Cube [sales], of 4 rows']);
    expect(stdout).toContain('[amount] (sum), [Fact Count] (count)');
    expect(stderr).toContain('customers.password may hold secrets');

    const formulas = Object.keys(AMOUNTS).map(
      (at, index) => `MEMBER [Measures].[m${index}] AS ([Measures].[amount], ${at})`,
    );
    const mdx = `WITH ${formulas.join(' ')} SELECT {${formulas.map((_, index) => `[Measures].[m${index}]`)}} ON 0 FROM [sales]`;
    const password = server.includes('//') ? decodeURIComponent(new URL(server).password) : '';
    const answer = await cubewright(['query', '--format', 'json', mdx], [], {
      cwd,
      env: { CUBEWRIGHT_DATABASE_PASSWORD: password },
    });
    expect(answer.stderr).toBe('');
    expect(JSON.parse(answer.stdout).cells.map(({ value }) => value)).toEqual(Object.values(AMOUNTS));
    if (password) expect(readFileSync(join(cwd, 'cubewright.config.yaml'), 'utf8')).not.toContain(`:${password}@`);
  });
});

const fromEnvironment = (name) => `\${CUBEWRIGHT_DATABASE_${name}}`;

test.each([
  { url: 'postgres://ann@db/shop', config: 'postgres://ann@db/shop' },
  { url: 'postgres://ann:p@ss:1@db:5432/shop', bare: 'postgres://ann@db:5432/shop' },
  { url: 'jdbc:mysql://db/shop?password=x&user=ann', bare: 'jdbc:mysql://db/shop?user=ann' },
  { url: 'jdbc:mysql://db/shop?user=ann&password=x', bare: 'jdbc:mysql://db/shop?user=ann' },
  { url: 'jdbc:oracle:thin:ann/x@db:1521:shop', config: fromEnvironment('URL') },
  { url: 'oracle://ann@db/shop?wallet_password=x', config: fromEnvironment('URL') },
])('no password is kept of $url', ({ url, bare, config = { url: bare, password: fromEnvironment('PASSWORD') } }) => {
  expect(withoutSecrets(url).config).toEqual(config);
});
