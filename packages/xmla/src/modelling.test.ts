import { expect, test } from 'vitest';
import { useSample } from '../test/client.ts';

const sample = useSample();

const between = (first, last) => `order_day BETWEEN ${first} AND ${last}`;
const SPRING = '{[Time].[2025].[Q2].[Apr], [Time].[2025].[Q2].[May]}';
const SPRING_COUNTS = 'stock_count WHERE day_key BETWEEN 20250401 AND 20250531';

// Excel filters by subselects.
test.each([
  {
    from: '[Plan]',
    cell: '[Measures].[Budget]',
    keeps: SPRING,
    sql: 'sum(amount) FROM budget WHERE year_number = 2025 AND month_number IN (4, 5)',
  },
  {
    from: '[Stock]',
    cell: '[Measures].[Closing]',
    keeps: SPRING,
    sql: `sum(units) FROM (SELECT arg_max(units, day_key) AS units FROM ${SPRING_COUNTS} GROUP BY store_id)`,
  },
  { from: '[Stock]', cell: '[Measures].[Median Count]', keeps: SPRING, sql: `median(units) FROM ${SPRING_COUNTS}` },
  {
    from: '[Tastes]',
    cell: '[Measures].[Revenue]',
    keeps: '{[Tag].[Classical].[Baroque], [Tag].[Classical].[Opera]}',
    sql: `sum(revenue) FROM sales WHERE customer_id IN (SELECT customer_id FROM customer_tag WHERE genre = 'Classical')`,
  },
  {
    from: '[Ledger]',
    cell: '[Account].[Net Profit].[Income]',
    keeps: '{[Time].[2025]}',
    sql: 'sum(if(account_id = 3, amount, -amount)) FROM ledger WHERE account_id IN (3, 4) AND day_key > 20250000',
  },
  {
    from: '[Trends]',
    cell: '[Period].[Year Ago]',
    keeps: '{[Date].[2025].[Q1], [Date].[2025].[Q2].[2025-04]}',
    sql: `sum(revenue) FROM sales WHERE ${between(20240101, 20240430)}`,
  },
])('$cell of $from under a filter is that of SQL', async ({ from, cell, keeps, sql }) => {
  const answer = await sample.client().execute(`SELECT ${cell} ON 0 FROM (SELECT ${keeps} ON 0 FROM ${from})`);
  expect(answer.numbers).toEqual([expect.closeTo(await sample.sql(`SELECT ${sql}`), 4)]);
});

test('a client finds the days of a calendar, and the time calculations', async () => {
  const members = async (restrictions) =>
    (await sample.client().discover('MDSCHEMA_MEMBERS', { CUBE_NAME: 'Trends', ...restrictions })).column(
      'MEMBER_NAME',
    );
  const week = await members({ MEMBER_UNIQUE_NAME: '[Date.Weekly].[2025].[2025-W01]', TREE_OP: 1 });
  expect([week.length, week[0]]).toEqual([7, '2024-12-30']);
  expect(await members({ HIERARCHY_UNIQUE_NAME: '[Period]' })).toEqual(
    expect.arrayContaining(['Current', 'Year Ago', 'Year To Date']),
  );
});

test('Excel lists the time calculations when their field is put on an edge', async () => {
  const set = 'AddCalculatedMembers({[Period].Members})';
  const answer = await sample.client().execute(`SELECT Hierarchize(${set}) ON 0 FROM [Trends] WHERE [Date].[2025]`);
  const ago = answer.members('Axis0').findIndex(({ Caption }) => Caption === 'Year Ago');
  const sql = `SELECT sum(revenue) FROM sales WHERE ${between(20240101, 20241231)}`;
  expect(answer.numbers[ago]).toBeCloseTo(await sample.sql(sql), 4);
});

test("balances have Analysis Services' codes, and a median has none", async () => {
  const { rows } = await sample.client().discover('MDSCHEMA_MEASURES', { CUBE_NAME: 'Stock' });
  const codes = Object.fromEntries(rows.map((row) => [row.MEASURE_NAME, row.MEASURE_AGGREGATOR]));
  expect(codes).toMatchObject({ Closing: '14', Average: '10', 'Only Count': '9', 'Median Count': '0' });
});

test('the rows behind a closing stock add up to it', async () => {
  const select = 'SELECT [Measures].[Closing] ON 0 FROM [Stock] WHERE [Time].[2024]';
  const answer = await sample.client().execute(`DRILLTHROUGH ${select} RETURN [Measures].[Closing]`);
  const closing = 'SELECT arg_max(units, day_key) AS units FROM stock_count WHERE day_key < 20250000 GROUP BY store_id';
  expect(answer.column('Closing').reduce((sum, units) => sum + Number(units), 0)).toBe(
    await sample.sql(`SELECT sum(units) FROM (${closing})`),
  );
});
