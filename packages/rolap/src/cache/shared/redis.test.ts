import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { createClient } from 'redis';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../../test/fixture.ts';
import { cellsOf, ledgerSchema, loadLedger } from '../../../test/ledger.ts';
import { createEngine } from '../../index.ts';
import { redisSegmentCache } from '../../redis.ts';

const redisUrl = process.env.CUBEWRIGHT_TEST_REDIS_URL ?? '';

test.each([
  { url: 'http://:secret@localhost' },
  { url: 'redis://:secret@localhost/many' },
  { url: 'redis://:secret@localhost', timeToLive: 0 },
])('refuses %j, and does not repeat the password', (options) => {
  const error = { code: 'CONFIG_INVALID_SETTING', message: expect.not.stringContaining('secret') };
  expect(() => redisSegmentCache(options)).toThrow(expect.objectContaining(error));
});

/** A way to the test's Redis that can be cut, or that can swallow all that is sent. */
async function openLine() {
  const target = new URL(redisUrl);
  const sockets = new Set<Socket>();
  let state = 'open';
  const proxy = createServer((near) => {
    if (state === 'cut') return void near.destroy();
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => state === 'open' && to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const become = (next: string) => {
    state = next;
    if (next !== 'silent') for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    become('cut');
    proxy.close();
  });
  const url = Object.assign(new URL(redisUrl), { host: `127.0.0.1:${(proxy.address() as AddressInfo).port}` });
  return { url: url.href, become };
}

describe.runIf(redisUrl)('engines on Redis', () => {
  const database = useDatabase('SELECT 1');
  let prefix: string;
  beforeEach(() => {
    prefix = randomUUID();
    return loadLedger(database());
  });
  const double = () => database().execute('UPDATE ledger SET amount = 2 * amount');

  async function server(url = redisUrl) {
    const segmentCache = redisSegmentCache({ url, prefix, timeToLive: 60 });
    const engine = await createEngine({
      schema: ledgerSchema(),
      database: database(),
      segmentCache,
      databaseId: 'one',
    });
    onTestFinished(() => engine.close().then(() => segmentCache.close()));
    const isBack = () => expect.poll(() => engine.cache.state().shared, { timeout: 20_000 }).toBe('up');
    return { engine, segmentCache, isBack, total: async () => (await cellsOf(engine, 'SELECT FROM C'))[0] };
  }

  test('share cells and flushes', async () => {
    const [a, b] = [await server(), await server()];
    await a.total();
    await double();
    expect(await b.total()).toBe(12);
    await a.engine.cache.flush({ cube: 'C', cells: '[Measures].[Amount]' });
    expect(await b.total()).toBe(24);
  });

  describe.each(['cut', 'silent'])('over a line that is %s', (fault) => {
    test('answer, and are not stale for a flush that they miss', async () => {
      const line = await openLine();
      const [far, near] = [await server(line.url), await server()];
      await far.total();
      line.become(fault);
      await double();
      await near.engine.cache.flush();
      expect([await far.total(), far.engine.cache.state().shared]).toEqual([24, 'down']);
      line.become('open');
      await far.isBack();
      expect(await far.total()).toBe(24);
    });

    test('deliver a flush once the line is back', async () => {
      const line = await openLine();
      const [far, near] = [await server(line.url), await server()];
      await Promise.all([far.total(), near.total()]);
      line.become(fault);
      await double();
      expect(await far.engine.cache.flush()).toEqual({ isDelivered: false });
      line.become('open');
      await far.isBack();
      expect([await near.total(), await far.total()]).toEqual([24, 24]);
    });

    test('start', async () => {
      const line = await openLine();
      line.become(fault);
      expect(await (await server(line.url)).total()).toBe(12);
    });
  });

  test.each(['flushes', 'head'])('are not stale when Redis loses its key %s', async (key) => {
    const [a, b] = [await server(), await server()];
    await b.total();
    await double();
    await a.engine.cache.flush();
    const client = await createClient({ url: redisUrl }).connect();
    await client.del(`${prefix}:${key}`);
    await client.close();
    expect(await b.total()).toBe(24);
  });

  test('are not stale after more flushes than the log holds', async () => {
    const [a, b] = [await server(), await server()];
    await b.total();
    await double();
    await a.engine.cache.flush({ cube: 'C' });
    for (let count = 0; count < 140; count++) await a.engine.cache.flush({ cube: 'Shops' });
    expect(await b.total()).toBe(24);
  });
});
