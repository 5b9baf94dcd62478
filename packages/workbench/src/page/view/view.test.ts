import { describe, expect, test } from 'vitest';
import { ODD_NAMES, STAR, useCatalogs } from '../../../test/fixture.ts';
import { ApiError } from '../api/transport.ts';
import { nameOf, pivotOf } from '../table/pivot.ts';
import { unevenTotalsIn } from '../table/uneven-totals.ts';
import { askView } from './ask-view.ts';
import { firstView } from './first-view.ts';
import { choiceOf } from './member-names.ts';
import { mended } from './mend.ts';
import { place, remove, toggle } from './place.ts';
import { viewFromJson } from './stored.ts';
import { toMdx } from './to-mdx.ts';

const { call, sql } = useCatalogs();

const UNITS = '[Measures].[Units]';
const RATINGS = '[Measures].[Ratings]';
const field = (hierarchy, level, rest = {}) => ({
  hierarchy: `[${hierarchy}]`,
  levels: [level].flat().map((each) => `[${hierarchy}].[${each}]`),
  ...rest,
});
const viewOf = (rest) =>
  viewFromJson({ version: 1, catalog: 'Larkspur', cube: 'Sales', measures: [UNITS], totals: false, ...rest }).view;
const cubeOf = ({ catalog, cube }, role?) => call('cube', { query: { catalog, cube }, role });
const largestFirst = { measure: UNITS, descending: true };

/** A member by its path of names. */
function choice(hierarchy, ...path) {
  const names = path.map((_, depth) =>
    [hierarchy, ...path.slice(0, depth + 1)].map((name) => `[${name.replaceAll(']', ']]')}]`).join('.'),
  );
  return { member: names.at(-1), caption: path.at(-1), ancestors: names.slice(0, -1) };
}

/** Each row's name, and then its values. */
async function rowsOf(view, role?) {
  const cube = await cubeOf(view, role);
  const result = await call('query', { body: { catalog: view.catalog, mdx: toMdx(view, cube) }, role });
  expect(result.error).toBeUndefined();
  const pivot = pivotOf(result, view, cube);
  return pivot.rows.positions.map((labels, row) => [
    nameOf(labels),
    ...pivot.columns.positions.map((_, column) => pivot.cell(row, column)?.value ?? null),
  ]);
}

