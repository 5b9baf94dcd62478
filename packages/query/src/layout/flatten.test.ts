import { expect, test } from 'vitest';
import { flatten } from '../index.ts';

const axis = (name, ...members) => ({ hierarchies: [name], tuples: members.map((member) => [member]) });
const axes = [axis('C', 'a', 'b'), axis('R', 'x', 'y'), axis('P', '1', '2')];

test.each([
  { rule: 'no axis is one cell', axes: [], columns: [''], rows: [''] },
  { rule: 'one axis is the columns', axes: axes.slice(0, 1), columns: ['a', 'b'], rows: [''] },
  { rule: 'or else the rows', axes: axes.slice(0, 1), hasColumns: false, columns: [''], rows: ['a', 'b'] },
  { rule: 'pages are outer rows', axes, columns: ['a', 'b'], rows: ['1x', '1y', '2x', '2y'] },
])('$rule', ({ rule: _, axes, hasColumns, ...expected }) => {
  const { columns, rows } = flatten(axes, { hasColumns });
  const names = ({ tuples }) => tuples.map((tuple) => tuple.join(''));
  expect({ columns: names(columns), rows: names(rows) }).toEqual(expected);
});

test('a cell is found as MDX numbers it, the first axis fastest', () => {
  // Page 2, row x, column b.
  expect(flatten(axes).ordinal(2, 1)).toBe(1 * 4 + 0 * 2 + 1);
});
