import { readSchema, validateSchema, writeSchema } from '@cubewright/schema';
import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

// Each amount is a power of two, so a total says which facts it has, and how often.
const database = useDatabase(`
  CREATE TABLE tag (customer INTEGER, kind TEXT, name TEXT, season TEXT, weight DOUBLE);
  INSERT INTO tag VALUES (1, 'Sport', 'Golf', 'Summer', 0.25), (1, 'Sport', 'Skiing', 'Winter', 0.75),
    (2, 'Sport', 'Golf', 'Summer', 1), (3, 'Sport', 'Skiing', 'Winter', 0.5), (3, 'Arts', 'Opera', 'Winter', 0.25),
    (5, 'Arts', 'Ballet', 'Winter', 0);
  CREATE TABLE shop (company INTEGER, code INTEGER, name TEXT);
  INSERT INTO shop VALUES (1, 10, 'Ash'), (1, 20, 'Birch'), (2, 10, 'Cedar');
  CREATE TABLE days (id INTEGER, y INTEGER, m INTEGER, ym INTEGER, d INTEGER);
  INSERT INTO days VALUES (1, 2023, 4, 202304, 1), (2, 2023, 4, 202304, 2), (3, 2024, 4, 202404, 1),
    (4, 2024, 4, 202404, 2), (5, 2024, 5, 202405, 1);
  CREATE TABLE fact (customer INTEGER, company INTEGER, code INTEGER, y INTEGER, m INTEGER, ym INTEGER, amount INTEGER);
  INSERT INTO fact VALUES (1, 1, 10, 2023, 4, 202304, 1), (1, 1, 20, 2024, 4, 202404, 2), (2, 2, 10, 2023, 4, 202304, 4),
    (3, 1, 10, 2024, 5, 202405, 8), (4, 2, 20, 2024, 4, 202404, 16), (NULL, 1, NULL, 2024, 5, 202405, 32),
    (5, 2, 10, 2023, 4, 202304, 64)`);

const hierarchy = (attributes, table, levels) =>
  `<Hierarchy hasAll="true" allMemberName="All" ${attributes}><Table name="${table}"/>${levels}</Hierarchy>`;
const tags = (attributes) => `<Dimension name="Tag" foreignKey="customer" ${attributes}>
  ${hierarchy('primaryKey="customer"', 'tag', '<Level name="Kind" column="kind"/><Level name="Name" column="name" uniqueMembers="true"/>')}
  ${hierarchy('name="Season" primaryKey="customer"', 'tag', '<Level name="Season" column="season"/>')}</Dimension>`;
const YEARS =
  '<Dimension name="Year"><Hierarchy hasAll="true" allMemberName="All"><Level name="Y" column="y" type="Integer"/></Hierarchy></Dimension>';
const MEASURES = `<Measure name="Rows" column="amount" aggregator="count"/><Measure name="Mean" column="amount" aggregator="avg"/>
  <Measure name="Most" column="amount" aggregator="max"/><Measure name="Buyers" column="customer" aggregator="distinct-count"/>`;
const GOLFER = `<Role name="Golfer"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
  <HierarchyGrant hierarchy="[Tag]" access="custom" rollupPolicy="partial"><MemberGrant member="[Tag].[Sport].[Golf]" access="all"/>
  <MemberGrant member="[Tag].[Arts]" access="all"/></HierarchyGrant></CubeGrant></SchemaGrant></Role></Schema>`;
const tagged = (attributes) => cubeOf(tags(attributes) + YEARS, { rest: MEASURES }).replace('</Schema>', GOLFER);
const WHOLE = tagged('manyToMany="true"');
const WEIGHTED = tagged('manyToMany="true" weightColumn="weight"');

const cellsOf = (result) => Array.from({ length: result.cellCount }, (_, index) => result.cell(index).value);
const [GOLF, SKIING, OPERA] = ['Sport].[Golf', 'Sport].[Skiing', 'Arts].[Opera'].map((path) => `[Tag].[${path}]`);