describe('the statement of a view', () => {
  const units = `sum(quantity)::int FROM ${STAR}`;
  test.each([
    {
      rule: 'puts each total after its group',
      view: { rows: [field('Store', 'Region'), field('Channel', 'Channel')], totals: true },
      sql: `SELECT coalesce(region || ' / ' || coalesce(channel, 'Total'), 'Total'), ${units}
        GROUP BY ROLLUP (region, channel) ORDER BY region NULLS LAST, channel NULLS LAST`,
    },
    {
      rule: 'opens a level but for its collapsed members',
      view: { rows: [field('Store', ['Region', 'Country'], { collapsed: ['[Store].[Europe]'] })] },
      sql: `SELECT coalesce(country, region), ${units} GROUP BY region, ROLLUP (country)
        HAVING country IS NULL OR region <> 'Europe' ORDER BY region, lower(country) NULLS FIRST`,
    },
    {
      rule: 'sorts a level across its parents',
      view: { rows: [field('Store', 'Country', { sort: largestFirst })] },
      sql: `SELECT country, ${units} GROUP BY 1 ORDER BY 2 DESC`,
    },
    {
      rule: 'sorts expanded members under their parents',
      view: { rows: [field('Store', ['Region', 'Country'], { sort: largestFirst })] },
      sql: `SELECT coalesce(country, region), ${units} GROUP BY region, ROLLUP (country)
        ORDER BY max(sum(quantity)) OVER (PARTITION BY region) DESC, country IS NOT NULL, 2 DESC`,
    },
    {
      rule: 'sorts by name',
      view: { rows: [field('Store', 'Country', { sort: { descending: true } })] },
      sql: `SELECT country, ${units} GROUP BY 1 ORDER BY upper(country) DESC`,
    },
    {
      rule: 'ranks an inner field within each outer member',
      view: {
        rows: [
          field('Channel', 'Channel'),
          field('Product', 'Department', { top: { count: 2, measure: '[Measures].[Revenue]', bottom: false } }),
        ],
      },
      sql: `SELECT channel || ' / ' || department, ${units} GROUP BY channel, department
        QUALIFY rank() OVER (PARTITION BY channel ORDER BY sum(revenue) DESC) <= 2 ORDER BY channel, sum(revenue) DESC`,
    },
    {
      rule: 'ranks only what a filter keeps, and does not call the rest a total',
      view: {
        rows: [field('Store', 'Country', { top: { count: 1, measure: UNITS, bottom: true } })],
        filters: [{ hierarchy: '[Store]', choices: [choice('Store', 'Americas')] }],
        totals: true,
      },
      sql: `(SELECT country, ${units} WHERE region = 'Americas' GROUP BY 1 ORDER BY 2 LIMIT 1)
        UNION ALL SELECT 'Total with the rest', ${units} WHERE region = 'Americas'`,
    },
    {
      rule: 'leaves members out of their ancestors and the total',
      view: {
        rows: [field('Store', 'Region')],
        filters: [
          {
            hierarchy: '[Store]',
            exclude: true,
            choices: [choice('Store', 'Europe', 'UK'), choice('Store', 'Asia Pacific')],
          },
        ],
        totals: true,
      },
      sql: `SELECT coalesce(region, 'Total'), ${units} WHERE country <> 'UK' AND region <> 'Asia Pacific'
        GROUP BY ROLLUP (region) ORDER BY region NULLS LAST`,
    },
    {
      rule: 'counts distinct values once under filters of mixed levels',
      view: {
        measures: ['[Measures].[Customers]'],
        filters: [
          { hierarchy: '[Time]', choices: [choice('Time', '2023'), choice('Time', '2024', 'Q2')] },
          { hierarchy: '[Channel]', exclude: true, choices: [choice('Channel', 'Phone')] },
          { hierarchy: '[Store]' },
        ],
      },
      sql: `SELECT '', count(DISTINCT customer_id)::int FROM ${STAR}
        WHERE channel <> 'Phone' AND (year_number = 2023 OR year_number = 2024 AND quarter_name = 'Q2')`,
    },
    {
      rule: 'keeps rows without columns as rows',
      view: { rows: [field('Channel', 'Channel')], measuresOn: 'rows' },
      sql: `SELECT channel || ' / Units', ${units} GROUP BY 1 ORDER BY 1`,
    },
    {
      rule: 'names a period with its year',
      view: { rows: [field('Time', 'Quarter')] },
      sql: `SELECT quarter_name || ' ' || year_number, ${units} GROUP BY year_number, quarter_name ORDER BY year_number, quarter_name`,
    },
    {
      rule: 'shows a named set',
      view: { rows: [{ hierarchy: '[Product]', namedSet: '[Best Sellers]' }] },
      sql: `SELECT product_name, ${units} GROUP BY 1 ORDER BY sum(revenue) DESC LIMIT 5`,
    },
    {
      rule: 'starts a parent-child level at its roots',
      view: { cube: 'Orders', measures: ['[Measures].[Ratings]'], rows: [field('Employee', 'Employee')] },
      sql: `SELECT employee_name, count(rating)::int FROM employee JOIN employee_closure c ON c.manager_id = employee.employee_id
        JOIN sales ON sales.employee_id = c.employee_id WHERE employee.manager_id IS NULL GROUP BY 1`,
    },
    {
      rule: 'ranks one generation of a parent-child level',
      view: {
        cube: 'Orders',
        measures: [RATINGS],
        rows: [
          field('Employee', 'Employee', {
            expanded: ['[Employee].[Carmen Chen]'],
            top: { count: 1, measure: RATINGS, bottom: true, level: '[Employee].[Employee]', generation: 2 },
          }),
        ],
      },
      sql: `WITH e AS (SELECT employee_name, e.employee_id, e.manager_id, count(rating)::int AS n FROM employee e
          JOIN employee_closure c ON c.manager_id = e.employee_id JOIN sales ON sales.employee_id = c.employee_id GROUP BY ALL)
        SELECT employee_name, n FROM e WHERE manager_id IS NULL UNION ALL (SELECT employee_name, n FROM e
          WHERE manager_id IN (SELECT employee_id FROM e WHERE manager_id IS NULL) ORDER BY n LIMIT 1)`,
    },
    {
      rule: 'lists a country that has no provinces among them',
      view: {
        cube: 'Orders',
        measures: [RATINGS],
        rows: [field('Geography', 'Province')],
        filters: [
          { hierarchy: '[Geography]', choices: [choice('Geography', 'Germany'), choice('Geography', 'Ireland')] },
        ],
      },
      sql: `SELECT coalesce(nullif(province, ''), country), count(rating)::int FROM ${STAR}
        WHERE country IN ('Germany', 'Ireland') GROUP BY 1 ORDER BY 1`,
    },
    {
      rule: 'puts a calculated member after the others, and outside their total',
      view: {
        cube: 'Orders',
        measures: [RATINGS],
        rows: [field('Shipping', 'Method', { calculated: ['[Shipping].[All Methods].[Delivered]'] })],
        totals: true,
      },
      sql: `SELECT name, count(rating)::int FROM sales JOIN (VALUES (1, 'Collected', [1]), (2, 'Standard', [2]), (3, 'Express', [3]),
        (4, 'Freight', [4]), (5, 'Delivered', [2, 3, 4]), (6, 'Total', [1, 2, 3, 4])) AS t(place, name, ids)
        ON list_contains(ids, shipping_id) GROUP BY place, name ORDER BY place`,
    },
    {
      rule: "gives a cube's formula the period that is filtered",
      view: {
        cube: 'Inventory',
        measures: ['[Measures].[Closing Stock]'],
        filters: [{ hierarchy: '[Time]', dates: { from: '2024-04-01', to: '2024-06-30' } }],
      },
      sql: `SELECT '', sum(units_in_stock)::int FROM inventory JOIN calendar USING (day_key) WHERE day_date = '2024-06-01'`,
    },
    {
      rule: 'has no total where the role sees no All member',
      view: { rows: [field('Store', 'Country')], totals: true },
      role: 'USA Manager',
      sql: `SELECT country, ${units} WHERE country = 'USA' GROUP BY 1`,
    },
    {
      rule: 'names any member',
      view: {
        catalog: 'Odd',
        cube: 'Names',
        measures: ['[Measures].[Amount]'],
        filters: [{ hierarchy: '[Name]', choices: ODD_NAMES.slice(2).map((name) => choice('Name', name)) }],
      },
      sql: `SELECT '', sum(amount)::int FROM odd WHERE amount > 2`,
    },
  ])('$rule', async ({ view, role, sql: text }) => {
    expect(await rowsOf(viewOf(view), role)).toEqual(await sql(text));
  });

  test.each(['Sales', 'Orders', 'Returns', 'Inventory', 'Targets', 'Business'])(
    'every hierarchy of %s gives numbers',
    async (name) => {
      const cube = await cubeOf({ catalog: 'Larkspur', cube: name });
      const first = firstView('Larkspur', cube);
      expect((await rowsOf(first))[0][1]).toBeGreaterThan(0);
      for (const { uniqueName: hierarchy } of cube.hierarchies) {
        const view = place({ ...first, rows: [], columns: [], hideEmpty: false }, cube, {
          item: { hierarchy },
          shelf: 'rows',
        });
        expect((await rowsOf(view)).at(-1)[1], hierarchy).toBeGreaterThan(0);
      }
    },
  );
});

