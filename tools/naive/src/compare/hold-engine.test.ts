import { expect, test } from 'vitest';
import { holdEngine, measure, randomModel, setOf, stored } from '../index.ts';

const model = randomModel(1);
const one = { hierarchy: 'Measures', name: 'one', formula: { kind: 'number', value: 1 } };
const query = {
  cube: 'Sales',
  members: [one, { ...one, name: 'unused' }],
  subselects: [{ axes: [setOf(stored('Item'))] }],
  axes: [],
  slicer: setOf(measure('one')),
};

function answering(valueFor) {
  return { query: async (mdx) => ({ axes: [], cellCount: 1, cell: () => ({ value: valueFor(mdx) }) }) };
}

test('gives the answer where the two agree', async () => {
  const answer = await holdEngine(
    answering(() => 1),
    model,
    query,
    'Seed 1',
  );
  expect(answer.cells).toEqual([1]);
});

test('shows a disagreement on the smallest query that has it', async () => {
  const engine = answering((mdx) => {
    if (!mdx.includes('WHERE')) throw new Error('Another fault.');
    return null;
  });
  await expect(holdEngine(engine, model, query, 'Seed 1')).rejects.toThrow(
    [
      'Seed 1: the engine and the naive evaluator differ (cells).',
      'WITH',
      '  MEMBER [Measures].[one] AS 1',
      'SELECT',
      'FROM [Sales]',
      'WHERE {[Measures].[one]}',
    ].join('\n'),
  );
});
