import { openSample, sampleSchema } from '@cubewright/sample';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { createEngine, settingsFromProperties } from '../index.ts';

const database = useDatabase(() => openSample({ size: 3000 }));
let engine;
beforeAll(async () => {
  engine = await createEngine({ schema: sampleSchema, database: database() });
  return () => engine.close();
});

const SALES = `sales JOIN store USING (store_id) JOIN calendar ON day_key = order_day
  JOIN product USING (product_id) JOIN category USING (category_id)`;
const rowsOf = async (select, where) =>
  (await database().execute(`SELECT ${select} FROM ${SALES} WHERE ${where}`)).rows.flat();
const sql = async (select, where) => expect.closeTo(Number((await rowsOf(select, where))[0]), 4);

const [Q1, Q2, Q3] = [1, 2, 3].map((quarter) => `[Time].[2024].[Q${quarter}]`);
const UK = '[Store].[Europe].[UK]';
const YEARS = '{[Time].[2023], [Time].[2024]}';
const ORDER_YEARS = '{[Order Date].[2023], [Order Date].[2024]}';
const REVENUE = 'sum(revenue)';
const CUSTOMERS = 'count(DISTINCT customer_id)';
const MARGIN = '(sum(revenue) - sum(cost)) * 1.0 / sum(revenue)';
const TWO_YEARS = 'year_number < 2025';
const FIRST_HALF = 'year_number = 2024 AND month_number <= 6';
const LAST_YEAR = '(Measures.Revenue, ParallelPeriod([Time].[Year], 1))';
const YTD = 'Sum(Ytd(), Measures.Revenue)';
const PARTS = 'MEMBER [Time].a AS Aggregate({[Time].[2023]}) MEMBER [Time].b AS Aggregate({[Time].[2024]})';

const keeping = (set, from = 'Sales') => `(SELECT ${set} ON 0 FROM ${from})`;
const x = (formula, from = 'Sales') => `WITH MEMBER Measures.x AS ${formula} SELECT Measures.x ON 0 FROM ${from}`;
const at = (member, formula, from) =>
  `WITH MEMBER Measures.x AS ${formula} SELECT Measures.x ON 0, {${member}} ON 1 FROM ${from}`;
const warningsOf = ({ warnings }) =>
  warnings.map(({ code, span }) => [code, span.source.text.slice(span.start, span.end)]);

