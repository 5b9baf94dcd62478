import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Database, openDatabase } from '@cubewright/dialects';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { cubeOf, dimensionOf } from '../../test/fixture.ts';
import { createEngine } from '../index.ts';

const CONNECTIONS = 3;
const SCRIPT = join(import.meta.dirname, '../../../../.ci/postgres');
const env = { ...process.env, CUBEWRIGHT_POSTGRES_HOME: join(tmpdir(), `cubewright-faults-${randomUUID()}`) };
const server = async (command) => (await promisify(execFile)(SCRIPT, [command], { env })).stdout.trim();

// Half-way through its rows, each view waits for as long as the test holds its lock.
const LOCKS = { fact: 1, shop: 2 };
const TABLES = [
  `CREATE TABLE shop_rows AS SELECT i AS id, 'Town ' || i % 4 AS town FROM generate_series(1, 20000) AS i`,
  'CREATE TABLE fact_rows AS SELECT id AS shop_id, id AS amount FROM shop_rows',
  `CREATE FUNCTION passes(lock int, id int) RETURNS boolean LANGUAGE plpgsql AS
    'BEGIN IF id = 10000 THEN PERFORM pg_advisory_xact_lock_shared(lock); END IF; RETURN true; END'`,
];
const VIEWS = {
  fact: `CREATE OR REPLACE VIEW fact AS SELECT * FROM fact_rows WHERE passes(${LOCKS.fact}, shop_id)`,
  shop: `CREATE OR REPLACE VIEW shop AS SELECT * FROM shop_rows WHERE passes(${LOCKS.shop}, id)`,
};
const LEVELS =
  '<Level name="Town" column="town"/><Level name="Outlet" column="id" type="Integer" uniqueMembers="true"/>';
const schema = cubeOf(dimensionOf('Shop', 'shop', LEVELS));

const BY_SHOP = 'SELECT [Shop].[Outlet].Members ON 0 FROM C';
const TOTAL = 'SELECT FROM C';
const SUM = (20_000 * 20_001) / 2;

let url: string;
/** One connection, so that it keeps its locks. */
let admin: Database;

const count = async (where) =>
  (
    await admin.execute(
      `SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid() AND ${where}`,
    )
  ).rows[0]![0];
const hold = (view) => admin.execute(`SELECT 1 FROM pg_advisory_lock(${LOCKS[view]})`);
const release = () => admin.execute('SELECT 1 FROM pg_advisory_unlock_all()');
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });
const untilBlocked = () => eventually(() => count(`wait_event = 'advisory'`)).toBeGreaterThan(0);
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

async function open({ poolTimeout = 20, settings = {} } = {}) {
  const database = await openDatabase(url, { maxConnections: CONNECTIONS, poolTimeout });
  const engine = await createEngine({ schema, database, settings });
  onTestFinished(async () => {
    await engine.close();
    await database.close();
    await eventually(() => count('true')).toBe(0);
  });

  /** Takes every connection of the pool, until the function that it gives is called. */
  async function exhaustPool() {
    await hold('fact');
    const statements = Array.from({ length: CONNECTIONS }, () => database.execute('SELECT count(*) FROM fact'));
    await eventually(() => count(`wait_event = 'advisory'`)).toBe(CONNECTIONS);
    return () => Promise.all([release(), ...statements]);
  }

  /** No statement lingers, the same engine answers in full, and the pool has all its connections and no more. */
  async function expectRecovery() {
    await eventually(() => count(`state <> 'idle'`)).toBe(0);
    await release();
    expectEveryShop(await engine.query(BY_SHOP));
    expect((await engine.query(TOTAL)).cell(0).value).toBe(SUM);
    await (await exhaustPool())();
    await eventually(() => count('true')).toBe(CONNECTIONS);
  }
  return { engine, exhaustPool, expectRecovery };
}

function expectEveryShop(result) {
  const { tuples } = result.axes[0];
  expect(tuples).toHaveLength(20_000);
  expect(tuples.filter(([shop], index) => result.cell(index).value !== Number(shop.name))).toEqual([]);
}

async function drain(batches) {
  for await (const _batch of batches);
}

