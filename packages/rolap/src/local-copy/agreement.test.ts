import { openDatabase } from '@cubewright/dialects';
import { holdEngine, loadTables, randomModel, randomQuery, toSchema } from '@cubewright/naive';
import { expect, onTestFinished, test } from 'vitest';
import { copied } from '../../test/copies.ts';
import { inDatabaseUnderTest } from '../../test/other-database.ts';

// Each seed of the engine's own test costs as much here, so a long run takes a quarter as many.
const SEEDS = Math.ceil(Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 1) / 4);
const QUERIES_PER_SEED = 40;

test.each(Array.from({ length: SEEDS }, (_, index) => index + 101))(
  'a local copy agrees with the naive evaluator, on seed %i',
  async (seed) => {
    const model = randomModel(seed);
    const original = await openDatabase('duckdb::memory:');
    await loadTables(original, model);
    const database = await inDatabaseUnderTest(original);
    onTestFinished(() => database.close());
    const asked = [];
    const query = (select, options) => {
      asked.push(select);
      return database.query(select, options);
    };
    const { engine } = await copied({ schema: toSchema(model), database: { ...database, query } });

    asked.length = 0;
    for (let number = 1; number <= QUERIES_PER_SEED; number++) {
      await holdEngine(engine, model, randomQuery(model, `${seed}.${number}`), `Seed ${seed}, query ${number}`);
    }
    expect(asked).toEqual([]);
  },
);
