import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dialectChecks } from '@cubewright/dialects/testing';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { pglite } from './index.ts';

describe.runIf(process.env.CUBEWRIGHT_TEST_DRIVERS)('PGlite', () => {
  let folder;
  let database;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'pglite-'));
    database = await pglite(folder);
  });
  afterAll(async () => {
    await database.close();
    rmSync(folder, { recursive: true });
  });

  for (const check of dialectChecks) test(check.name, () => check.run(database));
});
