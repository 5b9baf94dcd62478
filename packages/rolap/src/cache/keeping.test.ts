import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { useDatabase, type WatchOptions, watch } from '../../test/fixture.ts';
import { cellsOf, ledgerSchema, loadLedger } from '../../test/ledger.ts';
import { type Flush, formatCacheState, settingsFromProperties } from '../index.ts';

const database = useDatabase('SELECT 1');
beforeEach(() => loadLedger(database()));

const TOTAL = 'SELECT FROM C';
const TOTAL_AND_PARTS = 'SELECT {[Shop].[All], [Shop].[Region].Members} ON 0 FROM C';
const open = (options?: WatchOptions, schema = ledgerSchema()) => watch(database(), schema, options);
const double = () => database().execute('UPDATE ledger SET amount = 2 * amount');
const isOfFacts = (select: unknown) => JSON.stringify(select).includes('"sum"');

/** Runs `work` once it is armed, just before the next fact statement is sent. */
function trap() {
  const armed: (() => Promise<unknown>)[] = [];
  const intercept = async (select: unknown) => {
    if (isOfFacts(select)) await armed.shift()?.();
  };
  return { intercept, arm: (work: () => Promise<unknown>) => armed.push(work) };
}

describe('a total is the sum of its parts', () => {
  test.each<Flush>([{}, { cube: 'C' }, { cube: 'Twin', cells: '[Measures].[Takings]' }])(
    'when %j comes between a cached total and the load of its parts',
    async (flush) => {
      const { intercept, arm } = trap();
      const { engine } = await open({ intercept });
      await engine.query(TOTAL);
      arm(() => double().then(() => engine.cache.flush(flush)));
      expect(await cellsOf(engine, TOTAL_AND_PARTS)).toEqual([24, 16, 8]);
    },
  );

  test('when every attempt is overtaken by a flush', async () => {
    const { intercept, arm } = trap();
    const { engine } = await open({ intercept });
    await engine.query(TOTAL);
    for (let count = 0; count < 9; count++) arm(() => double().then(() => engine.cache.flush()));
    const [total, north, south] = (await cellsOf(engine, TOTAL_AND_PARTS)) as number[];
    expect([total > 12, north + south]).toEqual([true, total]);
  });

  test('between a write and its flush, with flushAfter', async () => {
    const { engine, sent } = await open();
    await engine.query(TOTAL);
    await engine.query('SELECT FROM Shops');
    const write = async () => {
      await double();
      expect(await cellsOf(engine, TOTAL_AND_PARTS)).toEqual([24, 16, 8]);
      sent.length = 0;
      await engine.query('SELECT FROM Shops');
      expect(sent).toEqual([]);
    };
    await engine.cache.flushAfter(write, { cube: 'C' });
    expect(await cellsOf(engine, TOTAL_AND_PARTS)).toEqual([24, 16, 8]);
  });

  test('after a write that failed half way', async () => {
    const { engine } = await open();
    await engine.query(TOTAL);
    const write = () => double().then(() => Promise.reject(new Error('Half done.')));
    await expect(engine.cache.flushAfter(write, { cube: 'C', cells: '[Time].[2023]' })).rejects.toThrow('Half done.');
    expect(await cellsOf(engine, TOTAL_AND_PARTS)).toEqual([24, 16, 8]);
  });

  test.each([
    { rule: 'the option', settings: {}, options: { snapshot: true } },
    { rule: 'the setting', settings: { snapshotReads: true }, options: {} },
  ])('with no flush at all, in a snapshot that $rule asks for', async ({ settings, options }) => {
    let statements = 0;
    const snapshot = async () => {
      const real = await database().snapshot();
      const query: typeof real.query = async (select) => {
        const result = await real.query(select);
        statements++;
        await double();
        return result;
      };
      return { ...real, query };
    };
    const { engine } = await watch({ ...database(), snapshot }, ledgerSchema(), { settings });
    await engine.query(TOTAL, { snapshot: false });
    await double();
    // Which cells the second measure needs is known only from the first.
    const mdx =
      'SELECT {[Time].[All], Filter([Time].[Year].Members, ([Measures].[Units], [Shop].[South]) > 0)} ON 0 FROM C';
    expect(await cellsOf(engine, mdx, options)).toEqual([24, 12, 12]);
    expect(statements).toBeGreaterThan(2);
  });
});

