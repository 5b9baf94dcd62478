import { createEngine } from '@cubewright/rolap';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useSample } from '../../test/client.ts';

const sample = useSample();
const SALES = { CUBE_NAME: 'Sales' };
const Q1 = '[Time].[2024].[Q1]';

test('every rowset that is listed answers, with its columns in their declared order', async () => {
  const client = sample.client();
  const names = (await client.discover('DISCOVER_SCHEMA_ROWSETS')).column('SchemaName');
  expect(names).toHaveLength(25);
  for (const name of names) {
    const answer = await client.discover(name!, { ...SALES, HIERARCHY_UNIQUE_NAME: '[Store]' });
    const declared = answer.all('element').map(({ attributes }) => attributes.field);
    expect(answer.rows.length > 0, name).toBe(!/KPIS|ACTIONS/.test(name!));
    for (const row of answer.rows) expect(Object.keys(row), name).toEqual(declared.filter((each) => each! in row));
  }
});

describe('restrictions', () => {
  // biome-ignore format: a table
  test.each([
    { rule: 'a name is matched in any case', rowset: 'CUBES', given: { CUBE_NAME: 'sales' }, column: 'CUBE_NAME', values: ['Sales'] },
    { rule: 'several values are alternatives', rowset: 'CUBES', given: { CUBE_NAME: ['Sales', 'Business', 'SALES'] }, column: 'CUBE_TYPE', values: ['CUBE', 'VIRTUAL CUBE'] },
    { rule: 'a name that matches nothing gives no rows', rowset: 'LEVELS', given: { CUBE_NAME: 'Nothing' }, column: 'LEVEL_NAME', values: [] },
    { rule: 'so does such a catalog', rowset: 'CUBES', given: { CATALOG_NAME: 'Nothing' }, column: 'CUBE_NAME', values: [] },
    { rule: 'a blank one is none', rowset: 'CUBES', given: { ...SALES, SCHEMA_NAME: '' }, column: 'CUBE_NAME', values: ['Sales'] },
    { rule: 'an unknown one is ignored', rowset: 'CUBES', given: { ...SALES, COLOUR: 'red' }, column: 'CUBE_NAME', values: ['Sales'] },
    { rule: 'a source is a set of bits', rowset: 'CUBES', given: { ...SALES, CUBE_SOURCE: 3 }, column: 'CUBE_NAME', values: ['Sales'] },
    { rule: 'no cube is a dimension', rowset: 'CUBES', given: { CUBE_SOURCE: 2 }, column: 'CUBE_NAME', values: [] },
    { rule: 'a blank cube has the shared dimensions', rowset: 'DIMENSIONS', given: { CUBE_NAME: '' }, column: 'DIMENSION_NAME', values: ['Customer', 'Product', 'Store', 'Tag', 'Time'] },
    { rule: 'hidden measures are left out', rowset: 'MEASURES', given: { CUBE_NAME: 'Inventory', MEASURE_NAME: 'Stock Units' }, column: 'MEASURE_NAME', values: [] },
    { rule: 'unless they are asked for', rowset: 'MEASURES', given: { CUBE_NAME: 'Inventory', MEASURE_NAME: ['Stock Units', 'Units Received'], MEASURE_VISIBILITY: 2 }, column: 'MEASURE_NAME', values: ['Stock Units'] },
    { rule: 'a level has its properties', rowset: 'PROPERTIES', given: { ...SALES, LEVEL_UNIQUE_NAME: '[Store].[Store]' }, column: 'DATA_TYPE', values: ['3', '7', '11'] },
    { rule: 'cell properties are of every cube', rowset: 'PROPERTIES', given: { ...SALES, PROPERTY_TYPE: 2, PROPERTY_NAME: 'VALUE' }, column: 'PROPERTY_NAME', values: ['VALUE'] },
    { rule: 'time levels have their types', rowset: 'LEVELS', given: { ...SALES, HIERARCHY_UNIQUE_NAME: '[Time]' }, column: 'LEVEL_TYPE', values: ['1', '20', '68', '132', '516'] },
    { rule: "the schema's set is listed only in the cubes that it fits", rowset: 'SETS', given: { CUBE_NAME: ['Sales', 'Exchange'], SET_NAME: 'Instruments' }, column: 'CUBE_NAME', values: ['Sales'] },
    { rule: 'a set is named without brackets', rowset: 'SETS', given: { ...SALES, SET_NAME: 'Best Sellers' }, column: 'DIMENSIONS', values: ['[Product]'] },
  ])('$rule', async ({ rowset, given, column, values }) => {
    expect((await sample.client().discover(`MDSCHEMA_${rowset}`, given)).column(column)).toEqual(values);
  });

  test('bits that are no number are refused', async () => {
    expect((await sample.client().discover('MDSCHEMA_CUBES', { CUBE_SOURCE: 'x' })).fault).toBe(
      'XMLA_INVALID_RESTRICTION',
    );
  });
});

