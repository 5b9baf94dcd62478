import { openSample, sampleSchema } from '@cubewright/sample';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

// Shopper n spends n % 4000, so each amount is shared by two, in facts that alternate between ten shops.
// Shopper 9000 has facts, the greatest of all, and no row.
const shoppers = useDatabase(`
  CREATE TABLE shopper AS SELECT CAST(n AS INTEGER) AS id, 'Town ' || (n % 80) AS town FROM range(8000) AS r(n);
  CREATE TABLE shop AS SELECT CAST(n AS INTEGER) AS id, 'Area ' || (n % 2) AS area FROM range(10) AS r(n);
  CREATE TABLE fact AS SELECT CAST(n AS INTEGER) AS shopper_id, CAST((n + part) % 10 AS INTEGER) AS shop_id,
    CAST(CASE WHEN n = 9000 THEN 99999 WHEN part = 0 THEN n % 4000 ELSE 0 END AS INTEGER) AS amount
    FROM range(9001) AS r(n), range(3) AS p(part) WHERE n < 8000 OR n = 9000`);
const schema = cubeOf(
  dimensionOf(
    'Shopper',
    'shopper',
    '<Level name="Town" column="town" uniqueMembers="true"/><Level name="Id" column="id" type="Integer" uniqueMembers="true"/>',
  ) + dimensionOf('Shop', 'shop', '<Level name="Area" column="area" uniqueMembers="true"/>'),
  { rest: '<Measure name="Visits" column="amount" aggregator="count"/>' },
);
const sample = useDatabase(() => openSample({ size: 1000 }));
const mostRows = (sent) => Math.max(...sent.map(({ rowCount }) => rowCount));

afterEach(() => vi.restoreAllMocks());

describe('a large level', () => {
  test('gives its top without being read, ties in its own order and unknown keys left out', async () => {
    const { values, sent } = await watch(shoppers(), schema);
    const top = 'TopCount([Shopper].[Id].Members, 3, [Measures].[Amount])';
    const expected = [
      ['[Shopper].[Town 79].[3999]', 3999],
      ['[Shopper].[Town 79].[7999]', 3999],
      ['[Shopper].[Town 78].[3998]', 3998],
    ];
    expect(Object.entries(await values(top))).toEqual(expected);
    expect(mostRows(sent)).toBeLessThan(200);
    expect(sent.filter(({ sql }) => sql.includes('sum('))).toHaveLength(1);

    sent.length = 0;
    expect(Object.entries(await values(top))).toEqual(expected);
    expect(sent).toEqual([]);
  });

  test.each([
    'Subset(Order($, [Measures].[Amount], BDESC), 1, 2)',
    'Tail(Head(Order($, [Measures].[Amount], BDESC), 3), 2)',
  ])('gives the page %s without being read', async (page) => {
    const { names, sent } = await watch(shoppers(), schema);
    const expected = ['[Shopper].[Town 79].[7999]', '[Shopper].[Town 78].[3998]'];
    expect(await names(page.replace('$', '[Shopper].[Id].Members'))).toEqual(expected);
    expect(mostRows(sent)).toBeLessThan(200);
  });

  test('gives its first members where all of them tie', async () => {
    const { names } = await watch(shoppers(), schema);
    expect(await names('TopCount([Shopper].[Id].Members, 2, [Measures].[Visits])')).toEqual([
      '[Shopper].[Town 0].[0]',
      '[Shopper].[Town 0].[80]',
    ]);
  });

  test("gives one parent's children without reading any other", async () => {
    const { engine, sent } = await watch(shoppers(), schema);
    const result = await engine.query('SELECT NON EMPTY [Shopper].[Town 7].Children ON 0 FROM [C]');
    expect(result.cellCount).toBe(100);
    expect(mostRows(sent)).toBe(100);
  });
});

describe('the database', () => {
  test('groups many facts by foreign key before it joins a small table', async () => {
    const { values, sent } = await watch(shoppers(), schema);
    const { rows } = await shoppers().execute('SELECT sum(amount) FROM fact GROUP BY shop_id % 2 ORDER BY shop_id % 2');
    expect(Object.values(await values('[Shop].[Area].Members'))).toEqual(rows.flat().map(Number));
    // A table that was just copied to another database has no statistics yet.
    if (shoppers().dialect.name !== 'duckdb') return;
    expect(sent.some(({ sql }) => /group by .* join .* group by/i.test(sql))).toBe(true);
  });

  test('counts distinct values to date', async () => {
    const { engine, sent } = await watch(sample(), sampleSchema);
    const result = await engine.query(`WITH MEMBER [Measures].[Reach] AS Aggregate(Ytd(), [Measures].[Customers])
      SELECT Descendants([Time].[2024], [Time].[Month]) ON 0 FROM [Sales] WHERE [Measures].[Reach]`);
    const { rows } = await sample().execute(`SELECT count(DISTINCT customer_id) FROM sales, range(1, 13) AS r(m)
      WHERE order_day BETWEEN 20240101 AND 20240099 + 100 * m GROUP BY m ORDER BY m`);
    expect(rows.map((_, month) => result.cell(month).value)).toEqual(rows.flat().map(Number));
    expect(mostRows(sent)).toBeLessThan(50);
  });

  test('counts distinct values under each manager through the closure table', async () => {
    const { values, sent } = await watch(sample(), sampleSchema, {
      cube: 'Orders',
      settings: { closureTables: 'always' },
    });
    const counts = Object.values(await values('[Employee].[Employee].Members', 'Orders')).filter(
      (each) => each !== null,
    );
    const { rows } = await sample().execute(
      'SELECT count(DISTINCT order_id) FROM sales JOIN employee_closure USING (employee_id) GROUP BY manager_id',
    );
    expect(counts.sort()).toEqual(rows.flat().map(Number).sort());
    expect(mostRows(sent)).toBeLessThan(100);
  });
});

describe('a long walk gives way to other work, and goes on where it was', () => {
  const pairs = '[Shopper].[Id].Members * [Shop].[Area].Members';
  const scalar = (formula) => `WITH MEMBER [Measures].[X] AS ${formula} SELECT [Measures].[X] ON 0 FROM [C]`;
  const total = 2 * ((3999 * 4000) / 2);

  test.each([
    { walk: 'a sum in one cell', mdx: scalar(`Sum(${pairs}, [Measures].[Amount] + 1)`), value: total + 16_000 },
    {
      walk: 'a filter inside a sum',
      mdx: scalar(
        'Sum([Shop].[Area].Members, Count(Filter([Shopper].[Id].Members, Abs([Measures].[Amount] + 1) > 3000)))',
      ),
      value: 2000,
    },
    {
      walk: 'two like walks in one cell',
      mdx: scalar(`Max(${pairs}, [Measures].[Amount] + 1) + Count(Filter(${pairs}, [Measures].[Amount] + 1 > 0))`),
      value: 4000 + 16_000,
    },
    {
      walk: 'a sort on an axis',
      mdx: `SELECT Head(Order(${pairs}, [Measures].[Amount] + 1, BDESC, [Measures].[Visits], BASC)) ON 0 FROM [C]`,
      value: 3999,
    },
  ])('$walk', async ({ mdx, value }) => {
    const { engine } = await watch(shoppers(), schema);
    await engine.query(mdx);
    let clock = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (clock += 20));
    let turns = 0;
    let timer = setImmediate(function count() {
      turns++;
      timer = setImmediate(count);
    });
    const result = await engine.query(mdx).finally(() => clearImmediate(timer));
    expect(result.cell(0).value).toBe(value);
    expect(turns).toBeGreaterThan(2);
  });
});
