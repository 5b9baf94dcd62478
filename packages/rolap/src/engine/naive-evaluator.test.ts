import { openDatabase } from '@cubewright/dialects';
import { holdEngine, loadTables, randomModel, randomQuery, TooMuchWork, toSchema } from '@cubewright/naive';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inDatabaseUnderTest } from '../../test/other-database.ts';
import { createEngine } from '../index.ts';

const SEEDS = Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 5);
const QUERIES_PER_SEED = 100;

describe('the engine agrees with the naive evaluator', () => {
  const cells = [];
  const rowCounts = [];
  let leftOut = 0;

  // One engine answers all of a seed's queries, so that each meets what the others left in its caches.
  test.each(Array.from({ length: SEEDS }, (_, index) => index + 1))('seed %i', async (seed) => {
    const model = randomModel(seed);
    const original = await openDatabase('duckdb::memory:');
    await loadTables(original, model);
    const database = await inDatabaseUnderTest(original);
    onTestFinished(() => database.close());
    // The models are too small for these to apply by themselves.
    const settings = seed % 2 === 0 ? { columnarLevels: 'always', sendExclusions: 'always', bulkReads: 'always' } : {};
    const engine = await createEngine({ schema: toSchema(model), database, settings });
    onTestFinished(() => engine.close());

    for (let number = 1; number <= QUERIES_PER_SEED; number++) {
      const query = randomQuery(model, `${seed}.${number}`);
      const answer = await holdEngine(engine, model, query, `Seed ${seed}, query ${number}`).catch((error) => {
        if (!(error instanceof TooMuchWork)) throw error;
        leftOut++;
        return {};
      });
      if (answer.kind === 'cells') cells.push(...answer.cells);
      if (answer.kind === 'rows') rowCounts.push(answer.rows.length);
    }
  });

  test('on cells and drill-throughs of which a fair share are not empty', () => {
    expect(cells.filter((cell) => cell !== null).length / cells.length).toBeGreaterThan(0.35);
    expect(rowCounts.filter((count) => count > 0).length / rowCounts.length).toBeGreaterThan(0.25);
    expect(leftOut / (SEEDS * QUERIES_PER_SEED)).toBeLessThan(0.01);
  });
});
