import { openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { evaluate, loadTables, measure, named, randomModel, setOf, stored } from '../index.ts';

/** The random model's cubes and facts, over dimensions that a test can name. 2023 has no February. */
function fixedModel() {
  const { tables, dimensions, ...rest } = randomModel(1);
  const rowsOf = {
    period: [2023, 2024]
      .flatMap((year) => (year === 2023 ? [1, 3, 4] : [1, 2, 4, 5]).map((month) => [year, month]))
      .map(([year, month]) => ({ year_number: year, quarter_name: month < 4 ? 'Q1' : 'Q2', month_number: month })),
    shop: [
      { region: 'north', town: 'ayr' },
      { region: 'north', town: null },
      { region: 'west', town: 'ayr' },
    ],
    item: [
      { family: 'brass', product: 'large' },
      { family: 'drums', product: 'large' },
    ],
  };
  const spread = (row, index) => ({
    ...row,
    period_id: (index % 7) + 1,
    item_id: (index % 2) + 1,
    shop_id: index % 11 === 0 ? null : (index % 3) + 1,
  });
  const grants = [
    { path: ['north'], access: 'all' },
    { path: ['north', null], access: 'none' },
    { path: ['west'], access: 'all' },
  ];
  return {
    ...rest,
    dimensions: dimensions.map((dimension) => ({ ...dimension, hasAll: true })),
    tables: tables.map((table) => ({
      ...table,
      rows: rowsOf[table.name]?.map((row, index) => ({ id: index + 1, ...row })) ?? table.rows.map(spread),
    })),
    roles: ['full', 'partial', 'hidden'].map((name) => ({
      name,
      hierarchies: [{ hierarchy: 'Shop', rollupPolicy: name, members: grants }],
    })),
  };
}

const model = fixedModel();
const time = (...path) => stored('Time', ...path);
const shop = (...path) => stored('Shop', ...path);
const now = { kind: 'current', hierarchy: 'Time' };
const amount = measure('Amount');
const cell = (...at) => ({ kind: 'cell', at });
const aggregate = (set, ...at) => ({ kind: 'aggregate', set, at: at.length > 0 ? at : undefined });
const group = (name, ...members) => ({ hierarchy: 'Time', name, formula: aggregate(setOf(...members)) });
const keeping = (...members) => ({ axes: [setOf(...members)] });
const formula = (value) => ({ of: 'x', members: [{ hierarchy: 'Measures', name: 'x', formula: value }] });
const yearAgo = cell(amount, { kind: 'parallelPeriod', of: now, level: 'Year', by: 1 });
const yearToDate = { kind: 'sum', set: { kind: 'toDate', of: now, level: 'Year' }, formula: cell(amount) };
const ratio = { kind: 'arithmetic', operator: '/', left: cell(amount), right: cell(measure('Buyers')) };
const overlapping = [time(2024), time(2024, 'Q1')];

/** One cell: a measure `of`, with the members `at` on the other axis. */
function queryOf({ of = 'Amount', at = [], ...rest }) {
  const axes = [{ set: setOf(measure(of)) }, ...at.map((member) => ({ set: setOf(member) }))];
  return { cube: 'Sales', axes, ...rest };
}

describe('the naive evaluator', () => {
  let database;
  const select = async (sql) => (await database.execute(sql)).rows.map(([value]) => Number(value));

  beforeAll(async () => {
    database = await openDatabase('duckdb::memory:');
    await loadTables(database, model);
    await database.execute(`create view f as
      select sale.*, year_number as y, quarter_name as q, month_number as m, region, town
      from sale left join period on period.id = period_id left join shop on shop.id = shop_id`);
  });
  afterAll(() => database.close());

  test.each([
    { rule: 'All counts facts that reach no member', sql: 'sum(amount) from f' },
    { rule: 'count leaves out NULLs', of: 'Ratings', sql: 'count(rating) from f' },
    { rule: 'min', of: 'Least', at: [time(2023)], sql: 'min(amount) from f where y = 2023' },
    { rule: 'max', of: 'Most', at: [time(2023)], sql: 'max(amount) from f where y = 2023' },
    {
      rule: 'a NULL key is a member',
      at: [shop('north', null)],
      sql: "sum(amount) from f where region = 'north' and town is null",
    },
    {
      rule: 'a slicer counts each fact once',
      slicer: setOf(...overlapping),
      sql: 'sum(amount) from f where y = 2024',
    },
    {
      rule: 'a slicer of tuples is no product',
      slicer: {
        kind: 'tuples',
        tuples: [
          [time(2023), shop('north')],
          [time(2024), shop('west')],
        ],
      },
      sql: "sum(amount) from f where y = 2023 and region = 'north' or y = 2024 and region = 'west'",
    },
    {
      rule: 'a formula replaces a slicer on its own hierarchy alone',
      ...formula(cell(amount, time(2023))),
      slicer: {
        kind: 'tuples',
        tuples: [
          [time(2023), shop('north', 'ayr')],
          [time(2024), shop('west')],
        ],
      },
      sql: "sum(amount) from f where y = 2023 and town = 'ayr'",
    },
    {
      rule: 'Aggregate of a sum adds parts that overlap',
      members: [group('a', ...overlapping)],
      at: [named('Time', 'a')],
      sql: "sum(amount) + sum(amount) filter (q = 'Q1') from f where y = 2024",
    },
    {
      rule: 'an average over nested groups is of their facts',
      of: 'Rating',
      members: [group('a', time(2023, 'Q2'), time(2024)), group('b', named('Time', 'a'), time(2024, 'Q1'))],
      at: [named('Time', 'b')],
      sql: "avg(rating) from f where y = 2024 or q = 'Q2'",
    },
    {
      rule: 'a slicer of groups counts distinct values once',
      of: 'Buyers',
      members: [group('a', time(2023, 'Q2')), group('b', time(2024, 'Q1', 1))],
      slicer: setOf(named('Time', 'a'), named('Time', 'b')),
      sql: "count(distinct buyer) from f where y = 2023 and q = 'Q2' or y = 2024 and m = 1",
    },
    {
      rule: 'Aggregate of a ratio is the ratio over the facts',
      of: 'x',
      members: [
        { hierarchy: 'Measures', name: 'ratio', formula: ratio },
        ...formula(aggregate(setOf(time(2023), time(2024, 'Q1')), measure('ratio'))).members,
      ],
      sql: "sum(amount) / count(distinct buyer) from f where y = 2023 or q = 'Q1'",
    },
    {
      rule: 'a higher solve order is solved first',
      of: 'x',
      members: [
        ...formula(ratio).members,
        { hierarchy: 'Time', name: 'a', solveOrder: 1, formula: { kind: 'sum', set: setOf(time(2023), time(2024)) } },
      ],
      at: [named('Time', 'a')],
      sql: 'sum(part) from (select sum(amount) / count(distinct buyer) as part from f group by y)',
    },
    {
      rule: 'nested subselects intersect',
      subselects: [keeping(time(2024, 'Q1'), time(2023)), keeping(time(2024)), keeping(shop('west'))],
      sql: "sum(amount) from f where y = 2024 and q = 'Q1' and region = 'west'",
    },
    {
      rule: 'a group in a subselect stands for its facts',
      members: [group('a', time(2023))],
      subselects: [keeping(named('Time', 'a'))],
      sql: 'sum(amount) from f where y = 2023',
    },
    {
      rule: 'a group in the slicer narrows a subselect',
      members: [group('a', time(2023), time(2024, 'Q1'))],
      subselects: [keeping(time(2024))],
      slicer: setOf(named('Time', 'a')),
      sql: "sum(amount) from f where y = 2024 and q = 'Q1'",
    },
    {
      rule: 'a group on an axis lifts it',
      members: [group('a', time(2023), time(2024, 'Q1'))],
      subselects: [keeping(time(2024))],
      at: [named('Time', 'a')],
      sql: "sum(amount) from f where y = 2023 or q = 'Q1'",
    },
    {
      rule: 'Aggregate of a formula that needs one period adds its parts',
      of: 'x',
      members: [
        { hierarchy: 'Measures', name: 'ytd', formula: { ...yearToDate, formula: cell(measure('Buyers')) } },
        ...formula(aggregate(setOf(time(2023), time(2024)), measure('ytd'))).members,
      ],
      sql: 'count(distinct (y, buyer)) from f where buyer is not null',
    },
    {
      rule: 'NON VISUAL leaves totals whole',
      subselects: [{ ...keeping(time(2024, 'Q1')), isNonVisual: true }],
      at: [time(2024)],
      sql: 'sum(amount) from f where y = 2024',
    },
    {
      rule: 'last year goes by position, and lifts the subselect from time alone',
      ...formula(yearAgo),
      subselects: [{ axes: [setOf(time(2024)), setOf(shop('north'))] }],
      at: [time(2024, 'Q1', 2)],
      sql: "sum(amount) from f where y = 2023 and m = 3 and region = 'north'",
    },
    {
      rule: 'the year to date is whole under a subselect',
      ...formula(yearToDate),
      subselects: [keeping(time(2024, 'Q2', 4))],
      at: [time(2024, 'Q2')],
      sql: 'sum(amount) from f where y = 2024',
    },
    {
      rule: 'LastPeriods crosses years',
      ...formula({ kind: 'sum', set: { kind: 'lastPeriods', of: now, count: 2 } }),
      at: [time(2024, 'Q1', 1)],
      sql: 'sum(amount) from f where y * 100 + m in (202304, 202401)',
    },
    {
      rule: 'ValidMeasure lifts what its facts are not linked to',
      cube: 'Both',
      ...formula({ kind: 'validMeasure', measure: 'Units' }),
      subselects: [keeping(shop('west'))],
      at: [time(2023)],
      sql: 'sum(units) from stock where period_id <= 3',
    },
    { rule: 'a full total counts hidden facts', role: 'full', sql: 'sum(amount) from f' },
    { rule: 'a partial total does not', role: 'partial', sql: "sum(amount) from f where town = 'ayr'" },
    {
      rule: 'a formula never lifts a role',
      role: 'partial',
      ...formula(cell(amount, shop())),
      sql: "sum(amount) from f where town = 'ayr'",
    },
    {
      rule: 'a sum under a slicer with a withheld member is that of the rest',
      role: 'hidden',
      slicer: setOf(shop('north'), shop('west')),
      sql: "sum(amount) from f where region = 'west'",
    },
    {
      rule: 'a hidden policy shows a member that is granted whole',
      role: 'hidden',
      at: [shop('west')],
      sql: "sum(amount) from f where region = 'west'",
    },
  ])('$rule', async ({ rule: _rule, sql, ...parts }) => {
    const [expected] = await select(`select ${sql}`);
    expect(expected).not.toBe(0);
    expect(evaluate(model, queryOf(parts)).cells).toEqual([expect.closeTo(expected, 9)]);
  });

  test.each([
    { rule: 'a total that the policy withholds', role: 'hidden', at: [shop('north')] },
    {
      rule: 'an average under a slicer with a withheld member',
      of: 'Rating',
      role: 'hidden',
      slicer: setOf(shop('north'), shop('west')),
    },
    { rule: 'a measure at a member that it is not linked to', cube: 'Both', of: 'Units', at: [shop('west')] },
    { rule: 'last year of several periods', ...formula(yearAgo), slicer: setOf(...overlapping) },
    {
      rule: 'a constant under a slicer that the subselect leaves out',
      ...formula({ kind: 'number', value: 1 }),
      subselects: [keeping(time(2024))],
      slicer: setOf(time(2023)),
    },
  ])('gives nothing for $rule', ({ rule: _rule, ...parts }) => {
    expect(evaluate(model, queryOf(parts)).cells).toEqual([null]);
  });

  test.each([
    { rule: 'a cell', at: [time(2023)], where: 'y = 2023' },
    { rule: 'the year to date', ...formula(yearToDate), at: [time(2024, 'Q2', 4)], where: 'y = 2024 and m <= 4' },
    { rule: 'a ratio', ...formula(ratio), at: [time(2023)], where: 'y = 2023' },
    { rule: 'a full total, as far as the role shows them', role: 'full', where: "town = 'ayr'" },
  ])('drills through to the rows of $rule', async ({ rule: _rule, where, ...parts }) => {
    const expected = await select(`select id from f where ${where} order by id`);
    expect(expected).not.toEqual([]);
    expect(evaluate(model, queryOf({ ...parts, drillthrough: 'Last Sale' })).rows).toEqual(expected);
  });

  test('shows the members that a subselect keeps, with their ancestors, in order', () => {
    const towns = { kind: 'level', hierarchy: 'Shop', level: 'Town' };
    const set = { kind: 'concatenation', sets: [setOf(shop(), shop('west')), towns] };
    expect(evaluate(model, { cube: 'Sales', subselects: [keeping(shop('north'))], axes: [{ set }] }).axes).toEqual([
      ['[Shop].[All]', '[Shop].[north].[#null]', '[Shop].[north].[ayr]'],
    ]);
  });

  test('keeps under NON EMPTY what has a value, with or without facts', () => {
    const { members } = formula(cell(amount, { kind: 'lag', of: now, by: 1 }));
    const years = { set: { kind: 'level', hierarchy: 'Time', level: 'Year' }, isNonEmpty: true };
    const query = { cube: 'Sales', members, axes: [years], slicer: setOf(measure('x')) };
    expect(evaluate(model, query).axes).toEqual([['[Time].[2024]']]);
  });

  test('refuses a difference in a subselect', () => {
    const difference = { kind: 'arithmetic', operator: '-', left: cell(time(2024)), right: cell(time(2023)) };
    const members = [{ hierarchy: 'Time', name: 'a', formula: difference }];
    expect(evaluate(model, queryOf({ members, subselects: [keeping(named('Time', 'a'))] }))).toEqual({
      kind: 'refusal',
    });
  });
});
