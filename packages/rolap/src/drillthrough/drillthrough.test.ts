import { openSample, sampleSchema } from '@cubewright/sample';
import { beforeAll, describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import { createEngine, type DrillthroughOptions, type Engine, settingsFromProperties } from '../index.ts';

const database = useDatabase(() => openSample({ size: 3000 }));
let engine: Engine;
beforeAll(async () => {
  engine = await createEngine({ schema: sampleSchema, database: database() });
  return () => engine.close();
});

const SALES = 'sales JOIN store USING (store_id) JOIN calendar ON day_key = order_day';
const UK = '[Store].[Europe].[UK]';
const GRID = 'SELECT [Channel].[Channel].Members ON 0, {[Time].[2023], [Time].[2024]} ON 1 FROM Sales';
const EVERY_SALE = 'DRILLTHROUGH SELECT FROM Sales';

interface Case {
  rule: string;
  mdx: string;
  options?: DrillthroughOptions;
}

describe('the rows', () => {
  test.each<Case & { where: string }>([
    {
      rule: 'are those of the first cell',
      mdx: GRID,
      where: `channel = (SELECT min(channel) FROM sales) AND year_number = 2023`,
    },
    {
      rule: 'are those of a cell by position',
      mdx: GRID,
      options: { cell: [1, 1] },
      where: `channel = 'Phone' AND year_number = 2024`,
    },
    {
      rule: 'are those of a cell by ordinal',
      mdx: GRID,
      options: { cell: 4 },
      where: `channel = 'Phone' AND year_number = 2024`,
    },
    {
      rule: 'come after NON EMPTY',
      mdx: `WITH MEMBER [Store].[None] AS NULL SELECT NON EMPTY {[Store].[None], ${UK}} ON 0 FROM Sales`,
      where: `country = 'UK'`,
    },
    {
      rule: 'follow nested tuples',
      mdx: `SELECT FROM Sales WHERE ((([Measures].[Revenue], ${UK}), [Time].[2024]))`,
      where: `country = 'UK' AND year_number = 2024`,
    },
    {
      rule: 'lie under any tuple of the slicer, each once',
      mdx: `SELECT FROM Sales WHERE {(${UK}, [Time].[All Time]), ([Store].[Europe], [Time].[2024])}`,
      where: `country = 'UK' OR region = 'Europe' AND year_number = 2024`,
    },
    {
      rule: 'lie in the subselect',
      mdx: `SELECT FROM (SELECT {${UK}, [Store].[Americas]} ON 0 FROM Sales) WHERE [Time].[2024]`,
      where: `(country = 'UK' OR region = 'Americas') AND year_number = 2024`,
    },
    {
      rule: 'of an Aggregate are those of its members',
      mdx: `WITH MEMBER [Store].[x] AS Aggregate({${UK}, [Store].[Americas]}) SELECT FROM Sales WHERE [Store].[x]`,
      where: `country = 'UK' OR region = 'Americas'`,
    },
    {
      rule: 'of a slicer take in its calculated members',
      mdx: `WITH MEMBER [Store].[x] AS ${UK} SELECT FROM Sales WHERE {[Store].[x], [Store].[Americas]}`,
      where: `country = 'UK' OR region = 'Americas'`,
    },
    {
      rule: 'of a visual total are those of its parts',
      mdx: `SELECT VisualTotals({[Store].[Europe], ${UK}}) ON 0 FROM Sales`,
      where: `country = 'UK'`,
    },
    {
      rule: 'of a measure that is a tuple are those of the tuple',
      mdx: 'WITH MEMBER [Measures].[x] AS ([Measures].[Revenue], [Time].PrevMember) SELECT [x] ON 0 FROM Sales WHERE [Time].[2024]',
      where: 'year_number = 2023',
    },
    { rule: 'of a filtered fact table pass its filter', mdx: 'SELECT FROM Returns', where: `outcome = 'Returned'` },
    { rule: 'of an empty axis are none', mdx: 'SELECT {} ON 0 FROM Sales', where: 'false' },
    {
      rule: 'of an empty axis are none, whichever facts RETURN names',
      mdx: 'SELECT {} ON 0 FROM Business RETURN [Measures].[Units Received]',
      where: 'false',
    },
    {
      rule: 'of a total of nothing are none',
      mdx: 'WITH MEMBER [Measures].[x] AS Aggregate(Ytd()) SELECT [x] ON 0 FROM Sales WHERE [Time].[All Time]',
      where: 'false',
    },
    { rule: 'of an empty slicer are none', mdx: `SELECT FROM Sales WHERE ${UK}.Parent.Parent.Parent`, where: 'false' },
    { rule: 'of an unrelated member are none', mdx: 'SELECT [Depot].FirstChild ON 0 FROM Business', where: 'false' },
    {
      rule: 'under a full total are only the visible ones',
      mdx: 'SELECT FROM Sales',
      options: { role: 'USA Manager' },
      where: `country = 'USA' AND store_name <> 'Wicker Park'`,
    },
    {
      rule: 'under a hidden total are none',
      mdx: 'SELECT FROM Sales',
      options: { role: 'Guitar Supplier' },
      where: 'false',
    },
  ])('$rule', async ({ mdx, options, where }) => {
    const { rows } = await engine.drillthrough(`DRILLTHROUGH ${mdx}`, options);
    const expected = await database().execute(`SELECT revenue FROM ${SALES} WHERE ${where}`);
    expect(rows.map((row) => row.at(-1)).sort()).toEqual(expected.rows.flat().sort());
    expect(rows.length > 0).toBe(where !== 'false');
  });

  test.each([
    { rule: "of a parent are its subtree's", suffix: '', distance: '>= 0' },
    { rule: 'of a data member are its own', suffix: '.DataMember', distance: '= 0' },
  ])('$rule', async ({ suffix, distance }) => {
    const sellers = 'SELECT min(manager_id) FROM employee WHERE manager_id IN (SELECT employee_id FROM sales)';
    const boss = (await database().execute(sellers)).rows[0]![0];
    const { rows } = await engine.drillthrough(`SELECT [Employee].[Employee].&[${boss}]${suffix} ON 0 FROM Orders`);
    const sql = `SELECT 1 FROM sales JOIN employee_closure USING (employee_id) WHERE manager_id = ${boss} AND distance ${distance}`;
    expect(rows).toHaveLength((await database().execute(sql)).rows.length);
  });

  test('of facts above the lowest level are not repeated', async () => {
    const { rows } = await engine.drillthrough('SELECT FROM Targets');
    expect(rows).toHaveLength((await database().execute(`SELECT 1 FROM target WHERE scenario = 'Budget'`)).rows.length);
  });

  test('come in pages that fit together', async () => {
    const page = async (options: DrillthroughOptions) =>
      (await engine.drillthrough('DRILLTHROUGH MAXROWS 20 SELECT FROM Sales', options)).rows;
    const whole = await page({ maxRows: 50 });
    expect(whole).toHaveLength(20);
    expect([...(await page({ maxRows: 12 })), ...(await page({ maxRows: 8, offset: 12 }))]).toEqual(whole);
  });
});

describe('the columns', () => {
  test.each<Case & { ends: string[]; lacks?: string[] }>([
    {
      rule: 'of RETURN are levels in cube order, then measures',
      mdx: `${EVERY_SALE} RETURN [Measures].[Units], [Store], [Time].[Month]`,
      ends: ['Month (Key)', 'Region', 'Units'],
      lacks: ['Year'],
    },
    {
      rule: 'of RETURN are numbered after the levels that the cell constrains',
      mdx: 'DRILLTHROUGH SELECT FROM Orders WHERE [Order Date].[2024] RETURN [Ship Date].[Year], [Ship Date].[Quarter]',
      ends: ['Year_0', 'Quarter'],
    },
    { rule: 'can be an option', mdx: 'SELECT FROM Sales', options: { returns: ['[Store].[Store]'] }, ends: ['Store'] },
    {
      rule: 'of a formula are its stored measures',
      mdx: 'SELECT [Margin] ON 0 FROM Sales',
      ends: ['Channel', 'Revenue', 'Cost'],
    },
    {
      rule: 'of a formula over two fact tables are chosen by FIRSTROWSET',
      mdx: 'DRILLTHROUGH FIRSTROWSET 2 SELECT [Return Rate] ON 0 FROM Business',
      ends: ['Channel', 'Revenue'],
    },
    {
      rule: 'leave out hidden levels',
      mdx: EVERY_SALE,
      options: { role: 'USA Manager' },
      ends: ['City', 'Channel', 'Revenue'],
      lacks: ['Region'],
    },
    {
      rule: 'leave out hidden dimensions',
      mdx: `${EVERY_SALE} WHERE [Product].[Guitars]`,
      options: { role: 'Guitar Supplier' },
      ends: ['Store', 'Channel', 'Revenue'],
    },
    {
      rule: 'leave out the hidden measures under a formula',
      mdx: EVERY_SALE,
      options: { role: onlyMeasures('[Measures].[Profit]') },
      ends: ['Channel'],
    },
  ])('$rule', async ({ mdx, options, ends, lacks = [] }) => {
    const names = (await engine.drillthrough(mdx, { ...options, maxRows: 1 })).columns.map(({ name }) => name);
    expect(names.slice(-ends.length)).toEqual(ends);
    expect(names.filter((name) => lacks.includes(name))).toEqual([]);
  });

  test('of a count of rows hold 1', async () => {
    expect(
      await engine.drillthrough('DRILLTHROUGH MAXROWS 1 SELECT FROM Returns RETURN [Measures].[Fact Count]'),
    ).toEqual({
      // SQLite gives an expression no type.
      columns: [{ name: 'Fact Count', type: database().dialect.name === 'sqlite' ? 'decimal' : 'integer' }],
      rows: [[1]],
      warnings: [],
    });
  });
});

function onlyMeasures(member: string): DrillthroughOptions['role'] {
  const grant = {
    hierarchy: '[Measures]',
    access: 'custom' as const,
    memberGrants: [{ member, access: 'all' as const }],
  };
  const cubeGrants = [{ cube: 'Sales', access: 'all' as const, hierarchyGrants: [grant] }];
  return { name: 'R', schemaGrants: [{ access: 'none', cubeGrants }] };
}

describe('it refuses', () => {
  test.each<Case & { code: string }>([
    { rule: 'another kind of statement', mdx: 'REFRESH CUBE Sales', code: 'MDX_NOT_A_QUERY' },
    { rule: 'a cell past the end', mdx: GRID, options: { cell: [0, 2] }, code: 'MDX_CELL_OUT_OF_RANGE' },
    { rule: 'a negative maxRows', mdx: GRID, options: { maxRows: -1 }, code: 'CONFIG_INVALID_OPTION' },
    { rule: 'to RETURN a formula', mdx: `${EVERY_SALE} RETURN [Measures].[Profit]`, code: 'MDX_EXPRESSION_TYPE' },
    { rule: 'to RETURN a member', mdx: `${EVERY_SALE} RETURN ${UK}`, code: 'MDX_EXPRESSION_TYPE' },
    {
      rule: 'to RETURN a level that the facts lack',
      mdx: 'DRILLTHROUGH SELECT FROM Business RETURN [Depot]',
      code: 'MDX_CANNOT_DRILL',
    },
    {
      rule: 'to RETURN a hidden level',
      mdx: `${EVERY_SALE} RETURN [Customer].[Customer]`,
      options: { role: 'USA Manager' },
      code: 'ACCESS_HIDDEN_LEVEL',
    },
    {
      rule: 'to RETURN a hidden measure',
      mdx: `${EVERY_SALE} RETURN [Measures].[Cost]`,
      options: { role: 'Guitar Supplier' },
      code: 'MDX_UNKNOWN_MEMBER',
    },
    { rule: 'to guess among fact tables', mdx: 'SELECT [Return Rate] ON 0 FROM Business', code: 'MDX_CANNOT_DRILL' },
    {
      rule: 'a member that is arithmetic',
      mdx: `WITH MEMBER [Store].[x] AS ${UK} * 2 SELECT [Store].[x] ON 0 FROM Sales`,
      code: 'MDX_CANNOT_DRILL',
    },
    {
      rule: 'a member that stands for itself',
      mdx: 'WITH MEMBER [Store].[x] AS [Store].[x] SELECT [Store].[x] ON 0 FROM Sales',
      code: 'MDX_CANNOT_DRILL',
    },
  ])('$rule', async ({ mdx, options, code }) => {
    await expect(engine.drillthrough(mdx, options)).rejects.toMatchObject({ code });
  });
});

describe('settings', () => {
  const engineWith = async (properties: Record<string, string>) =>
    (await watch(database(), sampleSchema, { settings: settingsFromProperties(properties) })).engine;

  test('turn it off', async () => {
    const off = await engineWith({ 'mondrian.drillthrough.enable': 'false' });
    await expect(off.drillthrough(EVERY_SALE)).rejects.toMatchObject({ code: 'ACCESS_DRILLTHROUGH_OFF' });
  });

  test('limit its rows', async () => {
    const capped = await engineWith({ 'mondrian.xmla.drillthroughMaxRows': '3' });
    expect((await capped.drillthrough(EVERY_SALE, { maxRows: 9 })).rows).toHaveLength(3);
  });
});

describe('a stream', () => {
  test('gives every row in batches, even more than a result may hold', async () => {
    const { engine } = await watch(database(), sampleSchema, { settings: { maxCells: 1000 } });
    await expect(engine.drillthrough(EVERY_SALE)).rejects.toMatchObject({ code: 'LIMIT_CELLS' });
    const sizes: number[] = [];
    for await (const { rows } of engine.streamDrillthrough(EVERY_SALE)) sizes.push(rows.length);
    // The other drivers' batches are larger than this sample.
    if (database().dialect.name === 'duckdb') expect(sizes.length).toBeGreaterThan(1);
    expect(sizes.reduce((sum, size) => sum + size)).toBe((await database().execute('SELECT 1 FROM sales')).rows.length);
  });

  test.each([
    { rule: 'ends when its signal aborts', code: 'LIMIT_CANCELLED' },
    { rule: 'does not hold up the closing of its engine', code: 'CONFIG_ENGINE_CLOSED' },
  ])('$rule', async ({ code }) => {
    const { engine } = await watch(database(), sampleSchema);
    const controller = new AbortController();
    const batches = engine.streamDrillthrough(EVERY_SALE, { signal: controller.signal })[Symbol.asyncIterator]();
    await batches.next();
    await (code === 'LIMIT_CANCELLED' ? controller.abort() : engine.close());
    await expect(batches.next()).rejects.toMatchObject({ code });
  });
});
