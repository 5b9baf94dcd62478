import { parseStatement } from '@cubewright/mdx-parser';
import { expect, test } from 'vitest';
import { coldSource } from '../../test/cold-source.ts';
import { shop } from '../../test/shop.ts';
import { browseCube, createFunctionRegistry } from '../internal.ts';
import { memorySource } from '../memory/memory-source.ts';

function browse(definitions = '') {
  const { cube, source } = memorySource(shop);
  const { formulas } = parseStatement(`${definitions} SELECT FROM Shop`);
  return browseCube({ cube, source: coldSource(source), functions: createFunctionRegistry(), formulas });
}

const names = (members) => members.map((member) => member?.name);

test('walks down and up a hierarchy', async () => {
  const browser = browse();
  const store = browser.cube.hierarchies[3];
  const [roots, cities] = await Promise.all([browser.roots(store), browser.members(store.levels[2])]);
  expect(names(cities)).toEqual(['Lyon', 'Paris', 'Bergen', 'Oslo', 'Madrid']);
  expect((await browser.children(roots)).map(names)).toEqual([['France', 'Norway', 'Spain']]);
  expect(names([browser.parent(cities[0]), browser.parent(roots[0])])).toEqual(['France', undefined]);
  expect((await browser.defaultMember(browser.cube.hierarchies[1])).name).toBe('2023');
});

test('finds members by name, and reads their properties', async () => {
  const browser = browse();
  const found = await browser.find(['[Product].[Gear].[Lock]', '[Product].[Gear]', '[Product].[Nothing]', '[']);
  expect(names(found)).toEqual(['Lock', 'Gear', undefined, undefined]);
  expect(await browser.properties(found.slice(0, 2), ['Weight', 'CHILDREN_CARDINALITY'])).toEqual([
    [1, 0],
    [null, 2],
  ]);
});

test('describes measures and sets', async () => {
  const browser = browse('WITH MEMBER Measures.Price AS [Revenue] / [Units] SET Countries AS [Store].Children');
  const measures = await browser.measures();
  expect(measures[0]).toMatchObject({ member: { name: 'Units' }, aggregator: 'sum', formatString: '#,##0' });
  expect(measures.at(-1)).toMatchObject({ formula: '[Revenue] / [Units]', formatString: '$#,##0.00' });
  expect(await browser.namedSets()).toMatchObject([{ name: 'Countries', hierarchies: [{ name: 'Store' }] }]);
});
