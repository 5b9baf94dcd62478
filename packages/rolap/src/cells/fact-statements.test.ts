import type { Select } from '@cubewright/dialects';
import { openSample, sampleSchema } from '@cubewright/sample';
import { describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import type { Engine } from '../index.ts';

const sample = useDatabase(openSample);

/** A cold engine, and the statements that it sends to aggregate facts, each in one stage. */
async function open(settings = {}) {
  const facts: Select[] = [];
  const intercept = (select: Select) => {
    if (select.groupBy !== undefined && ['sales', 'inventory'].includes(select.from.alias)) facts.push(select);
  };
  return {
    ...(await watch(sample(), sampleSchema, { settings: { preAggregate: false, ...settings }, intercept })),
    facts,
  };
}

async function valuesOf(engine: Engine, mdx: string) {
  const result = await engine.query(mdx);
  return Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value);
}

const sqlValues = async (sql: string) => (await sample().execute(sql)).rows.flat();
const ascending = (values: unknown[]) => values.filter((value) => value !== null).sort((a, b) => Number(a) - Number(b));

const PIVOT = `SELECT Descendants([Time].[2024], [Time].[Month], SELF_AND_BEFORE) ON 0,
  Descendants([Store].[All Stores], [Store].[Country], SELF_AND_BEFORE)
  * Descendants([Product].[All Products], [Product].[Category], SELF_AND_BEFORE) ON 1 FROM Sales`;

const DISTINCT_WITH_TOTALS = `SELECT {[Measures].[Customers], [Measures].[Units]} * [Channel].Members ON 0,
  Descendants([Time].[2024], [Time].[Month], SELF_AND_BEFORE) ON 1 FROM Sales`;

const toDate = (set: string) => `WITH MEMBER [Measures].[Reach] AS Aggregate(${set}, [Measures].[Customers])
  SELECT [Product].[Department].Members ON 0, [Time].[2024].[Q1].[Feb] : [Time].[2024].[Q3].[Jul] ON 1
  FROM Sales WHERE [Measures].[Reach]`;

describe('the number of fact statements', () => {
  test.each([
    { rule: 'a pivot with totals at three levels', mdx: PIVOT, statements: 1, setting: 'mergeGrains' },
    {
      rule: 'the same pivot with NON EMPTY',
      mdx: PIVOT.replace('ON 0,', 'ON 0, NON EMPTY'),
      statements: 1,
      setting: 'mergeGrains',
    },
    { rule: 'distinct counts with totals', mdx: DISTINCT_WITH_TOTALS, statements: 1, setting: 'groupingSets' },
    {
      rule: 'distinct counts to date',
      mdx: toDate('Ytd([Time].CurrentMember)'),
      statements: 1,
      setting: 'mergeFilters',
    },
    {
      rule: 'distinct counts over sets of tuples',
      mdx: toDate('Ytd([Time].CurrentMember) * {[Channel].[Online], [Channel].[Phone]}'),
      statements: 1,
      setting: 'mergeFilters',
    },
    {
      rule: 'a measure that is read only once another is known',
      mdx: `WITH MEMBER [Measures].[X] AS IIf([Measures].[Units] > 0, [Measures].[Cost], NULL)
        SELECT [Measures].[X] ON 0, [Store].[Region].Members ON 1 FROM Sales`,
      statements: 1,
      setting: 'batchMeasures',
    },
  ])('$rule takes $statements, and more without $setting', async ({ mdx, statements, setting }) => {
    const optimised = await open();
    const plain = await open({ [setting]: false });
    expect(await valuesOf(optimised.engine, mdx)).toEqual(await valuesOf(plain.engine, mdx));
    expect(optimised.facts).toHaveLength(statements);
    expect(plain.facts.length).toBeGreaterThan(statements);

    await optimised.engine.query(mdx);
    expect(optimised.facts).toHaveLength(statements);
  });

  test('a virtual cube takes one for each base cube', async () => {
    const { engine, facts } = await open();
    const values = await valuesOf(
      engine,
      'SELECT {[Measures].[Units], [Measures].[Units Received]} ON 0 FROM Business',
    );
    expect(values).toEqual(
      await sqlValues('SELECT (SELECT sum(quantity) FROM sales), (SELECT sum(units_received) FROM inventory)'),
    );
    expect(facts).toHaveLength(2);
  });

  test('a recursion along a level widens its loads', async () => {
    const mdx = `WITH MEMBER [Measures].[Back] AS IIf([Time].CurrentMember IS [Time].[2024].[Q1].[Jan].[1] OR [Measures].[Units] < 0
        OR NOT [Measures].[Lines] >= 0, 0, 1 + ([Measures].[Back], [Time].CurrentMember.Lag(IIf([Measures].[Units] < 0, 2, 1))))
      SELECT [Measures].[Back] ON 0 FROM Sales WHERE [Time].[2024].[Q2].[Apr].[1]`;
    const { engine, facts } = await open();
    expect(await valuesOf(engine, mdx)).toEqual([31 + 29 + 31]);
    expect(facts.length).toBeLessThanOrEqual(6);
  });
});

