import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';
import { settingsFromProperties } from '../index.ts';

const database = useDatabase(`
  CREATE TABLE kind (id INTEGER, family TEXT, name TEXT);
  INSERT INTO kind VALUES (1, 'Food', 'Fruit'), (2, 'Food', 'Nuts'), (3, 'Tools', 'Saws'), (4, NULL, 'Misc');
  CREATE TABLE item (id INTEGER, kind_id INTEGER, name TEXT, size INTEGER);
  INSERT INTO item VALUES (1, 1, 'Apple', 5), (2, 1, 'Pear', NULL), (3, 4, NULL, 5), (4, 1, 'nil', 5);
  CREATE TABLE fact AS SELECT id AS item_id, 1 << id AS amount FROM item`);

const schema = cubeOf(`
  <Dimension name="I" foreignKey="item_id"><Hierarchy hasAll="true" primaryKey="id" primaryKeyTable="item">
    <Join leftKey="kind_id" rightKey="id"><Table name="item"/><Table name="kind"/></Join>
    <Level name="Family" table="kind" column="family"/>
    <Level name="Kind" table="kind" column="name"/>
    <Level name="Item" table="item" column="id" nameColumn="name" type="Integer"/>
  </Hierarchy></Dimension>
  <Dimension name="S" foreignKey="item_id"><Hierarchy hasAll="true" primaryKey="id"><Table name="item"/>
    <Level name="Size" column="size" type="Integer"/>
  </Hierarchy></Dimension>`);

const withProperty = (name, value) =>
  watch(database(), schema, { settings: settingsFromProperties({ [name]: value }) });
const cellOf = async ({ engine }, formula) =>
  (await engine.query(`WITH MEMBER Measures.X AS ${formula} SELECT Measures.X ON 0 FROM C`)).cell(0).value;

describe('NullMemberRepresentation', () => {
  const open = () => withProperty('mondrian.olap.NullMemberRepresentation', 'nil');

  test.each([
    { rule: 'names a NULL key', set: '[S].Children', gives: { '[S].[nil]': 4, '[S].[5]': 26 } },
    { rule: 'finds it', set: '[S].[nil]', gives: { '[S].[nil]': 4 } },
    { rule: 'finds it in any case', set: '[S].[NIL]', gives: { '[S].[nil]': 4 } },
    { rule: 'names a NULL name', set: '[I].[nil].[Misc].[nil]', gives: { '[I].[nil].[Misc].[nil]': 8 } },
    {
      rule: 'hides no member of that name',
      set: '[I].[Food].[Fruit].[nil]',
      gives: { '[I].[Food].[Fruit].[nil]': 16 },
    },
  ])('$rule', async ({ set, gives }) => {
    expect(await (await open()).values(set)).toEqual(gives);
  });

  test('names the null member, and replaces #null', async () => {
    const watched = await open();
    expect(await cellOf(watched, '[S].DefaultMember.Parent.UniqueName')).toBe('[S].[nil]');
    await expect(watched.names('[S].[#null]')).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
  });
});

describe('FilterChildlessSnowflakeMembers', () => {
  const open = (isOn) => withProperty('mondrian.rolap.FilterChildlessSnowflakeMembers', isOn);
  const STOCKED = { '[I].[#null].[Misc]': 8, '[I].[Food].[Fruit]': 22 };

  test('on, leaves out the members without a row in every table', async () => {
    expect(await (await open(true)).values('[I].[Kind].Members')).toEqual(STOCKED);
  });

  test.each([
    '{}',
    '[I].[Item].Members',
    'Descendants([I].[Food], [I].[Item])',
    '[I].[Food].[Fruit].[Pear]',
    '[I].[Tools].[Saws]',
  ])('off, keeps them, also after reading %s', async (before) => {
    const { names, values } = await open(false);
    await names(before);
    expect(await values('[I].[Kind].Members')).toEqual({
      ...STOCKED,
      '[I].[Food].[Nuts]': null,
      '[I].[Tools].[Saws]': null,
    });
    expect(await names('[I].[Tools].[Saws].Children')).toEqual([]);
    expect(await names('[I].[Item].Members')).toHaveLength(4);
  });
});

describe('iterationLimit', () => {
  const open = (limit) => withProperty('mondrian.rolap.iterationLimit', limit);
  const EIGHT = '[I].[Item].Members * [S].Children';

  test.each([
    { formula: `Sum(${EIGHT}, Measures.Amount)`, gives: 30 },
    { formula: `Aggregate(${EIGHT}, Measures.Amount)`, gives: 30 },
    { formula: `Max(${EIGHT}, Measures.Amount)`, gives: 16 },
    { formula: 'Sum([I].[Item].Members, Sum([S].Children, Measures.Amount))', gives: 30 },
  ])('counts eight in $formula', async ({ formula, gives }) => {
    expect(await cellOf(await open(8), `${formula} + 0 * ${formula}`)).toBe(gives);
    await expect(cellOf(await open(7), formula)).rejects.toMatchObject({ code: 'LIMIT_ITERATIONS' });
  });

  test('does not count Count or Filter', async () => {
    expect(await cellOf(await open(1), `Count(Filter(${EIGHT}, Measures.Amount > 0))`)).toBe(4);
  });
});

describe('a refusal names the setting that was given', () => {
  test.each([
    { settings: { maxStatementLength: 9 }, mdx: 'SELECT FROM C', code: 'LIMIT_STATEMENT_LENGTH' },
    { settings: { maxStatementTokens: 2 }, mdx: 'SELECT FROM C', code: 'LIMIT_STATEMENT_LENGTH' },
    { settings: { maxNestingDepth: 4 }, mdx: 'SELECT {{{{{}}}}} ON 0 FROM C', code: 'LIMIT_NESTING_DEPTH' },
    { settings: { maxNestingDepth: 4 }, mdx: 'SELECT StrToSet("{{{{{}}}}}") ON 0 FROM C', code: 'LIMIT_NESTING_DEPTH' },
    { settings: { maxLoadPasses: 1 }, mdx: 'SELECT [S].[5] ON 0 FROM C', code: 'LIMIT_LOAD_PASSES' },
    {
      settings: { maxPatternLength: 2 },
      mdx: 'SELECT Filter([S].Members, "a" MATCHES "a|b") ON 0 FROM C',
      code: 'LIMIT_PATTERN_LENGTH',
    },
    {
      settings: { maxQueryBytes: 1e7 },
      mdx: 'SELECT Filter([S].Members, Space(9e6) = "") ON 0 FROM C',
      code: 'LIMIT_MEMORY',
    },
    { settings: { maxSchemaSize: 99 }, code: 'LIMIT_SCHEMA_SIZE' },
    { settings: { maxSchemaNodes: 9 }, code: 'LIMIT_SCHEMA_SIZE' },
    { settings: { maxSchemaDepth: 2 }, code: 'LIMIT_SCHEMA_DEPTH' },
  ])('$settings', async ({ settings, mdx, code }) => {
    const answer = watch(database(), schema, { settings }).then(({ engine }) => engine.query(mdx));
    await expect(answer).rejects.toMatchObject({ code, message: expect.stringContaining(Object.keys(settings)[0]!) });
  });
});
