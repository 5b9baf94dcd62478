import { describe, expect, test } from 'vitest';
import { expectSetError, memberNames, namesOf, query, run, scalar, values } from '../../test/harness.ts';
import { shop } from '../../test/shop.ts';

describe('names', () => {
  test.each([
    { rule: 'ignore case', mdx: 'product.BIKES.road', name: 'Road' },
    { rule: 'may include the All member', mdx: '[Product].[All Products].[Gear]', name: 'Gear' },
    { rule: 'may leave out the dimension', mdx: '[France].[Lyon]', name: 'Lyon' },
    { rule: 'may start at a level', mdx: '[Store].[City].[Oslo]', name: 'Oslo' },
    { rule: 'may be a key', mdx: '[Time].[Month].&[3]', name: 'Mar' },
    { rule: 'may be a compound key', mdx: '[Time].[Quarter].&[Q2]&[2024].Parent', name: '2024' },
  ])('$rule', async ({ mdx, name }) => {
    expect(await memberNames(mdx)).toEqual([name]);
  });

  test.each([
    { mdx: '[Store].«[Oslo]»', code: 'MDX_UNKNOWN_MEMBER' },
    { mdx: '[Store].«[Frence]».[Lyon]', code: 'MDX_UNKNOWN_MEMBER' },
    { mdx: '«[Stor]».Children', code: 'MDX_UNKNOWN_NAME' },
    { mdx: '«Heed»([Store].Children)', code: 'MDX_UNKNOWN_FUNCTION' },
    { mdx: 'Head(«42», 2)', code: 'MDX_ARGUMENT_TYPE' },
  ])('$mdx is refused at its place', ({ mdx, code }) => expectSetError(mdx, code));

  test('a mistake comes with the nearest name', async () => {
    const refusal = run('SELECT [Store].[Norway].[Bergan] ON 0 FROM Shop');
    await expect(refusal).rejects.toMatchObject({ suggestions: ['[Bergen]'], line: 1, column: 25 });
  });

  test('a missing member can be made the null member', async () => {
    const settings = { ignoreInvalidMembersDuringQuery: true };
    expect(await memberNames('{[Store].[Atlantis], [Spain]}', { settings })).toEqual(['Spain']);
  });

  test("a query's member hides a stored one by name only", async () => {
    const mdx =
      'WITH MEMBER [Product].[Bikes] AS 99 SELECT {[Product].[Bikes], [Product].Children.Item(0)} ON 0 FROM Shop';
    expect(await values(mdx)).toEqual([99, 4]);
  });
});

describe('long statements', () => {
  test('a sum of 2,000 terms', async () => {
    expect(await scalar(Array(2000).fill('[Units]').join(' + '))).toBe(12_000);
  });

  test('a set of 50,000 members', async () => {
    const result = await run(`SELECT {${Array(50_000).fill('[Store].[France]')}} ON 0 FROM Shop`);
    expect([result.cellCount, result.cell(49_999).value]).toEqual([50_000, 2]);
  });

  test('a recursion through 20,000 members', async () => {
    const cube = {
      name: 'Days',
      rows: Array.from({ length: 20_000 }, (_, day) => ({ day, one: 1 })),
      dimensions: [{ name: 'Day', levels: [{ name: 'Number', column: 'day' }] }],
      measures: [{ name: 'One', column: 'one', aggregator: 'sum' }],
    };
    const mdx = `WITH MEMBER Measures.Running AS [One] + (Measures.Running, [Day].PrevMember)
      SELECT Measures.Running ON 0 FROM Days WHERE [Day].[19999]`;
    expect((await run(mdx, { cube })).cell(0).value).toBe(20_000);
    await expect(run(mdx, { cube, settings: { maxRecursionDepth: 1000 } })).rejects.toMatchObject({
      code: 'LIMIT_RECURSION',
    });
  });
});

test('HAVING filters an axis', async () => {
  expect(await memberNames('[Product].Children HAVING [Units] > 3')).toEqual(['Bikes']);
});

test('an alias is evaluated anew for each tuple', async () => {
  const mdx = 'Generate([Store].Children, Head([Store].CurrentMember.Children AS kids, kids.Count - 1))';
  expect(await memberNames(mdx)).toEqual(['Lyon', 'Bergen']);
});

test('in scoped mode a member that aggregates is solved last', async () => {
  const mdx = `WITH MEMBER Measures.Price AS [Revenue] / [Units]
    MEMBER Product.Both AS Aggregate({[Bikes], [Gear]}), SOLVE_ORDER = 9
    SELECT Measures.Price ON 0 FROM Shop WHERE Product.Both`;
  expect(await values(mdx, { settings: { solveOrderMode: 'scoped' } })).toEqual([95]);
});

test('an axis is evaluated for each root of a hierarchy without an All member', async () => {
  const cube = { ...shop, dimensions: shop.dimensions.map((each) => ({ ...each, hasAll: each.name === 'Product' })) };
  expect(await memberNames('Filter([Product].Children, [Units] > 0)', { cube })).toEqual(['Bikes', 'Gear']);
  expect(await memberNames('{[Gear], [Bikes], [Gear]}', { cube })).toEqual(['Gear', 'Bikes']);
});

describe('properties', () => {
  test('an axis has those that it lists', async () => {
    const { axes } = await query(
      'SELECT {[Gear], [Gear].[Lock]} PROPERTIES [Product].[Item].[Colour], MEMBER_TYPE ON 0 FROM Shop',
    );
    const read = (name) => axes[0].tuples.map(([member]) => axes[0].property(member, name));
    expect(namesOf(axes[0])).toEqual(['Gear', 'Lock']);
    expect([read('colour'), read('MEMBER_TYPE'), read('Weight')]).toEqual([
      [null, 'Black'],
      [1, 1],
      [null, null],
    ]);
  });

  test('a cell has those of its members and of its format', async () => {
    const result = await query(`WITH MEMBER Measures.x AS [Units], BACK_COLOR = IIf([Units] > 3, 255, 0),
        FORMAT_STRING = IIf([Units] > 3, "|0|style=green", "0.0")
      SELECT {[Bikes], [Gear]} ON 0 FROM Shop WHERE Measures.x CELL PROPERTIES VALUE, BACK_COLOR`);
    const read = (name) => [0, 1].map((ordinal) => result.cellProperty(ordinal, name));
    expect(read('BACK_COLOR')).toEqual([255, 0]);
    expect(read('STYLE')).toEqual(['green', null]);
    expect(read('formatted_value')).toEqual(['|4|style=green', '2.0']);
  });
});
