import { openSample, sampleSchema } from '@cubewright/sample';
import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

const settings = { compatibility: 'analysis-services' } as const;

const database = useDatabase(`
  CREATE TABLE shop (id INTEGER, region TEXT, town TEXT, kind TEXT, opened DATE, seen TIMESTAMP, boss INTEGER);
  INSERT INTO shop VALUES
    (1, 'North', 'Ayr', 'Mall', '2024-01-05', '2024-01-05 00:00:00', NULL),
    (2, 'North', 'Wick', 'Kiosk', '2024-02-29', '2024-01-05 09:30:00.25', 1),
    (3, 'South', 'Ayr', 'Kiosk', '2024-02-29', NULL, 1),
    (4, 'South', 'a]b', 'All', '2023-12-31', NULL, 3);
  CREATE TABLE fact AS SELECT id AS shop_id, 1 << id AS amount FROM shop WHERE id < 4`);

const schema = cubeOf(
  `<Dimension name="Shop" foreignKey="shop_id">
    <Hierarchy hasAll="true" primaryKey="id"><Table name="shop"/>
      <Level name="Region" column="region" uniqueMembers="true"/><Level name="Town" column="town"/></Hierarchy>
    <Hierarchy name="Kinds" hasAll="true" primaryKey="id"><Table name="shop"/><Level name="Kind" column="kind"/></Hierarchy>
  </Dimension>
  ${dimensionOf('Day', 'shop', '<Level name="Day" column="opened" type="Date"/><Level name="Seen" column="seen" type="Timestamp"/>')}
  ${dimensionOf('Boss', 'shop', '<Level name="Id" column="id" parentColumn="boss" type="Integer" uniqueMembers="true"/>')}`,
  {
    rest: `<CalculatedMember name="Days" dimension="Measures" formula="[Day].[Day].Members.Count"/>`,
  },
).replace(
  '</Schema>',
  `<Role name="North"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
    <HierarchyGrant hierarchy="[Shop]" access="custom" rollupPolicy="partial">
      <MemberGrant member="[Shop].[North]" access="all"/></HierarchyGrant></CubeGrant></SchemaGrant></Role></Schema>`,
);

const open = () => watch(database(), schema, { settings });

describe('unique names', () => {
  test.each([
    { old: '[Shop].[North]', name: '[Shop].[Shop].[Region].&[North]', amount: 6 },
    { old: '[Shop].[South].[Ayr]', name: '[Shop].[Shop].[Town].&[Ayr]&[South]', amount: 8 },
    { old: '[Shop].[South].[a]]b]', name: '[Shop].[Shop].[Town].&[a]]b]&[South]', amount: null },
    { old: '[Shop].[All Shops]', name: '[Shop].[Shop].[All Shops]', amount: 14 },
    { old: '[Shop].[All]', name: '[Shop].[Shop].[All Shops]', amount: 14 },
    { old: '[Shop.Kinds].[All]', name: '[Shop].[Kinds].[Kind].&[All]', amount: null },
    { old: '[Shop.Kinds].[All Shop.Kindss]', name: '[Shop].[Kinds].[All Shop.Kindss]', amount: 14 },
    { old: '[Day].[Day].[2024-02-29]', name: '[Day].[Day].[Day].&[2024-02-29T00:00:00]', amount: 12 },
    {
      old: '[Day].[2024-01-05].FirstChild',
      name: '[Day].[Day].[Seen].&[2024-01-05T00:00:00]&[2024-01-05T00:00:00]',
      amount: 2,
    },
    {
      old: '[Day].[2024-02-29].[2024-01-05 09:30:00.25]',
      name: '[Day].[Day].[Seen].&[2024-01-05T09:30:00.250]&[2024-02-29T00:00:00]',
      amount: 4,
    },
    { old: '[Day].[2024-02-29].[#null]', name: '[Day].[Day].[Seen].&[#null]&[2024-02-29T00:00:00]', amount: 8 },
    { old: '[Boss].[1].[3]', name: '[Boss].[Boss].[Id].&[3]', amount: 8 },
    { old: '[Boss].[1].DataMember', name: '[Boss].[Boss].[Id].&[1].DataMember', amount: 2 },
  ])('$old is $name, and either finds it', async ({ old, name, amount }) => {
    for (const written of [old, name]) expect(await (await open()).values(`{${written}}`)).toEqual({ [name]: amount });
  });

  test('a name of both a hierarchy and a level is the hierarchy in a query, and the level in the schema', async () => {
    const { names, values } = await open();
    expect(await names('[Day].[Day].Members')).toHaveLength(1 + 3 + 4);
    expect(await values('{[Measures].[Days]}')).toEqual({ '[Measures].[Days]': 3 });
  });

  test('a role holds, under either name', async () => {
    const { engine } = await open();
    const ask = (member) => engine.query(`SELECT ${member} ON 0 FROM C`, { role: 'North' });
    expect((await ask('[Shop].[Shop].[All]')).cell(0).value).toBe(6);
    await expect(ask('[Shop].[Shop].[Region].&[South]')).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
  });
});

