import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findCauses } from './find-causes.ts';
import { Suspect } from './suspect.ts';

const manual = readFileSync(new URL('../../../../../docs/migrating.md', import.meta.url), 'utf8');
const sections = [...manual.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
  title.toLowerCase().replace(/,/g, '').replace(/ /g, '-'),
);

/** The causes of one difference, where every retry has the outcome `retried`. */
function causesOf({ mdx, outcome, before = '1', after = '2', retried = outcome, role = undefined }) {
  const answer = { kind: 'cells', axes: [], cells: {} };
  const suspect = new Suspect({ mdx, role }, answer, answer, { outcome, differences: [{ outcome, before, after }] });
  return findCauses(suspect, { settings: {}, retry: async () => ({ outcome: retried, differences: [] }) });
}

test.each([
  { mdx: 'SELECT TopCount(s, 1, m)', outcome: 'order', says: /equal values/ },
  { mdx: 'SELECT s', outcome: 'order', says: /database's order/ },
  { mdx: 'SELECT NON EMPTY s', outcome: 'values', before: 'no such position', says: /values but no facts/ },
  { mdx: 'SELECT except(a, b)', outcome: 'values', says: /removes duplicates/ },
  { mdx: 'SELECT ClosingPeriod(a)', outcome: 'values', says: /last child/ },
  { mdx: 'SELECT Stdev(s)', outcome: 'values', after: 'empty', says: /statistic of nothing/ },
  { mdx: 'SELECT s', outcome: 'formats', after: '"NaN"', says: /NaN/ },
  { mdx: 'SELECT s', outcome: 'values', role: 'A', says: /role is denied/ },
])(
  '$mdx, which differs in $outcome, perhaps $says, and the manual has that section',
  async ({ says, ...difference }) => {
    const causes = await causesOf(difference);
    expect(causes).toEqual([{ isProven: false, text: expect.stringMatching(says), see: expect.any(String) }]);
    expect(sections).toContain(causes[0].see.replace('migrating.md#', ''));
  },
);

test.each([
  { rule: "a member's name is no function", mdx: 'SELECT [Except]', outcome: 'values' },
  {
    rule: 'a setting under which both refuse does not explain a crash',
    mdx: 'SELECT s',
    outcome: 'refused',
    before: 'NullPointerException',
    retried: 'both-refuse',
  },
])('$rule', async (difference) => {
  expect(await causesOf(difference)).toEqual([]);
});

test("an order that the database's collation mends is proven", async () => {
  expect(await causesOf({ mdx: 'SELECT s', outcome: 'order', retried: 'same' })).toMatchObject([
    { isProven: true, text: expect.stringContaining('collation: database') },
  ]);
});