describe('the value of a cell', () => {
  // biome-ignore format: a row for each rule
  test.each([
    ['last year is not the year that a subselect keeps before', at('[Time].[2025]', LAST_YEAR, keeping('{[Time].[2023], [Time].[2025]}')), REVENUE, 'year_number = 2024'],
    ['a year to date is whole', at(Q2, YTD, keeping(Q2)), REVENUE, FIRST_HALF],
    ['a formula lifts only the hierarchy that it sets', at(Q2, YTD, keeping(Q2, keeping(UK))), REVENUE, `${FIRST_HALF} AND country = 'UK'`],
    ['tuples still hold on their other hierarchy', x('(Measures.Revenue, [Time].[2025])', keeping(`{(${Q1}, ${UK}), (${Q2}, [Store].[Americas])}`)), REVENUE, `year_number = 2025 AND (country = 'UK' OR region = 'Americas')`],
    ['a formula that sets nothing counts what is kept', x('Measures.Margin', keeping(UK)), MARGIN, `country = 'UK'`],
    ['an empty subselect is lifted too', x('(Measures.Revenue, [Store].[All Stores])', keeping('Head([Store].Children, 0)')), REVENUE, 'true'],
    ['a visual total lifts nothing', `SELECT VisualTotals({[Store].[All Stores], [Store].[Europe]}) ON 0 FROM ${keeping(UK)}`, REVENUE, `country = 'UK'`],
    ['NON VISUAL leaves totals whole, but not those of a subselect inside it', `SELECT [Store].Children ON 0 FROM NON VISUAL ${keeping(UK, keeping(YEARS))}`, REVENUE, `region = 'Europe' AND ${TWO_YEARS}`],
    ['a subselect of an Aggregate keeps its facts', `SELECT FROM ${keeping('[Shipping].[Delivered]', 'Orders')}`, REVENUE, 'shipping_id > 1'],
    ['and of a sum of members', `WITH ${PARTS} MEMBER [Time].c AS [Time].a + [Time].b SELECT FROM ${keeping('[Time].c')}`, REVENUE, TWO_YEARS],
    ['and of an Aggregate of another hierarchy', `WITH MEMBER [Channel].c AS Aggregate(${YEARS}) SELECT FROM ${keeping('[Channel].c')}`, REVENUE, TWO_YEARS],
    ['an Aggregate in the slicer narrows a subselect', `SELECT FROM ${keeping('{[Shipping].[Standard], [Shipping].[Collected]}', 'Orders')} WHERE [Shipping].[Delivered]`, REVENUE, 'shipping_id = 2'],
    ['so does one among tuples, under a formula', `WITH ${PARTS} SELECT Measures.Margin ON 0 FROM ${keeping(Q1)} WHERE {[Time].a, [Time].b}`, MARGIN, 'year_number = 2024 AND month_number <= 3'],
    ['an average under a slicer with an Aggregate is of the facts', 'SELECT Measures.Rating ON 0 FROM Orders WHERE {[Shipping].[Delivered], [Shipping].[Collected]}', 'avg(rating)', 'true'],
    ['a distinct count under two Aggregates counts once', `WITH ${PARTS} SELECT Measures.Customers ON 0 FROM Sales WHERE {[Time].a, [Time].b}`, CUSTOMERS, TWO_YEARS],
    ['and under an Aggregate of them', `WITH ${PARTS} MEMBER [Time].c AS Aggregate({[Time].a, [Time].b}) SELECT Measures.Customers ON 0 FROM Sales WHERE [Time].c`, CUSTOMERS, TWO_YEARS],
    ['a slicer has each fact once', `WITH MEMBER [Time].a AS Aggregate(${YEARS}) SELECT FROM Sales WHERE {[Time].a, [Time].[2024]}`, REVENUE, TWO_YEARS],
    ["a measure in Aggregate's set has its own aggregator", x(`Aggregate(${ORDER_YEARS} * {Measures.[Largest Line]})`, 'Orders'), 'max(revenue)', TWO_YEARS],
    ['as has one in a tuple', x(`Aggregate(${YEARS}, (Measures.Customers, [Channel].[Online]))`), CUSTOMERS, `${TWO_YEARS} AND channel = 'Online'`],
    ['and in a tuple that moves', x('Aggregate({[Time].[2024], [Time].[2025]}, (Measures.Customers, [Time].PrevMember))'), CUSTOMERS, TWO_YEARS],
    ['a current member that a tuple has set needs no single member outside it', `WITH MEMBER Measures.y AS (Measures.Customers, [Time].CurrentMember) MEMBER Measures.z AS (Measures.y, [Time].[2025]) MEMBER [Time].g AS Aggregate(${YEARS}), SOLVE_ORDER = 2 SELECT Measures.z ON 0, [Time].g ON 1 FROM Sales`, CUSTOMERS, 'year_number = 2025'],
    ['a ratio is of the totals', x(`Aggregate(${YEARS}, Measures.Margin)`), MARGIN, TWO_YEARS],
    ['a sum in the set counts a repeated member twice', x(`Aggregate({${UK}, ${UK}} * {Measures.Cost})`), '2 * sum(cost)', `country = 'UK'`],
    ["a formula with a distinct count in Aggregate's set does not add up", `WITH MEMBER Measures.y AS Aggregate({[Channel].[Online]} * {Measures.Customers}) MEMBER Measures.x AS Aggregate(${YEARS}, Measures.y) SELECT Measures.x ON 0 FROM Sales`, CUSTOMERS, `${TWO_YEARS} AND channel = 'Online'`],
    ['a difference of sums over members that overlap adds its parts', x(`Aggregate({${UK}, ${UK}}, Measures.Profit)`), '2 * sum(revenue - cost)', `country = 'UK'`],
  ])('%s', async (_, mdx, select, where) => {
    const result = await engine.query(mdx);
    expect([result.cell(0).value, result.warnings]).toEqual([await sql(select, where), []]);
  });

  test('ValidMeasure lifts a subselect from what its facts do not join', async () => {
    const result = await engine.query(x('ValidMeasure(Measures.Revenue)', keeping('[Depot].FirstChild', 'Business')));
    expect(result.cell(0).value).toEqual(await sql(REVENUE, 'true'));
  });

  test('no formula lifts a role', async () => {
    const result = await engine.query(x('(Measures.Revenue, [Store].[All Stores])', keeping(UK)), {
      role: 'Europe Manager',
    });
    expect(result.cell(0).value).toEqual(await sql(REVENUE, `region = 'Europe'`));
  });

  test('a calculated member that is no union is refused by name', async () => {
    const gain = 'WITH MEMBER [Time].[Gain] AS [Time].[2024] - [Time].[2023]';
    const naming = (code) => ({ code, message: expect.stringContaining('[Time].[Gain]') });
    await expect(engine.query(`${gain} SELECT FROM ${keeping('[Time].[Gain]')}`)).rejects.toMatchObject(
      naming('MDX_CALCULATED_IN_SUBSELECT'),
    );
    const sliced = await engine.query(`${gain} SELECT Measures.Customers ON 0 FROM Sales WHERE {[Time].[Gain], ${Q1}}`);
    expect(sliced.cell(0).error).toMatchObject(naming('MDX_NO_AGGREGATOR'));
  });
});