test.each([
  { cube: 'Sales', name: '[Time].[2024].[Q4].[Oct].[22]', reads: '22 Oct 2024' },
  { cube: 'Sales', name: '[Time.Weekly].[2024].[12]', reads: 'Week 12, 2024' },
  { cube: 'Trends', name: '[Date.Fiscal].[FY2025].[Q3]', reads: 'Q3 FY2025' },
  { cube: 'Trends', name: '[Date].[2024].[Q4].[2024-10]', reads: '2024-10', typed: 'october 2024' },
  { cube: 'Orders', name: '[Audience].[Student].[#null]', reads: '(blank) of Student', typed: '#null' },
  { cube: 'Orders', name: '[Geography].[Germany].[Bavaria].[München]', reads: 'München', typed: 'MUNCHEN' },
])('$name reads $reads, and a search finds it', async ({ cube, name, reads, typed = reads }) => {
  const hierarchy = name.slice(0, name.indexOf(']') + 1);
  const { members, matches } = await call('members', { query: { cube, hierarchy, search: typed } });
  expect(matches.map((index) => choiceOf(index, members))).toContainEqual(
    expect.objectContaining({ member: name, caption: reads }),
  );
});

describe('a measure is shown', () => {
  const SPRING = { hierarchy: '[Time]', dates: { from: '2025-02-10', to: '2025-04-30' } };
  const total = (where) => `sum(quantity) FILTER (${where})::int`;
  const between = (from, to) => total(`day_date BETWEEN '${from}' AND '${to}'`);
  const month = (number) => total(`year_number = 2025 AND month_number = ${number}`);

  test.each([
    {
      rule: 'against the whole month before, unless a filter cuts its own short',
      show: 'change',
      view: { columns: [field('Time', 'Month')], filters: [SPRING], hideEmpty: false },
      sql: `SELECT '', NULL, ${month(3)} - ${month(2)}, ${month(4)} - ${month(3)} FROM ${STAR}`,
    },
    {
      rule: 'against the same days of last year, where a filter cuts the quarter short',
      show: 'year-ago-change',
      view: { columns: [field('Time', 'Quarter')], filters: [SPRING] },
      sql: `SELECT '', ${between('2025-02-10', '2025-03-31')} - ${between('2024-02-10', '2024-02-28')}
        - ${between('2024-03-01', '2024-03-31')}, ${month(4)} - ${between('2024-04-01', '2024-04-30')} FROM ${STAR}`,
    },
    {
      rule: 'against last year, where time is only filtered',
      show: 'year-ago',
      view: { rows: [field('Channel', 'Channel')], filters: [SPRING] },
      sql: `SELECT channel, ${between('2024-02-10', '2024-04-30')} FROM ${STAR} GROUP BY 1 ORDER BY 1`,
    },
    {
      rule: 'to date, from before the filter begins',
      show: 'year-to-date',
      view: { columns: [field('Time', 'Quarter')], filters: [SPRING] },
      sql: `SELECT '', ${between('2025-01-01', '2025-03-31')}, ${between('2025-01-01', '2025-04-30')} FROM ${STAR}`,
    },
    { rule: 'as nothing, without time', show: 'change', view: {}, sql: `SELECT '', NULL` },
  ])('$rule', async ({ show, view, sql: text }) => {
    expect(await rowsOf({ ...viewOf(view), measures: [{ measure: UNITS, show }] })).toEqual(await sql(text));
  });
});

