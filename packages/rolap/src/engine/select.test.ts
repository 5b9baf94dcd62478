import { sheetOfTable, toCsv } from '@cubewright/query';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { createEngine } from '../index.ts';

const database = useDatabase(() => openSample({ size: 2000 }));
let engine;
beforeAll(async () => {
  engine = await createEngine({ schema: sampleSchema, database: database() });
});
afterAll(() => engine.close());

const FACTS = `WITH f AS (SELECT revenue::DOUBLE AS revenue, quantity, customer_id, channel, region, country, store_name,
  day_date AS day, year_number AS y, quarter_name AS q, month_name, month_number AS m
  FROM sales JOIN store USING (store_id) JOIN calendar ON day_key = order_day)`;
const rounded = (rows) =>
  rows.map((row) => row.map((value) => (typeof value === 'number' ? Number(value.toPrecision(10)) : value)));
const bySql = async (sql) => rounded((await database().execute(`${FACTS} ${sql}`)).rows);
const select = (query, options?) => engine.select({ cube: 'Sales', measures: ['Revenue'], ...query }, options);
const listed = (rows) => rounded(rows.map(Object.values));

const COUNTRY = '[Store].[Country]';
const IN_2025 = { field: '[Time]', in: ['[Time].[2025]'] };
const show = (kind, more = {}) => ({ measures: [{ measure: 'Revenue', show: kind, ...more }] });
const total = (where) => `SELECT sum(revenue) FROM f WHERE ${where}`;
const between = (from, to) => `day BETWEEN '${from}' AND '${to}'`;

