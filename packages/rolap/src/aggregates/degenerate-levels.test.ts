import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

// `agg_b_fact` lacks the facts of one till.
const database = useDatabase(`
  CREATE TABLE fact AS SELECT ['Web', 'Shop', 'Post', NULL][n % 4 + 1] AS channel, ['Card', 'Cash'][n % 2 + 1] AS paid,
    'Till ' || (n % 3) AS till, CAST(n AS INTEGER) AS amount FROM range(40) AS r(n);
  CREATE TABLE agg_a_fact AS SELECT channel, sum(amount) AS amount, count(*) AS fact_count FROM fact GROUP BY ALL;
  CREATE TABLE agg_b_fact AS SELECT till, sum(amount) AS amount, count(*) AS fact_count FROM fact
    WHERE amount % 3 > 0 GROUP BY ALL`);
const degenerate = (name) =>
  `<Dimension name="${name}"><Hierarchy><Level name="Level" column="${name}"/></Hierarchy></Dimension>`;
const schema = cubeOf(['channel', 'paid', 'till'].map(degenerate).join(''));
const settings = { useAggregates: true, readAggregates: true };

describe('a level in the fact table', () => {
  test.each([
    { set: '[channel].Children', expected: ['#null', 'Post', 'Shop', 'Web'], reads: 'agg_a_fact' },
    { set: '[channel].[Web]', expected: ['Web'], reads: 'agg_a_fact' },
    { set: '[paid].Children', expected: ['Card', 'Cash'], reads: 'fact' },
    { set: '[till].Children', expected: ['Till 0', 'Till 1', 'Till 2'], reads: 'fact' },
  ])('gives $set from $reads', async ({ set, expected, reads }) => {
    const { names, sent } = await watch(database(), schema, { settings });
    const column = set.slice(1, set.indexOf(']'));
    expect(await names(set)).toEqual(expected.map((name) => `[${column}].[${name}]`));
    const tables = sent.flatMap(
      ({ sql }) => new RegExp(`^select (?:distinct )?(?:\\w+\\()*"(\\w+)"."${column}"`).exec(sql)?.[1] ?? [],
    );
    expect(tables).toEqual([reads]);
  });
});
