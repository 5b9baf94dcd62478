import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';

const database = useDatabase(`CREATE TABLE fact AS SELECT 'k' || i AS kind, i AS amount FROM range(1, 4) AS t(i)`);

const KIND = '<Dimension name="K"><Hierarchy hasAll="true"><Level name="L" column="kind"/></Hierarchy></Dimension>';
const TOTAL = 'SELECT FROM C';
/** It needs no SQL, so only the queue can hold it up. */
const constant = (value) => `WITH MEMBER Measures.X AS ${value} SELECT Measures.X ON 0 FROM C`;

/** An engine whose one turn is taken by a query that waits for `release`. */
async function busyEngine(settings = {}) {
  let release: () => void;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  const { engine } = await watch(database(), cubeOf(KIND), {
    intercept: () => gate,
    settings: { maxConcurrentQueries: 1, maxQueuedQueries: 2, ...settings },
  });
  return { engine, release, first: engine.query(TOTAL) };
}

describe('beyond maxConcurrentQueries', () => {
  test('queries wait, and run in order of arrival', async () => {
    const { engine, release, first } = await busyEngine();
    const values = [];
    const all = [first, engine.query(constant(7)), engine.query(constant(8))];
    const noted = all.map(async (query) => values.push((await query).cell(0).value));
    await engine.cubes();
    expect(values).toEqual([]);
    release();
    await Promise.all(noted);
    expect(values).toEqual([6, 7, 8]);
  });

  test('a full queue refuses at once, and a cancelled query gives up its place', async () => {
    const { engine, release, first } = await busyEngine({ maxQueuedQueries: 1 });
    const controller = new AbortController();
    const waiting = engine.query(TOTAL, { signal: controller.signal });
    await expect(engine.drillthrough(TOTAL)).rejects.toMatchObject({
      code: 'LIMIT_QUEUE',
      message: expect.stringContaining('maxQueuedQueries'),
    });
    controller.abort();
    await expect(waiting).rejects.toMatchObject({ code: 'LIMIT_CANCELLED' });
    const next = engine.query(constant(7));
    release();
    expect([(await first).cell(0).value, (await next).cell(0).value]).toEqual([6, 7]);
  });

  test('closing ends the wait', async () => {
    const { engine, release, first } = await busyEngine();
    const outcomes = Promise.allSettled([first, engine.query(constant(7))]);
    const closed = engine.close();
    release();
    await closed;
    expect((await outcomes).map(({ reason }) => reason.code)).toEqual(['CONFIG_ENGINE_CLOSED', 'CONFIG_ENGINE_CLOSED']);
  });
});

test('a query that fails, and a stream that is left open, give their turn back', async () => {
  const { engine } = await watch(database(), cubeOf(KIND), {
    settings: { maxConcurrentQueries: 1, maxQueuedQueries: 0 },
  });
  await expect(engine.query('SELECT FROM Nowhere')).rejects.toMatchObject({ code: 'MDX_UNKNOWN_CUBE' });
  const batches = engine.streamDrillthrough(TOTAL)[Symbol.asyncIterator]();
  await batches.next();
  expect((await engine.query(constant(7))).cell(0).value).toBe(7);
  await batches.return();
});
