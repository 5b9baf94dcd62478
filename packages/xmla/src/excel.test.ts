// Excel's statements, rebuilt on the sample from public accounts of them.

import { createEngine } from '@cubewright/rolap';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useSample } from '../test/client.ts';

const sample = useSample();
const IN_SALES = { properties: { Cube: 'Sales' } };

describe('a FROM without a cube', () => {
  test.each([
    'SELECT Measures.Lines ON 0 FROM  CELL PROPERTIES VALUE',
    'SELECT Measures.Lines ON 0 FROM',
    'SELECT FROM WHERE Measures.Lines',
    'SELECT Measures.Lines ON 0 FROM (SELECT Channel.Members ON 0 FROM )',
  ])('%s reads that of the Cube property', async (mdx) => {
    expect((await sample.client().execute(mdx, IN_SALES)).numbers).toEqual([
      await sample.sql('select count(*) from sales'),
    ]);
    expect((await sample.client().execute(mdx)).fault).toBe('MDX_SYNTAX');
  });

  test('Keep Only Selected Items counts siblings as an xsd:int, and as text', async () => {
    const mdx = `WITH MEMBER Measures.cChildren AS 'AddCalculatedMembers([Time].CurrentMember.Children).Count'
      MEMBER Measures.Path AS Generate(Ascendants([Time].CurrentMember), [Time].CurrentMember.Siblings.Count, "|")
      SELECT {Measures.cChildren, Measures.Path} ON 0, {[Time].[2024].[Q1]} ON 1 FROM  CELL PROPERTIES VALUE`;
    const years = await sample.sql('select count(distinct year_number) from calendar');
    const values = (await sample.client().execute(mdx, IN_SALES)).all('Value').slice(-2);
    expect(values.map(({ attributes, text }) => [attributes.type, text])).toEqual([
      ['xsd:int', '3'],
      ['xsd:string', `4|${years}|1`],
    ]);
  });
});

describe('MdxMissingMemberMode', () => {
  const MDX = 'SELECT {Channel.Online, Channel.Pigeon} ON 0 FROM Sales';

  test.each([
    { mode: 'Ignore', setting: false, fault: undefined },
    { mode: 'Error', setting: true, fault: 'MDX_UNKNOWN_MEMBER' },
    { mode: 'Default', setting: true, fault: undefined },
    { mode: 'Default', setting: false, fault: 'MDX_UNKNOWN_MEMBER' },
    { mode: 'Maybe', setting: false, fault: 'XMLA_INVALID_PROPERTY' },
  ])('$mode where the setting is $setting', async ({ mode, setting, fault }) => {
    const client = await sample.clientWith({ ignoreInvalidMembersDuringQuery: setting });
    const answer = await client.execute(MDX, { properties: { MdxMissingMemberMode: mode } });
    expect([answer.fault, answer.all('Cell').length]).toEqual([fault, fault ? 0 : 1]);
  });
});

test('UserName is the user, and CustomData the property', async () => {
  const answer = await sample
    .client({ identify: () => ({ name: 'ada' }) })
    .execute('WITH MEMBER Measures.x AS UserName + "/" + CustomData() SELECT Measures.x ON 0 FROM Sales', {
      properties: { CustomData: 'north', UserName: 'another' },
    });
  expect(answer.records('Cell')).toMatchObject([{ Value: 'ada/north' }]);
});

describe('a date filter', () => {
  const schema = `<Schema name="S"><Cube name="C"><Table name="sales"/>
    <Dimension name="Date" type="TimeDimension" foreignKey="order_day">
      <Hierarchy hasAll="true" primaryKey="day_key"><Table name="calendar"/>
        <Level name="Day" column="day_date" type="Date" levelType="TimeDays" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Units" column="quantity" aggregator="sum"/></Cube></Schema>`;

  async function open() {
    const engine = await createEngine({ schema, database: sample.database });
    onTestFinished(() => engine.close());
    return sample.client({ catalogs: { S: engine } });
  }

  test('is offered by the rowsets on one level of dates', async () => {
    const client = await open();
    const column = async (rowset, name, more = {}) =>
      (await client.discover(`MDSCHEMA_${rowset}`, { HIERARCHY_UNIQUE_NAME: '[Date]', ...more })).column(name);
    expect(await column('CUBES', 'PREFERRED_QUERY_PATTERNS')).toEqual(['3']);
    expect(await column('HIERARCHIES', 'HIERARCHY_ORIGIN')).toEqual(['2']);
    expect(await column('LEVELS', 'LEVEL_DBTYPE')).toEqual(['3', '7']);
    expect(await column('PROPERTIES', 'DATA_TYPE', { PROPERTY_NAME: 'MEMBER_VALUE' })).toEqual(['7']);
    expect(await column('PROPERTIES', 'PROPERTY_NAME', { PROPERTY_TYPE: 5 })).toEqual(['MEMBER_VALUE']);
    expect(await column('PROPERTIES', 'PROPERTY_NAME', { PROPERTY_TYPE: 1 })).toEqual([]);
  });

  test('a day that is keyed by its number is a date too', async () => {
    const answer = await sample
      .client()
      .discover('MDSCHEMA_LEVELS', { CUBE_NAME: 'Sales', HIERARCHY_UNIQUE_NAME: '[Time]' });
    expect(answer.column('LEVEL_DBTYPE')).toEqual(['3', '3', '130', '3', '7']);
  });

  test('keeps the facts of its days', async () => {
    const answer = await (await open()).execute(`SELECT NON EMPTY
      Hierarchize({DrilldownLevel({[Date].[All]},,,INCLUDE_CALC_MEMBERS)})
      DIMENSION PROPERTIES PARENT_UNIQUE_NAME,[Date].[Day]KEY0,[Date].[Day]MEMBER_VALUE ON COLUMNS
      FROM (SELECT Filter([Date].Levels(1).AllMembers, ([Date].CurrentMember.MemberValue >= CDate("2024-03-01")
        AND [Date].CurrentMember.MemberValue < CDate("2024-04-01"))) ON COLUMNS FROM [C])`);
    const inMarch = 'from sales where order_day between 20240301 and 20240331';
    const first = `${await sample.sql(`select min(order_day) ${inMarch}`)}`.slice(-2);
    expect(answer.numbers[0]).toBe(await sample.sql(`select sum(quantity) ${inMarch}`));
    expect(answer.members('Axis0')[1]).toMatchObject({ MEMBER_VALUE: `2024-03-${first}T00:00:00` });
  });
});

