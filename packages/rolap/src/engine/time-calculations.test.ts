import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

// The table of days has only those with facts: one in three, and none in the first quarter of 2024.
const database = useDatabase(`
  CREATE TABLE fact AS
    SELECT (i % 13 + 1)::INTEGER AS amount, (i % 2)::INTEGER AS shop, (i % 41)::INTEGER AS buyer,
      DATE '2023-01-02' + (i * 3)::INTEGER AS day, i::INTEGER AS days_id
    FROM range(360) AS t(i);
  DELETE FROM fact WHERE day BETWEEN '2024-01-01' AND '2024-03-31';
  CREATE TABLE days AS SELECT days_id AS id, year(day)::INTEGER AS y, 'Q' || quarter(day) AS q, month(day)::INTEGER AS m,
    strftime(day, '%b') AS month_name, day(day)::INTEGER AS d FROM fact`);

const TABLE = dimensionOf(
  'Time',
  'days',
  `<Level name="Year" column="y" type="Integer" levelType="TimeYears" uniqueMembers="true"/>
   <Level name="Quarter" column="q" levelType="TimeQuarters"/>
   <Level name="Month" column="m" nameColumn="month_name" type="Integer" levelType="TimeMonths"/>
   <Level name="Day" column="d" type="Integer" levelType="TimeDays"/>`,
);
const CALENDAR = '<Calendar name="Time" column="day" fiscalYearStart="4" weeks="true"/>';

const schemaOf = (time, hierarchy = '[Time]') =>
  cubeOf(
    `${time}<TimeCalculations name="Period" hierarchy="${hierarchy}"/>
    <Dimension name="Shop"><Hierarchy hasAll="true"><Level name="Shop" column="shop" type="Integer"/></Hierarchy></Dimension>`,
    {
      rest: `<Measure name="Buyers" column="buyer" aggregator="distinct-count" formatString="0.0"/>
      <CalculatedMember name="Each" dimension="Measures" formula="[Measures].[Amount] / [Measures].[Buyers]"/>`,
    },
  ).replace(
    '</Schema>',
    `<Role name="No May"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
      <HierarchyGrant hierarchy="[Time]" access="custom" rollupPolicy="partial">
        <MemberGrant member="[Time].[2025]" access="all"/>
        <MemberGrant member="[Time].[2025].[Q2].[${time === TABLE ? 'May' : '2025-05'}]" access="none"/>
      </HierarchyGrant></CubeGrant></SchemaGrant></Role></Schema>`,
  );

const MEASURES = '{[Measures].[Amount], [Measures].[Buyers], [Measures].[Each]}';
const between = (from, to) => `day BETWEEN '${from}' AND '${to}'`;

async function bySql(where) {
  const sql = `SELECT sum(amount), nullif(count(DISTINCT buyer), 0), sum(amount) / count(DISTINCT buyer) FROM fact WHERE ${where}`;
  return (await database().execute(sql)).rows[0];
}

const valuesOf = (result) => Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value);
const closeTo = (values) => values.map((value) => (value === null ? null : expect.closeTo(value, 9)));

