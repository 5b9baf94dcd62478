import { openSample, sampleSchema4 } from '@cubewright/sample';
import { expect, onTestFinished, test } from 'vitest';
import { watch } from '../../../test/fixture.ts';
import { buildAggregates, recommendAggregates, verifyAggregates } from '../../aggregates.ts';

const QUERIES = ['[Measures].[Profit]', '[Measures].[Target]'].map(
  (measure) => `SELECT ${measure} ON 0, [Time].[Calendar].[Month].Members ON 1 FROM [Business]`,
);

test('tables are recommended, built and read for each group of a cube, and change no answer', async () => {
  const database = await openSample({ size: 3000 });
  onTestFinished(() => database.close());
  const options = { schema: sampleSchema4, database };
  const { plan } = await recommendAggregates({ ...options, queries: QUERIES, maxRows: 1000 });
  expect(plan.tables.map(({ cube }) => cube).sort()).toEqual(['Business.Sales', 'Business.Targets']);
  await buildAggregates({ ...options, plan, write: true });
  expect((await verifyAggregates(options)).flatMap(({ examples }) => examples)).toEqual([]);

  const plain = await watch(database, sampleSchema4);
  const routed = await watch(database, sampleSchema4, { settings: { useAggregates: true } });
  for (const mdx of QUERIES) {
    routed.sent.length = 0;
    const [expected, actual] = await Promise.all(
      [plain, routed].map(async ({ engine }) => {
        const result = await engine.query(mdx);
        return Array.from({ length: result.cellCount }, (_, at) => result.cell(at).formatted);
      }),
    );
    expect(actual).toEqual(expected);
    expect(routed.sent.some(({ sql }) => /sum\("cw_agg_/i.test(sql))).toBe(true);
  }
});
