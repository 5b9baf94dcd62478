import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE land (id INTEGER, name TEXT);
  INSERT INTO land VALUES (1, 'Alba'), (2, 'Brea');
  CREATE TABLE town (id INTEGER, land_id INTEGER, name TEXT);
  INSERT INTO town VALUES (10, 1, 'Ash'), (20, 1, 'Birch'), (30, 2, 'Cedar');
  CREATE TABLE shop (id INTEGER, town_id INTEGER, name TEXT, size INTEGER);
  INSERT INTO shop VALUES (1, 10, 'One', 5), (2, 20, 'Two', 50), (3, 30, 'Three', 500), (4, 99, 'Lost', 5);
  CREATE TABLE fact (shop_id INTEGER, other_id INTEGER, town_id INTEGER, kind TEXT, amount INTEGER);
  INSERT INTO fact VALUES (1, 2, 30, 'a', 1), (2, 3, 30, 'a', 2), (3, 3, 10, 'b', 4), (4, 1, 10, 'b', 8), (NULL, 1, 20, 'b', 16);
  CREATE TABLE plan (shop_id INTEGER, goal INTEGER);
  INSERT INTO plan VALUES (1, 100), (3, 200)`);

const [SHOP, TOWN, LAND] = ['shop', 'town', 'land'].map((name) => `<Table name="${name}"/>`);
const join = (keys, left, right) => `<Join ${keys}>${left}${right}</Join>`;
const LEVELS = `<Level name="Land" table="land" column="name" uniqueMembers="true"/>
  <Level name="Town" table="town" column="name" uniqueMembers="true"/>`;
const snowflake = (relation, levels = LEVELS) =>
  `<Hierarchy hasAll="true" primaryKey="id" primaryKeyTable="shop">${relation}${levels}</Hierarchy>`;
const RIGHT_DEEP = join('leftKey="town_id" rightKey="id"', SHOP, join('leftKey="land_id" rightKey="id"', TOWN, LAND));
const SHOPS = `<Dimension name="Shop">${snowflake(RIGHT_DEEP)}</Dimension>`;
const usage = (name, key, more = '') => `<DimensionUsage name="${name}" source="Shop" foreignKey="${key}" ${more}/>`;
const over = (relation, level) =>
  `<Dimension name="D" foreignKey="shop_id"><Hierarchy hasAll="true" primaryKey="id">${relation}${level}</Hierarchy></Dimension>`;
const OWN_SQL = ['duckdb', 'postgres', 'mysql', 'sqlite', 'clickhouse'].map(
  (name) => `<SQL dialect="${name}">'own'</SQL>`,
);
const keyed = (sql) => `<Level name="L"><KeyExpression>${sql}</KeyExpression></Level>`;

describe('a snowflake', () => {
  test.each([
    { shape: 'nested on the right', relation: RIGHT_DEEP },
    {
      shape: 'nested on the left',
      relation: join(
        'leftAlias="town" leftKey="land_id" rightKey="id"',
        join('leftKey="town_id" rightKey="id"', SHOP, TOWN),
        LAND,
      ),
    },
    {
      shape: 'entered from the far end',
      relation: join('leftKey="id" rightKey="land_id"', LAND, join('leftKey="id" rightKey="town_id"', TOWN, SHOP)),
    },
  ])('$shape gives the same cells, and facts with no member count only in All', async ({ relation }) => {
    const schema = cubeOf(`<Dimension name="D" foreignKey="shop_id">${snowflake(relation)}</Dimension>`);
    const { values } = await watch(database(), schema);
    expect(await values('[D].Members')).toEqual({
      '[D].[All Ds]': 31,
      '[D].[Alba]': 3,
      '[D].[Alba].[Ash]': 1,
      '[D].[Alba].[Birch]': 2,
      '[D].[Brea]': 4,
      '[D].[Brea].[Cedar]': 4,
    });
  });
});

describe('a dimension', () => {
  const NAME = '<Level name="L" column="name"/>';
  test.each([
    {
      rule: 'may be in the fact table',
      dimensions:
        '<Dimension name="D"><Hierarchy hasAll="true"><Level name="L" column="kind"/></Hierarchy></Dimension>',
      gives: { a: 3, b: 28 },
    },
    {
      rule: 'may be a view',
      dimensions: over(`<View alias="v"><SQL>SELECT id, upper(name) AS name FROM shop WHERE id = 2</SQL></View>`, NAME),
      gives: { TWO: 2 },
    },
    {
      rule: 'may be filtered',
      dimensions: over('<Table name="shop"><SQL>size = 5</SQL></Table>', NAME),
      gives: { Lost: 8, One: 1 },
    },
    {
      rule: 'may be written inline, where a missing value is NULL',
      dimensions: over(
        `<InlineTable alias="i"><ColumnDefs><ColumnDef name="id" type="Integer"/><ColumnDef name="name" type="String"/></ColumnDefs>
        <Rows><Row><Value column="id">1</Value><Value column="name">It's</Value></Row><Row><Value column="id">3</Value></Row></Rows></InlineTable>`,
        NAME,
      ),
      gives: { '#null': 4, "It's": 1 },
    },
    {
      rule: "takes the SQL of the database's dialect",
      dimensions: over(SHOP, keyed(`<SQL dialect="generic">'any'</SQL>${OWN_SQL.join('')}`)),
      gives: { own: 15 },
    },
  ])('$rule', async ({ dimensions, gives }) => {
    const { values } = await watch(database(), cubeOf(dimensions));
    expect(Object.entries(await values('[D].[L].Members'))).toEqual(
      Object.entries(gives).map(([name, value]) => [`[D].[${name}]`, value]),
    );
  });

  test('may be joined at a level above the lowest', async () => {
    const schema = cubeOf(usage('D', 'town_id', 'level="Town"'), {
      shared: SHOPS.replace('table="town" column="name"', 'table="town" column="id" nameColumn="name"'),
    });
    const { values } = await watch(database(), schema);
    expect(await values('[D].[Land].Members')).toEqual({ '[D].[Alba]': 28, '[D].[Brea]': 3 });
  });
});

