import { createEngine } from '@cubewright/rolap';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useSample } from '../test/client.ts';

const german = (text) =>
  `<Annotations><Annotation name="caption.de">${text}</Annotation>
    <Annotation name="description.de_AT">Über ${text}</Annotation></Annotations>`;

const SCHEMA = `<Schema name="S"><Cube name="C">${german('Würfel')}<Table name="sales"/>
  <Dimension name="Channel">${german('Kanal')}
    <Hierarchy hasAll="true">${german('Kanäle')}<Level name="Channel" column="channel">${german('Weg')}</Level></Hierarchy>
  </Dimension>
  <Measure name="Revenue" column="revenue" aggregator="sum">${german('Umsatz')}</Measure>
  <CalculatedMember name="Twice" dimension="Measures" formula="2 * [Measures].[Revenue]">${german('Doppelt')}</CalculatedMember>
  <CalculatedMember name="Other" dimension="Channel" formula="1">${german('Sonstige')}</CalculatedMember>
  <NamedSet name="Both" formula="[Channel].Children">${german('Beide')}</NamedSet>
</Cube></Schema>`;
const AUSTRIAN = { properties: { LocaleIdentifier: 3079 } };

const sample = useSample();
let engine;
let client;

beforeAll(async () => {
  engine = await createEngine({ schema: SCHEMA, database: sample.database });
  client = sample.client({ catalogs: { S: engine } });
});

afterAll(() => engine.close());

test.each([
  { rowset: 'CUBES', column: 'CUBE_CAPTION', caption: 'Würfel' },
  { rowset: 'DIMENSIONS', column: 'DIMENSION_CAPTION', caption: 'Kanal' },
  { rowset: 'HIERARCHIES', column: 'HIERARCHY_CAPTION', caption: 'Kanäle' },
  { rowset: 'LEVELS', column: 'LEVEL_CAPTION', caption: 'Weg' },
  { rowset: 'MEASURES', column: 'MEASURE_CAPTION', caption: 'Umsatz' },
  { rowset: 'MEASURES', column: 'MEASURE_CAPTION', caption: 'Doppelt' },
  { rowset: 'MEMBERS', column: 'MEMBER_CAPTION', caption: 'Sonstige' },
  { rowset: 'SETS', column: 'SET_CAPTION', caption: 'Beide' },
])('$rowset has $caption and its description in the locale of the request', async ({ rowset, column, caption }) => {
  const { rows } = await client.discover(`MDSCHEMA_${rowset}`, {}, AUSTRIAN);
  expect(rows).toContainEqual(expect.objectContaining({ [column]: caption, DESCRIPTION: `Über ${caption}` }));
});

test('the members of an axis have their captions in the locale of the request', async () => {
  const mdx = 'SELECT {[Measures].[Revenue], [Measures].[Twice]} ON 0 FROM [C]';
  const captions = async (extras) => (await client.execute(mdx, extras)).members('Axis0').map(({ Caption }) => Caption);
  expect(await captions(AUSTRIAN)).toEqual(['Umsatz', 'Doppelt']);
  expect(await captions()).toEqual(['Revenue', 'Twice']);
});