describe('the rows are those of SQL', () => {
  test.each([
    {
      rule: 'with no field',
      query: { measures: ['[Measures].[Revenue]', 'customers'] },
      sql: 'SELECT sum(revenue), count(DISTINCT customer_id) FROM f',
    },
    {
      rule: 'with no measure',
      query: { measures: [], by: ['Channel'] },
      sql: 'SELECT DISTINCT channel FROM f ORDER BY 1',
    },
    {
      rule: 'by two levels of a hierarchy and another',
      query: { by: ['Region', COUNTRY, '[Channel]'] },
      sql: 'SELECT region, country, channel, sum(revenue) FROM f GROUP BY ALL ORDER BY ALL',
    },
    {
      rule: 'of some members, and not of others',
      query: {
        filters: [
          { field: '[Channel]', in: ['[Channel].[Online]', 'Phone'] },
          { field: '[Store]', notIn: ['[Store].[Europe].[UK]'] },
        ],
      },
      sql: total("channel <> 'Shop' AND country <> 'UK'"),
    },
    {
      rule: 'of every member with a plain name',
      query: { filters: [{ field: '[Time].[Quarter]', in: ['Q1'] }] },
      sql: total("q = 'Q1'"),
    },
    { rule: 'of none', query: { filters: [{ field: '[Channel]', in: [] }] }, sql: total('false') },
    {
      rule: 'of none of a name that is not there',
      query: { filters: [{ field: '[Channel]', notIn: ['Post'] }] },
      sql: total('true'),
    },
    {
      rule: 'by text',
      query: { filters: [{ field: COUNTRY, contains: 'AN', endsWith: 'y' }] },
      sql: total("country = 'Germany'"),
    },
    {
      rule: 'by text that is no MDX',
      query: { filters: [{ field: COUNTRY, startsWith: '") OR ("' }] },
      sql: total('false'),
    },
    {
      rule: 'between dates',
      query: { filters: [{ field: '[Time]', from: '2024-02-10', to: '2025-01-05' }] },
      sql: total(between('2024-02-10', '2025-01-05')),
    },
    {
      rule: 'from a date on',
      query: { filters: [{ field: '[Time]', from: '2025-12-20' }] },
      sql: total("day >= '2025-12-20'"),
    },
    {
      rule: 'of the members whose value passes, among the filtered facts',
      query: { filters: [{ field: COUNTRY, measure: 'Units', gt: 100 }, IN_2025] },
      sql: total(
        'y = 2025 AND country IN (SELECT country FROM f WHERE y = 2025 GROUP BY 1 HAVING sum(quantity) > 100)',
      ),
    },
    {
      rule: "of the top members by one of the query's measures",
      query: { measures: [{ formula: '-[Measures].[Revenue]', as: 'Less' }], filters: [{ field: COUNTRY, top: 2 }] },
      sql: 'SELECT -sum(r) FROM (SELECT sum(revenue) AS r FROM f GROUP BY country ORDER BY 1 LIMIT 2)',
    },
    {
      rule: 'whose value passes',
      query: { by: [COUNTRY], filters: [{ measure: 'Units', gte: 200, lt: 900 }], order: [{ by: 'Country' }] },
      sql: 'SELECT country, sum(revenue) FROM f GROUP BY 1 HAVING sum(quantity) BETWEEN 200 AND 899 ORDER BY 1',
    },
    {
      rule: 'at the top within each group',
      query: { by: ['Region', { field: COUNTRY, top: 1 }, 'Channel'] },
      sql: `SELECT region, country, channel, sum(revenue) FROM f WHERE country IN
        (SELECT arg_max(country, r) FROM (SELECT region, country, sum(revenue) AS r FROM f GROUP BY ALL) GROUP BY region)
        GROUP BY ALL ORDER BY ALL`,
    },
    {
      rule: 'at the bottom within each group',
      query: { by: ['Channel', { field: '[Time].[Year]', bottom: 1 }] },
      sql: 'SELECT channel, arg_min(y, r)::TEXT, min(r) FROM (SELECT channel, y, sum(revenue) AS r FROM f GROUP BY ALL) GROUP BY 1 ORDER BY 1',
    },
    {
      rule: 'in order of time, backwards',
      query: { by: ['[Time].[Month]'], filters: [IN_2025], order: [{ by: 'Month', descending: true }] },
      sql: 'SELECT month_name, sum(revenue) FROM f WHERE y = 2025 GROUP BY m, 1 ORDER BY m DESC',
    },
    {
      rule: 'with a formula over another',
      query: {
        measures: [
          { formula: '[Measures].[Units] * 2', as: 'Twice' },
          { formula: '[Measures].[Twice] + 1', as: 'Revenue' },
        ],
      },
      sql: 'SELECT sum(quantity) * 2, sum(quantity) * 2 + 1 FROM f',
    },
    {
      rule: 'with a row for each day of a range',
      query: {
        by: ['Channel', '[Time].[Day]'],
        fillGaps: true,
        filters: [{ field: '[Time]', from: '2025-03-01', to: '2025-03-20' }],
      },
      sql: `SELECT c.channel, d::TEXT, sum(revenue) FROM (SELECT DISTINCT channel FROM f) AS c CROSS JOIN range(1, 21) AS t(d)
        LEFT JOIN f ON f.channel = c.channel AND day = make_date(2025, 3, d) GROUP BY 1, d ORDER BY 1, d`,
    },
  ])('$rule', async ({ query, sql }) => {
    expect(listed((await select(query)).rows)).toEqual(await bySql(sql));
  });

  test.each([
    { range: 'last 30 days', from: '2025-04-15', to: '2025-05-14' },
    { range: 'This  quarter', from: '2025-04-01', to: '2025-06-30' },
    { range: 'last year', from: '2024-01-01', to: '2024-12-31' },
    { range: 'last week', from: '2025-05-05', to: '2025-05-11' },
    { range: 'last 3 months', from: '2025-03-01', to: '2025-05-31' },
    { range: 'year to date', from: '2025-01-01', to: '2025-05-14' },
  ])('in $range', async ({ range, from, to }) => {
    const { rows } = await select({ filters: [{ field: '[Time]', range }] }, { today: '2025-05-14' });
    expect(listed(rows)).toEqual(await bySql(total(between(from, to))));
  });

  test('without a filter, gaps are filled from the first period to the last', async () => {
    const filters = [{ field: '[Store].[Store]', in: ['Temple Bar'] }];
    const { rowCount } = await select({ by: ['[Time].[Day]'], filters, fillGaps: true });
    expect([[rowCount]]).toEqual(await bySql("SELECT max(day) - min(day) + 1 FROM f WHERE store_name = 'Temple Bar'"));
  });
});

