import { createEngine } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, expect, test } from 'vitest';
import { readPages } from './pages.ts';

const SALES = 'sales JOIN calendar ON day_key = order_day';
const liking = (condition) => `customer_id IN (SELECT customer_id FROM customer_tag WHERE ${condition})`;
const CLASSICAL = ["genre = 'Classical'", "tag = 'Baroque'", "tag = 'Opera'"];

/** For each query of the page, by a text that only it has: a statement for each row of its answer. */
const ROWS = {
  'FROM [Plan]': [
    ...['year_number = 2025', 'year_number = 2025 AND month_number = 4'].map(
      (
        period,
      ) => `SELECT sold, planned, sold - planned FROM (SELECT sum(revenue) AS sold FROM ${SALES} WHERE ${period}),
        (SELECT sum(amount) AS planned FROM budget WHERE ${period})`,
    ),
    'SELECT sum(revenue), NULL, NULL FROM sales WHERE order_day = 20250412',
  ],
  'FROM [Stock]': ['20250401 AND 20250430', '20250501 AND 20250531', '20250401 AND 20250531'].map(
    (days) => `SELECT sum(closing), sum(mean), arg_max(closing, last_day) FROM (
      SELECT arg_max(units, day_key) AS closing, avg(units) AS mean, max(day_key) AS last_day
      FROM stock_count WHERE day_key BETWEEN ${days} GROUP BY store_id)`,
  ),
  // For each account, the accounts that it adds and those that it subtracts.
  'FROM [Ledger]': [['3', '4, 6, 7'], ['3', '4'], ['3'], ['4'], ['6, 7'], ['6'], ['7'], ['8']].map(
    ([
      added,
      subtracted = '0',
    ]) => `SELECT ${[2024, 2025].map((year) => `sum(signed) FILTER (day_key // 10000 = ${year})`)}
      FROM (SELECT day_key, CASE WHEN account_id IN (${added}) THEN amount WHEN account_id IN (${subtracted}) THEN -amount END AS signed FROM ledger)`,
  ),
  '[Tag].[All Tags]': ['true', ...CLASSICAL.map(liking)].map(
    (kept) => `SELECT sum(revenue), count(DISTINCT customer_id) FROM sales WHERE ${kept}`,
  ),
  '[Tag Share]': CLASSICAL.map(
    (kept) => `SELECT sum(revenue * tag_share) FROM sales JOIN customer_tag USING (customer_id) WHERE ${kept}`,
  ),
  'FROM [Exchange]': [2023, 2024, 2025].map(
    (year) => `SELECT ${['EUR', 'GBP', 'USD'].map((each) => `sum(revenue * rate) FILTER (currency = '${each}')`)}
      FROM ${SALES} JOIN exchange_rate USING (day_key) WHERE year_number = ${year}`,
  ),
  '[Fiscal Period]': [20240401, 20250101].map(
    (start) => `SELECT sum(revenue) FILTER (order_day BETWEEN ${start} AND 20250331) AS now,
      sum(revenue) FILTER (order_day + 10000 BETWEEN ${start} AND 20250331) AS ago, now / ago - 1 FROM sales`,
  ),
};

const { text } = readPages().find(({ path }) => path === 'docs/modelling.md');
const recipes = Array.from(text.matchAll(/```mdx\n(.*?)```\n\n((?:\|[^\n]*\n)*)/gs), ([, mdx, table]) => ({
  name: Object.keys(ROWS).find((key) => mdx.includes(key)),
  mdx,
  table,
}));

const database = await openSample();
const engine = await createEngine({ schema: sampleSchema, database });
afterAll(() => engine.close().finally(() => database.close()));

test('each query of the page has its SQL', () => {
  expect(recipes.map(({ name }) => name).sort()).toEqual(Object.keys(ROWS).sort());
});

test.each(recipes)('the answer to $name is that of SQL, and is the one shown', async ({ name, mdx, table }) => {
  const result = await engine.query(mdx);
  const [columns, rows] = result.axes.map(({ tuples }) =>
    tuples.map((tuple) => tuple.map((each) => each.name).join(', ')),
  );
  const cells = rows.map((_, row) => columns.map((_, column) => result.cell(row * columns.length + column)));

  const expected = [];
  for (const sql of ROWS[name]) expected.push(...(await database.execute(sql)).rows);
  expect(cells.map((row) => row.map(({ value }) => value))).toEqual(
    expected.map((row) => row.map((value) => (value === null ? null : expect.closeTo(Number(value), 4)))),
  );

  const lines = [
    ['', ...columns],
    ['---', ...columns.map(() => '---:')],
    ...cells.map((row, index) => [rows[index], ...row.map(({ formatted }) => formatted)]),
  ];
  expect(table).toBe(lines.map((line) => `| ${line.join(' | ')} |\n`.replace(/ {2}/g, ' ')).join(''));
});