describe('a many-to-many dimension', () => {
  const SOME = `{[Tag].[All], [Tag].[Sport], ${GOLF}, ${SKIING}}`;
  test.each([
    {
      rule: 'has a fact once in each member',
      mdx: `SELECT ${SOME} ON 0 FROM C`,
      whole: [127, 15, 7, 11],
      shares: [127, 11, 4.75, 6.25],
    },
    { rule: 'has it once in a slicer', mdx: `SELECT FROM C WHERE {${GOLF}, ${SKIING}}`, whole: [15], shares: [11] },
    {
      rule: 'has it once in Aggregate',
      mdx: `WITH MEMBER [Tag].[Both] AS Aggregate({${SKIING}, ${OPERA}}) SELECT [Tag].[Both] ON 0 FROM C`,
      whole: [11],
      shares: [8.25],
    },
    {
      rule: 'has it once in Aggregate of a formula that names no measure',
      mdx: `WITH MEMBER [Measures].[Years] AS Aggregate([Year].[Y].Members)
        MEMBER [Tag].[Both] AS Aggregate({${SKIING}, ${OPERA}}), SOLVE_ORDER = 1
        SELECT [Tag].[Both] ON 0 FROM C WHERE [Measures].[Years]`,
      whole: [11],
      shares: [8.25],
    },
    {
      rule: 'has it once in a visual total',
      mdx: `SELECT VisualTotals({[Tag].[Sport], ${GOLF}, ${SKIING}}) ON 0 FROM C`,
      whole: [15, 7, 11],
      shares: [11, 4.75, 6.25],
    },
    {
      rule: 'totals only the members that a subselect keeps',
      mdx: `SELECT {[Tag].[All], [Tag].[Sport]} ON 0 FROM (SELECT {${GOLF}, ${OPERA}} ON 0 FROM C)`,
      whole: [15, 7],
      shares: [6.75, 4.75],
    },
    {
      rule: 'totals only the members that a role sees',
      mdx: 'SELECT {[Tag].[All], [Tag].[Sport]} ON 0 FROM C',
      role: 'Golfer',
      whole: [79, 7],
      shares: [6.75, 4.75],
    },
    {
      rule: 'meets two of its hierarchies in one row',
      mdx: `SELECT {${GOLF}, [Tag].[Sport]} ON 0 FROM C WHERE [Tag.Season].[Winter]`,
      whole: [null, 11],
      shares: [null, 6.25],
    },
    {
      rule: 'takes tuples that tie it to another dimension',
      mdx: `SELECT FROM C WHERE {(${GOLF}, [Year].[2023]), (${SKIING}, [Year].[2023]), (${OPERA}, [Year].[2024])}`,
      whole: [13],
      shares: [7],
    },
    {
      rule: 'has facts whole in a tuple of its All member',
      mdx: `SELECT FROM C WHERE {(${GOLF}, [Year].[2023]), ([Tag].[All], [Year].[2024])}`,
      whole: [63],
      shares: [62.25],
    },
    {
      rule: 'shares out counts and averages, and not what is greatest or distinct',
      mdx: `SELECT {[Rows], [Mean], [Most], [Buyers]} ON 0 FROM C WHERE [Tag].[Sport]`,
      whole: [4, 15 / 4, 8, 3],
      shares: [3.5, 11 / 3.5, 8, 3],
    },
    {
      rule: 'has no average where no fact has weight',
      mdx: 'SELECT {[Amount], [Mean]} ON 0 FROM C WHERE [Tag].[Arts].[Ballet]',
      whole: [64, 64],
      shares: [0, null],
    },
    {
      rule: 'crosses another dimension',
      mdx: 'SELECT NON EMPTY [Tag].[Kind].Members * [Year].[Y].Members ON 0 FROM C',
      whole: [64, 8, 5, 10],
      shares: [0, 2, 5, 6],
    },
  ])('$rule', async ({ mdx, role, whole, shares }) => {
    const answer = async (schema) => cellsOf(await (await watch(database(), schema)).engine.query(mdx, { role }));
    expect(await answer(WHOLE)).toEqual(whole);
    expect(await answer(WEIGHTED)).toEqual(shares);
  });

  test('is not rolled up from the cache, along itself or to All', async () => {
    const { values } = await watch(database(), WHOLE);
    await values('[Tag].[Name].Members * [Year].[Y].Members');
    expect(Object.values(await values('{[Tag].[Sport], [Tag].[All]}'))).toEqual([15, 127]);
    expect(Object.values(await values('[Year].[Y].Members'))).toEqual([69, 58]);
  });

  test('is rolled up from the cache along other dimensions', async () => {
    const { values, sent } = await watch(database(), WHOLE);
    await values('[Tag].[Kind].Members * [Year].[Y].Members');
    sent.length = 0;
    expect(Object.values(await values('[Tag].[Kind].Members'))).toEqual([72, 15]);
    expect(sent).toEqual([]);
  });

  test('is flushed in every member when one is named', async () => {
    const { engine, values, sent } = await watch(database(), WHOLE);
    await values(SKIING);
    await engine.cache.flush({ cube: 'C', cells: GOLF });
    sent.length = 0;
    await values(SKIING);
    expect(sent.filter(({ sql }) => sql.includes('sum('))).toHaveLength(1);
  });

  test('is drilled through to each fact once, with a warning where the cell has shares of them', async () => {
    const mdx = 'DRILLTHROUGH SELECT FROM C WHERE [Tag].[Sport] RETURN [Measures].[Amount]';
    for (const [schema, codes] of [
      [WHOLE, []],
      [WEIGHTED, ['MDX_ROWS_NOT_THE_CELL']],
    ]) {
      const { rows, warnings } = await (await watch(database(), schema)).engine.drillthrough(mdx);
      expect(rows.flat().map(Number).sort()).toEqual([1, 2, 4, 8]);
      expect(warnings.map(({ code }) => code)).toEqual(codes);
    }
  });

  test("that is not declared keeps Mondrian's answer, and warns", async () => {
    const { engine } = await watch(database(), tagged(''));
    const mdx = 'SELECT {[Tag].[All], [Tag].[Sport]} ON 0 FROM C';
    for (const result of [await engine.query(mdx), await engine.query(mdx)]) {
      expect(cellsOf(result)).toEqual([127, 18]);
      expect(result.warnings).toMatchObject([
        { code: 'SCHEMA_REPEATED_KEY', message: expect.stringContaining('[Tag]') },
      ]);
    }
    expect((await engine.query('SELECT [Year].Members ON 0 FROM C')).warnings).toEqual([]);
    expect((await engine.query(mdx, { role: 'Golfer' })).warnings).toEqual([]);
  });
});