describe('a measure is shown', () => {
  const SPRING = { field: '[Time]', from: '2025-02-10', to: '2025-04-20' };
  const monthly = `(SELECT month_name, m, sum(revenue) AS r FROM f WHERE ${between('2025-02-10', '2025-04-20')} GROUP BY ALL)`;
  const NOT_UK = { field: COUNTRY, notIn: ['UK'] };
  const countries = "(SELECT region, country, sum(revenue) AS r FROM f WHERE country <> 'UK' GROUP BY ALL)";

  test.each([
    { query: { ...show('year-ago'), filters: [SPRING] }, sql: total(between('2024-02-10', '2024-04-20')) },
    {
      query: { ...show('year-ago'), filters: [{ field: '[Time]', from: '2025-02-01', to: '2025-02-28' }] },
      sql: total(between('2024-02-01', '2024-02-29')),
    },
    {
      query: { ...show('year-ago'), by: ['[Time].[Month]'], filters: [SPRING] },
      sql: `SELECT month_name, sum(revenue) FROM f WHERE ${between('2024-02-10', '2024-04-20')} AND day <> '2024-02-29' GROUP BY 1, m ORDER BY m`,
    },
    {
      query: { ...show('previous'), filters: [{ field: '[Time]', from: '2025-03-11', to: '2025-03-30' }] },
      sql: total(between('2025-02-19', '2025-03-10')),
    },
    {
      query: { ...show('previous'), filters: [{ field: '[Time]', from: '2025-01-01', to: '2025-03-31' }] },
      sql: total(between('2024-10-01', '2024-12-31')),
    },
    {
      query: { ...show('change-percent'), by: ['[Time].[Year]'] },
      sql: 'SELECT * FROM (SELECT y::TEXT, sum(revenue) / lag(sum(revenue)) OVER (ORDER BY y) - 1 FROM f GROUP BY y ORDER BY y) OFFSET 1',
    },
    {
      query: { ...show('year-ago-change'), by: ['Channel'], filters: [IN_2025] },
      sql: 'SELECT channel, sum(revenue) FILTER (y = 2025) - sum(revenue) FILTER (y = 2024) FROM f GROUP BY 1 ORDER BY 1',
    },
    { query: { ...show('year-to-date'), filters: [SPRING] }, sql: total(between('2025-01-01', '2025-04-20')) },
    {
      query: { ...show('rolling', { periods: 2 }), by: ['[Time].[Quarter]'], filters: [IN_2025] },
      sql: 'SELECT q, r FROM (SELECT y, q, sum(sum(revenue)) OVER (ORDER BY y, q ROWS 1 PRECEDING) AS r FROM f GROUP BY y, q) WHERE y = 2025 ORDER BY q',
    },
    {
      query: { ...show('running-total'), by: ['[Time].[Month]'], filters: [SPRING] },
      sql: `SELECT month_name, sum(r) OVER (ORDER BY m) FROM ${monthly} ORDER BY m`,
    },
    {
      query: { measures: [{ measure: 'Customers', show: 'running-total' }], by: ['[Time].[Year]'] },
      sql: 'SELECT t.y::TEXT, count(DISTINCT customer_id) FROM range(2023, 2026) AS t(y) JOIN f ON f.y <= t.y GROUP BY 1 ORDER BY 1',
    },
    {
      query: { ...show('share'), by: ['Region'], filters: [NOT_UK] },
      sql: `SELECT region, sum(r) / sum(sum(r)) OVER () FROM ${countries} GROUP BY 1 ORDER BY 1`,
    },
    {
      query: { ...show('share-of-group'), by: ['Region', COUNTRY], filters: [NOT_UK] },
      sql: `SELECT region, country, r / sum(r) OVER (PARTITION BY region) FROM ${countries} ORDER BY ALL`,
    },
    {
      query: { ...show('share-of-parent'), by: [COUNTRY], filters: [NOT_UK] },
      sql: `SELECT country, r / sum(r) OVER (PARTITION BY region) FROM ${countries} ORDER BY region, country`,
    },
    {
      query: { ...show('rank'), by: ['Region', COUNTRY], filters: [NOT_UK] },
      sql: `SELECT region, country, rank() OVER (PARTITION BY region ORDER BY r DESC) FROM ${countries} ORDER BY ALL`,
    },
  ])('as $query.measures.0.show by $query.by under $query.filters', async ({ query, sql }) => {
    const { rows, warnings } = await select(query);
    expect(listed(rows)).toEqual(await bySql(sql));
    expect(warnings).toEqual([]);
  });
});