test('a load that began before a flush is neither joined nor published after it', async () => {
  const [loaded, released] = [gate(), gate()];
  let isFirst = true;
  const query: ReturnType<typeof database>['query'] = async (select, options) => {
    const result = await database().query(select, options);
    if (!isFirst) return result;
    isFirst = false;
    loaded.open();
    await released.opened;
    return result;
  };
  const { engine } = await watch({ ...database(), query }, ledgerSchema());
  const early = cellsOf(engine, TOTAL);
  await loaded.opened;
  await double();
  await engine.cache.flush({ cube: 'C', cells: '[Measures].[Amount]' });
  const late = cellsOf(engine, TOTAL);
  released.open();
  expect([await early, await late, await cellsOf(engine, TOTAL)]).toEqual([[24], [24], [24]]);
});

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

describe('what is kept', () => {
  test.each([
    { rule: 'cells, by default', total: 12 },
    { rule: 'no cells of a cube with cache="false"', schema: ledgerSchema('ledger', 'cache="false"'), total: 24 },
    {
      rule: 'none of them in a virtual cube either',
      schema: ledgerSchema('ledger', 'cache="false"'),
      mdx: 'SELECT FROM Both',
      total: 24,
    },
    {
      rule: "no cells, by Mondrian's property",
      settings: settingsFromProperties({ 'mondrian.rolap.star.disableCaching': 'true' }),
      total: 24,
    },
    { rule: 'nothing, with no bytes', settings: { maxCacheBytes: 0 }, total: 24 },
  ])('$rule', async ({ schema, settings, mdx = TOTAL, total }) => {
    const { engine } = await open({ settings }, schema);
    await engine.query(mdx);
    await double();
    expect(await cellsOf(engine, mdx)).toEqual([total]);
  });

  test('nothing past its time to live', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const { engine } = await open({ settings: { cacheTimeToLive: 60 } });
    await engine.query(TOTAL);
    await double();
    vi.advanceTimersByTime(59_000);
    expect(await cellsOf(engine, TOTAL)).toEqual([12]);
    vi.advanceTimersByTime(1000);
    expect(await cellsOf(engine, TOTAL_AND_PARTS)).toEqual([24, 16, 8]);
  });

  const addYears = (count: number) =>
    database().execute(`INSERT INTO ledger SELECT 3000 + n, 'Q1', 1, 1, 1 FROM range(${count}) AS years(n)`);

  test('what was used last, within the bytes allowed', async () => {
    await addYears(40);
    const { engine, sent } = await open({ settings: { maxCacheBytes: 80_000 } });
    const yearOf = (year: number) => cellsOf(engine, `SELECT FROM C WHERE [Time].[${year}]`);
    await engine.query(TOTAL);
    for (let year = 3000; year < 3040; year++) {
      expect(await yearOf(year)).toEqual([1]);
      expect(engine.cache.state().bytes).toBeLessThanOrEqual(80_000);
      sent.length = 0;
      await engine.query(TOTAL);
      expect(sent).toEqual([]);
    }
    await yearOf(3000);
    expect(sent).toHaveLength(1);
  });

  test('not the members and cells of a query that is larger than the cache, which answers all the same', async () => {
    await addYears(5000);
    const { engine, sent } = await open({ settings: { maxCacheBytes: 50_000 } });
    await engine.query(TOTAL_AND_PARTS);
    const cells = (await cellsOf(engine, 'SELECT [Time].[Year].Members ON 0 FROM C')) as number[];
    expect([cells.length, cells.reduce((sum, cell) => sum + cell)]).toEqual([5002, 5012]);
    expect(engine.cache.state().cubes[0].hierarchies.map(({ name }) => name)).toEqual(['[Shop]']);
    sent.length = 0;
    await engine.query(TOTAL_AND_PARTS);
    expect(sent).toEqual([]);
  });

  test('is printed', async () => {
    const { engine } = await open();
    await engine.query('SELECT [Shop].[Region].Members ON 0 FROM C WHERE [Time].[2024]');
    const text = formatCacheState(JSON.parse(JSON.stringify(engine.cache.state())));
    expect(text.replace(/[\d.]+ KiB/g, 'size').split('\n')).toEqual([
      'size of 512.0 MiB in use',
      'Cube C',
      '  Members of [Time]: 1 (size)',
      '  Members of [Shop]: 2 (size)',
      '  Segment of Amount: 2 rows (size)',
      '    [Time].[Year]: in [Time].[2024]',
      '    [Shop].[Region]: any',
      '  Rows for roll-ups (size)',
    ]);
  });
});

