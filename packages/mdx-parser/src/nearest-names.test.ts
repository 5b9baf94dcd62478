import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nearestNames } from './index.ts';

describe('nearestNames', () => {
  test.each([
    ['finds a missing letter', 'Revenu', ['Cost', 'Revenue'], ['Revenue']],
    ['counts a swap as one slip', 'Yaer', ['Year'], ['Year']],
    ['ignores case', 'COST', ['Costs', 'Cost'], ['Cost', 'Costs']],
    ['gives three at most, ties in their order', 'Q5', ['Q1', 'Q2', 'Q3', 'Q4'], ['Q1', 'Q2', 'Q3']],
    ['puts names that contain the text last', 'Sales', ['Net Sales', 'Sale'], ['Sale', 'Net Sales']],
    ['gives a name once', 'Cast', ['Cost', 'Cost'], ['Cost']],
    ['gives nothing when nothing is near', 'Profit', ['Product', 'Cost'], []],
    ['does not take one letter for another', 'x', ['y'], []],
  ])('%s', (_rule, text, candidates, nearest) => {
    expect(nearestNames(text, candidates.values())).toEqual(nearest);
  });

  test('agrees with the definition of edit distance', () => {
    const distance = (a, b) => {
      const table = [...a, ''].map((_, i) => [...b, ''].map((_, j) => i + j));
      for (let i = 1; i <= a.length; i++) {
        for (let j = 1; j <= b.length; j++) {
          const change = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
          const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2][j - 2] + 1 : 99;
          table[i][j] = Math.min(table[i - 1][j] + 1, table[i][j - 1] + 1, change, swap);
        }
      }
      return table[a.length][b.length];
    };
    const word = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'aaabbbcd'), minLength, maxLength });
    fc.assert(
      fc.property(word(8, 8), fc.uniqueArray(word(4, 11), { size: 'medium' }), (text, candidates) => {
        const near = candidates.filter((name) => distance(text, name) <= 3);
        near.sort((a, b) => distance(text, a) - distance(text, b));
        expect(nearestNames(text, candidates)).toEqual(near.slice(0, 3));
      }),
      { seed: 2024, numRuns: 200 },
    );
  });
});