describe.each([
  {
    kind: 'a calendar',
    time: CALENDAR,
    month: (year, quarter, number) => `[Time].[${year}].[${quarter}].[${year}-${number}]`,
  },
  {
    kind: 'a table with gaps',
    time: TABLE,
    month: (year, quarter, number) =>
      `[Time].[${year}].[${quarter}].[${new Date(`2000-${number}`).toLocaleString('en', { month: 'short', timeZone: 'UTC' })}]`,
  },
])('over $kind', ({ time, month }) => {
  const ask = async (mdx, options?) => (await watch(database(), schemaOf(time))).engine.query(mdx, options);
  const [Q1, Q2, Q3] = ['Q1', 'Q2', 'Q3'].map((quarter) => `[Time].[2025].[${quarter}]`);

  const cases = [
    { member: 'Current', periods: Q2, is: between('2025-04-01', '2025-06-30') },
    { member: 'Previous', periods: Q2, is: between('2025-01-01', '2025-03-31') },
    { member: 'Previous', periods: '[Time].[2024].[Q2]', is: 'false' },
    { member: 'Previous', periods: '[Time].[2023]', is: 'false' },
    { member: 'Previous', periods: `${Q2}, ${Q3}`, is: between('2025-01-01', '2025-06-30') },
    {
      member: 'Previous',
      periods: `${Q1}, ${month(2025, 'Q3', '08')}`,
      is: `${between('2024-10-01', '2024-12-31')} OR ${between('2025-07-01', '2025-07-31')}`,
    },
    { member: 'Year Ago', periods: '[Time].[2025]', is: 'year(day) = 2024' },
    { member: 'Year Ago', periods: Q2, is: between('2024-04-01', '2024-06-30') },
    { member: 'Year Ago', periods: Q1, is: 'false' },
    { member: 'Year Ago', periods: month(2024, 'Q2', '05'), is: between('2023-05-01', '2023-05-31') },
    { member: 'Year Ago', periods: `${Q2}, ${Q3}`, is: between('2024-04-01', '2024-09-30') },
    { member: 'Year Ago', periods: '[Time].[2024], [Time].[2025]', is: 'year(day) < 2025' },
    { member: 'Year To Date', periods: Q2, is: between('2025-01-01', '2025-06-30') },
    { member: 'Year To Date', periods: `${Q3}, [Time].[2024].[Q4]`, is: between('2025-01-01', '2025-09-30') },
    { member: 'Year To Date', periods: month(2024, 'Q2', '05'), is: between('2024-01-01', '2024-05-31') },
    { member: 'Rolling 3', periods: month(2024, 'Q2', '05'), is: between('2024-03-01', '2024-05-31') },
    { member: 'Rolling 12', periods: month(2024, 'Q2', '05'), is: between('2023-06-01', '2024-05-31') },
  ];

  test.each(cases)('$member of $periods is the same however they are chosen', async ({ member, periods, is }) => {
    const expected = closeTo(await bySql(is));
    const period = `[Period].[${member}]`;
    for (const mdx of [
      `SELECT ${MEASURES} ON 0 FROM C WHERE {${periods}} * {${period}}`,
      `SELECT ${MEASURES} ON 0, ${period} ON 1 FROM (SELECT {${periods}} ON 0 FROM C)`,
      `WITH MEMBER [Time].[Some] AS Aggregate({${periods}}) SELECT ${MEASURES} ON 0, [Time].[Some] ON 1 FROM C WHERE ${period}`,
    ]) {
      const result = await ask(mdx);
      expect({ mdx, values: valuesOf(result), warnings: result.warnings }).toEqual({
        mdx,
        values: expected,
        warnings: [],
      });
    }
  });

  test("a change is that of the totals, in the measure's format or as a percentage", async () => {
    const [now, then] = [await bySql('year(day) = 2025 AND shop = 1'), await bySql('year(day) = 2024 AND shop = 1')];
    const changes = '{[Period].[Change on Year Ago], [Period].[Change on Year Ago %]}';
    const result = await ask(`SELECT ${MEASURES} ON 0, ${changes} ON 1 FROM C WHERE ([Time].[2025], [Shop].[1])`);
    const amounts = now.map((value, index) => value - then[index]);
    expect(valuesOf(result)).toEqual(closeTo([...amounts, ...amounts.map((amount, index) => amount / then[index])]));
    expect([1, 3].map((ordinal) => result.cell(ordinal).formatted)).toEqual([
      amounts[1].toFixed(1),
      `${((100 * amounts[0]) / then[0]).toFixed(1)}%`,
    ]);
  });

  test('NON EMPTY keeps a period that has facts only a year ago, and has no change on nothing', async () => {
    const names = async (member) => {
      const result = await ask(`SELECT NON EMPTY [Time].[Year].Members ON 0 FROM C WHERE [Period].[${member}]`);
      return result.axes[0].tuples.map(([{ name }]) => name);
    };
    expect(await names('Year Ago')).toEqual(['2024', '2025']);
    expect(await names('Change on Previous')).toEqual(['2024', '2025']);
  });

  test('a period that the role hides is not read, and no other stands in for it', async () => {
    const mdx = `SELECT {[Period].[Previous], [Period].[Year Ago], [Period].[Rolling 3]} ON 0 FROM C WHERE ${month(2025, 'Q2', '06')}`;
    const [amount] = await bySql("strftime(day, '%Y%m') IN ('202504', '202506')");
    expect(valuesOf(await ask(mdx, { role: 'No May' }))).toEqual([null, null, amount]);
  });

  test('drill-through has the rows of the periods that were read', async () => {
    const { engine } = await watch(database(), schemaOf(time));
    const { rows } = await engine.drillthrough(
      `DRILLTHROUGH SELECT FROM C WHERE (${Q2}, [Period].[Year To Date]) RETURN [Measures].[Amount]`,
    );
    expect(rows.reduce((sum, [amount]) => sum + amount, 0)).toBe((await bySql(between('2025-01-01', '2025-06-30')))[0]);
  });

  test.each([
    { from: '2024-11-20', to: '2025-07-03', has: '[Time].[2025].[Q1]' },
    { from: '2023-01-01', to: '2023-12-31', has: '[Time].[2023]' },
  ])('PeriodsBetween $from and $to has $has whole', async ({ from, to, has }) => {
    const set = `PeriodsBetween([Time], CDate("${from}"), CDate("${to}"))`;
    const result = await ask(`SELECT ${MEASURES} ON 0 FROM C WHERE ${set}`);
    expect(valuesOf(result)).toEqual(closeTo(await bySql(between(from, to))));
    expect(result.slicer.tuples.map(([{ uniqueName }]) => uniqueName)).toContain(has);
  });

  test('periods that are paired with other members are warned of', async () => {
    const { warnings } = await ask(
      `SELECT [Period].[Previous] ON 0 FROM C WHERE {(${Q1}, [Shop].[0]), (${Q2}, [Shop].[1])}`,
    );
    expect(warnings).toMatchObject([{ code: 'MDX_PERIODS_IN_TUPLES' }]);
  });

  test.each([`${Q2} / ${Q1}`, `Aggregate({(${Q2}, [Shop].[1])})`])('%s has no previous period', async (formula) => {
    const result = await ask(
      `WITH MEMBER [Time].[X] AS ${formula} SELECT [Period].[Previous] ON 0 FROM C WHERE [Time].[X]`,
    );
    expect(result.cell(0).error?.message).toContain('no union of periods');
  });

  test('an Aggregate member on an axis lifts a subselect from its earlier periods, as from its own', async () => {
    const result = await ask(`WITH MEMBER [Time].[X] AS Aggregate({[Time].[2025]})
      SELECT ${MEASURES} ON 0, [Time].[X] ON 1 FROM (SELECT ${Q2} ON 0 FROM C) WHERE [Period].[Year Ago]`);
    expect(valuesOf(result)).toEqual(closeTo(await bySql(between('2024-01-01', '2024-12-31'))));
  });

  test("Aggregate of last year's buyers counts each once", async () => {
    const result = await ask(`WITH MEMBER [Measures].[Before] AS ([Measures].[Buyers], [Period].[Year Ago])
      MEMBER [Measures].[X] AS Aggregate({${Q2}, [Time].[2025].[Q3]}, [Measures].[Before]) SELECT [Measures].[X] ON 0 FROM C`);
    const [, buyers] = await bySql(between('2024-04-01', '2024-09-30'));
    expect([valuesOf(result), result.warnings]).toEqual([[buyers], []]);
  });
});

