import { openSample, sampleSchema } from '@cubewright/sample';
import { defineFunction, overload, types } from '@cubewright/udf-sdk';
import { beforeAll, describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import { createEngine, type Engine, type QueryOptions, type RoleInput } from '../index.ts';

type CubeGrant = NonNullable<NonNullable<RoleInput['schemaGrants']>[0]['cubeGrants']>[0];
type HierarchyGrant = NonNullable<CubeGrant['hierarchyGrants']>[0];

const FORMULAS = `
  <CalculatedMember name="US Revenue" dimension="Measures" formula="([Measures].[Revenue], [Store].[Americas].[USA])"/>
  <CalculatedMember name="US Name" dimension="Measures" formula="SetToStr({[Store].[Americas].[USA], [Store].[Europe]})"/>
  <CalculatedMember name="Abroad" hierarchy="[Store]" formula="[Store].[Americas]"/>
  <CalculatedMember name="Broken" dimension="Measures" formula='[Measures].[Cost].Properties("Colour")'/>
  <NamedSet name="Flagships" formula="{[Store].[Americas].[USA], [Store].[Europe].[UK]}"/>
  <NamedSet name="Money" formula="{[Measures].[Revenue], [Measures].[Cost]}"/>
  <NamedSet name="Countries" formula="[Customer].[Country].Members"/>
  <NamedSet name="Best Sellers"`;

const PARAMETERS = `
  <Parameter name="Home" type="Member" defaultValue="[Store].[Americas].[USA]"/>
  <Parameter name="Shown" type="Member" defaultValue="[Measures].[Cost]"/>
  <Parameter name="Growth Goal"`;

const schema = sampleSchema
  .replace('<NamedSet name="Best Sellers"', FORMULAS)
  .replace('<Parameter name="Growth Goal"', PARAMETERS);

const membersSeen = defineFunction({
  name: 'MembersSeen',
  summary: 'The members that a plug-in finds.',
  overloads: [
    overload({
      params: { level: types.level },
      returns: types.string,
      compile:
        ({ level }) =>
        (context) =>
          `${context.membersOf(level(context)).length} ${context.findMember('[Store].[Americas]')}`,
    }),
  ],
});

const database = useDatabase(() => openSample({ size: 600 }));
let engine: Engine;
beforeAll(async () => {
  engine = await createEngine({
    schema,
    database: database(),
    plugins: [{ name: 'test', spiVersion: 1, functions: [membersSeen] }],
  });
  return () => engine.close();
});

function roleOn(cube: string, grants: Partial<CubeGrant>): RoleInput {
  return { name: 'Tenant', schemaGrants: [{ access: 'none', cubeGrants: [{ cube, access: 'all', ...grants }] }] };
}

/** A member that starts with `-` is denied. */
function limited(hierarchy: string, members: string[], more: Partial<HierarchyGrant> = {}, cube = 'Sales'): RoleInput {
  const memberGrants = members.map((name) => ({
    member: name.replace(/^-/, ''),
    access: name.startsWith('-') ? ('none' as const) : ('all' as const),
  }));
  const grant = { hierarchy, access: 'custom', rollupPolicy: 'partial', memberGrants, ...more } as const;
  return roleOn(cube, { hierarchyGrants: [grant] });
}

async function names(set: string, role: QueryOptions['role']): Promise<string[]> {
  const { axes } = await engine.query(`SELECT ${set} ON 0 FROM Sales`, { role });
  return axes[0]!.tuples.map(([member]) => member!.name);
}

async function scalar(expression: string, role: QueryOptions['role'], cube = 'Sales'): Promise<unknown> {
  const result = await engine.query(`WITH MEMBER [Measures].[x] AS ${expression} SELECT [x] ON 0 FROM ${cube}`, {
    role,
  });
  const { value, error } = result.cell(0);
  return error?.code ?? value;
}

async function sqlNumber(sql: string): Promise<number> {
  return Number((await database().execute(sql)).rows[0]![0]);
}

const unitsWhere = (condition: string) =>
  sqlNumber(`SELECT sum(quantity) FROM sales JOIN store USING (store_id) WHERE ${condition}`);

describe('a request is refused', () => {
  test.each<{ rule: string; role: unknown; code: string }>([
    { rule: 'under an unknown role', role: 'analyst', code: 'ACCESS_UNKNOWN_ROLE' },
    { rule: 'under an unknown role in a list', role: ['Analyst', ''], code: 'ACCESS_UNKNOWN_ROLE' },
    { rule: 'under an empty list', role: [], code: 'ACCESS_NO_ROLE' },
    { rule: 'under null', role: null, code: 'ACCESS_INVALID_ROLE' },
    { rule: 'under a list with a gap', role: [undefined], code: 'ACCESS_INVALID_ROLE' },
    { rule: 'under a role with no grants', role: { name: 'R' }, code: 'MDX_UNKNOWN_CUBE' },
    {
      rule: 'under a role with no grant on the measures',
      role: roleOn('Sales', { access: 'custom', dimensionGrants: [{ dimension: '[Store]', access: 'all' }] }),
      code: 'ACCESS_NO_MEASURES',
    },
    { rule: 'under an empty union', role: { name: 'R', union: [] }, code: 'MDX_UNKNOWN_CUBE' },
    {
      rule: 'when a field is misspelt',
      role: roleOn('Sales', { hierarchyGrant: [] } as never),
      code: 'ACCESS_INVALID_ROLE',
    },
    { rule: 'when a cube is misspelt', role: roleOn('Sale', {}), code: 'ACCESS_INVALID_ROLE' },
    { rule: 'when a hierarchy is misspelt', role: limited('[Stor]', []), code: 'ACCESS_INVALID_ROLE' },
    {
      rule: 'when a level is misspelt',
      role: limited('[Store]', [], { bottomLevel: 'X' }),
      code: 'ACCESS_INVALID_ROLE',
    },
    {
      rule: 'when a denied member is missing',
      role: limited('[Store]', ['[Store].[Europe]', '-[Store].[Europe].[UJ]']),
      code: 'ACCESS_INVALID_ROLE',
    },
    {
      rule: 'when member grants would be ignored',
      role: limited('[Store]', ['[Store].[Europe]'], { access: 'all' }),
      code: 'ACCESS_INVALID_ROLE',
    },
  ])('$rule', async ({ role, code }) => {
    await expect(engine.query('SELECT FROM Sales', { role: role as never })).rejects.toMatchObject({ code });
  });

  test('under a role that its options inherit', async () => {
    const options = Object.create({ role: 'Europe Manager' });
    await expect(engine.query('SELECT FROM Orders', options)).rejects.toMatchObject({ code: 'MDX_UNKNOWN_CUBE' });
    await expect(engine.drillthrough('SELECT FROM Orders', options)).rejects.toMatchObject({
      code: 'MDX_UNKNOWN_CUBE',
    });
  });

  test('when the default role is unknown, unless it names a role', async () => {
    const { engine } = await watch(
      database(),
      sampleSchema.replace('name="Larkspur"', 'name="L" defaultRole="Nobody"'),
    );
    await expect(engine.cubes()).rejects.toMatchObject({ code: 'ACCESS_UNKNOWN_ROLE' });
    expect(await engine.cubes({ role: 'Analyst' })).toHaveLength(sampleSchema.match(/<(Virtual)?Cube /g).length);
  });
});

describe('a granted member that is missing', () => {
  test.each(['[Store].[Atlantis]', '[Product].[Guitars]', '[Store]', '[Store].[Europe].Parent', '[', ''])(
    'opens nothing: %s',
    async (member) => {
      const role = limited('[Store]', [member]);
      expect(await names('[Store].Members', role)).toEqual([]);
      expect(await scalar('[Measures].[Units]', role)).toBeNull();
      expect((await engine.drillthrough('SELECT FROM Sales', { role })).rows).toEqual([]);
    },
  );

  test('refuses the schema, unless ignoreInvalidMembers is set', async () => {
    const schema = sampleSchema.replace('member="[Store].[Europe]"', 'member="[Store].[Atlantis]"');
    await expect(watch(database(), schema)).rejects.toMatchObject({
      code: 'SCHEMA_UNKNOWN_NAME',
      line: expect.any(Number),
    });
    const { engine } = await watch(database(), schema, { settings: { ignoreInvalidMembers: true } });
    expect((await engine.query('SELECT [Store].Members ON 0 FROM Sales', { role: 'Europe Manager' })).cellCount).toBe(
      0,
    );
  });
});

describe('what is hidden gets the error of what does not exist', () => {
  test.each([
    { role: 'Europe Manager', mdx: 'SELECT FROM [%]', hidden: 'Orders' },
    { role: 'Europe Manager', mdx: 'SELECT FROM (SELECT FROM [%])', hidden: 'Orders' },
    { role: 'Europe Manager', mdx: 'SELECT [Store].[%] ON 0 FROM Sales', hidden: 'Americas' },
    { role: 'Europe Manager', mdx: 'SELECT [Store].[%].[USA] ON 0 FROM Sales', hidden: 'Americas' },
    { role: 'Europe Manager', mdx: 'SELECT [Store].[Country].&[%] ON 0 FROM Sales', hidden: 'Canada' },
    { role: 'Europe Manager', mdx: 'SELECT [Store].[%] ON 0 FROM Sales', hidden: 'Abroad' },
    { role: 'Europe Manager', mdx: 'SELECT StrToMember("[Store].[%]") ON 0 FROM Sales', hidden: 'Americas' },
    { role: 'Europe Manager', mdx: 'SELECT FROM (SELECT [Store].[%] ON 0 FROM Sales)', hidden: 'Americas' },
    { role: 'Europe Manager', mdx: 'WITH MEMBER [Store].[%].[x] AS 1 SELECT FROM Sales', hidden: 'Americas' },
    { role: 'Guitar Supplier', mdx: 'SELECT [Measures].[%] ON 0 FROM Sales', hidden: 'Profit' },
    { role: 'Guitar Supplier', mdx: 'SELECT [%].Members ON 0 FROM Sales', hidden: 'Customer' },
    { role: 'Guitar Supplier', mdx: 'SELECT [%] ON 0 FROM Sales', hidden: 'Countries' },
  ])('$hidden in $mdx', async ({ role, mdx, hidden }) => {
    const refusal = async (name: string) => {
      const error = await engine.query(mdx.replace('%', name), { role }).catch((thrown) => thrown);
      return [error.code, error.message.replace(name, '%'), error.suggestions];
    };
    const nearMiss = await refusal(`${hidden}x`);
    expect(await refusal(hidden)).toEqual(nearMiss);
    expect(nearMiss[0]).toMatch(/^MDX_UNKNOWN/);
    expect(String(nearMiss)).not.toContain(`[${hidden}]`);
  });
});

describe("the schema's own MDX", () => {
  test.each([
    { rule: 'a set leaves out denied members', role: 'Europe Manager', set: '[Flagships]', gives: ['UK'] },
    { rule: 'a set leaves out denied measures', role: 'Guitar Supplier', set: '[Money]', gives: ['Revenue'] },
    { rule: 'a parameter gives no denied member', role: 'Europe Manager', set: '{ParamRef("Home")}', gives: [] },
    { rule: 'a parameter gives no denied measure', role: 'Guitar Supplier', set: '{ParamRef("Shown")}', gives: [] },
  ])('$rule', async ({ role, set, gives }) => {
    expect(await names(set, role)).toEqual(gives);
    expect(await scalar(`Count(${set})`, role)).toBe(gives.length);
  });

  test('has neither the cells nor the name of a denied member', async () => {
    expect(await scalar('[Measures].[US Revenue]', 'Europe Manager')).toBeNull();
    expect(await scalar('[Measures].[US Name]', 'Europe Manager')).toBe('{[Store].[Europe]}');
  });

  test('fails without saying what it names', async () => {
    const { error } = (
      await engine.query('SELECT FROM Sales', { role: limited('[Measures]', ['[Measures].[Broken]']) })
    ).cell(0);
    expect(error).toMatchObject({
      code: 'MDX_UNKNOWN_PROPERTY',
      message: expect.not.stringContaining('Cost'),
      span: undefined,
    });
  });

  test('reads denied measures', async () => {
    const role = limited('[Measures]', ['[Measures].[Profit]']);
    expect(await names('[Measures].AllMembers', role)).toEqual(['Profit']);
    const { value } = (await engine.query('SELECT FROM Sales', { role })).cell(0);
    expect(value).toBeCloseTo(await sqlNumber('SELECT sum(revenue - cost) FROM sales'), 4);
  });

  test('takes no denied member for a parameter, and shows none as its default', async () => {
    const [mdx, role] = ['SELECT {ParamRef("Home")} ON 0 FROM Sales', 'Europe Manager'];
    const parameters = { Home: '[Store].[Americas]' };
    await expect(engine.query(mdx, { role, parameters })).rejects.toMatchObject({ code: 'MDX_UNKNOWN_MEMBER' });
    expect(await engine.parameters(mdx, { role })).toMatchObject([{ defaultValue: 'NULL' }]);
  });
});

describe('functions see only what the role does', () => {
  const USA = '[Store].[Americas].[USA]';
  test.each([
    { role: 'USA Manager', expression: `${USA}.Properties("PARENT_UNIQUE_NAME")`, gives: null },
    { role: 'USA Manager', expression: `${USA}.Properties("MEMBER_ORDINAL")`, gives: 0 },
    { role: 'USA Manager', expression: '[Store].[Region].Members.Count', gives: 0 },
    { role: 'Europe Manager', expression: 'MembersSeen([Store].[Region])', gives: '1 undefined' },
    { role: 'Guitar Supplier', expression: 'Dimensions(5).Name', gives: 'Channel' },
    { role: limited('[Time]', ['[Time].[2024]']), expression: '[Time].[Quarter].[Q2].Parent.Name', gives: '2024' },
    { role: limited('[Time]', ['[Time].[2024]']), expression: '[Time].[Quarter].&[Q2].Parent.Name', gives: '2024' },
  ])('$expression', async ({ role, expression, gives }) => {
    expect(await scalar(expression, role)).toBe(gives);
  });

  test.each([
    { rule: 'a range passes over denied members', set: '[Time].[2024].[Q1] : [Time].[2024].[Q4]', gives: ['Q1', 'Q4'] },
    { rule: 'Lead counts visible members', set: '[Time].[2024].[Q1].Lead(1)', gives: ['Q4'] },
  ])('$rule', async ({ set, gives }) => {
    expect(await names(set, limited('[Time]', ['[Time].[2024].[Q1]', '[Time].[2024].[Q4]']))).toEqual(gives);
  });
});

describe('totals', () => {
  test('of all the visible children are theirs, not the full total of the parent', async () => {
    const expected = await unitsWhere(`country = 'USA' AND store_name <> 'Wicker Park'`);
    expect(await scalar('Aggregate([Store].[Americas].[USA].Children, [Measures].[Units])', 'USA Manager')).toBe(
      expected,
    );
  });

  test('of a union take the most generous policy', async () => {
    expect(await scalar('[Measures].[Units]', 'Atlantic Manager')).toBe(await unitsWhere('true'));
  });

  test('are not filtered by a hierarchy that the facts do not join', async () => {
    const role = limited('[Store]', ['[Store].[Europe]'], {}, 'Business');
    const expected = await sqlNumber('SELECT sum(units_received) FROM inventory');
    expect(await scalar('[Measures].[Units Received]', role, 'Business')).toBe(expected);
  });

  test('fall to the first visible root where there is no All member', async () => {
    const role = limited('[Scenario]', ['[Scenario].[Stretch]'], {}, 'Targets');
    const expected = await sqlNumber(`SELECT sum(target_revenue) FROM target WHERE scenario = 'Stretch'`);
    expect(await scalar('[Measures].[Target]', role, 'Targets')).toBeCloseTo(expected, 4);
  });

  test('that are partial take one statement, which reads only the granted facts', async () => {
    const { engine, sent } = await watch(database(), sampleSchema);
    const result = await engine.query('SELECT [Measures].[Units] ON 0 FROM Sales', { role: 'Europe Manager' });
    expect(result.cell(0).value).toBe(await unitsWhere(`region = 'Europe'`));
    expect(sent.filter(({ sql }) => sql.includes('"sales"')).map(({ rowCount }) => rowCount)).toEqual([1]);
  });
});

describe('a tenant', () => {
  const role = limited('[Customer]', ['[Customer].[USA].[Chicago]', '[Customer].[UK]', '[Customer].[Canada]']);
  const isGranted = (name: string) => /^\[Customer\]\.\[(UK|Canada|USA\](\.\[Chicago|$))/.test(name);

  test.each(['[Customer].[Customer].Members', '[Customer].[City].Members', '[Customer].[All Customers].Children'])(
    'reads only its own members, and has them in the usual order: %s',
    async (set) => {
      const { engine, sent, names } = await watch(database(), sampleSchema, { cube: 'Sales' });
      const { axes } = await engine.query(`SELECT {} ON 0, ${set} ON 1 FROM Sales`, { role });
      const rowsRead = Math.max(...sent.map(({ rowCount }) => rowCount));
      const expected = (await names(set)).filter(isGranted);
      expect(axes[1]!.tuples.map(([member]) => member!.uniqueName)).toEqual(expected);
      expect(rowsRead).toBeLessThanOrEqual(expected.length);
    },
  );
});

describe('metadata', () => {
  test('lists the roles of the schema', () => {
    expect(engine.roles).toEqual(['Analyst', 'Europe Manager', 'USA Manager', 'Guitar Supplier', 'Atlantic Manager']);
  });

  test('lists only visible cubes and hierarchies', async () => {
    const cubes = await engine.cubes({ role: limited('[Time.Weekly]', []) });
    expect(cubes.map(({ name }) => name)).toEqual(['Sales']);
    const time = cubes[0]!.dimensions.find(({ name }) => name === 'Time')!;
    expect(time.hierarchies.map(({ name }) => name)).toEqual(['Time.Weekly']);
  });

  test('lists only visible measures and sets, and no formula that names what is hidden', async () => {
    const [measures, sets] = await engine.browse(
      'Sales',
      async (browser) => [await browser.measures(), await browser.namedSets()] as const,
      { role: 'Guitar Supplier' },
    );
    expect(measures.map(({ member }) => member.name)).toEqual(['Revenue', 'Units']);
    expect(sets.map(({ name }) => name)).not.toContain('Countries');
    expect(sets.find(({ name }) => name === 'Money')).toMatchObject({ formula: undefined });
  });
});

test('several roots under the policy full leave the totals of other hierarchies whole', async () => {
  const roots = ['[Store].[Americas].[USA]', '[Store].[Americas].[Canada]'];
  const role = limited('[Store]', roots, { topLevel: '[Store].[Country]', rollupPolicy: 'full' });
  const { rows } = await database().execute('SELECT sum(quantity) FROM sales');
  expect(await scalar('[Measures].[Units]', role)).toBe(Number(rows[0]![0]));
});

test("a list's first role sets the lowest level of Members, but not of Children", async () => {
  const shallow = limited('[Store]', ['[Store].[Americas]'], { bottomLevel: '[Store].[Region]' });
  const deep = limited('[Store]', ['[Store].[Europe].[UK]']);
  expect(await names('[Store].[Country].Members', [shallow, deep])).toEqual([]);
  expect(await names('[Store].[Country].Members', [deep, shallow])).toEqual(['UK']);
  expect(await names('[Store].[Europe].Children', [shallow, deep])).toEqual(['UK']);
});

describe('a role object with an empty list of members', () => {
  const nobody = limited('[Store]', []);

  test('sees no member and no facts', async () => {
    expect(await names('[Store].[Store].Members', nobody)).toEqual([]);
    expect(await scalar('[Measures].[Units]', nobody)).toBeNull();
    expect((await engine.drillthrough('SELECT FROM Sales', { role: nobody })).rows).toEqual([]);
    expect(await engine.browse('Sales', (browser) => browser.find(['[Store].[Europe]']), { role: nobody })).toEqual([
      undefined,
    ]);
  });

  test('adds nothing to another role', async () => {
    const roles = [nobody, limited('[Store]', ['[Store].[Europe]'])];
    expect(await scalar('[Measures].[Units]', roles)).toBe(await unitsWhere("region = 'Europe'"));
  });

  test('sees every member down to a bottom level, if it names one', async () => {
    const regions = limited('[Store]', [], { bottomLevel: '[Store].[Region]' });
    expect(await names('[Store].[Region].Members', regions)).toEqual(['Americas', 'Asia Pacific', 'Europe']);
  });
});
