import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { openDatabase } from '@cubewright/dialects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cellsOf, ledgerSchema, loadLedger } from '../../test/ledger.ts';
import { stress } from '../../test/stress.ts';
import { createEngine } from '../index.ts';

const postgresUrl = process.env.CUBEWRIGHT_TEST_POSTGRES_URL ?? '';
const redisUrl = process.env.CUBEWRIGHT_TEST_REDIS_URL ?? '';

async function openLedger() {
  const database = await openDatabase(postgresUrl);
  const table = `stress_${randomBytes(6).toString('hex')}`;
  await loadLedger(database, table);
  await database.execute(`CREATE TABLE ${table}_done (one INTEGER)`);
  onTestFinished(async () => {
    for (const name of [table, `${table}_shop`, `${table}_done`]) await database.dropTable({ name });
    await database.close();
  });
  return { database, table };
}

function startServer(table: string) {
  const execArgv = ['--import=tsx', '--conditions=@cubewright/source'];
  const child = fork(new URL('../../test/stress-server.ts', import.meta.url), [table], { execArgv });
  onTestFinished(() => void child.kill());
  const message = () =>
    new Promise((resolve, reject) => {
      child.once('message', resolve).once('close', (code) => reject(new Error(`The server ended with ${code}.`)));
    });
  return { message, go: () => child.send('go') };
}

describe.runIf(postgresUrl)('beside writers and flushers on PostgreSQL, no answer is mixed or stale', () => {
  test.each(['announced', 'snapshot'] as const)('in one process, with %s', { timeout: 180_000 }, async (mode) => {
    const { database, table } = await openLedger();
    const engine = await createEngine({ schema: ledgerSchema(table), database });
    onTestFinished(() => engine.close());
    expect(await stress({ engine, database, table, writes: 10, mode })).toMatchObject({ mixed: [], stale: [] });
    expect(await cellsOf(engine, 'SELECT FROM C')).toEqual([12 + 20]);
  });

  test.runIf(redisUrl)('in two processes on one Redis', { timeout: 180_000 }, async () => {
    const { table } = await openLedger();
    const first = startServer(table);
    expect(await first.message()).toEqual({ statements: 1 });
    const second = startServer(table);
    expect(await second.message()).toEqual({ statements: 0 });

    const reports = Promise.all([first.message(), second.message()]);
    for (const server of [first, second]) server.go();
    expect(await reports).toMatchObject(Array(2).fill({ mixed: [], stale: [] }));
  });
});
