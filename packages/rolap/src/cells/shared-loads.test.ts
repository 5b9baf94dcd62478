import { openDatabase, type QueryOptions } from '@cubewright/dialects';
import { describe, expect, test, vi } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import { loadUntidy, untidySchema } from '../../test/untidy.ts';

let total: unknown;
const untidy = useDatabase(async () => {
  const database = await openDatabase('duckdb::memory:');
  await loadUntidy(database);
  total = (await database.execute('SELECT sum(amount) FROM untidy_sale')).rows[0][0];
  return database;
});

const TOTAL = 'SELECT [Measures].[Amount] ON 0 FROM Sales';

/** An engine whose statements wait until they are released. */
async function openHeld(schema = untidySchema) {
  const signals: AbortSignal[] = [];
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const intercept = (_: unknown, { signal }: QueryOptions) => {
    signals.push(signal);
    return released;
  };
  const { engine } = await watch(untidy(), schema, { intercept });
  const ask = async (mdx: string, signal?: AbortSignal) => (await engine.query(mdx, { signal })).cell(0).value;
  // The queries here load no members, so all that have begun are waiting by the time that one is seen to.
  const held = () => vi.waitUntil(() => signals.length > 0, { interval: 5 }).then(() => new Promise(setImmediate));
  return { ask, held, release, signals };
}

describe('queries that want the same cells', () => {
  test('share one statement', async () => {
    const { ask, held, release, signals } = await openHeld();
    const answers = Promise.all([ask(TOTAL), ask(TOTAL), ask(TOTAL)]);
    await held();
    release();
    expect(await answers).toEqual([total, total, total]);
    expect(signals).toHaveLength(1);
  });

  test('go on when the one that began the statement is cancelled', async () => {
    const { ask, held, release, signals } = await openHeld();
    const controller = new AbortController();
    const [first, second] = [ask(TOTAL, controller.signal), ask(TOTAL)];
    await held();
    controller.abort();
    await expect(first).rejects.toMatchObject({ code: 'LIMIT_CANCELLED' });
    release();
    expect(await second).toBe(total);
    expect(signals.map((signal) => signal.aborted)).toEqual([false]);
  });

  test('start afresh after all of them were cancelled', async () => {
    const { ask, held, release, signals } = await openHeld();
    const controller = new AbortController();
    const first = ask(TOTAL, controller.signal);
    await held();
    controller.abort();
    await expect(first).rejects.toMatchObject({ code: 'LIMIT_CANCELLED' });
    const second = ask(TOTAL);
    release();
    expect(await second).toBe(total);
    expect(signals.map((signal) => signal.aborted)).toEqual([true, false]);
  });

  test("do not fail for another's broken measure", async () => {
    const { ask, held, release } = await openHeld();
    const answers = Promise.allSettled([
      ask('SELECT {[Measures].[Amount], [Measures].[Broken]} ON 0 FROM Sales'),
      ask(TOTAL),
    ]);
    await held();
    release();
    expect(await answers).toMatchObject([{ reason: { code: 'DATABASE_UNKNOWN_COLUMN' } }, { value: total }]);
  });

  test('share nothing in a cube whose cache is off', async () => {
    const { ask, release, signals } = await openHeld(untidySchema.replace('<Cube ', '<Cube cache="false" '));
    release();
    expect([await ask(TOTAL), await ask(TOTAL)]).toEqual([total, total]);
    expect(signals).toHaveLength(2);
  });
});

test('a broken measure that a query names but does not read fails nothing', async () => {
  const { ask, release } = await openHeld();
  release();
  const mdx = `WITH MEMBER [Measures].[Unused] AS [Measures].[Broken] ${TOTAL}`;
  expect(await ask(mdx)).toBe(total);
});
