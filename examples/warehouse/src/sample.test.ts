import type { Database } from '@cubewright/dialects';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openSample, sampleTables } from './index.ts';

const rowsByTable = (options) =>
  Object.fromEntries(sampleTables(options).map(({ definition, rows }) => [definition.name, [...rows()]]));

describe('the generator', () => {
  test('gives the same rows for a seed, and other facts for another', () => {
    const first = rowsByTable({ size: 500, seed: 7 });
    const other = rowsByTable({ size: 500, seed: 8 });
    expect(rowsByTable({ size: 500, seed: 7 })).toEqual(first);
    expect(other.sales).not.toEqual(first.sales);
    expect(other.product).toEqual(first.product);
  });

  test.each([1, 11, 3000])('makes exactly %i sales, and a customer for every ten', (size) => {
    const { sales, customer } = rowsByTable({ size });
    expect([sales.length, customer.length]).toEqual([size, Math.ceil(size / 10)]);
  });

  test('gives different names to the customers of a large town', () => {
    const customers = sampleTables({ size: 1_000_000 }).find(({ definition }) => definition.name === 'customer');
    const paths = new Set(Array.from(customers.rows(), ([, name, country, city]) => `${country}/${city}/${name}`));
    expect(paths.size).toBe(100_000);
  });

  test.each([0, 2.5, NaN])('refuses the size %d', (size) => {
    expect(() => sampleTables({ size })).toThrow('whole number above zero');
  });
});

describe('the default sample', () => {
  let database: Database;
  beforeAll(async () => {
    database = await openSample();
  });
  afterAll(() => database.close());

  const column = async (sql) => (await database.execute(sql)).rows.map(([value]) => value);
  const revenueBy = (group) =>
    column(`SELECT sum(revenue) FROM sales JOIN calendar ON day_key = order_day GROUP BY ${group} ORDER BY ${group}`);

  test('has a dimension row for every fact', async () => {
    const joined = await column(`
      SELECT count(*) FROM sales
      JOIN calendar ordered ON ordered.day_key = order_day
      JOIN calendar shipped ON shipped.day_key = ship_day AND shipped.day_date >= ordered.day_date
      JOIN product USING (product_id) JOIN category USING (category_id) JOIN customer USING (customer_id)
      JOIN store USING (store_id) JOIN employee USING (employee_id) JOIN promotion USING (promotion_id)`);
    expect(joined).toEqual([10_000]);
  });

  test('grows every year and peaks in December', async () => {
    const years = await revenueBy('year_number');
    const months = await revenueBy('month_number');
    expect(years).toEqual(years.toSorted((a, b) => a - b));
    expect(months.indexOf(Math.max(...months))).toBe(11);
  });

  test('numbers weeks as ISO 8601 does', async () => {
    const wrong = 'SELECT day_key FROM calendar WHERE (week_year, week_number) <> (isoyear(day_date), week(day_date))';
    expect(await column(wrong)).toEqual([]);
  });

  test('has the closure of the management tree', async () => {
    const pairs = (table) => `SELECT concat_ws(' ', manager_id, employee_id, distance) FROM ${table} ORDER BY 1`;
    const walked = await column(`
      WITH RECURSIVE walk AS (
        SELECT employee_id AS manager_id, employee_id, 0 AS distance FROM employee
        UNION ALL
        SELECT walk.manager_id, employee.employee_id, distance + 1
        FROM walk JOIN employee ON employee.manager_id = walk.employee_id
      ) ${pairs('walk')}`);
    expect(await column(pairs('employee_closure'))).toEqual(walked);
  });
});
