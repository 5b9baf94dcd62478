import fc from 'fast-check';
import { expect, test } from 'vitest';
import { radixSorted } from './radix-sort.ts';

const key = fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -3, max: 3 }), fc.constantFrom(-0, -Infinity, 0.1));
const compare = (a, b) => (a < b ? -1 : Number(a > b));

test('sorts as a stable comparison of the keys does', () => {
  const property = fc.property(fc.array(fc.tuple(key, key), { size: 'medium' }), (items) => {
    const expected = [...items.keys()].sort(
      (a, b) => compare(items[a][0], items[b][0]) || compare(items[a][1], items[b][1]),
    );
    const columns = [0, 1].map((column) => Float64Array.from(items, (item) => item[column]));
    expect(radixSorted(columns)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