test('a page has the count of all rows, and totals are of all the filtered facts', async () => {
  const table = await select({
    measures: ['Customers'],
    by: ['Region', { field: COUNTRY, as: 'Land' }],
    filters: [{ field: '[Channel]', in: ['Online'] }],
    order: [{ by: 'Customers', descending: true }, { by: 'Land' }],
    offset: 1,
    limit: 2,
    subtotals: true,
    totals: true,
  });
  const counted = (fields, rest = '') =>
    bySql(`SELECT ${fields} count(DISTINCT customer_id) FROM f WHERE channel = 'Online' GROUP BY ALL ${rest}`);
  const all = await counted('region, country,', 'ORDER BY 3 DESC, 2');
  expect(table.rows).toEqual(all.slice(1, 3).map(([Region, Land, Customers]) => ({ Region, Land, Customers })));
  expect(table.members).toEqual(all.slice(1, 3).map(([region, country]) => [`[Store].[${region}].[${country}]`]));
  expect(table.rowCount).toBe(all.length);
  expect(listed(table.subtotals)).toEqual(await counted('region,', 'ORDER BY 1'));
  const [[everyone]] = await counted('');
  expect(toCsv(sheetOfTable(table)).split('\n').slice(-2)).toEqual([`Total,Total,${everyone}`, '']);
});

test('a filter of a hierarchy that has no All member keeps all that it names', async () => {
  const filters = [{ field: '[Scenario]', in: ['Budget', 'Stretch'] }];
  const { rows } = await select({ cube: 'Targets', measures: ['Target'], filters });
  expect(listed(rows)).toEqual(
    await bySql("SELECT sum(target_revenue)::DOUBLE FROM target WHERE scenario IN ('Budget', 'Stretch')"),
  );
});

test.each([
  {
    rule: 'leaving out a city keeps the branches that have none',
    query: { cube: 'Orders', filters: [{ field: '[Geography].[City]', notIn: ['London'] }] },
    sql: total("store_name <> 'Denmark Street'"),
  },
  {
    rule: "leaving out an employee takes her out of her managers' totals",
    query: { cube: 'Orders', filters: [{ field: '[Employee]', notIn: ['Julia Ibarra'] }] },
    sql: `SELECT sum(revenue)::DOUBLE FROM sales WHERE employee_id NOT IN (SELECT c.employee_id FROM employee_closure c
      JOIN employee m ON m.employee_id = c.manager_id WHERE m.employee_name = 'Julia Ibarra')`,
  },
  {
    rule: "a cube's formula sees the period that a filter keeps",
    query: { cube: 'Inventory', measures: ['Closing Stock'], filters: [{ field: '[Time]', in: ['[Time].[2024]'] }] },
    sql: 'SELECT sum(units_in_stock) FROM inventory JOIN calendar USING (day_key) WHERE year_number = 2024 AND month_number = 12',
  },
  {
    rule: 'a time calculation is of a formula, and not the other way round',
    query: {
      cube: 'Trends',
      measures: [{ formula: '[Measures].[Revenue] / [Measures].[Customers]', as: 'Each' }],
      filters: [
        { field: '[Date]', in: ['[Date].[2025]'] },
        { field: '[Period]', in: ['[Period].[Change on Year Ago]'] },
      ],
    },
    sql: 'SELECT sum(if(y = 2025, r, -r)) FROM (SELECT y, sum(revenue) / count(DISTINCT customer_id) AS r FROM f WHERE y > 2023 GROUP BY y)',
  },
])('$rule', async ({ query, sql }) => {
  expect(listed((await select(query)).rows)).toEqual(await bySql(sql));
});

test('an empty key above another field is null, whatever its member is named', async () => {
  const schema = `<Schema name="S"><Cube name="Customers"><Table name="customer"/>
    <Dimension name="Age"><Hierarchy hasAll="true">
      <Level name="Year" column="birth_year" type="Integer"/><Level name="Segment" column="segment"/>
    </Hierarchy></Dimension>
    <Measure name="Count" column="customer_id" aggregator="count"/></Cube></Schema>`;
  const own = await createEngine({ schema, database: database(), settings: { nullMemberName: 'Unknown' } });
  const { rows } = await own.select({ cube: 'Customers', measures: ['Count'], by: ['Year', 'Segment'] });
  await own.close();
  expect(listed(rows)).toEqual(
    await bySql('SELECT birth_year::TEXT, segment, count(*) FROM customer GROUP BY ALL ORDER BY 1 NULLS FIRST, 2'),
  );
});

