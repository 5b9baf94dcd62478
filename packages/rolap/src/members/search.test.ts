import { openSample, sampleSchema } from '@cubewright/sample';
import { expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(openSample);

async function search({ cube = 'Sales', hierarchy, text, limit = 1000, role = undefined }) {
  const { engine, sent } = await watch(database(), sampleSchema);
  const found = await engine.browse(
    cube,
    (browser) =>
      browser.search(
        browser.cube.hierarchies.find(({ name }) => name === hierarchy),
        text,
        { limit },
      ),
    { role },
  );
  return { captions: found.map(({ caption }) => caption), sent };
}

test.each([
  {
    rule: 'finds a part of a caption on every level, in any case',
    hierarchy: 'Store',
    text: 'ER',
    sql: `SELECT region FROM store WHERE region ILIKE '%er%' UNION SELECT country FROM store WHERE country ILIKE '%er%'
      UNION SELECT store_name FROM store WHERE store_name ILIKE '%er%'`,
  },
  {
    rule: 'goes by the caption, not the name',
    cube: 'Orders',
    hierarchy: 'Geography',
    text: 'larkspur ',
    sql: `SELECT 'Larkspur ' || store_name FROM store`,
  },
  {
    rule: 'searches a parent-child level',
    cube: 'Orders',
    hierarchy: 'Employee',
    text: 'an',
    sql: `SELECT employee_name FROM employee WHERE employee_name ILIKE '%an%'`,
  },
  {
    rule: 'finds nothing that the role hides',
    hierarchy: 'Store',
    text: 'k',
    role: 'Europe Manager',
    sql: `SELECT country FROM store WHERE region = 'Europe' AND country ILIKE '%k%'
      UNION SELECT store_name FROM store WHERE region = 'Europe' AND store_name ILIKE '%k%'`,
  },
])('$rule', async ({ sql, ...question }) => {
  const expected = (await database().execute(sql)).rows.flat();
  expect(expected).not.toEqual([]);
  expect((await search(question)).captions.sort()).toEqual(expected.sort());
});

test('reads no more rows than it is asked for', async () => {
  const { captions, sent } = await search({ hierarchy: 'Customer', text: 'a ', limit: 5 });
  expect(captions).toHaveLength(5);
  expect(Math.max(...sent.map(({ rowCount }) => rowCount))).toBeLessThanOrEqual(5);
});