describe('asking a view', () => {
  async function asked(view, role?) {
    const cube = await cubeOf(view, role);
    const post = async (route, body) => {
      const answer = await call(route, { body: { catalog: view.catalog, ...body }, role });
      if (answer.error) throw new ApiError(answer.error);
      return answer;
    };
    const server = {
      query: (mdx) => post('query', { mdx }),
      find: (names) => post('find', { cube: view.cube, names }),
    };
    const { findings, answer } = await askView(view, cube, server);
    return { ...mended(view, cube, findings), pivot: pivotOf(answer.result, view, cube), cube };
  }

  test('leaves out a formula of a hidden measure, and those made of it', async () => {
    const formulas = [
      { name: 'Dear', formula: '[Measures].[Cost] / Units' },
      { name: 'Dearer', formula: 'Dear * 2' },
      { name: 'Price', formula: 'Revenue / Units' },
    ];
    const measures = formulas.map(({ name }) => ({ measure: `[Measures].[${name}]` }));
    const { view, notes } = await asked({ ...viewOf({}), formulas, measures }, 'Guitar Supplier');
    expect(view.measures).toEqual([measures[2]]);
    expect(notes).toEqual([expect.stringContaining('the formula Dear, the formula Dearer.')]);
  });

  test('finds a member of any name', async () => {
    const filters = [{ hierarchy: '[Name]', choices: ODD_NAMES.map((name) => choice('Name', name)) }];
    const view = viewOf({ catalog: 'Odd', cube: 'Names', measures: ['[Measures].[Amount]'], filters });
    expect(await asked(view)).toMatchObject({ view, notes: [] });
  });

  test.each([
    { rule: 'a role hides some', view: { rows: [field('Store', 'Region')] }, role: 'Atlantic Manager', isNoted: true },
    {
      rule: 'a sale has several',
      view: { cube: 'Tastes', measures: ['[Measures].[Revenue]'], columns: [field('Tag', 'Genre')] },
      isNoted: true,
    },
    {
      rule: 'they are a top N',
      view: { rows: [field('Store', 'Country', { top: { count: 1, measure: UNITS, bottom: false } })] },
    },
    {
      rule: 'the measure is no sum',
      view: { measures: ['[Measures].[Customers]'], rows: [field('Channel', 'Channel')] },
    },
    {
      rule: 'they are open and nested',
      view: { rows: [field('Store', ['Region', 'Country']), field('Channel', 'Channel')] },
    },
  ])('says whether members miss their total where $rule', async ({ view, role, isNoted = false }) => {
    const { pivot, cube, view: whole } = await asked(viewOf({ ...view, totals: true }), role);
    expect(unevenTotalsIn(pivot, whole, cube).length).toBe(Number(isNoted));
  });
});

