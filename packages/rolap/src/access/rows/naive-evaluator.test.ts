import { openDatabase } from '@cubewright/dialects';
import { holdEngine, loadTables, randomModel, randomTenantQuery, toSchema, withTenants } from '@cubewright/naive';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inDatabaseUnderTest } from '../../../test/other-database.ts';
import { createEngine } from '../../index.ts';

const SEEDS = Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 2);
const QUERIES_PER_SEED = 30;

describe('under row filters the engine agrees with the naive evaluator', () => {
  const cells = [];

  test.each(Array.from({ length: SEEDS }, (_, index) => index + 1))('seed %i', async (seed) => {
    const model = withTenants(randomModel(seed), { seed, others: 'some' });
    const original = await openDatabase('duckdb::memory:');
    await loadTables(original, model);
    const database = await inDatabaseUnderTest(original);
    onTestFinished(() => database.close());
    const engine = await createEngine({ schema: toSchema(model), database });
    onTestFinished(() => engine.close());

    for (let number = 1; number <= QUERIES_PER_SEED; number++) {
      const query = randomTenantQuery(model, `${seed}.${number}`);
      const answer = await holdEngine(engine, model, query, `Seed ${seed}, query ${number}`);
      if (answer.kind === 'cells') cells.push(...answer.cells);
    }
  });

  test('on cells of which a fair share are not empty', () => {
    expect(cells.filter((cell) => cell !== null).length / cells.length).toBeGreaterThan(0.2);
  });
});
