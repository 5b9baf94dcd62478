import { readSchema, validateSchema, writeSchema } from '@cubewright/schema';
import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

// Facts on one day in five, none from April 2023 to the end of 2024 but for a leap day, and some with no date.
const database = useDatabase(`
  CREATE TABLE fact AS
    SELECT i::INTEGER AS id, (i % 13 + 1)::INTEGER AS amount, (i % 3)::INTEGER AS shop, DATE '2020-12-24' + (i * 5)::INTEGER AS day
    FROM range(380) AS t(i);
  DELETE FROM fact WHERE day BETWEEN '2023-04-01' AND '2024-12-29';
  INSERT INTO fact VALUES (1000, 100, 0, NULL), (1001, 200, 1, NULL), (1002, 400, 1, '2024-02-29');
  CREATE TABLE stamp AS SELECT id, day + INTERVAL 23 HOUR AS moment FROM fact;
  CREATE TABLE plan AS SELECT DATE '2028-06-01' AS day, 7 AS goal`);

const CALENDAR = '<Calendar name="Date" column="day" fiscalYearStart="4" weeks="true"/>';
const SHOP =
  '<Dimension name="Shop"><Hierarchy hasAll="true"><Level name="Shop" column="shop" type="Integer"/></Hierarchy></Dimension>';
const schema = cubeOf(CALENDAR + SHOP);
const open = (text = schema, options?) => watch(database(), text, options);
const bySql = async (sql) => Object.fromEntries((await database().execute(sql)).rows);
const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null));

const QUARTER = "year(day) || '].[Q' || quarter(day)";
const MONTH = `${QUARTER} || '].[' || strftime(day, '%Y-%m')`;
const FISCAL = "'FY' || year(day + INTERVAL 9 MONTH) || '].[Q' || quarter(day + INTERVAL 9 MONTH)";
const WEEK = "isoyear(day) || '].[' || strftime(day, '%G-W%V')";

describe('a calendar has the facts that SQL gives', () => {
  test.each([
    { level: '[Date].[Year]', path: 'year(day)' },
    { level: '[Date].[Quarter]', path: QUARTER },
    { level: '[Date].[Month]', path: MONTH },
    { level: '[Date].[Day]', path: `${MONTH} || '].[' || day` },
    { level: '[Date.Fiscal].[Quarter]', path: FISCAL },
    { level: '[Date.Fiscal].[Day]', path: `${FISCAL} || strftime(day, '].[%Y-%m].[') || day` },
    { level: '[Date.Weekly].[Year]', path: 'isoyear(day)' },
    { level: '[Date.Weekly].[Week]', path: WEEK },
    { level: '[Date.Weekly].[Day]', path: `${WEEK} || '].[' || day` },
  ])('at $level', async ({ level, path }) => {
    const hierarchy = level.replace(/\.\[\w+\]$/, '');
    const expected = await bySql(
      `SELECT '${hierarchy}.[' || ${path} || ']', sum(amount) FROM fact WHERE day IS NOT NULL GROUP BY 1`,
    );
    const [[undated, amount], ...dated] = Object.entries(filled(await (await open()).values(`${level}.Members`)));
    expect(Object.fromEntries(dated)).toEqual(expected);
    expect([undated.endsWith('[#null]'), amount]).toEqual([true, 300]);
  });

  test.each([
    { rule: 'by a path of names', member: '[Date].[2024].[Q1].[2024-02].[2024-02-29]' },
    { rule: 'by its level and date', member: '[Date].[Day].[2024-02-29]' },
    { rule: 'by its date as a key', member: '[Date].[Day].&[2024-02-29]' },
    { rule: 'by its date alone', member: '[Date].[2024-02-29]' },
    { rule: 'in a week', member: '[Date.Weekly].[2024].[2024-W09]' },
    { rule: 'in a fiscal quarter', member: '[Date.Fiscal].[FY2024].[Q4]' },
  ])('in a slicer, $rule', async ({ member }) => {
    const { engine } = await open();
    expect((await engine.query(`SELECT FROM C WHERE ${member}`)).cell(0).value).toBe(400);
  });

  test('over timestamps in another table', async () => {
    const joined =
      '<Calendar name="Date" column="moment" foreignKey="id" primaryKey="id"><Table name="stamp"/></Calendar>';
    const [direct, other] = [await open(), await open(cubeOf(joined))];
    expect(await other.values('[Date].[Day].Members')).toEqual(await direct.values('[Date].[Day].Members'));
    expect(await other.values('[Date].[2024-02-29]')).toEqual({ '[Date].[2024].[Q1].[2024-02].[2024-02-29]': 400 });
  });

  test('in drill-through', async () => {
    const { engine } = await open();
    const { rows } = await engine.drillthrough(
      'DRILLTHROUGH SELECT FROM C WHERE [Date].[#null] RETURN [Measures].[Amount]',
    );
    expect(rows.flat().sort()).toEqual([100, 200]);
  });
});