const REQUESTS = [
  { what: 'cells', view: 'fact', ask: (engine, options) => engine.query(BY_SHOP, options) },
  {
    what: 'members',
    view: 'shop',
    ask: (engine, options) => engine.query(BY_SHOP.replace('SELECT', 'SELECT {} ON 1,'), options),
  },
  { what: 'a snapshot', view: 'fact', ask: (engine, options) => engine.query(BY_SHOP, { ...options, snapshot: true }) },
  { what: 'a drill-through', view: 'fact', ask: (engine, options) => drain(engine.streamDrillthrough(TOTAL, options)) },
];

describe.runIf(process.env.CUBEWRIGHT_TEST_POSTGRES_URL)('on a PostgreSQL of its own', () => {
  beforeAll(async () => {
    url = await server('start');
    admin = await openDatabase(url, { maxConnections: 1 });
    for (const sql of TABLES) await admin.execute(sql);
  });
  beforeEach(async () => {
    await release();
    for (const sql of Object.values(VIEWS)) await admin.execute(sql);
  });
  afterAll(() => Promise.all([admin?.close(), server('stop')]));

  describe.each(REQUESTS)('while it loads $what', ({ view, ask }) => {
    test('the server is killed, and later started', async () => {
      const { engine, expectRecovery } = await open();
      await hold(view);
      const failure = failureOf(ask(engine));
      await untilBlocked();
      await server('kill');
      const errors = [await failure, await failureOf(ask(engine))];
      await server('start');
      expect(errors).toMatchObject([{ code: 'DATABASE_CONNECTION' }, { code: 'DATABASE_CONNECTION' }]);
      await expectRecovery();
    });

    test('the pool is exhausted', async () => {
      const { engine, exhaustPool, expectRecovery } = await open({ poolTimeout: 1 });
      const free = await exhaustPool();
      const error = await failureOf(ask(engine));
      await free();
      expect(error).toMatchObject({ code: 'DATABASE_BUSY', message: expect.stringContaining('maxConnections') });
      await expectRecovery();
    });

    test('the table is dropped, and later made again', async () => {
      const { engine, expectRecovery } = await open();
      await admin.execute(`DROP VIEW ${view}`);
      expect(await failureOf(ask(engine))).toMatchObject({
        code: 'DATABASE_UNKNOWN_TABLE',
        message: expect.stringContaining(view),
      });
      await admin.execute(VIEWS[view]);
      await expectRecovery();
    });

    test('the request is cancelled, which stops its statement', async () => {
      const { engine, expectRecovery } = await open();
      await hold(view);
      const controller = new AbortController();
      const failure = failureOf(ask(engine, { signal: controller.signal }));
      await untilBlocked();
      controller.abort();
      expect(await failure).toMatchObject({ code: 'LIMIT_CANCELLED' });
      await expectRecovery();
    });
  });

  describe.each(['fact', 'shop'])('two queries share a load of %s', (view) => {
    test.each([0, 1])('and one goes on when number %i is cancelled', async (cancelled) => {
      const { engine, expectRecovery } = await open();
      await hold(view);
      const controllers = [new AbortController(), new AbortController()];
      const queries = controllers.map(({ signal }) => engine.query(BY_SHOP, { signal }));
      await untilBlocked();
      controllers[cancelled]!.abort();
      await expect(queries[cancelled]).rejects.toMatchObject({ code: 'LIMIT_CANCELLED' });
      await release();
      expectEveryShop(await queries[1 - cancelled]);
      await expectRecovery();
    });

    test('and both hear that the server ended it', async () => {
      const { engine, expectRecovery } = await open();
      await hold(view);
      const failures = Promise.all([failureOf(engine.query(BY_SHOP)), failureOf(engine.query(BY_SHOP))]);
      await untilBlocked();
      await admin.execute(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'advisory'`);
      expect(await failures).toMatchObject([{ code: 'DATABASE_CONNECTION' }, { code: 'DATABASE_CONNECTION' }]);
      await expectRecovery();
    });
  });

  test('what is in the cache is answered while the server is down', async () => {
    const { engine, expectRecovery } = await open();
    await engine.query(BY_SHOP);
    await server('kill');
    expectEveryShop(await engine.query(BY_SHOP).finally(() => server('start')));
    await expectRecovery();
  });
});
