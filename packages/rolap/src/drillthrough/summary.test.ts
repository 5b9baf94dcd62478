import { openSample, sampleSchema } from '@cubewright/sample';
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { createEngine, type Engine } from '../index.ts';

const database = useDatabase(() => openSample({ size: 3000 }));
let engine: Engine;
beforeAll(async () => {
  engine = await createEngine({ schema: sampleSchema, database: database() });
  return () => engine.close();
});

const summaryOf = async (cube, measure, options = {}) =>
  (
    await engine.drillthrough(`SELECT FROM [${cube}] WHERE [Measures].[${measure}]`, {
      summary: true,
      maxRows: 2,
      ...options,
    })
  ).summary;

const IN_EUROPE = `sales JOIN store USING (store_id) WHERE region = 'Europe'`;

test.each([
  ['a sum', 'Sales', 'Revenue', 'Revenue', 'sum(revenue) FROM sales'],
  ['a count', 'Orders', 'Ratings', 'Counted in Ratings', 'count(rating) FROM sales'],
  ['a distinct count', 'Sales', 'Orders', 'Counted in Orders', 'count(DISTINCT order_id) FROM sales'],
  ['an average', 'Orders', 'Rating', 'Average Rating', 'avg(rating * 1.0) FROM sales'],
  ['a maximum', 'Orders', 'Largest Line', 'Largest Line', 'max(revenue) FROM sales'],
  ["a role's rows", 'Sales', 'Units', 'Units', `sum(quantity) FROM ${IN_EUROPE}`, { role: 'Europe Manager' }],
  ['the first fact table', 'Business', 'Return Rate', 'Refunds', `sum(revenue) FROM sales WHERE outcome = 'Returned'`],
  ['another fact table', 'Business', 'Return Rate', 'Revenue', 'sum(revenue) FROM sales', { rowset: 2 }],
])('the summary of %s is of all the rows, whatever the limit', async (_, cube, measure, caption, sql, options) => {
  const [[count, total]] = (await database().execute(`SELECT count(*), ${sql}`)).rows;
  const { rowCount, columns } = await summaryOf(cube, measure, options);
  expect([rowCount, columns.at(-1).caption]).toEqual([Number(count), caption]);
  expect(Number(columns.at(-1).total.value)).toBeCloseTo(Number(total), 3);
});

test('headings tell levels of one name apart by their hierarchies', async () => {
  const captions = (await summaryOf('Sales', 'Units')).columns.map(({ caption }) => caption);
  expect(captions).toEqual(
    expect.arrayContaining(['Year (Time)', 'Quarter', 'Month (key)', 'Country (Store)', 'Country (Customer)']),
  );
  expect(new Set(captions).size).toBe(captions.length);
});

test('the fact tables of a ratio are listed by their measures', async () => {
  expect(await summaryOf('Business', 'Return Rate', { rowset: 2 })).toMatchObject({
    rowsets: [{ measures: ['Refunds'] }, { measures: ['Revenue'] }],
    rowset: 2,
  });
});

test('a summary names nothing that the role hides', async () => {
  const role = 'Guitar Supplier';
  const { summary } = await engine.drillthrough('SELECT FROM [Sales] WHERE [Product].[Guitars]', {
    role,
    summary: true,
  });
  expect(JSON.stringify(summary)).not.toMatch(/Cost|Customer/);
});

test('a signed sum says why it is not that of its rows', async () => {
  expect((await summaryOf('Ledger', 'Amount')).columns.at(-1).measure.caveat).toContain('sign');
});
