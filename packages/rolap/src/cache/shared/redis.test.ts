import { spawn } from 'node:child_process';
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

/** A Redis for one test, whose memory it may limit. */
async function ownRedis() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], { stdio: 'ignore' });
  const url = `redis://127.0.0.1:${port}`;
  const client = createClient({ url }).on('error', () => {});
  onTestFinished(() => {
    client.destroy();
    child.kill();
  });
  await once(child, 'spawn');
  return { url, client: await client.connect() };
}

describe.runIf(redisUrl)('engines on Redis', () => {
  const database = useDatabase('SELECT 1');
  let prefix: string;
  beforeEach(() => {
    prefix = randomUUID();
    return loadLedger(database());
  });
  const double = () => database().execute('UPDATE ledger SET amount = 2 * amount');

  async function server(url = redisUrl, onError = undefined) {
    const segmentCache = redisSegmentCache({ url, prefix, timeToLive: 60, onError });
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

  describe('that is full', () => {
    const segmentKey = (index) => `${prefix}:v1:${String(index).padStart(43, 'a')}`;

    async function fill(keyOf) {
      const { url, client } = await ownRedis();
      for (let index = 0; index < 40; index++) await client.set(keyOf(index), Buffer.alloc(100_000));
      await client.configSet({ 'maxmemory-policy': 'noeviction', maxmemory: '4mb' });
      await expect(client.set('more', '1')).rejects.toThrow('OOM');
      return { url, client };
    }

    test('of the data of others say so, keep their own caches and hear flushes', async () => {
      const { url, client } = await fill((index) => `${prefix}:other:${index}`);
      const errors = [];
      const [a, b] = [await server(url, (error) => errors.push(error.code)), await server(url)];
      expect([await a.total(), await b.total()]).toEqual([12, 12]);
      await double();
      expect([await b.total(), b.engine.cache.state().shared]).toEqual([12, 'up']);
      expect(await a.engine.cache.flush()).toEqual({ isDelivered: true });
      expect(await b.total()).toBe(24);
      expect(errors).toContain('LIMIT_SHARED_CACHE');
      expect(await client.keys(`${prefix}:other:*`)).toHaveLength(40);
    });

    test('of old segments make room, and share again', async () => {
      const { url, client } = await fill(segmentKey);
      const [a, b] = [await server(url), await server(url)];
      await a.total();
      await expect.poll(() => client.set('more', '1').catch(() => 'full'), { timeout: 20_000 }).toBe('OK');
      await a.engine.cache.flush();
      await a.total();
      await double();
      expect(await b.total()).toBe(12);
    });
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
