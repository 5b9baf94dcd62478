import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cubewright } from '../../test/cubewright.ts';

const folder = mkdtempSync(join(tmpdir(), 'cubewright-aggregates-'));
const url = `duckdb:${join(folder, 'theatre.duckdb')}`;
const mdx = 'SELECT [Town].Children ON 0 FROM Tickets';
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const schema = file(
  'theatre.xml',
  `<Schema name="Theatre"><Cube name="Tickets"><Table name="tickets"/>
    <Dimension name="Town"><Hierarchy hasAll="true"><Level name="Town" column="town"/></Hierarchy></Dimension>
    <Measure name="Seats" column="seats" aggregator="sum"/>
  </Cube></Schema>`,
);
const aggregates = (...args: string[]) => cubewright(['aggregates', ...args, '--schema', schema, '--database', url]);

async function execute(sql: string) {
  const database = await openDatabase(url);
  await database.execute(sql).finally(() => database.close());
}

beforeAll(() =>
  execute(`CREATE TABLE tickets AS SELECT 'Town ' || n % 3 AS town, n AS seats FROM range(3000) AS t(n)`),
);

test('recommends, builds only when asked, and finds a table stale', async () => {
  const log = [{ mdx }, { event: 'start' }, { mdx: 'SELECT FROM Nowhere' }].map((line) => JSON.stringify(line));
  const recommended = await aggregates('recommend', file('log.jsonl', log.join('\r\n')));
  expect(recommended.stderr).toContain('Skipped: MDX_UNKNOWN_CUBE');
  expect(recommended.stderr).toContain('would read 3 rows in place of 3,000');
  // As Windows PowerShell redirects it.
  const plan = file('plan.json', Buffer.from(`\ufeff${recommended.stdout}`, 'utf16le'));

  expect((await aggregates('build', plan)).stdout).toContain('create from the facts');
  expect((await aggregates('build', plan, '--write')).stderr).toMatch(/create from the facts\n.*: 3 rows/);
  expect((await aggregates('list')).stdout).toMatch(/^Tickets: cw_agg_tickets_\w+ \(built\), 3 rows\n$/);
  expect(await aggregates('verify')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('agrees in 3 groups'),
  });
  await execute('UPDATE tickets SET seats = 5 WHERE seats = 0');
  expect(await aggregates('verify')).toMatchObject({ status: 1, stdout: expect.stringContaining('DIFFERS in 1 of 3') });
});

test('prints the SQL for a query', async () => {
  expect((await aggregates('sql', mdx)).stdout).toMatch(/create table "agg_c_\w+_tickets".*;\ninsert into/);
});

test.each([
  {
    rule: 'a log with no query that runs',
    args: () => ['recommend', file('bad.mdx', 'SELEC;')],
    status: 1,
    says: 'MDX_SYNTAX',
  },
  {
    rule: 'a budget that is no number',
    args: () => ['recommend', 'any', '--max-rows', 'many'],
    status: 2,
    says: 'whole number',
  },
  { rule: 'a plan that is not JSON', args: () => ['build', schema], status: 1, says: 'is not JSON' },
  { rule: 'an unknown table', args: () => ['verify', 'tickets'], status: 1, says: 'CONFIG_UNKNOWN_TABLE' },
])('refuses $rule', async ({ args, status, says }) => {
  expect(await aggregates(...args())).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(says) });
});