describe('a calendar has no gaps', () => {
  test.each([
    { set: '[Date].[Year].Members', count: 1 + 7 },
    { set: '[Date].[Day].Members', count: 1 + 7 * 365 + 2 },
    { set: '[Date.Weekly].[2020].Children', count: 53 },
    { set: 'Descendants([Date.Fiscal].[FY2024], [Date.Fiscal].[Day])', count: 366 },
    { set: 'LastPeriods(30, [Date].[2020-01-02])', count: 2 },
    { set: '[Date].[2020].PrevMember', count: 0 },
    { set: '[Date].[#null].NextMember', count: 0 },
  ])('$set has $count', async ({ set, count }) => {
    expect(await (await open()).names(`{${set}}`)).toHaveLength(count);
  });

  test.each([
    { set: 'ParallelPeriod([Date].[Year], 1, [Date].[2025].[Q2])', gives: '[Date].[2024].[Q2]' },
    { set: 'Head(LastPeriods(30, [Date].[2025-01-03]))', gives: '[Date].[2024].[Q4].[2024-12].[2024-12-05]' },
    { set: 'OpeningPeriod([Date].[Year], [Date].DefaultMember)', gives: '[Date].[2020]' },
  ])('$set is $gives', async ({ set, gives }) => {
    expect(await (await open()).names(`{${set}}`)).toEqual([gives]);
  });

  test('a search finds a month without facts', async () => {
    const { engine } = await open();
    const found = await engine.browse('C', (browser) =>
      browser.search(browser.cube.hierarchies[2], '2023-07', { limit: 1 }),
    );
    expect(found.map(({ uniqueName }) => uniqueName)).toEqual(['[Date].[2023].[Q3].[2023-07]']);
  });

  test('but no years lead up to a placeholder, which a flush brings in', async () => {
    await database().execute('CREATE TABLE growing AS SELECT * FROM fact WHERE year(day) = 2021');
    const { engine, values } = await open(schema.replace('"fact"', '"growing"'));
    expect(Object.keys(await values('[Date].Children'))).toEqual(['[Date].[2021]']);
    await database().execute("INSERT INTO growing VALUES (1, 5, 0, '2199-12-31')");
    await engine.cache.flush({ cube: 'C' });
    expect(await values('Tail([Date].Children, 2)')).toEqual({
      '[Date].[2021]': expect.any(Number),
      '[Date].[2199]': 5,
    });
  });
});

describe('in a virtual cube', () => {
  const withPlan = (calendar) =>
    schema.replace(
      '</Schema>',
      `<Cube name="Plan"><Table name="plan"/>${calendar}<Measure name="Goal" column="goal" aggregator="sum"/></Cube>
      <VirtualCube name="V"><VirtualCubeDimension name="Date" cubeName="C"/>
        <VirtualCubeMeasure cubeName="C" name="[Measures].[Amount]"/>
        <VirtualCubeMeasure cubeName="Plan" name="[Measures].[Goal]"/>
      </VirtualCube></Schema>`,
    );

  test('it covers the years of all the facts', async () => {
    const { values } = await open(withPlan(CALENDAR), { cube: 'V' });
    expect(await values('Tail([Date].Children, 2)', 'Goal')).toEqual({ '[Date].[2027]': null, '[Date].[2028]': 7 });
  });

  test('calendars with different fiscal years are refused', async () => {
    await expect(open(withPlan(CALENDAR.replace('"4"', '"July"')))).rejects.toMatchObject({
      code: 'SCHEMA_CALENDARS_DIFFER',
    });
  });
});

describe('in a schema', () => {
  const whole = cubeOf(CALENDAR + SHOP, { rest: '<TimeCalculations name="Period" hierarchy="[Date]" rolling="7"/>' });

  test.each(['xml', 'yaml', 'json'])('both are written and read as %s, wherever they stand', (format) => {
    const { schema: read, warnings } = readSchema(whole);
    expect(warnings).toEqual([]);
    expect(read.cubes[0]).toMatchObject({ calendars: [{ weeks: true }], timeCalculations: [{ rolling: '7' }] });
    expect(readSchema(writeSchema(read, { format })).schema).toEqual(read);
  });

  test.each([
    { from: '"4"', to: '"13"', code: 'SCHEMA_INVALID_VALUE' },
    { from: 'column="day"', to: '', code: 'SCHEMA_NO_COLUMN' },
    { from: 'column="day"', to: 'column="day" foreignKey="id"', code: 'SCHEMA_NO_FOREIGN_KEY' },
    { from: '"7"', to: '"seven"', code: 'SCHEMA_INVALID_VALUE' },
    { from: '"[Date]"', to: '"[Dates]"', code: 'SCHEMA_UNKNOWN_HIERARCHY' },
    { from: '"Period"', to: '"Shop"', code: 'SCHEMA_DUPLICATE_NAME' },
  ])('$to in place of $from is $code', ({ from, to, code }) => {
    expect(validateSchema(whole.replace(from, to))).toMatchObject([{ severity: 'error', code }]);
  });

  test('time calculations along another kind of hierarchy are refused', async () => {
    await expect(open(whole.replace('"[Date]"', '"[Shop]"'))).rejects.toThrow('[Shop] is not one');
  });
});