const columns = (tag, ...names) => `<${tag}>${names.map((name) => `<Column name="${name}"/>`).join('')}</${tag}>`;
const SHOPS = `<Dimension name="Shop">${columns('ForeignKey', 'company', 'code')}
  ${hierarchy('', 'shop', `${columns('Key', 'company', 'code')}<Level name="Shop" column="name"/>`)}</Dimension>`;

test.each(['xml', 'yaml', 'json'] as const)(
  'keys of several columns and weights are written and read as %s',
  async (format) => {
    const { schema } = readSchema(cubeOf(SHOPS + tags('manyToMany="true" weightColumn="weight"')));
    const { values } = await watch(database(), writeSchema(schema, { format }));
    expect(Object.values(await values('[Shop].Members'))).toEqual([127, 9, 2, 68]);
    expect(Object.values(await values('[Tag].[Sport]'))).toEqual([11]);
  },
);

describe('a link above the lowest level', () => {
  const time = (month) =>
    `<Dimension name="Time">${hierarchy('primaryKey="id"', 'days', `<Level name="Year" column="y" type="Integer" uniqueMembers="true"/>${month}<Level name="Day" column="d" type="Integer"/>`)}</Dimension>`;
  const BY_ONE_COLUMN = cubeOf('<DimensionUsage name="Time" source="Time" level="Month" foreignKey="ym"/>', {
    shared: time('<Level name="Month" column="ym" nameColumn="m" type="Integer" uniqueMembers="true"/>'),
  });
  const BY_TWO = cubeOf(
    `<DimensionUsage name="Time" source="Time" level="Month">${columns('ForeignKey', 'y', 'm')}</DimensionUsage>`,
    {
      shared: time('<Level name="Month" column="m" type="Integer"/>'),
    },
  );
  const SOME = '{[Time].[All], [Time].[2024], [Time].[2024].[4], [Time].[2024].[4].[1], [Time].[2024].[5].[1]}';

  test.each([
    { key: 'one column', schema: BY_ONE_COLUMN },
    { key: 'two columns', schema: BY_TWO },
  ])('by $key has each fact once, and none below that level', async ({ schema }) => {
    const { values } = await watch(database(), schema);
    expect(Object.values(await values(SOME))).toEqual([127, 58, 18, null, null]);
  });

  test('has a fact in the members of another hierarchy that all its rows lie in', async () => {
    const days = hierarchy('name="Daily" primaryKey="id"', 'days', '<Level name="D" column="d" type="Integer"/>');
    const { values } = await watch(database(), BY_TWO.replace('</Hierarchy>', `</Hierarchy>${days}`));
    expect(Object.values(await values('[Time.Daily].Members'))).toEqual([127, 40, null]);
  });

  test('by too few columns is warned of, and has a fact only where its key has one parent', async () => {
    const schema = BY_TWO.replace('<Column name="y"/>', '');
    expect(validateSchema(schema)).toMatchObject([{ code: 'SCHEMA_PARTIAL_KEY' }]);
    expect(Object.values(await (await watch(database(), schema)).values(SOME))).toEqual([127, 40, null, null, null]);
  });

  test('is not taken for an unrelated dimension below that level', async () => {
    const schema = BY_TWO.replace(
      '</Schema>',
      `<VirtualCube name="V"><CubeUsages><CubeUsage cubeName="C" ignoreUnrelatedDimensions="true"/></CubeUsages>
      <VirtualCubeDimension name="Time"/><VirtualCubeMeasure cubeName="C" name="[Measures].[Amount]"/></VirtualCube></Schema>`,
    );
    const settings = { ignoreMeasureForNonJoiningDimension: true };
    const { engine, values } = await watch(database(), schema, { cube: 'V', settings });
    expect(Object.values(await values(SOME))).toEqual([127, 58, 18, null, null]);
    expect(cellsOf(await engine.query('SELECT FROM V WHERE {[Time].[2024].[4].[1], [Time].[2024].[5]}'))).toEqual([40]);
  });
});

test.each([
  { rule: 'weights on a plain link', dimension: tags('weightColumn="weight"'), says: 'needs manyToMany' },
  {
    rule: 'a many-to-many dimension in the facts',
    dimension: YEARS.replace('"Year"', '"Year" manyToMany="true"'),
    says: 'a table other',
  },
  {
    rule: 'a many-to-many tree',
    dimension: tags('manyToMany="true"').replace(
      'column="season"',
      'column="season" parentColumn="kind" uniqueMembers="true"',
    ),
    says: 'cannot be parent-child',
  },
  { rule: 'keys of different widths', dimension: SHOPS.replace('<Column name="code"/>', ''), says: 'one column' },
  { rule: 'two foreign keys', dimension: SHOPS.replace('"Shop"', '"Shop" foreignKey="code"'), says: 'Keep one' },
])('a schema is refused for $rule', async ({ dimension, says }) => {
  const error = { code: 'SCHEMA_INVALID_LINK', message: expect.stringContaining(says) };
  await expect(watch(database(), cubeOf(dimension))).rejects.toMatchObject(error);
});