test('a role limits the rows, the totals and the hints', async () => {
  const { rows, total: whole } = await select({ by: ['Region'], totals: true }, { role: 'Europe Manager' });
  expect([listed(rows), listed([whole])]).toEqual([
    await bySql("SELECT region, sum(revenue) FROM f WHERE region = 'Europe' GROUP BY 1"),
    await bySql(total("region = 'Europe'")),
  ]);
  await expect(select({ measures: ['Cast'] }, { role: 'Guitar Supplier' })).rejects.toMatchObject({ suggestions: [] });
});

test.each([
  { query: { by: ['[Time].[Quarter]'] }, code: 'MDX_ROWS_ALIKE' },
  { query: { cube: 'Orders', by: ['[Geography].[City]'] }, code: 'MDX_ROWS_DO_NOT_ADD_UP' },
])('rows by $query.by are warned of', async ({ query, code }) => {
  expect((await select(query)).warnings).toMatchObject([{ code }]);
});

test.each([
  { query: { measures: ['Revenu'] }, says: 'measures[0]: there is no measure', suggests: '[Measures].[Revenue]' },
  { query: { by: ['[Store].[Contry]'] }, says: 'by[0]: there is no field', suggests: COUNTRY },
  { query: { by: ['Country'] }, says: 'several levels are named', suggests: COUNTRY },
  { query: { by: [{ field: COUNTRY, tops: 1 }] }, says: 'by[0]: there is no key "tops"', suggests: 'top' },
  { query: { filter: [] }, says: 'there is no key "filter"', suggests: 'filters' },
  { query: { order: [{ by: 'revenues' }] }, says: 'order[0].by', suggests: 'Revenue' },
  { query: { filters: [{ field: '[Channel]', in: ['[Channel].[Onlin]'] }] }, says: '[Onlin]', suggests: '[Online]' },
  {
    query: { filters: [{ field: '[Channel]', in: ['[Store].[Europe]'] }] },
    says: 'filters[0].in[0]: [Store].[Europe] is not a member',
  },
  {
    query: { filters: [{ field: '[Channel]', in: ['[Channel].[Shop]} ON 0 FROM [Orders]) --'] }] },
    says: 'is not a member',
  },
  { query: { filters: [{ field: '[Channel]' }] }, says: 'filters[0]: it says nothing to keep' },
  { query: { filters: [{ field: '[Channel]', in: undefined }] }, says: 'it says nothing to keep' },
  { query: { filters: [{ field: '[Time]', from: '2025-02-30' }] }, says: 'filters[0].from' },
  { query: { filters: [{ field: '[Time]', range: 'lately' }] }, says: 'filters[0].range' },
  { query: { filters: [{ field: '[Store]', range: 'today' }] }, says: 'is not of time' },
  { query: { timeZone: 'Mars' }, says: 'no time zone Mars' },
  { query: show('year-ago'), says: 'measures[0]: year-ago needs a field of time' },
  { query: show('yearago'), says: 'measures[0].show' },
  { query: { measures: [{ formula: '1) SELECT', as: 'X' }] }, says: 'measures[0].formula' },
  { query: { by: [COUNTRY, '[Customer].[Country]'] }, says: 'by[1]: a row has the key "Country" already' },
])('a mistake says $says', async ({ query, says, suggests }) => {
  const suggestions = expect.arrayContaining(suggests ? [suggests] : []);
  await expect(select(query)).rejects.toMatchObject({
    code: expect.stringMatching(/^MDX_/),
    message: expect.stringContaining(says),
    suggestions,
  });
});

test('a result of MDX gives rows too', async () => {
  const result = await engine.query(
    'SELECT [Time].[2025] * [Measures].[Units] ON 0, [Channel].Children ON 1 FROM [Sales]',
  );
  const expected = await bySql('SELECT channel, sum(quantity) FROM f WHERE y = 2025 GROUP BY 1 ORDER BY 1');
  expect(result.toRows()).toEqual(expected.map(([Channel, units]) => ({ Channel, '2025 / Units': units })));
});