describe('one dimension in two roles', () => {
  const CROSSED = 'NON EMPTY [From].[L].Members * [To].[L].Members';
  const roles = (hierarchy) =>
    cubeOf(usage('From', 'shop_id') + usage('To', 'other_id'), {
      shared: `<Dimension name="Shop">${hierarchy}</Dimension>`,
    });

  test('follows its own alias in SQL that names several tables, but not inside a literal', async () => {
    const sql = `<SQL>"land".name || ' shop.' || SHOP.size</SQL>
      <SQL dialect="mysql">concat(\`land\`.name, ' shop.', shop.size)</SQL>
      <SQL dialect="clickhouse">concat("land".name, ' shop.', shop.size)</SQL>`;
    const schema = roles(snowflake(RIGHT_DEEP, keyed(sql).replace('name="L"', 'name="L" table="shop"')));
    expect(await (await watch(database(), schema)).values(CROSSED)).toEqual({
      '[From].[Alba shop.5] [To].[Alba shop.50]': 1,
      '[From].[Alba shop.50] [To].[Brea shop.500]': 2,
      '[From].[Brea shop.500] [To].[Brea shop.500]': 4,
    });
  });

  test('follows its own alias in a filter', async () => {
    const table = '<Table name="shop"><SQL>shop.size > 5</SQL></Table>';
    const schema = roles(snowflake(table, '<Level name="L" column="name"/>'));
    expect(await (await watch(database(), schema)).values(CROSSED)).toEqual({
      '[From].[Three] [To].[Three]': 4,
      '[From].[Two] [To].[Three]': 2,
    });
  });

  test('takes its default member under its own name', async () => {
    const schema = roles(snowflake(RIGHT_DEEP).replace('hasAll', 'defaultMember="[Shop].[Brea]" hasAll'));
    expect(await (await watch(database(), schema)).values('[Measures].[Amount]')).toEqual({ '[Measures].[Amount]': 4 });
  });
});

test('dimensions that reach a table by one key share the join, so SQL may leave columns unqualified', async () => {
  const dimensions = ['A', 'B'].map((name) => dimensionOf(name, 'shop', keyed('<SQL>size * 2</SQL>')));
  const { values } = await watch(database(), cubeOf(dimensions.join('')));
  expect(await values('([A].[10], [B].[10])')).toEqual({ '[A].[10] [B].[10]': 9 });
});

test('a cube with no count gains Fact Count', async () => {
  const { values } = await watch(database(), cubeOf(''));
  expect(await values('[Measures].Members')).toEqual({ '[Measures].[Amount]': 31, '[Measures].[Fact Count]': 5 });
});

describe('a measure', () => {
  const counting = (sql) =>
    `<Measure name="X" aggregator="count"><MeasureExpression><SQL>${sql}</SQL></MeasureExpression></Measure>`;
  const calculated = (formula, attributes = '', children = '') =>
    `<CalculatedMember name="X" dimension="Measures" formula="${formula}" ${attributes}>${children}</CalculatedMember>`;
  test.each([
    { rule: 'may count the SQL *', rest: counting(' * '), text: '5' },
    { rule: 'may count SQL that starts with DISTINCT', rest: counting(' DISTINCT kind'), text: '2' },
    { rule: 'ignores what follows a complete formula', rest: calculated('([Amount] * 2)) + 1'), text: '62' },
    {
      rule: 'takes formatString before the property FORMAT_STRING',
      rest: calculated('1', 'formatString="0.0"', '<CalculatedMemberProperty name="FORMAT_STRING" value="0.00"/>'),
      text: '1.0',
    },
    { rule: "reads a schema's parameter in any case", rest: calculated("ParamRef('GOAL')"), text: '7' },
  ])('$rule', async ({ rest, text }) => {
    const shared = '<Parameter name="Goal" type="Numeric" defaultValue="7"/>';
    const { engine } = await watch(database(), cubeOf('', { shared, rest }));
    expect((await engine.query('SELECT [Measures].[X] ON 0 FROM C')).cell(0).formatted).toBe(text);
  });
});

