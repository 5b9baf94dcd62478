import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openEngine } from '../../test/copies.ts';
import { cellsOf, ledgerSchema, loadLedger, MemoryCache } from '../../test/ledger.ts';

const TOTAL = 'SELECT FROM C';
const LOAD = 'UPDATE ledger SET amount = amount + 1; INSERT INTO loads VALUES (1)';

async function ledger(every: number) {
  const database = await openDatabase('duckdb::memory:');
  onTestFinished(() => database.close());
  await loadLedger(database);
  await database.execute('CREATE TABLE loads (done INTEGER)');
  return { schema: ledgerSchema(), database, probe: { sql: 'SELECT count(*) FROM loads', every } };
}

test('a probe empties the caches when its answer changes, and is asked no more often than it says', async () => {
  const options = await ledger(60);
  const onProbeChange = vi.fn();
  const engine = await openEngine({ ...options, hooks: { onProbeChange } });
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const totalAfter = async (sql, seconds) => {
    await options.database.execute(sql);
    vi.setSystemTime(Date.now() + seconds * 1000);
    return (await cellsOf(engine, TOTAL))[0];
  };
  expect(await totalAfter('SELECT 1', 0)).toBe(12);
  expect(await totalAfter('UPDATE ledger SET amount = 2', 61)).toBe(12);
  expect(await totalAfter(LOAD, 59)).toBe(12);
  expect(await totalAfter('SELECT 1', 2)).toBe(36);
  expect(onProbeChange).toHaveBeenCalledOnce();
});

test('a new engine takes no shared cells that were read under another answer', async () => {
  const options = { ...(await ledger(60)), segmentCache: new MemoryCache(), databaseId: 'ledger' };
  expect(await cellsOf(await openEngine(options), TOTAL)).toEqual([12]);
  await options.database.execute(LOAD);
  expect(await cellsOf(await openEngine(options), TOTAL)).toEqual([24]);
});

test.each([{ sql: 'SELECT x FROM nowhere' }, { sql: ' ' }, { sql: 'SELECT 1', every: -1 }])(
  'refuses %j',
  async (probe) => {
    await expect(openEngine({ ...(await ledger(0)), probe })).rejects.toMatchObject({ code: 'CONFIG_PROBE' });
  },
);
