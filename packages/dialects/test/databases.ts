import { afterAll, beforeAll, test } from 'vitest';
import type { Database } from '../src/index.ts';
import { dialectChecks } from '../src/testing/index.ts';

export const postgresUrl = process.env.CUBEWRIGHT_TEST_POSTGRES_URL ?? '';

/** Runs the dialect kit on one database, within a `describe`. */
export function runKit(open: () => Promise<Database>, skip: RegExp = /$^/): void {
  let database: Database;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database.close());
  for (const check of dialectChecks) test.skipIf(skip.test(check.name))(check.name, () => check.run(database));
}
