import { expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { grid, SHOP, shopSchema, tablesRead } from '../../test/shop-aggregates.ts';
import { buildAggregates, recommendAggregates, verifyAggregates } from '../aggregates.ts';

// Each kind of statement that aggregates send, for the runs on other databases.
const database = useDatabase(`${SHOP};
  CREATE TABLE agg_a_sale AS SELECT yr, town, SUM(amount) AS amount, COUNT(DISTINCT buyer_id) AS buyers,
    COUNT(*) AS fact_count FROM sale JOIN day USING (day_id) JOIN buyer USING (buyer_id) GROUP BY ALL`);

const schema = shopSchema(`<AggName name="agg_a_sale"><AggFactCount column="fact_count"/>
  <AggMeasure name="[Measures].[Takings]" column="amount"/><AggMeasure name="[Measures].[Buyers]" column="buyers"/>
  <AggLevel name="[Day].[Year]" column="yr"/><AggLevel name="[Home Place].[Town]" column="town" collapsed="false"/>
</AggName>`);

test.each([
  { rule: 'an average, at levels that are looked up', mdx: grid('Mean Sale', '[Home Place].Members') },
  { rule: 'a distinct count', mdx: grid('Buyers', '[Day].[Year].Members') },
])('a declared table serves $rule', async ({ mdx }) => {
  expect((await tablesRead(database(), { mdx, schema })).read).toBe('agg_a_sale');
});

test('tables are recommended, built twice over, read and verified', async () => {
  const options = { schema, database: database() };
  const mdx = grid('Mean Rating', '[Day].Members * [Channel].Members');
  const { plan } = await recommendAggregates({ ...options, queries: [mdx], maxTables: 1 });
  const total = { name: 'cw_agg_total', cube: 'Sales', measures: ['Takings'] };
  for (const replaces of [false, true]) {
    const steps = await buildAggregates({
      ...options,
      plan: { ...plan, tables: [total, ...plan.tables] },
      write: true,
    });
    expect(steps).toMatchObject([
      { replaces, rows: 16 },
      { replaces, rows: 1, source: plan.tables[0].name },
    ]);
  }
  expect((await tablesRead(database(), { mdx, schema })).read).toMatch(/^cw_agg_sales_\w+$/);
  expect((await verifyAggregates(options)).map(({ examples }) => examples)).toEqual([[], [], []]);
});
