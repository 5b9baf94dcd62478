import { createEngine } from '@cubewright/rolap';
import { sampleSchema4 } from '@cubewright/sample';
import { expect, onTestFinished, test } from 'vitest';
import { useSample } from '../test/client.ts';

const sample = useSample();
const CUBE = { CUBE_NAME: 'Business' };

async function connect() {
  const engine = await createEngine({ schema: sampleSchema4, database: sample.database });
  onTestFinished(() => engine.close());
  return sample.client({ catalogs: { Shop: engine } });
}

const texts = (answer, name) => answer.all(name).map(({ text }) => text);

test('a client finds the cube, hierarchies and members of a Mondrian 4 schema', async () => {
  const client = await connect();
  expect(texts(await client.discover('MDSCHEMA_CUBES'), 'CUBE_NAME')).toEqual(['Business']);

  const hierarchies = await client.discover('MDSCHEMA_HIERARCHIES', { ...CUBE, DIMENSION_UNIQUE_NAME: '[Shipped]' });
  expect(texts(hierarchies, 'HIERARCHY_UNIQUE_NAME').sort()).toEqual([
    '[Shipped].[Calendar]',
    '[Shipped].[Weekday]',
    '[Shipped].[Year]',
  ]);
  expect(texts(hierarchies, 'HIERARCHY_CAPTION')).toContain('Shipped.Time - Weekday');

  const quarter = '[Time].[Calendar].[2024].[Q1]';
  const members = await client.discover('MDSCHEMA_MEMBERS', { ...CUBE, MEMBER_UNIQUE_NAME: quarter, TREE_OP: 1 });
  expect(texts(members, 'MEMBER_NAME')).toEqual(['Jan', 'Feb', 'Mar']);
});

test.each(['DIMENSIONS', 'LEVELS', 'MEASURES', 'PROPERTIES', 'MEASUREGROUPS', 'MEASUREGROUP_DIMENSIONS'])(
  'MDSCHEMA_%s has rows',
  async (rowset) => {
    expect((await (await connect()).discover(`MDSCHEMA_${rowset}`, CUBE)).all('row').length).toBeGreaterThan(0);
  },
);

test('a statement is answered', async () => {
  const answer = await (await connect()).execute(
    'SELECT [Measures].[Lines] ON 0, [Channel].[Online] ON 1 FROM [Business]',
  );
  expect(texts(answer, 'UName')).toContain('[Channel].[Channel].[Online]');
  expect(answer.all('Cell').map((cell) => Number(answer.all('Value', cell)[0].text))).toEqual([
    await sample.sql(`SELECT count(*) FROM sales WHERE channel = 'Online'`),
  ]);
});