describe('SYSTEMRESTRICTSCHEMA', () => {
  const from = (restrictions: string) =>
    `SELECT MEMBER_NAME FROM SYSTEMRESTRICTSCHEMA($system.MDSCHEMA_MEMBERS, ${restrictions})`;

  test('gives a rowset restrictions that no WHERE could', async () => {
    const source = from("[CUBE_NAME] = 'Sales', member_unique_name = @m, [TREE_OP] = 1");
    const answer = await sample.client().execute(`${source} WHERE MEMBER_NAME <> 'Feb' ORDER BY MEMBER_NAME DESC`, {
      parameters: '<Parameter><Name>m</Name><Value>[Time].[2024].[Q1]</Value></Parameter>',
    });
    expect(answer.column('MEMBER_NAME')).toEqual(['Mar', 'Jan']);
  });

  test.each([
    { given: "CUBE_NAM = 'Sales'", fault: 'XMLA_INVALID_RESTRICTION' },
    { given: 'CUBE_NAME = Sales', fault: 'XMLA_INVALID_RESTRICTION' },
    { given: 'CUBE_NAME', fault: 'XMLA_INVALID_SYSTEM_QUERY' },
  ])('refuses $given', async ({ given, fault }) => {
    expect((await sample.client().execute(from(given))).fault).toBe(fault);
  });
});

describe('a subcube', () => {
  const ONLINE = 'CREATE SUBCUBE [Sales] AS SELECT {Channel.Online} ON 0 FROM [Sales]';
  const LINES = 'SELECT Measures.Lines ON 0 FROM Sales';
  const lines = async (where: string) => [await sample.sql(`select count(*) from sales where ${where}`)];

  async function open() {
    const client = sample.client();
    const session = await client.begin();
    return { client, run: (mdx: string) => client.execute(mdx, { session }) };
  }

  test('narrows the one before it, for its session alone, until it is dropped', async () => {
    const { client, run } = await open();
    const both = await lines("channel = 'Online' and order_day between 20240101 and 20241231");
    await run(ONLINE);
    expect((await run('SELECT Measures.Lines ON 0 FROM (SELECT Time.[2024] ON 0 FROM Sales)')).numbers).toEqual(both);
    await run('CREATE SUBCUBE sales AS (SELECT Time.[2024] ON 0 FROM Sales)');
    expect((await run(LINES)).numbers).toEqual(both);
    expect([(await run(`DRILLTHROUGH ${LINES}`)).rows.length]).toEqual(both);
    expect((await client.execute(LINES)).numbers).toEqual(await lines('true'));
    await run('DROP SUBCUBE Sales');
    expect((await run(LINES)).numbers).toEqual(await lines("channel = 'Online'"));
    await run('DROP SUBCUBE Sales');
    expect((await run(LINES)).numbers).toEqual(await lines('true'));
  });

  test('NON VISUAL keeps members, and leaves totals whole', async () => {
    const { run } = await open();
    await run(ONLINE.replace('AS', 'AS NON VISUAL'));
    expect((await run('SELECT Channel.Members ON 0 FROM Sales WHERE Measures.Lines')).numbers).toEqual([
      ...(await lines('true')),
      ...(await lines("channel = 'Online'")),
    ]);
  });

  test('takes with it the members that were created in it', async () => {
    const { run } = await open();
    for (const mdx of ['CREATE MEMBER Sales.Measures.a AS 1', ONLINE, 'CREATE MEMBER Sales.Measures.b AS 2'])
      await run(mdx);
    expect((await run('SELECT {Measures.a, Measures.b} ON 0 FROM Sales')).numbers).toEqual([1, 2]);
    await run('DROP SUBCUBE Sales');
    expect((await run('SELECT Measures.a ON 0 FROM Sales')).numbers).toEqual([1]);
    expect((await run('SELECT Measures.b ON 0 FROM Sales')).fault).toBe('MDX_UNKNOWN_MEMBER');
  });

  test.each([
    { mdx: 'DROP SUBCUBE Sales', fault: 'XMLA_NOT_DEFINED' },
    { mdx: 'CREATE SUBCUBE Sales AS SELECT FROM Inventory', fault: 'XMLA_INVALID_SUBCUBE' },
    { mdx: ONLINE.replace('Online', 'Pigeon'), fault: 'MDX_UNKNOWN_MEMBER' },
    { mdx: ONLINE.replace('Online', 'Half'), fault: 'MDX_CALCULATED_IN_SUBSELECT' },
  ])('$mdx is refused, and the session is as it was', async ({ mdx, fault }) => {
    const { run } = await open();
    await run('CREATE MEMBER Sales.Channel.Half AS Channel.Online / 2');
    expect((await run(mdx)).fault).toBe(fault);
    expect((await run(LINES)).numbers).toEqual(await lines('true'));
  });
});