describe('members', () => {
  test.each([
    { relatives: 'children', op: 1, names: ['Jan', 'Feb', 'Mar'] },
    { relatives: 'siblings', op: 2, names: ['Q2', 'Q3', 'Q4'] },
    { relatives: 'parent', op: 4, names: ['2024'] },
    { relatives: 'self', op: 8, names: ['Q1'] },
    { relatives: 'ancestors', op: 32, names: ['All Time', '2024'] },
    { relatives: 'ancestors, parent and self, each once', op: 44, names: ['All Time', '2024', 'Q1'] },
  ])('TREE_OP $op gives the $relatives', async ({ op, names }) => {
    const answer = await sample
      .client()
      .discover('MDSCHEMA_MEMBERS', { ...SALES, MEMBER_UNIQUE_NAME: Q1, TREE_OP: op });
    expect(answer.column('MEMBER_NAME')).toEqual(names);
  });

  test('the descendants of a quarter are its months and days', async () => {
    const answer = await sample
      .client()
      .discover('MDSCHEMA_MEMBERS', { ...SALES, MEMBER_UNIQUE_NAME: Q1, TREE_OP: 16 });
    expect(answer.rows).toHaveLength(3 + 31 + 29 + 31);
  });

  test('many are found at once, and what is no member is passed over', async () => {
    const names = [Q1, '[Time].[1066]', '[[', '[Measures].[Profit]'];
    expect(
      (await sample.client().discover('MDSCHEMA_MEMBERS', { ...SALES, MEMBER_UNIQUE_NAME: names })).rows,
    ).toMatchObject([
      { LEVEL_NUMBER: '2', CHILDREN_CARDINALITY: '3', PARENT_UNIQUE_NAME: '[Time].[2024]', MEMBER_TYPE: '1' },
      { MEMBER_NAME: 'Profit', MEMBER_TYPE: '4', PARENT_COUNT: '0' },
    ]);
  });

  test('a level has as many as its table, and says so', async () => {
    const level = { ...SALES, LEVEL_UNIQUE_NAME: '[Product].[Product]' };
    const count = await sample.sql('select count(*) from product');
    expect((await sample.client().discover('MDSCHEMA_LEVELS', level)).column('LEVEL_CARDINALITY')).toEqual([
      `${count}`,
    ]);
    expect((await sample.client().discover('MDSCHEMA_MEMBERS', level)).rows).toHaveLength(count);
  });
});

test('a schema may translate captions and state a size, and a huge level is counted without being read', async () => {
  await sample.database.execute('create table many as select range % 3 as k, range as id from range(60000)');
  const schema = `<Schema name="S"><Cube name="C">
    <Annotations><Annotation name="caption.de">Würfel</Annotation></Annotations><Table name="many"/>
    <Dimension name="D"><Hierarchy hasAll="true">
      <Level name="K" column="k" approxRowCount="7"/><Level name="Id" column="id"/>
    </Hierarchy></Dimension>
    <Measure name="N" column="id" aggregator="count"/></Cube></Schema>`;
  const engine = await createEngine({ schema, database: sample.database, settings: { maxMembers: 10_000 } });
  onTestFinished(() => engine.close());
  const client = sample.client({ catalogs: { S: engine } });

  const cubes = await client.discover('MDSCHEMA_CUBES', {}, { properties: { LocaleIdentifier: 'de_AT' } });
  expect(cubes.column('CUBE_CAPTION')).toEqual(['Würfel']);
  const levels = await client.discover('MDSCHEMA_LEVELS', { HIERARCHY_UNIQUE_NAME: '[D]' });
  expect(levels.column('LEVEL_CARDINALITY')).toEqual(['1', '7', '60000']);
});

describe('$system queries', () => {
  const CUBE = '<Parameter><Name>CubeName</Name><Value>Sales</Value></Parameter>';
  const FROM = 'FROM $system.mdschema_measures WHERE [CUBE_NAME] = @CubeName';

  // biome-ignore format: a table
  test.each([
    { sql: `SELECT [MEASURE_NAME] ${FROM} AND [MEASURE_IS_VISIBLE] AND MEASURE_AGGREGATOR = 127`, names: ['Profit', 'Margin'] },
    { sql: `SELECT MEASURE_NAME FROM $system.mdschema_measures WHERE CUBE_NAME = 'Stock' AND (MEASURE_AGGREGATOR = 14 OR MEASURE_AGGREGATOR = 9) ORDER BY MEASURE_NAME`, names: ['Closing', 'Last Day', 'Only Count'] },
    { sql: `select top 2 measure_name ${FROM} order by measure_name desc;`, names: ['Units', 'Revenue'] },
    { sql: `SELECT * ${FROM} AND (MEASURE_NAME = 'cost' OR NOT MEASURE_NAME <> 'Lines')`, names: ['Cost', 'Lines'] },
    { sql: `SELECT DISTINCT MEASURE_NAME FROM $SYSTEM.MDSCHEMA_MEASURES WHERE MEASURE_NAME = 'Revenue'`, names: ['Revenue'] },
  ])('$sql', async ({ sql, names }) => {
    expect((await sample.client().execute(sql, { parameters: CUBE })).column('MEASURE_NAME')).toEqual(names);
  });

  test.each([
    { sql: 'SELECT * FROM $system.nothing', fault: 'XMLA_UNKNOWN_ROWSET' },
    { sql: 'SELECT nothing FROM $system.mdschema_cubes', fault: 'XMLA_UNKNOWN_COLUMN' },
    { sql: `SELECT * ${FROM}`, fault: 'XMLA_MISSING_PARAMETER' },
    { sql: 'SELECT * FROM $system.mdschema_cubes GROUP BY 1', fault: 'XMLA_INVALID_SYSTEM_QUERY' },
    { sql: 'SELECT * FROM $system.mdschema_cubes WHERE Len(CUBE_NAME)', fault: 'XMLA_INVALID_SYSTEM_QUERY' },
  ])('$sql gives $fault', async ({ sql, fault }) => {
    expect((await sample.client().execute(sql)).fault).toBe(fault);
  });
});