describe("along a calendar's other hierarchies", () => {
  test.each([
    {
      member: 'Year To Date',
      period: '[Time.Fiscal].[FY2025].[Q4].[2025-02]',
      is: between('2024-04-01', '2025-02-28'),
    },
    { member: 'Year Ago', period: '[Time.Fiscal].[FY2026].[Q1]', is: between('2024-04-01', '2024-06-30') },
    { member: 'Previous', period: '[Time.Fiscal].[FY2026].[Q1].[2025-04]', is: between('2025-03-01', '2025-03-31') },
    { member: 'Year Ago', period: '[Time.Weekly].[2025].[2025-W20]', is: 'yearweek(day) = 202420' },
    { member: 'Year Ago', period: '[Time.Weekly].[2025-05-13]', is: "day = '2024-05-14'" },
    { member: 'Previous', period: '[Time.Weekly].[2025].[2025-W01]', is: 'yearweek(day) = 202452' },
  ])('$member of $period', async ({ member, period, is }) => {
    const { engine } = await watch(database(), schemaOf(CALENDAR, period.split('].')[0].concat(']')));
    const result = await engine.query(`SELECT ${MEASURES} ON 0 FROM C WHERE (${period}, [Period].[${member}])`);
    const expected = await bySql(is);
    expect(expected[0]).toBeGreaterThan(0);
    expect(valuesOf(result)).toEqual(closeTo(expected));
  });

  test('periods of another hierarchy, which do not move, are warned of', async () => {
    const { engine } = await watch(database(), schemaOf(CALENDAR));
    const { warnings } = await engine.query(
      'SELECT [Period].[Year Ago] ON 0 FROM C WHERE ([Time].[2025], [Time.Fiscal].[FY2026])',
    );
    expect(warnings).toMatchObject([{ code: 'MDX_PERIODS_STAY' }]);
  });
});

test('the hierarchy lists its members in order, with Current first', async () => {
  const { names } = await watch(database(), schemaOf(CALENDAR));
  expect((await names('[Period].AllMembers')).map((name) => name.slice('[Period].['.length, -1))).toEqual([
    'Current',
    'Previous',
    'Change on Previous',
    'Change on Previous %',
    'Year Ago',
    'Change on Year Ago',
    'Change on Year Ago %',
    'Year To Date',
    'Rolling 3',
    'Rolling 12',
  ]);
});
