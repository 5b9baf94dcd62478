import { openDatabase } from '@cubewright/dialects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`
  CREATE TABLE item (id INTEGER, name VARCHAR, lone VARCHAR);
  INSERT INTO item VALUES (1, NULL, 'a'), (2, '#null', '#null'), (3, '\\#null', 'a'), (4, 'two' || chr(10) || 'lines', 'a'),
    (5, 'two' || chr(13) || chr(10) || '[lines]', 'a'), (6, 'All', 'a');
  CREATE TABLE word (id INTEGER, name VARCHAR);
  INSERT INTO word VALUES (1, 'Zebra'), (2, 'Élan'), (3, 'apple'), (4, 'Fig');
  CREATE TABLE fact AS SELECT id AS item_id, id AS word_id, 1 << id AS amount FROM item`);

describe('every member is found by its own unique name', () => {
  test.each([
    { rule: 'names that are keys', level: 'column="name"' },
    { rule: 'a name column', level: 'column="id" nameColumn="name" type="Integer"' },
    { rule: 'an All member named like its level', level: 'column="name"', all: '(All)' },
    { rule: 'names made of keys', level: 'column="name"', settings: { compatibility: 'analysis-services' } },
  ])('$rule', async ({ level, all = 'All', settings }) => {
    const dimension = dimensionOf('D', 'item', `<Level name="L" ${level}/>`);
    const schema = cubeOf(dimension.replace('hasAll', `allMemberName="${all}" hasAll`));
    const open = () => watch(database(), schema, { settings });
    const warm = await open();
    const amounts = await warm.values('[D].Members');
    expect(Object.values(amounts).sort((a, b) => a - b)).toEqual([2, 4, 8, 16, 32, 64, 126]);
    for (const [name, amount] of Object.entries(amounts)) {
      expect(await warm.values(`{${name}}`)).toEqual({ [name]: amount });
      expect(await (await open()).values(`{${name}}`)).toEqual({ [name]: amount });
    }
  });

  test('the text #null keeps its caption, and answers to that name where there is no NULL', async () => {
    const { engine } = await watch(database(), cubeOf(dimensionOf('D', 'item', '<Level name="L" column="lone"/>')));
    const result = await engine.query('SELECT [D].[#null] ON 0 FROM C');
    expect([result.axes[0].tuples[0][0].caption, result.cell(0).value]).toEqual(['#null', 4]);
  });
});

describe('the All member of a renamed usage', () => {
  // The names are Mondrian's.
  test.each([
    { own: 'Words', usage: 'U', all: '[U.Words].[All Wordss]', former: '[U.Words].[All U.Wordss]' },
    { own: 'U', usage: 'U', all: '[U].[All U.Us]', former: '[U].[All Us]' },
    { own: 'H', usage: 'U', all: '[U.H].[All U.Hs]', former: '[U.H].[All]' },
    { own: 'H', usage: 'U', ssasNaming: true, all: '[U].[H].[All Hs]', former: '[U].[All Hs]' },
    { usage: 'U', ssasNaming: true, all: '[U].[All Wordss]', former: '[U].[All Us], [U].[Words].[All Wordss]' },
  ])('is $all, and $former finds it', async ({ own, usage, ssasNaming, all, former }) => {
    const shared = `<Dimension name="Words"><Hierarchy ${own ? `name="${own}"` : ''} hasAll="true" primaryKey="id">
      <Table name="word"/><Level name="L" column="name"/></Hierarchy></Dimension>`;
    const schema = cubeOf(`<DimensionUsage name="${usage}" source="Words" foreignKey="word_id"/>`, { shared });
    const { names } = await watch(database(), schema, { settings: { ssasNaming } });
    expect(await names(`Distinct({${all}, ${former}})`)).toEqual([all]);
  });
});

const ORDERED = cubeOf(
  dimensionOf('Key', 'word', '<Level name="L" column="name"/>') +
    dimensionOf(
      'Ordinal',
      'word',
      '<Level name="L" column="id" nameColumn="name" ordinalColumn="name" type="Integer"/>',
    ),
);
const lastSegments = (names) => names.map((name) => /\[([^[]*)\]$/.exec(name)[1]).join(' ');

async function expectOrder(database, collation, expected) {
  for (const set of [
    '[D].[L].Members',
    '[D].Children',
    'Hierarchize({[D].[Zebra], [D].[Fig], [D].[Élan], [D].[apple]})',
  ]) {
    for (const dimension of ['[Key]', '[Ordinal]']) {
      const { names } = await watch(database, ORDERED, { settings: { collation } });
      expect(lastSegments(await names(set.replaceAll('[D]', dimension)))).toBe(expected);
    }
  }
}

describe('text orders members', () => {
  test('by code unit in an ordinal column, and without regard to case in a key', async () => {
    const { names } = await watch(database(), ORDERED);
    expect(lastSegments(await names('[Ordinal].[L].Members'))).toBe('Fig Zebra apple Élan');
    expect(lastSegments(await names('[Key].[L].Members'))).toBe('apple Fig Zebra Élan');
  });

  test('as a language does', () => expectOrder(database(), 'fr-FR', 'apple Élan Fig Zebra'));

  test.each([
    { collate: 'NOACCENT.NOCASE', expected: 'apple Élan Fig Zebra' },
    { collate: 'NOACCENT', expected: 'Élan Fig Zebra apple' },
  ])('as the database does, under $collate', async ({ collate, expected }) => {
    const own = await openDatabase('duckdb::memory:');
    onTestFinished(() => own.close());
    await own.execute(`CREATE TABLE word (id INTEGER, name VARCHAR COLLATE ${collate})`);
    await own.execute(`INSERT INTO word VALUES (1, 'Zebra'), (2, 'Élan'), (3, 'apple'), (4, 'Fig')`);
    await own.execute('CREATE TABLE fact AS SELECT id AS word_id, 1 AS amount FROM word');
    await expectOrder(own, 'database', expected);
  });

  test('an unknown collation is refused', () =>
    expect(watch(database(), ORDERED, { settings: { collation: 'fr_FR.utf8' } })).rejects.toMatchObject({
      code: 'CONFIG_INVALID_SETTING',
    }));
});

const postgres = process.env.CUBEWRIGHT_TEST_POSTGRES_URL;

describe('a name with padding', () => {
  const grant = `<Role name="R"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
    <HierarchyGrant hierarchy="[Key]" access="custom"><MemberGrant member="[Key].[Fig   ]" access="all"/></HierarchyGrant>
    </CubeGrant></SchemaGrant></Role></Schema>`;

  test('finds its member in a query and in a role', async () => {
    const { engine, values } = await watch(database(), ORDERED.replace('</Schema>', grant));
    expect(await values('[Key].[Fig   ]')).toEqual({ '[Key].[Fig]': 16 });
    expect(await values('[Key].[L].&[Fig   ]')).toEqual({ '[Key].[Fig]': 16 });
    const result = await engine.query('SELECT [Key].[L].Members ON 0 FROM C', { role: 'R' });
    expect(result.axes[0].tuples.map(([{ name }]) => name)).toEqual(['Fig']);
  });

  test.runIf(postgres)('equals the name of a member of a CHAR(n) column, and of no other', async () => {
    const own = await openDatabase(postgres);
    onTestFinished(() => own.close());
    const rows = (type) =>
      `<View alias="word"><SQL dialect="generic">SELECT 1 AS id, cast('Fig' AS ${type}) AS name</SQL></View>`;
    const facts = '<View alias="fact"><SQL dialect="generic">SELECT 1 AS word_id, 1 AS amount</SQL></View>';
    const matching = async (type) => {
      const schema = ORDERED.replaceAll('<Table name="word"/>', rows(type)).replace('<Table name="fact"/>', facts);
      return (await watch(own, schema)).names('Filter([Key].[L].Members, [Key].CurrentMember.Name = "Fig   ")');
    };
    expect([await matching('char(6)'), await matching('text')]).toEqual([['[Key].[Fig]'], []]);
  });
});
