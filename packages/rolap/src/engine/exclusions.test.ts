import { describe, expect, test } from 'vitest';
import { cubeOf, dimensionOf, useDatabase, watch } from '../../test/fixture.ts';

// Shoppers 0 to 4999 live in the City, 5000 to 5009 in the Town, and 5010 alone on the Farm. Shopper n spends n twice.
// Shopper 9000 and a NULL have facts and no row. In `twice`, 7 has a second row in the Town.
const database = useDatabase(`
  CREATE TABLE shopper AS SELECT CAST(n AS INTEGER) AS id, 'Shopper ' || n AS name,
    CASE WHEN n < 5000 THEN 'City' WHEN n < 5010 THEN 'Town' ELSE 'Farm' END AS place FROM range(5011) AS r(n);
  CREATE TABLE twice AS SELECT * FROM shopper UNION ALL SELECT 7, 'Shopper 7', 'Town';
  CREATE TABLE fact AS SELECT CAST(CASE WHEN n < 5011 THEN n WHEN n = 5011 THEN 9000 END AS INTEGER) AS shopper_id,
    CAST(n AS INTEGER) AS amount FROM range(5013) AS r(n), range(2)`);

const PLACE = '<Level name="Place" column="place" uniqueMembers="true"/>';
const NAME = '<Level name="Name" column="id" type="Integer" nameColumn="name" uniqueMembers="true"/>';
const schemaOf = (levels, denied, table = 'shopper') =>
  cubeOf(dimensionOf('Shopper', 'shopper', levels).replace('name="shopper"', `name="${table}"`)).replace(
    '</Schema>',
    `<Role name="R"><SchemaGrant access="all"><CubeGrant cube="C" access="all">
      <HierarchyGrant hierarchy="[Shopper]" access="custom" rollupPolicy="partial">
        <MemberGrant member="[Shopper].[All Shoppers]" access="all"/><MemberGrant member="${denied}" access="none"/>
      </HierarchyGrant></CubeGrant></SchemaGrant></Role></Schema>`,
  );
const FLAT = schemaOf(NAME, '[Shopper].[Shopper 7]');
const DEEP = schemaOf(PLACE + NAME, '[Shopper].[City].[Shopper 7]');
const mostRows = (sent) => Math.max(...sent.map(({ rowCount }) => rowCount));
const within = (set, axis = '[Measures].[Amount]') => `SELECT ${axis} ON 0 FROM (SELECT ${set} ON 0 FROM C)`;

async function totalWhere(condition) {
  const sql = `SELECT sum(amount) FROM fact JOIN shopper ON id = shopper_id WHERE ${condition}`;
  return Number((await database().execute(sql)).rows[0][0]);
}

describe('all but a few of a large level', () => {
  test.each([
    { rule: 'a role', schema: FLAT, mdx: 'SELECT [Measures].[Amount] ON 0 FROM C', role: 'R' },
    { rule: 'a role, under a parent', schema: DEEP, mdx: 'SELECT [Measures].[Amount] ON 0 FROM C', role: 'R' },
    { rule: 'a complement', schema: FLAT, mdx: within('-{[Shopper].[Shopper 7]}') },
    { rule: 'Except', schema: DEEP, mdx: within('{Except([Shopper].[Name].Members, {[Shopper].[Name].&[7]})}') },
  ])('are totalled for $rule without being read', async ({ schema, mdx, role }) => {
    const { engine, sent } = await watch(database(), schema);
    expect((await engine.query(mdx, { role })).cell(0).value).toBe(await totalWhere('id <> 7'));
    expect(mostRows(sent)).toBeLessThanOrEqual(4001);
    expect(Math.max(...sent.map(({ sql }) => sql.length))).toBeLessThan(1000);
  });

  test('leave out of a subselect the members above which nothing is left', async () => {
    const { engine } = await watch(database(), DEEP);
    const set = '-{[Shopper].[Farm].[Shopper 5010], [Shopper].[Town].[Shopper 5000], [Shopper].[City].[Shopper 1]}';
    const result = await engine.query(within(set, '{[Shopper].Children, Head([Shopper].[Name].Members, 2)}'));
    const names = result.axes[0].tuples.map(([{ name }]) => name);
    expect(names).toEqual(['City', 'Town', 'Shopper 0', 'Shopper 2']);
    expect(result.cell(1).value).toBe(await totalWhere("place = 'Town' AND id <> 5000"));
  });

  test('have the same facts in a drill-through, and follow a flush', async () => {
    const { engine, sent } = await watch(database(), FLAT);
    const { rows } = await engine.drillthrough('DRILLTHROUGH SELECT FROM C RETURN [Measures].[Amount]', { role: 'R' });
    expect(rows.reduce((sum, [amount]) => sum + amount, 0)).toBe(await totalWhere('id <> 7'));
    await engine.query('SELECT FROM C', { role: 'R' });
    await engine.cache.flush({ cube: 'C', cells: '[Shopper].[Shopper 8]' });
    sent.length = 0;
    await engine.query('SELECT FROM C', { role: 'R' });
    expect(sent.filter(({ sql }) => sql.includes('sum('))).toHaveLength(1);
  });

  test.each([
    { mdx: 'SELECT FROM C', role: 'R' },
    { mdx: within('-{[Shopper].[City].[Shopper 7]}'), role: undefined },
    { mdx: within('-{[Shopper].[City].[Shopper 8]}'), role: 'R' },
  ])('are the same where a key repeats: $mdx', async ({ mdx, role }) => {
    const totalOf = async (sendExclusions) => {
      const schema = schemaOf(PLACE + NAME, '[Shopper].[City].[Shopper 7]', 'twice');
      const { engine } = await watch(database(), schema, { settings: { sendExclusions } });
      return (await engine.query(mdx, { role })).cell(0).value;
    };
    expect(await totalOf(true)).toBe(await totalOf(false));
  });
});

describe('a misspelt name among thousands', () => {
  test.each([
    { slip: 'a letter too few', name: '[Shopper].[City].[Shoper 1234]' },
    { slip: 'a letter too many', name: '[Shopper].[City].[Shoppper 1234]' },
    { slip: 'a wrong letter', name: '[Shopper].[City].[Chopper 1234]' },
    { slip: 'two letters swapped', name: '[Shopper].[City].[Shoppre 1234]' },
  ])('has a hint for $slip, though they are not read', async ({ name }) => {
    const { names, sent } = await watch(database(), DEEP);
    await expect(names(name)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER', suggestions: ['[Shopper 1234]'] });
    expect(mostRows(sent)).toBeLessThanOrEqual(4001);
  });

  test('has no hint of a member that the role denies', async () => {
    const { engine } = await watch(database(), FLAT);
    const hintsFor = (role) =>
      engine.query('SELECT [Shopper].[Shoper 7] ON 0 FROM C', { role }).catch(({ suggestions }) => suggestions);
    expect(await hintsFor(undefined)).toEqual(['[Shopper 7]']);
    expect(await hintsFor('R')).toEqual([]);
  });
});
