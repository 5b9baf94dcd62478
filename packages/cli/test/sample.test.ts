import { createEngine } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, expect, test } from 'vitest';

// The engine's tests import the sample, so the sample's cubes are tried from here, above both.
const database = await openSample({ size: 2000 });
const engine = await createEngine({ schema: sampleSchema, database });
afterAll(async () => {
  await engine.close();
  await database.close();
});

const guitars = 'product_id IN (SELECT product_id FROM product WHERE category_id <= 4)';

test.each([
  {
    cube: 'Sales',
    cell: '[Measures].[Margin], [Time].[2024].[Q1].[Feb], [Product].[Guitars]',
    sql: `SELECT 1 - sum(cost) / sum(revenue) FROM sales WHERE order_day // 100 = 202402 AND ${guitars}`,
  },
  {
    cube: 'Orders',
    cell: '[Measures].[Rating], [Shipping].[All Methods].[Delivered], [Ship Date].[2025], [Line Size].[Small]',
    sql: 'SELECT avg(rating) FROM sales WHERE shipping_id > 1 AND ship_day > 20250000 AND revenue < 100',
  },
  {
    cube: 'Orders',
    cell: '[Measures].[Orders], [Employee].[Carmen Chen].[Felix Flores], [Audience].[Student]',
    sql: `SELECT count(DISTINCT order_id) FROM sales JOIN store USING (store_id) JOIN customer USING (customer_id)
      WHERE region = 'Americas' AND segment = 'Student'`,
  },
  {
    cube: 'Orders',
    cell: '[Measures].[Promoted Revenue], [Geography].[Ireland].[Dublin]',
    sql: "SELECT sum(revenue) FROM sales JOIN store USING (store_id) WHERE city = 'Dublin' AND promotion_id > 1",
  },
  {
    cube: 'Inventory',
    cell: '[Measures].[Closing Stock], [Time].[2024], [Depot].[Rotterdam]',
    sql: "SELECT sum(units_in_stock) FROM inventory WHERE day_key = 20241201 AND depot = 'Rotterdam'",
  },
  {
    cube: 'Targets',
    cell: '[Measures].[Target], [Product].[Guitars]',
    sql: "SELECT sum(target_revenue) FROM target WHERE scenario = 'Budget' AND category_id <= 4",
  },
  {
    cube: 'Business',
    cell: '[Measures].[Return Rate], [Product].[Guitars]',
    sql: `SELECT sum(revenue) FILTER (outcome = 'Returned') / sum(revenue) FROM sales WHERE ${guitars}`,
  },
  {
    cube: 'Business',
    cell: '[Measures].[Sell-through], [Channel].[Online]',
    sql: "SELECT sum(quantity) / (SELECT sum(units_received) FROM inventory) FROM sales WHERE channel = 'Online'",
  },
  { cube: 'Business', cell: '[Measures].[Next Year Goal]', sql: 'SELECT sum(revenue) * 1.15 FROM sales' },
])('$cube: $cell is what SQL says', async ({ cube, cell, sql }) => {
  const result = await engine.query(`SELECT FROM [${cube}] WHERE (${cell})`);
  const [[expected]] = (await database.execute(sql)).rows;
  expect(expected).toBeGreaterThan(0);
  expect(result.cell(0).value).toBeCloseTo(expected, 6);
});