describe('warnings', () => {
  const SEVERAL = `Sales WHERE {${Q1}, ${Q2}}`;

  // biome-ignore format: a row for each rule
  test.each([
    ['a year to date under several periods', x(YTD, SEVERAL), 'MDX_COMPOUND_CURRENT_MEMBER', 'Ytd()'],
    ['even if NON EMPTY leaves no cell', `WITH MEMBER Measures.x AS ${YTD} SELECT Measures.x ON 0, NON EMPTY [Customer].[Customer].Members ON 1 FROM ${SEVERAL}`, 'MDX_COMPOUND_CURRENT_MEMBER', 'Ytd()'],
    ["a schema's formula points at the cube", `SELECT Measures.[Closing Stock] ON 0 FROM Inventory WHERE {${Q1}, ${Q2}}`, 'MDX_COMPOUND_CURRENT_MEMBER', 'Inventory'],
    ['a period that only a subselect picks', x(YTD, keeping(Q2)), 'MDX_SUBSELECT_CURRENT_MEMBER', 'Ytd()'],
    ['ratios that are added', x(`Aggregate(${YEARS}, Measures.Revenue / ${LAST_YEAR})`), 'MDX_PARTS_ADDED', `Aggregate(${YEARS}, Measures.Revenue / ${LAST_YEAR})`],
    ['measures that are added', 'SELECT FROM Sales WHERE {Measures.Customers, Measures.Orders}', 'MDX_PARTS_ADDED', 'Sales'],
  ])('%s', async (_, mdx, code, place) => {
    for (const _cache of ['cold', 'warm']) expect(warningsOf(await engine.query(mdx))).toEqual([[code, place]]);
  });

  test('a branch that is taken only while its condition is not loaded gives none', async () => {
    await engine.cache.flush();
    const result = await engine.query(x(`IIf(IsEmpty(Measures.Units), ${YTD}, 1)`, SEVERAL));
    expect([result.cell(0).value, result.warnings]).toEqual([1, []]);
  });

  test.each([
    ['ERROR', 'MDX_COMPOUND_CURRENT_MEMBER'],
    ['OFF', undefined],
  ])('CurrentMemberWithCompoundSlicerAlert=%s', async (value, code) => {
    const settings = settingsFromProperties({ 'mondrian.olap.CurrentMemberWithCompoundSlicerAlert': value });
    const own = await createEngine({ schema: sampleSchema, database: database(), settings });
    onTestFinished(() => own.close());
    const result = await own.query(x(YTD, SEVERAL));
    expect([result.cell(0).error?.code, result.warnings]).toEqual([code, []]);
  });
});

