import { createEngine } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { expect, onTestFinished, test } from 'vitest';
import { randomQuery } from './query.ts';
import { readVocabulary } from './vocabulary.ts';

test('generated queries are well typed, and the same for one seed', async () => {
  const database = await openSample({ size: 500 });
  onTestFinished(() => database.close());
  const engine = await createEngine({ schema: sampleSchema, database });
  const vocabulary = await readVocabulary(engine, 'Sales');

  const queries = Array.from({ length: 200 }, (_, seed) => randomQuery(vocabulary, seed));
  expect(new Set(queries).size).toBe(queries.length);
  expect(randomQuery(vocabulary, 7)).toBe(queries[7]);
  // Listing the parameters compiles a query, and reads no cell.
  for (const mdx of queries) await expect(engine.parameters(mdx), mdx).resolves.toEqual([]);
});
