import { syncBuiltinESMExports } from 'node:module';
import v8 from 'node:v8';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { collectingHeapGauge, createEngine } from '../index.ts';
import { HEAP_CAPACITY } from './heap.ts';

const database = await openSample({ size: 100 });
afterAll(() => database.close());

/** Its statement is long enough for room to be looked for before it is parsed. */
const LONG = `SELECT FROM Sales ${' '.repeat(20_000)}`;

async function outcome(mdx, options) {
  const engine = await createEngine({ schema: sampleSchema, database, ...options });
  const code = await engine.query(mdx).then(
    () => 'answered',
    (error) => error.code,
  );
  await engine.close();
  return code;
}

/** A heap whose shares of live objects and of garbage are given. */
function heapOf({ live, garbage, collects }) {
  const inUse = () => (live + garbage) * HEAP_CAPACITY;
  const collect = () => {
    garbage = 0;
  };
  return collects ? { inUse, collect } : { inUse };
}

describe('with maxHeapPercent at 70', () => {
  test.each([
    { rule: 'garbage is collected before a refusal', live: 0.1, garbage: 0.8, collects: true, gives: 'answered' },
    { rule: 'what is live past the limit refuses', live: 0.75, garbage: 0, collects: true, gives: 'LIMIT_MEMORY' },
    { rule: 'a guest allows for garbage', live: 0.6, garbage: 0.2, collects: false, gives: 'answered' },
    { rule: 'a guest refuses from halfway to full', live: 0.86, garbage: 0, collects: false, gives: 'LIMIT_MEMORY' },
  ])('$rule', async ({ gives, ...heap }) => {
    expect(await outcome(LONG, { heapGauge: heapOf(heap) })).toBe(gives);
  });
});

test('only the collecting gauge switches a flag of V8', async () => {
  const setFlags = vi.spyOn(v8, 'setFlagsFromString');
  syncBuiltinESMExports();
  onTestFinished(() => {
    setFlags.mockRestore();
    syncBuiltinESMExports();
  });

  const settings = { maxHeapPercent: 0.01 };
  const growing = 'SELECT Filter([Time].[Day].Members, Len(UCase(Space(400000))) = 0) ON 0 FROM Sales';
  expect(await outcome(growing, { settings: { maxQueryBytes: 1e6 } })).toBe('LIMIT_MEMORY');
  await outcome(LONG, { settings });
  expect(setFlags).not.toHaveBeenCalled();

  await outcome(LONG, { settings, heapGauge: collectingHeapGauge() });
  expect(setFlags).toHaveBeenCalledWith('--expose-gc');
});
