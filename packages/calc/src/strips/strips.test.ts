import { describe, expect, test } from 'vitest';
import { cellsOf, run, values } from '../../test/harness.ts';

const range = (size: number) => Array.from({ length: size }, (_, index) => index);

/** Item `i` has `a` = i in part 0 unless i is a multiple of three, and `b` = 2 in both parts. */
const cubeOf = (size: number) => ({
  name: 'C',
  rows: range(size).flatMap((item) => [
    { item, part: 0, a: item % 3 === 0 ? null : item, b: 2 },
    { item, part: 1, a: null, b: 2 },
  ]),
  dimensions: [
    { name: 'Item', levels: [{ name: 'Item', column: 'item', keyType: 'integer' }] },
    { name: 'Part', levels: [{ name: 'Part', column: 'part', keyType: 'integer' }] },
  ],
  measures: ['a', 'b'].map((name) => ({ name, column: name, aggregator: 'sum' })),
});
const ITEMS = range(24);
const cube = cubeOf(ITEMS.length);
const a = (item: number) => (item % 3 === 0 ? null : item);
const down = (formula: string) =>
  `WITH MEMBER [Measures].[X] AS ${formula} SELECT [X] ON 0, [Item].[Item].Members ON 1 FROM C`;

describe('a strip gives what its cells would', () => {
  test.each<[string, (item: number) => unknown]>([
    ['[a] - [b]', (item) => (a(item) ?? 0) - 4],
    ['-[a] / [b]', (item) => a(item) && -item / 4],
    ['IIf([a] > 10 AND NOT IsEmpty([b]), [a], NULL)', (item) => (item > 10 ? a(item) : null)],
    ['[b] / ([b], [Item].CurrentMember.Parent)', () => 1 / ITEMS.length],
    ['([b], [Item].[5]) + ([a], [Part].[0])', (item) => 4 + (a(item) ?? 0)],
    ['Avg([Part].Children, [a] + [b])', (item) => ((a(item) ?? 0) + 4) / 2],
    ['Sum([Part].Children, [a])', a],
    ['Sum({[Item].[1], [Item].[2]}, [a])', () => 3],
    ['[a] > 10', (item) => (a(item) ?? 0) > 10],
    ['IIf([a] > 10, [a] > 20, "small")', (item) => ((a(item) ?? 0) > 10 ? item > 20 : 'small')],
    [
      'IIf([a] = 7, Sqr(-[a]) + Log(0 - [a]) + CInt("x"), 1)',
      (item) => (item === 7 ? expect.stringMatching(/^MDX_/) : 1),
    ],
    ['[b] + ([X], [Item].CurrentMember.PrevMember)', (item) => 4 * (item + 1)],
  ])('%s', async (formula, expected) => {
    expect(await values(down(formula), { cube })).toEqual(ITEMS.map(expected));
  });

  test('along a middle axis that is longer than one stretch', async () => {
    const items = range(1030);
    const mdx = 'SELECT {[a], [b]} ON 0, [Item].[Item].Members ON 1, [Part].Children ON 2 FROM C';
    const cells = cellsOf(await run(mdx, { cube: cubeOf(items.length) })).map(({ value }) => value);
    expect(cells).toEqual([...items.flatMap((item) => [a(item), 2]), ...items.flatMap(() => [null, 2])]);
  });
});

describe('a strip reads', () => {
  /** The measure and the item of each cell that a formula reads, in order. */
  async function readsOf(formula: string): Promise<[string, number][]> {
    const reads: [string, number][] = [];
    const reader = (source, grain) => {
      const inner = source.cells.reader(grain);
      return { read: (members) => reads.push([grain.measure.member.name, members[1].key]) && inner.read(members) };
    };
    const wrap = (source) => ({ ...source, cells: { expectMeasures() {}, reader: (grain) => reader(source, grain) } });
    await run(down(formula), { cube, wrap });
    return reads;
  }

  test.each<[string, (item: number) => boolean]>([
    ['[a] + [b]', () => true],
    ['[a] * [b]', (item) => a(item) !== null],
    ['IIf([a] > 10, [b], 0)', (item) => (a(item) ?? 0) > 10],
    ['IIf([a] > 10 OR [b] > 0, 1, 0)', (item) => (a(item) ?? 0) <= 10],
  ])('for %s every first operand, and then only the second ones that a cell would', async (formula, isRead) => {
    const expected = [...ITEMS.map((item) => ['a', item]), ...ITEMS.filter(isRead).map((item) => ['b', item])];
    expect(await readsOf(formula)).toEqual(expected);
  });
});
