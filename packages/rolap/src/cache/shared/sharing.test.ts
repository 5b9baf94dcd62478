import { type Database, openDatabase } from '@cubewright/dialects';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { useDatabase } from '../../../test/fixture.ts';
import { cellsOf, ledgerSchema, loadLedger, MemoryCache } from '../../../test/ledger.ts';
import { createEngine, type EngineOptions } from '../../index.ts';

const database = useDatabase('SELECT 1');
let store: MemoryCache;
beforeEach(() => {
  store = new MemoryCache();
  return loadLedger(database());
});

const TOTAL = 'SELECT FROM C';
const TOWNS = 'SELECT [Shop].[Town].Members ON 0 FROM C';
const TOTAL_AND_PARTS = 'SELECT {[Shop].[All], [Shop].[Region].Members} ON 0 FROM C';
const double = (where = 'TRUE') => database().execute(`UPDATE ledger SET amount = 2 * amount WHERE ${where}`);

/** An engine on the shared store, and the fact statements that it has sent. */
async function server(options: Partial<EngineOptions> = {}) {
  const sent: string[] = [];
  const engine = await createEngine({
    schema: ledgerSchema(),
    database: database(),
    segmentCache: store,
    databaseId: 'ledger',
    hooks: { onStatement: ({ purpose, sql }) => void (purpose === 'cells' && sent.push(sql)) },
    ...options,
  });
  onTestFinished(() => engine.close());
  return { engine, sent, cells: (mdx: string) => cellsOf(engine, mdx) };
}

function useFakeDate() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
}

describe('engines on one shared cache', () => {
  test('share cells, though each numbers its members differently', async () => {
    await double('shop_id = 3');
    const [a, b] = [await server(), await server()];
    await b.engine.query('SELECT {} ON 0, {[Shop].[South].[Rye]} ON 1 FROM C');
    await b.engine.query('SELECT {} ON 0, {[Shop].[North].[Wick]} ON 1 FROM C');
    expect([await a.cells(TOWNS), await b.cells(TOWNS)]).toEqual(Array(2).fill([4, 4, 8]));
    expect([a.sent.length, b.sent.length]).toEqual([1, 0]);
  });

  test("drop the region of another's flush, and keep the rest", async () => {
    const [a, b] = [await server(), await server()];
    await b.cells(TOWNS);
    await double('shop_id = 3');
    expect(await a.engine.cache.flush({ cube: 'Twin', cells: '[Outlet].[South]' })).toEqual({ isDelivered: true });
    b.sent.length = 0;
    expect([await b.cells('SELECT FROM C WHERE [Shop].[North].[Ayr]'), b.sent]).toEqual([[4], []]);
    expect([await b.cells(TOWNS), await (await server()).cells(TOWNS)]).toEqual(Array(2).fill([4, 4, 8]));
  });

  test("leave the cache aside during another's write", async () => {
    const [a, b] = [await server(), await server()];
    await b.cells(TOTAL);
    await a.engine.cache.flushAfter(async () => {
      await double();
      expect(await b.cells(TOTAL_AND_PARTS)).toEqual([24, 16, 8]);
    });
    await b.cells(TOTAL);
    b.sent.length = 0;
    expect([await b.cells(TOTAL), b.sent]).toEqual([[24], []]);
  });

  test('flush for a writer that died', async () => {
    const [a, b] = [await server(), await server()];
    await b.cells(TOTAL);
    await new Promise((written) => {
      void a.engine.cache.flushAfter(() => double().then(() => new Promise(() => written(a.engine.close()))));
    });
    useFakeDate();
    await b.cells(TOTAL);
    vi.advanceTimersByTime(11_000);
    expect(await b.cells(TOTAL)).toEqual([24]);
    await expect.poll(() => b.engine.cache.state().shared).toBe('up');
    expect(await b.cells(TOTAL)).toEqual([24]);
  });

  test('count the time to live from when the database was read', async () => {
    useFakeDate();
    const settings = { cacheTimeToLive: 60 };
    await (await server({ settings })).cells(TOTAL);
    await double();
    vi.advanceTimersByTime(50_000);
    const late = await server({ settings });
    expect(await late.cells(TOTAL)).toEqual([12]);
    vi.advanceTimersByTime(10_000);
    expect(await late.cells(TOTAL)).toEqual([24]);
  });

  const otherDatabase = async (): Promise<Database> => {
    const other = await openDatabase('duckdb::memory:');
    onTestFinished(() => other.close());
    await loadLedger(other);
    await other.execute('UPDATE ledger SET amount = 2');
    return other;
  };
  test.each([
    { rule: 'another database', options: async () => ({ database: await otherDatabase(), databaseId: 'other' }) },
    {
      rule: 'databases that have no id',
      first: { databaseId: undefined },
      options: async () => ({ database: await otherDatabase(), databaseId: undefined }),
    },
    {
      rule: 'another schema with the same names',
      options: async () => ({ schema: ledgerSchema().replace('column="amount"', 'column="shop_id"') }),
    },
    {
      rule: 'a cube that is not cached',
      options: () => double().then(() => ({ schema: ledgerSchema('ledger', 'cache="false"') })),
    },
  ])('share nothing with $rule', async ({ first, options }) => {
    await (await server(first)).cells(TOTAL);
    expect(await (await server(await options())).cells(TOTAL)).toEqual([24]);
  });

  test.each([
    { rule: 'cut short', spoil: (bytes: Uint8Array) => bytes.subarray(0, -3) },
    { rule: 'altered', spoil: (bytes: Uint8Array) => bytes.map((byte, at) => (at > 60 ? byte ^ 1 : byte)) },
    { rule: 'empty', spoil: () => new Uint8Array() },
  ])('take a value that is $rule for a miss', async ({ spoil }) => {
    await (await server()).cells(TOTAL);
    for (const [key, bytes] of store.values) store.values.set(key, spoil(bytes));
    const next = await server();
    expect([await next.cells(TOTAL), next.sent.length]).toEqual([[12], 1]);
  });

  test.each(['{"version":999,"changes":[]}', 'null', ''])(
    'take the log entry %j for a flush of everything',
    async (entry) => {
      const { cells } = await server();
      await cells(TOTAL);
      await double();
      store.log.push(entry);
      expect(await cells(TOTAL)).toEqual([24]);
    },
  );

  test('are never stale for an outage, even if the engine that flushed in it is gone', async () => {
    const [a, b] = [await server(), await server()];
    await b.cells(TOTAL);
    store.isDown = true;
    await double();
    expect(await a.engine.cache.flush()).toEqual({ isDelivered: false });
    await a.engine.close();
    expect([await b.cells(TOTAL), b.engine.cache.state().shared]).toEqual([[24], 'down']);
    store.isDown = false;
    await expect.poll(() => b.engine.cache.state().shared).toBe('up');
    expect([await b.cells(TOTAL), await (await server()).cells(TOTAL)]).toEqual([[24], [24]]);
  });
});