describe('under the hidden policy', () => {
  const schema = sampleSchema.replace(
    '</Schema>',
    `<Role name="Most"><SchemaGrant access="all"><CubeGrant cube="Sales" access="all">
      <HierarchyGrant hierarchy="[Store]" access="custom" rollupPolicy="hidden">
        <MemberGrant member="[Store].[Europe]" access="all"/><MemberGrant member="[Store].[Americas].[USA]" access="all"/>
      </HierarchyGrant></CubeGrant></SchemaGrant></Role></Schema>`,
  );
  const WITHHELD = [['ACCESS_TOTAL_WITHHELD', 'Sales']];
  let query;
  let drill;
  beforeAll(async () => {
    const own = await createEngine({ schema, database: database(), settings: { sparseEvaluation: 'always' } });
    query = (mdx) => own.query(mdx, { role: 'Most' });
    drill = (mdx) => own.drillthrough(mdx, { role: 'Most' });
    return () => own.close();
  });

  test('a total is withheld with a warning that names no member', async () => {
    const result = await query('SELECT [Store].[Americas] ON 0 FROM Sales');
    expect([result.cell(0).value, warningsOf(result)]).toEqual([null, WITHHELD]);
    expect(result.warnings[0].message).not.toMatch(/Americas|Canada/);
  });

  test('a member that is granted whole has none, whatever a subselect keeps', async () => {
    const result = await query(`SELECT [Store].[Americas].[USA] ON 0 FROM ${keeping('[Store].[Americas]')}`);
    expect([result.cell(0).value, result.warnings]).toEqual([await sql(REVENUE, `country = 'USA'`), []]);
  });

  test("a slicer with a withheld member withholds a distinct count, and keeps Mondrian's sum", async () => {
    const result = await query(`SELECT {Measures.Customers, Measures.Revenue} ON 0 FROM Sales WHERE [Store].Children`);
    expect([result.cell(0).value, result.cell(1).value]).toEqual([null, await sql(REVENUE, `region = 'Europe'`)]);
    expect(warningsOf(result)).toEqual(WITHHELD);
  });

  test('a sum of cells drills to the rows of those that are not withheld', async () => {
    const { rows } = await drill(x('Sum({[Store].[Europe], [Store].[Americas]}, Measures.Customers)'));
    expect([rows.length]).toEqual(await rowsOf('count(*)', `region = 'Europe'`));
  });

  test('the warning does not tell whether a withheld member has facts', async () => {
    const sliced = `Sales WHERE {([Time].[2023], [Time.Weekly].[2025])}`;
    expect(await rowsOf('1', 'year_number = 2023 AND week_year = 2025')).toEqual([]);
    expect(warningsOf(await query(`SELECT NON EMPTY [Store].[Region].Members ON 0 FROM ${sliced}`))).toEqual(WITHHELD);
  });
});

describe('the rows behind a calculated cell', () => {
  const NOT_THE_CELL = ['MDX_ROWS_NOT_THE_CELL'];

  // biome-ignore format: a row for each rule
  test.each([
    ['of a year to date are those of its quarters', at(Q3, YTD, keeping(Q3)), 'year_number = 2024 AND month_number <= 9', []],
    ['of two tuples are those of either', x(`(Measures.Revenue, ${Q1}) + (Measures.Revenue, ${UK})`), `year_number = 2024 AND month_number <= 3 OR country = 'UK'`, []],
    ['each under what it leaves of the slicer', x(`(Measures.Revenue, [Time].[2025]) + (Measures.Revenue, ${UK})`, `Sales WHERE ${YEARS}`), `year_number = 2025 OR country = 'UK'`, []],
    ['of a slicer with a union lie in the subselect', `WITH ${PARTS} SELECT FROM ${keeping(Q1)} WHERE {[Time].a, [Time].b}`, 'year_number = 2024 AND month_number <= 3', []],
    ['of a ratio of the same facts are those facts', at(Q2, 'Sum(Ytd(), Measures.Profit) / Sum(Ytd(), Measures.Revenue)', 'Sales'), FIRST_HALF, []],
    ['of a choice are those of its branch', at(Q2, `IIf(IsEmpty(Measures.Revenue), NULL, ${YTD})`, 'Sales'), FIRST_HALF, []],
    ["of a growth are the cell's own, with a warning", at('[Time].[2024]', `Measures.Revenue - ${LAST_YEAR}`, 'Sales'), 'year_number = 2024', NOT_THE_CELL],
    ['and so are those of a ratio to nothing, in a virtual cube', at('[Time].[2023]', `Measures.Revenue / ${LAST_YEAR}`, 'Business'), 'year_number = 2023', NOT_THE_CELL],
    ['of a total that counts hidden facts have a warning', 'SELECT FROM Sales', `country = 'USA' AND store_name <> 'Wicker Park'`, NOT_THE_CELL, 'USA Manager'],
    ['of a withheld total are none, with a warning', 'SELECT FROM Sales', 'false', ['ACCESS_TOTAL_WITHHELD'], 'Guitar Supplier'],
  ])('%s', async (_, mdx, where, codes, role?) => {
    const { rows, warnings } = await engine.drillthrough(mdx, { role, returns: ['[Measures].[Revenue]'] });
    expect(rows.flat().sort()).toEqual((await rowsOf('revenue', where)).sort());
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });
});