describe('changing a view', () => {
  const level = (name) => ({ hierarchy: '[Time]', level: `[Time].[${name}]` });
  test.each([
    { rule: 'a lower level brings those between', from: ['Year'], click: 'Month', to: ['Year', 'Quarter', 'Month'] },
    { rule: 'a higher level becomes the top', from: ['Quarter'], click: 'Year', to: ['Year', 'Quarter'] },
    { rule: 'the top level leaves alone', from: ['Year', 'Quarter'], click: 'Year', to: ['Quarter'] },
    { rule: 'another takes those below with it', from: ['Year', 'Quarter', 'Month'], click: 'Quarter', to: ['Year'] },
    { rule: 'the only level takes its field', from: ['Year'], click: 'Year', to: undefined },
  ])('$rule', async ({ from, click, to }) => {
    const view = viewOf({ columns: [field('Time', from)] });
    expect(toggle(view, await cubeOf(view), level(click)).columns[0]?.levels).toEqual(to && field('Time', to).levels);
  });

  test('a field that moves keeps its state, and is in one place', async () => {
    const store = field('Store', 'Country', { expanded: ['[Store].[Europe].[UK]'] });
    const view = viewOf({ rows: [store], columns: [field('Time', 'Year')] });
    const moved = place(view, await cubeOf(view), { item: { hierarchy: '[Store]' }, shelf: 'columns', index: 0 });
    expect(moved).toMatchObject({ rows: [], columns: [store, { hierarchy: '[Time]' }] });
  });

  test('a sort forgets a column that is gone', () => {
    const sort = { ...largestFirst, at: [{ hierarchy: '[Time]', member: '[Time].[2024]' }] };
    const view = viewOf({ rows: [field('Store', 'Country', { sort })], columns: [field('Time', 'Year')] });
    expect(remove(view, 'columns', '[Time]').rows[0].sort).toEqual({ ...largestFirst, at: [] });
  });
});
