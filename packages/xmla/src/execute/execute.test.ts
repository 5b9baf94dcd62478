import { createEngine } from '@cubewright/rolap';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useSample } from '../../test/client.ts';

const sample = useSample();
const TABULAR = { properties: { Format: 'Tabular' } };
const calculated = (formula: string) => `WITH MEMBER Measures.x AS ${formula} SELECT Measures.x ON 0 FROM Sales`;

describe('an mddataset', () => {
  test('holds what SQL gives', async () => {
    const answer = await sample
      .client()
      .execute('SELECT {Measures.Units, Measures.Lines} ON 0 FROM Sales WHERE Channel.Online');
    expect(answer.numbers).toEqual([
      await sample.sql("select sum(quantity) from sales where channel = 'Online'"),
      await sample.sql("select count(*) from sales where channel = 'Online'"),
    ]);
    expect(answer.members('SlicerAxis')).toMatchObject([{ UName: '[Channel].[Online]', LNum: '1' }]);
  });

  test('DisplayInfo counts children, and marks a drilled member and a sibling', async () => {
    const answer = await sample
      .client()
      .execute('SELECT {Time.[2024], Time.[2024].Q1, Time.[2024].Q2} ON 0 FROM Sales');
    expect(answer.members('Axis0').map((member) => Number(member.DisplayInfo))).toEqual([0x10004, 3, 0x20003]);
  });

  test("a member has the standard elements, and then its own hierarchy's properties once each", async () => {
    const listed = 'PARENT_UNIQUE_NAME, [Store].[Store].[Floor Area], PARENT_UNIQUE_NAME, Caption';
    const answer = await sample
      .client()
      .execute(`SELECT (Store.Store.Members.Item(0), Channel.Online) DIMENSION PROPERTIES ${listed} ON 0 FROM Sales`);
    const standard = ['UName', 'Caption', 'LName', 'LNum', 'DisplayInfo', 'PARENT_UNIQUE_NAME'];
    const expected = [
      [...standard, 'Floor Area', '[Store].[Caption]'],
      [...standard, '[Channel].[Caption]'],
    ];
    expect(answer.members('Axis0').map(Object.keys)).toEqual(expected);
    expect(answer.records('HierarchyInfo').map(Object.keys)).toEqual(expected);
  });

  test.each([
    { formula: '1.5', type: 'double', text: '1.5' },
    { formula: '1 / 0', type: 'double', text: 'Infinity' },
    { formula: '"a<b&c"', type: 'string', text: 'a<b&c' },
    { formula: '"a" || Chr(1) || Chr(13) || "]]>"', type: 'string', text: 'a\ufffd\r]]>' },
    { formula: '1 < 2', type: 'boolean', text: 'true' },
    { formula: 'DateSerial(2024, 2, 29)', type: 'dateTime', text: '2024-02-29T00:00:00' },
  ])('$formula is the $type $text', async ({ formula, type, text }) => {
    const [value] = (await sample.client().execute(calculated(formula))).all('Value').slice(-1);
    expect([value!.attributes.type, value!.text]).toEqual([`xsd:${type}`, text]);
  });

  // biome-ignore format: a table
  test.each([
    { rule: 'an empty cell is left out', mdx: calculated('NULL'), cells: [] },
    { rule: 'a failed cell says why', mdx: calculated('Store.Properties("No")'), cells: [{ FmtValue: expect.stringMatching(/^#ERR: MDX_UNKNOWN_PROPERTY/) }] },
    { rule: 'cell properties are as listed', mdx: `${calculated('2, BACK_COLOR = 255')} CELL PROPERTIES BACK_COLOR, VALUE`, cells: [{ BackColor: '255', Value: '2' }] },
    { rule: 'an axis may be empty', mdx: 'SELECT {} ON 0 FROM Sales', cells: [] },
    { rule: 'a Windows locale sets the format', mdx: calculated('1234.5, FORMAT_STRING = "#,##0.0"'), properties: { LocaleIdentifier: 1031 }, cells: [{ FmtValue: '1.234,5' }] },
    { rule: 'one that names no language does not', mdx: calculated('1234.5, FORMAT_STRING = "#,##0.0"'), properties: { LocaleIdentifier: 3072 }, cells: [{ FmtValue: '1,234.5' }] },
    { rule: 'a range picks cells', mdx: 'WITH MEMBER Measures.x AS Time.CurrentMember.Name SELECT Time.[2024].Children ON 0 FROM Sales WHERE Measures.x', properties: { BeginRange: 1, EndRange: 2 }, cells: [{ Value: 'Q2' }, { Value: 'Q3' }] },
    { rule: 'parameters are bound', mdx: calculated('Parameter("n", NUMERIC, 1) * 2'), parameters: '<Parameter><Name>n</Name><Value>21</Value></Parameter>', cells: [{ Value: '42' }] },
    { rule: 'even one that is not declared', mdx: calculated('StrToMember(@m).Name'), parameters: '<Parameter><Name>m</Name><Value>[Channel].[Online]</Value></Parameter>', cells: [{ Value: 'Online' }] },
  ])('$rule', async ({ mdx, cells, ...extras }) => {
    expect((await sample.client().execute(mdx, extras)).records('Cell')).toMatchObject(cells);
  });

  test('the slicer lists default members when asked to', async () => {
    const answer = await sample
      .client()
      .execute('SELECT Product.Children * Customer.Children ON 0 FROM Sales WHERE Time.[2024]', {
        properties: { Content: 'DataIncludeDefaultSlicer' },
      });
    const captions = answer.members('SlicerAxis').map((member) => member.Caption);
    expect(captions).toEqual(['Revenue', '2024', 'All Weeks', 'All Stores', 'All Channels']);
  });
});

describe('a table', () => {
  test('has a row for each position of the further axes, with the levels above', async () => {
    const mdx =
      'SELECT Measures.Lines ON 0, {Time.[2024].Q1, Time.[2024]} ON 1, {Channel.DefaultMember, Channel.Online} ON 2 FROM Sales';
    const lines = async (where: string) => `${await sample.sql(`select count(*) from sales where ${where}`)}`;
    const [quarter, year] = ['order_day between 20240101 and 20240331', 'order_day between 20240101 and 20241231'];
    const { rows } = await sample.client().execute(mdx, TABULAR);
    expect(rows.map(Object.values)).toEqual([
      ['2024', 'Q1', await lines(quarter)],
      ['2024', await lines(year)],
      ['Online', '2024', 'Q1', await lines(`${quarter} and channel = 'Online'`)],
      ['Online', '2024', await lines(`${year} and channel = 'Online'`)],
    ]);
    expect(Object.keys(rows[1]!)).toEqual(['[Time].[Year].[MEMBER_CAPTION]', '[Measures].[Lines]']);
  });

  test('gives the listed properties of ancestors too', async () => {
    const mdx = 'SELECT {} ON 0, Time.[2024].Q1 DIMENSION PROPERTIES MEMBER_UNIQUE_NAME ON 1 FROM Sales';
    expect((await sample.client().execute(mdx, TABULAR)).rows.map(Object.values)).toEqual([
      ['[Time].[2024]', '[Time].[2024].[Q1]'],
    ]);
  });

  test('keeps any name as a column, and a repeated one apart', async () => {
    const name = '[Measures].[<a b="_x0041_"/> é😀]';
    const { rows } = await sample
      .client()
      .execute(`WITH MEMBER ${name} AS 1 SELECT {${name}, ${name}} ON 0 FROM Sales`, TABULAR);
    expect(rows).toEqual([{ [name]: '1', [`${name}_1`]: '1' }]);
  });
});

test('DRILLTHROUGH gives the facts of a cell', async () => {
  const mdx = 'DRILLTHROUGH SELECT FROM Sales WHERE (Measures.Units, Channel.Online) RETURN Measures.Units';
  const units = (await sample.client().execute(mdx)).column('Units').map(Number);
  expect(units.reduce((a, b) => a + b)).toBe(
    await sample.sql("select sum(quantity) from sales where channel = 'Online'"),
  );
});

test('REFRESH CUBE shows new facts, unless the user may not refresh', async () => {
  await sample.database.execute("create table tally as select 'a' as k, 1 as n");
  const schema = `<Schema name="S"><Cube name="C">
    <Table name="tally"/><Dimension name="K"><Hierarchy hasAll="true"><Level name="K" column="k"/></Hierarchy></Dimension>
    <Measure name="N" column="n" aggregator="sum"/></Cube></Schema>`;
  const engine = await createEngine({ schema, database: sample.database });
  onTestFinished(() => engine.close());
  const identify = vi.fn().mockReturnValue({ mayRefresh: false });
  const client = sample.client({ catalogs: { S: engine }, identify });
  const refreshed = async () => {
    expect((await client.execute('REFRESH CUBE [c]')).fault).toBeUndefined();
    return (await client.execute('SELECT FROM C')).numbers;
  };

  expect(await refreshed()).toEqual([1]);
  await sample.database.execute('update tally set n = 2');
  expect(await refreshed()).toEqual([1]);
  identify.mockReturnValue({});
  expect(await refreshed()).toEqual([2]);
});

test.each([
  { kind: 'an mddataset', prefix: '' },
  { kind: 'a flattened result', prefix: '', extras: TABULAR },
  { kind: 'a drill-through', prefix: 'DRILLTHROUGH ' },
])('$kind ends with its warnings, if it has any', async ({ prefix, extras }) => {
  const ask = (slicer) =>
    sample.client().execute(`${prefix}${calculated('Sum(Ytd(), Measures.Units)')} WHERE ${slicer}`, extras);
  const warned = await ask('Time.[2024].Children');
  expect(warned.all('root')[0].children.at(-1).name).toBe('Messages');
  expect(warned.all('Warning')[0].attributes.Description).toMatch(/^MDX_COMPOUND_CURRENT_MEMBER: /);
  expect((await ask('Time.[2024].Q1.Jan')).all('Messages')).toEqual([]);
});