describe('rolled-up cells', () => {
  test("are the database's exact sums", async () => {
    const { engine } = await open();
    const expected = await sqlValues(`SELECT sum(revenue) FROM sales JOIN calendar ON day_key = order_day
      JOIN store USING (store_id) JOIN product USING (product_id) JOIN category USING (category_id)
      WHERE year_number = 2024
      GROUP BY ROLLUP (quarter_name, month_number), ROLLUP (region, country), ROLLUP (department, category_id)`);
    expect(ascending(await valuesOf(engine, PIVOT))).toEqual(ascending(expected));
  });

  const BY_MONTH = 'SELECT Descendants([Time].[2024], [Time].[Month]) ON 0 FROM Sales';
  const BY_QUARTER = 'SELECT [Time].[2024].Children ON 0 FROM Sales';

  test.each([
    { rule: 'come from cached finer rows', first: BY_MONTH, next: BY_QUARTER, settings: {}, statements: 1 },
    {
      rule: 'unless told not to',
      first: BY_MONTH,
      next: BY_QUARTER,
      settings: { rollUpFromCache: false },
      statements: 2,
    },
    {
      rule: 'do not come from rows that an inner join may have thinned',
      first: 'SELECT [Store].[Region].Members ON 0 FROM Sales',
      next: 'SELECT FROM Sales',
      settings: {},
      statements: 2,
    },
    {
      rule: 'do not come from finer distinct counts',
      first: `${BY_MONTH} WHERE [Measures].[Customers]`,
      next: `${BY_QUARTER} WHERE [Measures].[Customers]`,
      settings: {},
      statements: 2,
    },
  ])('$rule', async ({ first, next, settings, statements }) => {
    const { engine, facts } = await open(settings);
    await engine.query(first);
    expect(await valuesOf(engine, next)).toEqual(await valuesOf((await open()).engine, next));
    expect(facts).toHaveLength(statements);
  });
});