describe('a change listener', () => {
  const listening = (changes: () => Flush[] | Promise<Flush[]>) =>
    open({ plugins: [{ name: 'watching', spiVersion: 1, changeListeners: [{ name: 'Watcher', changes }] }] });

  test('is heard before a query', async () => {
    const reports: Flush[] = [];
    const { engine } = await listening(() => reports.splice(0));
    await engine.query(TOTAL);
    await double();
    expect(await cellsOf(engine, TOTAL)).toEqual([12]);
    reports.push({ cube: 'C', cells: { from: '[Time].[2023]' } });
    expect(await cellsOf(engine, TOTAL)).toEqual([24]);
  });

  test('that fails is named, and leaves nothing stale', async () => {
    const reports: Flush[] = [];
    const { engine } = await listening(() => reports.splice(0));
    await engine.query(TOTAL);
    await double();
    reports.push({ cube: 'Nowhere' });
    const message = expect.stringMatching(/"Watcher".*Nowhere/);
    await expect(engine.query(TOTAL)).rejects.toMatchObject({ code: 'PLUGIN_FAILED', message });
    expect(await cellsOf(engine, TOTAL)).toEqual([24]);
  });

  test('that never answers does not outlast the query', async () => {
    const { engine } = await listening(() => new Promise(() => {}));
    await expect(engine.query(TOTAL, { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
      code: 'LIMIT_CANCELLED',
    });
  });
});

describe('a reload', () => {
  const renamed = ledgerSchema().replace('"Ledger"', '"Next"').replace('column="amount"', 'column="yr"');

  test('serves the new schema, and lets a running query end on the old', async () => {
    const { intercept, arm } = trap();
    const { engine } = await open({ intercept });
    arm(() => engine.reload(renamed));
    expect(await cellsOf(engine, TOTAL)).toEqual([12]);
    expect([engine.schemaName, await cellsOf(engine, TOTAL)]).toEqual(['Next', [6 * 2023 + 6 * 2024]]);
  });

  test.each([
    { rule: 'is not XML', schema: renamed.slice(0, 200) },
    {
      rule: 'has a formula that names nothing',
      schema: renamed.replace(
        '</Cube>',
        '<CalculatedMember name="X" dimension="Measures" formula="[Time].[1]"/></Cube>',
      ),
    },
  ])('of a schema that $rule leaves the old one serving, and warm', async ({ schema }) => {
    const { engine, sent } = await open();
    await engine.query(TOTAL);
    await expect(engine.reload(schema)).rejects.toMatchObject({ code: expect.stringMatching(/^SCHEMA_/) });
    sent.length = 0;
    expect([engine.schemaName, await cellsOf(engine, TOTAL), sent]).toEqual(['Ledger', [12], []]);
    await engine.reload(renamed);
    expect(engine.schemaName).toBe('Next');
  });
});
