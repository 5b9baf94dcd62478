import { openSample, sampleSchema } from '@cubewright/sample';
import { expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import { checkSchema } from '../index.ts';

const database = useDatabase(() => openSample({ size: 2000 }));

test.each([
  {
    rule: 'a snowflake with a name column',
    cube: 'Sales',
    set: '[Product].[Category].Members',
    measure: 'Units',
    sql: `SELECT '[Product].[' || department || '].[' || category_name || ']', sum(quantity)
      FROM sales JOIN product USING (product_id) JOIN category USING (category_id) GROUP BY 1`,
  },
  {
    rule: 'the second role of a dimension',
    cube: 'Orders',
    set: '[Ship Date].[Quarter].Members',
    measure: 'Orders',
    sql: `SELECT '[Ship Date].[' || year_number || '].[' || quarter_name || ']', count(DISTINCT order_id)
      FROM sales JOIN calendar ON day_key = ship_day GROUP BY 1`,
  },
  {
    rule: 'a filtered fact table in a virtual cube',
    cube: 'Business',
    set: '[Store].[Region].Members',
    measure: 'Refunds',
    sql: `SELECT '[Store].[' || region || ']', sum(revenue)
      FROM sales JOIN store USING (store_id) WHERE outcome = 'Returned' GROUP BY 1`,
  },
  {
    rule: 'facts joined above the lowest level, under a default member',
    cube: 'Targets',
    set: '[Product].[Department].Members',
    measure: 'Target',
    sql: `SELECT '[Product].[' || department || ']', sum(target_revenue)
      FROM target JOIN category USING (category_id) WHERE scenario = 'Budget' GROUP BY 1`,
  },
])('the sample agrees with SQL on $rule', async ({ cube, set, measure, sql }) => {
  const { values } = await watch(database(), sampleSchema, { cube });
  const { rows } = await database().execute(sql);
  expect(rows.length).toBeGreaterThan(1);
  expect(await values(`NON EMPTY ${set}`, measure)).toEqual(
    Object.fromEntries(rows.map(([name, value]) => [name, expect.closeTo(Number(value), 4)])),
  );
});

test('the data of the sample bears out its schema', async () => {
  expect(await checkSchema({ schema: sampleSchema, database: database() })).toEqual([]);
});