describe('a fact statement', () => {
  test.each([
    { rule: 'joins nothing for the All members', set: '[Store].[All Stores]', tables: [] },
    { rule: 'joins nothing for a degenerate level', set: '[Channel].[Channel].Members', tables: [] },
    { rule: 'joins nothing for a level keyed by the join key', set: '[Customer].[Customer].Members', tables: [] },
    { rule: 'stops short in a snowflake', set: '[Product].[Category].Members', tables: ['product'] },
    { rule: 'goes through a snowflake', set: '[Product].[Department].Members', tables: ['product', 'category'] },
  ])('$rule', async ({ set, tables }) => {
    const { engine, facts } = await open();
    await engine.query(`SELECT {${set}} ON 0 FROM Sales`);
    expect(facts.map((select) => select.joins.map(({ relation }) => relation.alias))).toEqual([tables]);
  });

  test('reads only the customers of one city, though their total and All are beside them', async () => {
    const { engine, sent } = await open();
    const city = '[Customer].[City].Members.Item(0)';
    const result = await engine.query(`SELECT {[Customer].[All Customers], ${city}, ${city}.Children} ON 0 FROM Sales`);
    const rowCounts = sent.filter(({ sql }) => sql.includes('sum(')).map(({ rowCount }) => rowCount);
    expect(Math.max(...rowCounts)).toBeGreaterThan(1);
    expect(Math.max(...rowCounts)).toBeLessThan(result.cellCount);
  });

  test('does not cross two large grains that are each wanted alone', async () => {
    const { engine, facts } = await open();
    await engine.query(`SELECT [Customer].[Customer].Members * {[Product].[All Products]}
      + {[Customer].[All Customers]} * [Product].[Product].Members ON 0 FROM Sales`);
    expect(facts.map((select) => select.groupBy.length)).toEqual([1, 1]);
  });

  test('writes a slicer that is a product as a list for each column', async () => {
    const { engine, facts } = await open();
    const values = await valuesOf(
      engine,
      `SELECT [Measures].[Customers] ON 0 FROM Sales
        WHERE {[Time].[2024].[Q1], [Time].[2024].[Q3]} * {[Channel].[Online], [Channel].[Phone]}`,
    );
    expect(values).toEqual(
      await sqlValues(`SELECT count(DISTINCT customer_id) FROM sales JOIN calendar ON day_key = order_day
        WHERE year_number = 2024 AND quarter_name IN ('Q1', 'Q3') AND channel IN ('Online', 'Phone')`),
    );
    expect(JSON.stringify(facts.map((select) => select.where))).not.toMatch(/"or"|inTuples/);
  });
});

describe('a virtual cube', () => {
  test.each([
    { rule: 'is empty below All of a dimension that does not join', where: '[Channel].[Online]', isFilled: false },
    {
      rule: 'ignores such members of a compound slicer, where the usage says so',
      where: '{[Channel].[Online], [Channel].[Phone]}',
      isFilled: true,
    },
    {
      rule: 'ignores a single one too, with the setting',
      where: '[Channel].[Online]',
      settings: { ignoreMeasureForNonJoiningDimension: true },
      isFilled: true,
    },
  ])('$rule', async ({ where, settings, isFilled }) => {
    const { engine } = await open(settings);
    const values = await valuesOf(engine, `SELECT [Measures].[Units Received] ON 0 FROM Business WHERE ${where}`);
    expect(values).toEqual(isFilled ? await sqlValues('SELECT sum(units_received) FROM inventory') : [null]);
  });

  test('keeps every member of an ignored dimension under NON EMPTY', async () => {
    const { engine } = await open({ ignoreMeasureForNonJoiningDimension: true });
    const result = await engine.query(`SELECT [Measures].[Units Received] ON 0,
      NON EMPTY [Store].[Store].Members * [Product].[Product].Members ON 1 FROM Business`);
    expect([result.cellCount]).toEqual(
      await sqlValues('SELECT (SELECT count(*) FROM store) * count(DISTINCT product_id) FROM inventory'),
    );
  });
});

describe('a parent-child level', () => {
  const CELLS = 'sum(revenue), count(DISTINCT order_id), max(revenue), sum(rating) / count(rating)';
  const MEASURES = '{[Measures].[Revenue], [Measures].[Orders], [Measures].[Largest Line], [Measures].[Rating]}';

  test.each([
    {
      rule: 'covers subtrees',
      rows: '[Employee].[Employee].Members',
      sql: `SELECT ${CELLS} FROM sales JOIN employee_closure USING (employee_id) GROUP BY manager_id`,
    },
    {
      rule: 'gives data members their own facts',
      rows: 'Generate([Employee].[Employee].Members, {[Employee].CurrentMember.DataMember})',
      sql: `SELECT ${CELLS} FROM sales JOIN employee USING (employee_id) GROUP BY employee_id`,
    },
  ])('$rule', async ({ rows, sql }) => {
    const { engine } = await open();
    const values = await valuesOf(engine, `SELECT ${MEASURES} ON 0, ${rows} ON 1 FROM Orders`);
    expect(ascending(values)).toEqual(ascending(await sqlValues(sql)));
  });
});
