import { describe, expect, test, vi } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';
import { LevelMembers } from './level-members.ts';

// Shopper n lives in town n % 30 and spends n % 1000, unless n is a multiple of 7. Shopper 6000 has facts and no row.
// The words have long starts in common, differ in case, lie outside ASCII, repeat, and are sometimes NULL.
const database = useDatabase(`
  CREATE TABLE shopper AS SELECT CAST(n AS INTEGER) AS id, 'Town ' || (n % 30 + 10) AS town,
    ['', 'a', 'A', 'Émile ', '東', repeat('long ', 14), 'Longer than a digit '][n % 7 + 1] || (n * 7919 % 6007) AS code,
    CASE WHEN n % 11 > 0 THEN ['', 'b', 'B', 'Ça ', repeat('long ', 14)][n % 5 + 1] || (n % 13) END AS word,
    CASE WHEN n % 17 > 0 THEN CAST(n * 31 % 50 - 25 AS INTEGER) END AS place FROM range(6000) AS r(n);
  CREATE TABLE fact AS SELECT CAST(n AS INTEGER) AS shopper_id, CAST(n % 1000 AS INTEGER) AS amount
    FROM range(6001) AS r(n), range(2) WHERE n % 7 > 0`);

const TOWN = '<Level name="Town" column="town" uniqueMembers="true"/>';
const ID = '<Level name="Id" column="id" type="Integer" uniqueMembers="true"/>';
const schemaOf = (levels) => cubeOf(dimensionOf('Shopper', 'shopper', levels));
const ALL = '[Shopper].[Id].Members';

async function sqlValues(sql) {
  return (await database().execute(sql)).rows.map(([value]) => Number(value));
}

describe('a level that is kept as columns', () => {
  test.each([
    { rule: 'numbers', level: 'column="id" type="Integer"' },
    { rule: 'texts', level: 'column="code"' },
    { rule: 'an ordinal of texts', level: 'column="id" type="Integer" ordinalColumn="word"' },
    { rule: 'an ordinal of numbers, then texts', level: 'column="code" ordinalColumn="place"' },
    { rule: 'a collation', level: 'column="code"', collation: 'sv' },
  ])('has the order of one that is listed, by $rule', async ({ level, collation = '' }) => {
    const schema = schemaOf(`${TOWN}<Level name="Id" ${level}/>`);
    const listed = await watch(database(), schema, { settings: { columnarLevels: false, collation } });
    const columnar = await watch(database(), schema, { settings: { collation } });
    for (const set of [ALL, '[Shopper].[Town 13].Children']) {
      expect(await columnar.names(set)).toEqual(await listed.names(set));
    }
  });

  const SPENT =
    'SELECT id, town, sum(amount) AS spent FROM shopper LEFT JOIN fact ON id = shopper_id GROUP BY id, town';
  test.each([
    { mdx: `Count(${ALL})`, sql: 'count(*)' },
    { mdx: `Count(Filter(${ALL}, [Measures].[Amount] > 900))`, sql: 'count(CASE WHEN spent > 900 THEN 1 END)' },
    { mdx: `Avg(${ALL}, [Measures].[Amount])`, sql: 'sum(spent) * 1e0 / count(spent)' },
    {
      mdx: `Sum(Filter(${ALL}, [Measures].[Amount] < 500), [Measures].[Amount])`,
      sql: 'sum(CASE WHEN spent < 500 THEN spent END)',
    },
  ])('gives $mdx, and makes few members', async ({ mdx, sql }) => {
    const { engine } = await watch(database(), schemaOf(TOWN + ID));
    const made = vi.spyOn(LevelMembers.prototype, 'add');
    const result = await engine.query(`WITH MEMBER [Measures].[X] AS ${mdx} SELECT [Measures].[X] ON 0 FROM C`);
    expect(result.cell(0).value).toBeCloseTo((await sqlValues(`SELECT ${sql} FROM (${SPENT}) AS t`))[0], 9);
    expect(made.mock.calls.length).toBeLessThan(100);
    made.mockRestore();
  });

  test('is counted by its keys alone', async () => {
    const { engine, sent } = await watch(database(), schemaOf(TOWN + ID), { settings: { columnarLevels: 'always' } });
    const countWhere = async (condition) => {
      const mdx = `WITH MEMBER [Measures].[X] AS Filter(${ALL}, ${condition}).Count SELECT [Measures].[X] ON 0 FROM C`;
      return (await engine.query(mdx)).cell(0).value;
    };
    const [few] = await sqlValues(`SELECT count(*) FROM (${SPENT}) AS t WHERE spent < 900`);
    expect(await countWhere('[Measures].[Amount] < 900')).toBe(few);
    expect(await countWhere('NOT [Measures].[Amount] < 900')).toBe(6000 - few);
    expect(sent.filter(({ sql }) => sql.includes('town'))).toEqual([]);
  });

  test('is counted by its members where a condition needs more than cells', async () => {
    const { engine } = await watch(database(), schemaOf(TOWN + ID));
    const kept = `Filter(${ALL}, [Measures].[Amount] > 900 AND [Shopper].CurrentMember.Parent.Name = "Town 11")`;
    const result = await engine.query(`WITH MEMBER [Measures].[X] AS Count(${kept}) SELECT [Measures].[X] ON 0 FROM C`);
    const [count] = await sqlValues(`SELECT count(*) FROM (${SPENT}) AS t WHERE spent > 900 AND town = 'Town 11'`);
    expect(result.cell(0).value).toBe(count);
  });

  test('gives a page of its members by value, ties in its own order', async () => {
    const { engine, names } = await watch(database(), schemaOf(TOWN + ID));
    const page = `Subset(Order(${ALL}, [Measures].[Amount], BDESC), 103, 20)`;
    const ids = await sqlValues(
      `SELECT id FROM (${SPENT}) AS t WHERE spent > 0 ORDER BY spent DESC, town, id LIMIT 20 OFFSET 103`,
    );
    expect(await names(page)).toEqual(ids.map((id) => `[Shopper].[Town ${(id % 30) + 10}].[${id}]`));
    const rank = `Rank([Shopper].[Id].&[${ids[0]}], Order(${ALL}, [Measures].[Amount], BDESC))`;
    const result = await engine.query(`WITH MEMBER [Measures].[X] AS ${rank} SELECT [Measures].[X] ON 0 FROM C`);
    expect(result.cell(0).value).toBe(104);
  });

  test('finds members by name and key without SQL, and keeps those that were read before it', async () => {
    const { names, sent } = await watch(database(), schemaOf(TOWN + ID));
    await names('{[Shopper].[Town 11].[31], [Shopper].[Town 12].Children}');
    await names(`Head(${ALL})`);
    sent.length = 0;
    const named = '{[Shopper].[Town 11].[31], [Shopper].[Town 12].[2], [Shopper].[Id].&[3], [Shopper].[Id].[4]}';
    expect(await names(`Intersect(${ALL}, ${named})`)).toHaveLength(4);
    expect(await names('[Shopper].[Town 11].[31].PrevMember')).toEqual(['[Shopper].[Town 11].[1]']);
    expect(sent).toEqual([]);
  });

  test('is listed after all where a key that is declared unique is not', async () => {
    const { names } = await watch(
      database(),
      schemaOf(`${TOWN}<Level name="Id" column="place" uniqueMembers="true"/>`),
      {
        settings: { columnarLevels: 'always' },
      },
    );
    const [count] = await sqlValues('SELECT count(*) FROM (SELECT DISTINCT town, place FROM shopper) AS t');
    expect(await names(ALL)).toHaveLength(count);
  });
});