test('with caseSensitiveNames, the name of a cube must match in case', async () => {
  const { engine } = await watch(database(), cubeOf(''), { settings: { caseSensitiveNames: true } });
  await expect(engine.query('SELECT FROM c')).rejects.toMatchObject({ code: 'MDX_UNKNOWN_CUBE', suggestions: ['[C]'] });
});

describe('a virtual cube', () => {
  const KIND =
    '<Dimension name="Kind"><Hierarchy hasAll="true"><Level name="L" column="kind"/></Hierarchy></Dimension>';
  const schema = cubeOf(usage('Shop', 'shop_id') + KIND, { shared: SHOPS }).replace(
    '</Schema>',
    `<Cube name="Plan"><Table name="plan"/>${usage('Shop', 'shop_id')}
      <Measure name="Goal" column="goal" aggregator="sum"/>
      <CalculatedMember name="Half" dimension="Measures" formula="[Measures].[Goal] / 2"/>
      <CalculatedMember name="Quarter" dimension="Measures" formula="[Measures].[Half] / 2"/>
    </Cube>
    <VirtualCube name="V">
      <VirtualCubeDimension name="Shop"/><VirtualCubeDimension name="Kind" cubeName="C"/>
      <VirtualCubeMeasure cubeName="C" name="[Measures].[Amount]"/>
      <VirtualCubeMeasure cubeName="Plan" name="[Measures].[Quarter]"/>
    </VirtualCube></Schema>`,
  );

  test.each([
    { rule: 'reads each cube through a common dimension', member: '[Shop].[Brea]', gives: [4, 50] },
    { rule: 'is empty where a dimension does not apply', member: '[Kind].[a]', gives: [3, null] },
  ])('$rule', async ({ member, gives }) => {
    const { engine } = await watch(database(), schema);
    const result = await engine.query(`SELECT {[Amount], [Quarter]} ON 0 FROM V WHERE ${member}`);
    expect([result.cell(0).value, result.cell(1).value]).toEqual(gives);
  });

  test('does not offer the operands of an imported formula', async () => {
    const { values } = await watch(database(), schema, { cube: 'V' });
    await expect(values('[Measures].[Goal]')).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
  });
});

describe('a schema is refused, at the line of the mistake,', () => {
  const calculated = (formula) => `\n<CalculatedMember name="X" dimension="Measures" formula="${formula}"/>\n`;
  test.each([
    { rule: 'for a formula that does not parse', rest: calculated('1 +'), mark: '1 +', code: 'SCHEMA_INVALID_MDX' },
    {
      rule: 'for a formula that does not resolve',
      rest: calculated('[Measures].[Amont]'),
      mark: 'Amont',
      code: 'SCHEMA_INVALID_MDX',
      suggestions: ['[Amount]'],
    },
    {
      rule: 'for a default member that the database lacks',
      dimensions: `\n${over(SHOP, '\n<Level name="L" column="name"/>').replace('hasAll', 'defaultMember="[D].[Nil]" hasAll')}`,
      mark: 'Nil',
      code: 'SCHEMA_INVALID_MDX',
    },
    {
      rule: 'for SQL that is only for other databases',
      dimensions: over(SHOP, `\n${keyed('<SQL dialect="oracle">name</SQL>')}\n`),
      mark: 'oracle',
      code: 'SCHEMA_SQL_DIALECT',
    },
  ])('$rule', async ({ rule: _, dimensions = '', rest, mark, ...error }) => {
    const schema = cubeOf(dimensions, { rest });
    const line = schema.split('\n').findIndex((text) => text.includes(mark)) + 1;
    await expect(watch(database(), schema)).rejects.toMatchObject({ name: 'SchemaError', line, ...error });
  });
});

test("a schema's named set need not suit every cube", async () => {
  const schema = cubeOf('').replace('</Schema>', '<NamedSet name="S" formula="[Elsewhere].Members"/></Schema>');
  const { names } = await watch(database(), schema);
  await expect(names('[S]')).rejects.toMatchObject({ code: expect.stringMatching(/^MDX_UNKNOWN/) });
});

test('a sum that is declared to be a string is still a number', async () => {
  const rest = '<Measure name="Loose" column="amount" aggregator="sum" datatype="String"/>';
  const { values } = await watch(database(), cubeOf('', { rest }));
  expect(await values('{[Measures].[Loose]}')).toEqual({ '[Measures].[Loose]': 31 });
});
