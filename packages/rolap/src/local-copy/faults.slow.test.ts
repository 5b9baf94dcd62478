import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { openDatabase } from '@cubewright/dialects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copied, copyPath, firstCell } from '../../test/copies.ts';
import { ledgerSchema, loadLedger } from '../../test/ledger.ts';

const postgresUrl = process.env.CUBEWRIGHT_TEST_POSTGRES_URL ?? '';
const FACTS = 60_012;

/** A ledger of some size. Every amount is 1, and the units do not compress. */
async function openLedger(url = postgresUrl) {
  const [database, owner] = [await openDatabase(url), await openDatabase(postgresUrl)];
  const table = `copied_${randomBytes(6).toString('hex')}`;
  await loadLedger(owner, table);
  await owner.execute(`INSERT INTO ${table}
    SELECT 2023 + n % 2, 'Q' || 1 + n % 4, 1 + n % 3, 1, (random() * 2e9)::int FROM generate_series(13, ${FACTS}) AS n`);
  onTestFinished(async () => {
    for (const name of [table, `${table}_shop`]) await owner.dropTable({ name });
    await Promise.all([database.close(), owner.close()]);
  });
  const path = copyPath();
  // One statement marks both the facts and the shops with a round's number, so any answer tells which it is of.
  const load = (round) =>
    owner.execute(
      `WITH shops AS (UPDATE ${table}_shop SET town = 'Round ${round}') UPDATE ${table} SET amount = ${round}`,
    );
  await load(1);
  return { table, path, load, ...(await copied({ schema: ledgerSchema(table), database, path })) };
}

async function startRefresher(table, path, limits = '') {
  const program = fileURLToPath(new URL('../../test/refresh-copy.ts', import.meta.url));
  const command = [
    process.execPath,
    '--import=tsx',
    '--conditions=@cubewright/source',
    program,
    postgresUrl,
    table,
    path,
  ];
  const child = spawn('bash', ['-c', `${limits} exec "$@"`, 'bash', ...command], { stdio: ['ignore', 1, 2, 'ipc'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child, 'message');
  const refreshUntil = (isAwaited) =>
    new Promise((resolve) => {
      child.on('message', (message) => (isAwaited(message) || 'code' in message) && resolve(message));
      child.send('refresh');
    });
  return { child, refreshUntil };
}

describe.runIf(postgresUrl)('the old copy goes on serving', { timeout: 600_000 }, () => {
  test('when a refresh is killed under load, and no answer is mixed or lost', async () => {
    const { table, path, load, copy, engine } = await openLedger();
    const refreshers = await Promise.all([0, 1, 2].map(() => startRefresher(table, path)));
    let [isRunning, least, asked] = [true, 1, 0];
    const rounds = new Set<number>();
    async function read() {
      while (isRunning) {
        const floor = least;
        // Reloading empties the caches, so that queries keep reading the file.
        if (++asked % 5 === 0) await engine.reload(ledgerSchema(table));
        const result = await engine.query('SELECT {[Shop].[All], [Shop].[Town].Members} ON 0 FROM C');
        const [total, ...parts] = result.axes[0].tuples.map((_, index) => result.cell(index).value as number);
        const round = total / FACTS;
        expect(result.age.readFrom).toBe('copy');
        expect(result.axes[0].tuples.slice(1).map(([{ name }]) => name)).toEqual(Array(2).fill(`Round ${round}`));
        expect(parts[0] + parts[1]).toBe(total);
        expect(round).toBeGreaterThanOrEqual(floor);
        rounds.add(round);
        await setTimeout(10);
      }
    }
    async function refresh() {
      for (const [index, { child, refreshUntil }] of refreshers.entries()) {
        await load(least + 1);
        // The first dies as it reads the facts, the second as it writes them to the file, and the third once it has swapped.
        const reached = await refreshUntil(({ tableNumber }) => tableNumber === [1, 2, 0][index]);
        expect(readdirSync(`${path}.state/making`).includes('copy.duckdb') || index === 2).toBe(true);
        if (index === 2) expect(reached).toEqual({ code: 'done' });
        child.kill('SIGKILL');
        await once(child, 'exit');
        if (index < 2) await copy.refresh();
        least++;
        await expect.poll(() => rounds.has(least), { timeout: 60_000 }).toBe(true);
      }
    }
    await Promise.all([read(), read(), read(), refresh().finally(() => (isRunning = false))]);
    expect([...rounds].sort()).toEqual([1, 2, 3, 4]);
    expect(readdirSync(`${path}.state/making`)).toEqual([]);
  });

  test('when the disk has no room for the new one', async () => {
    const { table, path, load, copy, engine } = await openLedger();
    await load(2);
    // A limit on the size of files fails the same writes as a full disk, and takes no privilege.
    const { refreshUntil } = await startRefresher(table, path, 'ulimit -f 400;');
    expect(await refreshUntil(() => false)).toEqual({ code: 'LIMIT_DISK' });
    expect(await firstCell(engine)).toEqual([FACTS, 'copy']);
    expect(copy.state().failure.message).toMatch(/no room/);
    expect(readdirSync(`${path}.state/making`)).toEqual([]);
    await copy.refresh();
    expect(await firstCell(engine)).toEqual([2 * FACTS, 'copy']);
  });

  test('when the source is lost during a refresh, and for as long as it is away', async () => {
    const { hostname, port } = new URL(postgresUrl);
    const sockets = new Set<Socket>();
    let isUp = true;
    const relay = createServer((near) => {
      if (!isUp) return void near.destroy();
      const far = connect(Number(port), hostname);
      for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
      near.pipe(far).pipe(near);
    }).listen(0, '127.0.0.1');
    await once(relay, 'listening');
    onTestFinished(() => void relay.close());
    const relayed = Object.assign(new URL(postgresUrl), { hostname: '127.0.0.1', port: relay.address().port });
    const { load, copy, engine } = await openLedger(relayed.href);

    await load(2);
    const cut = () => {
      isUp = false;
      for (const socket of sockets) socket.destroy();
    };
    await expect(copy.refresh({ onProgress: cut })).rejects.toMatchObject({ code: 'DATABASE_CONNECTION' });
    await expect(copy.refresh()).rejects.toMatchObject({ code: 'DATABASE_CONNECTION' });
    expect(await firstCell(engine)).toEqual([FACTS, 'copy']);
    isUp = true;
    await copy.refresh();
    expect(await firstCell(engine)).toEqual([2 * FACTS, 'copy']);
  });
});