test('a query may ask that missing members be ignored', async () => {
  const { engine } = await open();
  const mdx = 'SELECT {[Shop].[West], [Shop].[North]} ON 0 FROM C';
  expect((await engine.query(mdx, { ignoreMissingMembers: true })).cellCount).toBe(1);
  await expect(engine.query(mdx)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
});

test('a grant of [All] is of a member of that name, and never of everything', async () => {
  const lenient = { ...settings, ignoreInvalidMembers: true };
  const { engine } = await watch(database(), schema.replace('[Shop].[North]', '[Shop].[All]'), { settings: lenient });
  const asked = engine.query('SELECT [Shop].[South] ON 0 FROM C', { role: 'North' });
  await expect(asked).rejects.toMatchObject({ code: expect.stringMatching(/^MDX_UNKNOWN_/) });
});

describe('the hierarchies of one dimension', () => {
  const namesIn = async ({ engine }, rest) =>
    (await engine.query(`SELECT ${rest}`)).axes[0].tuples.map((tuple) => tuple.map(({ name }) => name).join(' '));
  const KINDS = '[Shop.Kinds].[Kind].Members';
  const NORTH = ['Kiosk', 'Mall'];
  const EVERY = ['All', 'Kiosk', 'Mall'];

  test.each([
    { rest: `EXISTING ${KINDS} ON 0 FROM C WHERE [Shop].[North]`, usual: NORTH, gives: NORTH },
    { rest: `EXISTING ${KINDS} ON 0 FROM C WHERE {[North].[Ayr], [North].[Wick]}`, usual: NORTH, gives: NORTH },
    { rest: `${KINDS} ON 0 FROM C WHERE [Shop].[North]`, usual: EVERY, gives: NORTH },
    { rest: `${KINDS} ON 0 FROM (SELECT [Shop].[South] ON 0 FROM C)`, usual: EVERY, gives: ['All', 'Kiosk'] },
    { rest: `Exists(${KINDS}, {[Shop].[North]}) ON 0 FROM C`, usual: EVERY, gives: NORTH },
    {
      rest: `{[Shop].[South]} * {[Boss].[1]} * ${KINDS} ON 0 FROM C`,
      usual: EVERY.map((kind) => `South 1 ${kind}`),
      gives: ['South 1 All', 'South 1 Kiosk'],
    },
  ])('$rest', async ({ rest, usual, gives }) => {
    expect(await namesIn(await watch(database(), schema), rest)).toEqual(usual);
    expect(await namesIn(await open(), rest)).toEqual(gives);
  });
});

describe('on the sample', () => {
  const sample = useDatabase(() => openSample({ size: 500 }));

  test('a day has its date as its value, and a calendar relates its months to its weeks', async () => {
    const { engine } = await watch(sample(), sampleSchema);
    const answer = async (cube, formula, slicer) =>
      (
        await engine.query(`WITH MEMBER Measures.X AS ${formula} SELECT Measures.X ON 0 FROM ${cube} WHERE ${slicer}`)
      ).cell(0).value;
    const february = '[Time].[2024].[Q1].[Feb]';
    expect(await answer('Sales', '[Time].LastChild.MemberValue', february)).toEqual(new Date('2024-02-29'));
    expect(await answer('Sales', 'Count(EXISTING [Time.Weekly].[Week].Members)', february)).toBe(5);
    expect(await answer('Trends', '[Date].LastChild.MemberValue', '[Date].[2024-02]')).toEqual(new Date('2024-02-29'));
    // Thursday 1 February 2024 is in week 5, and Thursday the 29th in week 9.
    expect(await answer('Trends', 'Count(EXISTING [Date.Weekly].[Week].Members)', '[Date].[2024-02]')).toBe(5);
  }, 60_000);

  test('the names of members differ, and lead an engine with empty caches back to them', async () => {
    const { engine } = await watch(sample(), sampleSchema, { settings });
    const { engine: cold } = await watch(sample(), sampleSchema, { settings });
    const seen = new Set();
    for (const cube of await engine.cubes()) {
      for (const { uniqueName: level } of cube.levels.filter(({ uniqueName }) => !seen.has(uniqueName))) {
        seen.add(level);
        const namesIn = async (asked, set) =>
          (await asked.query(`SELECT {} ON 0, ${set} ON 1 FROM ${cube.uniqueName}`)).axes[1].tuples.map(
            ([member]) => `${member.uniqueName}\t${member.name}`,
          );
        const all = await namesIn(engine, `${level}.Members`);
        expect(new Set(all.map((each) => each.split('\t')[0])).size).toBe(all.length);
        const last = all.slice(-3);
        expect(await namesIn(cold, `{${last.map((each) => each.split('\t')[0])}}`)).toEqual(last);
      }
    }
  }, 120_000);
});
