// What each client needs of an answer, in requests of the shapes that it sends.

import { createEngine } from '@cubewright/rolap';
import { sampleSchema } from '@cubewright/sample';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useSample } from '../test/client.ts';

const sample = useSample();
const SALES = { CUBE_NAME: 'Sales' };

test('xmla4js finds the elements of members and cells in named types', async () => {
  const answer = await sample.client().execute('SELECT FROM Sales CELL PROPERTIES VALUE, FORMATTED_VALUE, BACK_COLOR');
  const typeNamed = (name: string) => answer.all('complexType').find(({ attributes }) => attributes.name === name)!;
  const listedIn = (parent) =>
    answer.all('element', parent).map(({ attributes }) => `${attributes.name} ${attributes.type ?? 'any'}`);
  expect(listedIn(typeNamed('MemberType'))).toEqual([
    'UName xsd:string',
    'Caption xsd:string',
    'LName xsd:string',
    'LNum xsd:int',
    'DisplayInfo xsd:unsignedInt',
  ]);
  expect(listedIn(answer.all('element', typeNamed('CellData'))[0])).toEqual([
    'Value any',
    'FmtValue xsd:string',
    'BackColor xsd:unsignedInt',
  ]);
});

describe('ADOMD.NET', () => {
  test.each([
    { property: '[Store].[Store].[Floor Area]', declared: 'xsd:long' },
    { property: 'Opened', declared: 'xsd:dateTime' },
    { property: '[Has Workshop]', declared: 'xsd:boolean' },
    { property: 'PARENT_UNIQUE_NAME', declared: 'xsd:string' },
    { property: 'MEMBER_TYPE', declared: 'xsd:int' },
    { property: 'MEMBER_KEY', own: 'xsd:string' },
    { property: 'MEMBER_KEY', member: 'Time.[2024]', own: 'xsd:int' },
  ])('is told the type of $property', async ({ property, member = 'Store.Store.Members.Item(0)', declared, own }) => {
    const answer = await sample.client().execute(`SELECT ${member} DIMENSION PROPERTIES ${property} ON 0 FROM Sales`);
    const typeIn = (name: string) => answer.all(name)[0]!.children[5]!.attributes.type;
    expect([typeIn('HierarchyInfo'), typeIn('Member')]).toEqual([declared, own]);
  });

  test('every measure has a precision and a scale', async () => {
    const { rows } = await sample
      .client()
      .discover('MDSCHEMA_MEASURES', { ...SALES, MEASURE_NAME: ['Revenue', 'Lines', 'Profit'] });
    expect(rows.map((row) => `${row.NUMERIC_PRECISION} ${row.NUMERIC_SCALE}`)).toEqual(['16 -1', '10 -1', '65535 -1']);
  });

  test('Content=Metadata sends no cells and no rows', async () => {
    const ask = (Format: string) =>
      sample.client().execute('SELECT Measures.Units ON 0 FROM Sales', { properties: { Content: 'Metadata', Format } });
    const [cells, table] = [await ask('Multidimensional'), await ask('Tabular')];
    expect(['schema', 'OlapInfo', 'CellData'].map((name) => cells.all(name).length)).toEqual([1, 1, 0]);
    expect([table.all('schema').length, table.rows]).toEqual([1, []]);
  });

  test('ExecutionMode=Prepare checks a statement, and neither reads facts nor changes anything', async () => {
    const engine = await createEngine({ schema: sampleSchema, database: sample.database });
    onTestFinished(() => engine.close());
    const spies = [vi.spyOn(engine, 'query'), vi.spyOn(engine, 'streamDrillthrough'), vi.spyOn(engine.cache, 'flush')];
    const client = sample.client({ catalogs: { Shop: engine } });
    const session = await client.begin();
    const prepare = (mdx: string) => client.execute(mdx, { session, properties: { ExecutionMode: 'Prepare' } });

    for (const mdx of [
      'SELECT Measures.Units ON 0 FROM Sales',
      'DRILLTHROUGH SELECT FROM Sales',
      'SELECT * FROM $system.MDSCHEMA_CUBES',
      'REFRESH CUBE Sales',
      'CREATE SUBCUBE Sales AS SELECT Time.[2024] ON 0 FROM Sales',
      'CREATE MEMBER Sales.Measures.x AS 1',
    ]) {
      expect((await prepare(mdx)).all('root'), mdx).toMatchObject([{ children: [] }]);
    }
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    expect((await prepare('SELECT Measures.x ON 0 FROM Sales')).fault).toBe('MDX_UNKNOWN_MEMBER');
    expect((await prepare('SELECT COLOUR FROM $system.MDSCHEMA_CUBES')).fault).toBe('XMLA_UNKNOWN_COLUMN');
  });
});

describe('the rowsets', () => {
  test('a member has its key, and its place in its level however it was found', async () => {
    const monthsBefore = await sample.sql(
      'select count(distinct (year_number, month_number)) from calendar where day_key < 20240401',
    );
    const ask = async (restrictions) => {
      const { rows } = await sample.client().discover('MDSCHEMA_MEMBERS', { ...SALES, ...restrictions });
      return rows.find((row) => row.MEMBER_UNIQUE_NAME === '[Time].[2024].[Q2].[Apr]');
    };
    const april = { MEMBER_KEY: '4', MEMBER_ORDINAL: `${monthsBefore}` };
    expect(await ask({ HIERARCHY_UNIQUE_NAME: '[Time]' })).toMatchObject(april);
    expect(await ask({ MEMBER_UNIQUE_NAME: '[Time].[2024].[Q2]', TREE_OP: 1 })).toMatchObject(april);
  });

  test('grouping is encouraged, but not by measures', async () => {
    const answer = await sample
      .client()
      .discover('MDSCHEMA_HIERARCHIES', { ...SALES, HIERARCHY_UNIQUE_NAME: ['[Measures]', '[Store]'] });
    expect(answer.column('GROUPING_BEHAVIOR')).toEqual(['2', '1']);
  });
});
