import { describe, expect, test } from 'vitest';
import { judge } from './judge.ts';
import { DEFAULT_TOLERANCE } from './same-value.ts';

/** One axis, from the members' names to their values or whole cells. */
function cells(byMember) {
  const all = Object.values(byMember).map((cell) => (Object.hasOwn(Object(cell), 'value') ? cell : { value: cell }));
  return { kind: 'cells', axes: [Object.keys(byMember).map((name) => [name])], cells: { ...all } };
}

const rows = (columns, ...values) => ({ kind: 'rows', columns, rows: values });
const refused = { kind: 'refused', message: 'No.' };

/** The new side knows the members a, b and c, and takes `old` for `a`. */
const KNOWN = { a: 'a', b: 'b', c: 'c', old: 'a' };
const resolve = async (names) => new Map(names.filter((name) => name in KNOWN).map((name) => [name, KNOWN[name]]));
const verdictOf = (before, after) => judge(before, after, { tolerance: DEFAULT_TOLERANCE, resolve });

describe('the outcome', () => {
  test.each([
    { rule: 'equal cells', before: cells({ a: 1, b: null }), after: cells({ a: 1, b: null }), is: 'same' },
    { rule: 'a sum in another order', before: cells({ a: 0.1 + 0.2 }), after: cells({ a: 0.3 }), is: 'same' },
    { rule: 'a large count that is one off', before: cells({ a: 1e12 }), after: cells({ a: 1e12 + 1 }), is: 'values' },
    { rule: 'empty against zero', before: cells({ a: null }), after: cells({ a: 0 }), is: 'values' },
    { rule: 'empty text against zero', before: cells({ a: '' }), after: cells({ a: 0 }), is: 'values' },
    {
      rule: "a date as Java's text",
      before: cells({ a: 'Thu Jan 02 00:00:00 UTC 2020' }),
      after: cells({ a: { date: '2020-01-02T00:00:00.000' } }),
      is: 'same',
    },
    {
      rule: 'members that moved with their cells',
      before: cells({ a: 1, b: 2 }),
      after: cells({ b: 2, a: 1 }),
      is: 'order',
    },
    {
      rule: 'members that moved without them',
      before: cells({ a: 1, b: 2 }),
      after: cells({ b: 1, a: 2 }),
      is: 'values',
    },
    { rule: 'an old name that resolves', before: cells({ old: 1, b: 2 }), after: cells({ a: 1, b: 2 }), is: 'names' },
    { rule: 'a name that is gone, for a new one', before: cells({ gone: 1 }), after: cells({ c: 1 }), is: 'names' },
    { rule: 'a new name with another value', before: cells({ gone: 1 }), after: cells({ c: 2 }), is: 'values' },
    { rule: 'another member with the same value', before: cells({ a: 1 }), after: cells({ b: 1 }), is: 'values' },
    { rule: 'a lost member', before: cells({ a: 1, b: null }), after: cells({ a: 1 }), is: 'values' },
    { rule: 'a gained member', before: cells({ a: 1 }), after: cells({ a: 1, b: null }), is: 'values' },
    {
      rule: 'another text for the same value',
      before: cells({ a: { value: 1, formatted: '1.0' } }),
      after: cells({ a: { value: 1, formatted: '1' } }),
      is: 'formats',
    },
    {
      rule: 'a failed cell',
      before: cells({ a: null }),
      after: cells({ a: { value: null, error: 'x' } }),
      is: 'values',
    },
    { rule: 'one refusal', before: cells({ a: 1 }), after: refused, is: 'refused' },
    { rule: 'two refusals', before: refused, after: refused, is: 'both-refuse' },
    { rule: 'a time-out', before: { kind: 'timed-out', seconds: 1 }, after: refused, is: 'timed-out' },
    { rule: 'rows in another order', before: rows(['x'], [1], [2]), after: rows(['x'], [2], [1]), is: 'same' },
    { rule: "Mondrian's row of counts", before: rows(['x'], [1], [7]), after: rows(['x'], [7]), is: 'same' },
    { rule: 'a lost row', before: rows(['x', 'y'], [1, 2], [3, 4]), after: rows(['x', 'y'], [3, 4]), is: 'values' },
    { rule: 'columns that moved', before: rows(['x', 'y'], [1, 2]), after: rows(['y', 'x'], [2, 1]), is: 'order' },
    { rule: 'a renamed column', before: rows(['x', 'y'], [1, 2]), after: rows(['x', 'z'], [1, 2]), is: 'names' },
  ])('of $rule is $is', async ({ before, after, is }) => {
    expect((await verdictOf(before, after)).outcome).toBe(is);
  });
});

test('the first differing cell is found by its members, on axes that moved', async () => {
  const grid = (columns, values) => ({
    kind: 'cells',
    axes: [columns.map((name) => [name]), [['x'], ['y']]],
    cells: { ...values.map((value) => ({ value })) },
  });
  const { differences } = await verdictOf(grid(['a', 'b'], [1, 2, 3, 4]), grid(['b', 'a'], [2, 1, 5, 3]));
  expect(differences).toEqual([
    { outcome: 'values', at: '(b, y)', before: '4', after: '5' },
    { outcome: 'order', at: 'COLUMNS, position 1', before: 'a', after: 'b' },
  ]);
});
