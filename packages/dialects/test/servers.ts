import { execFileSync } from 'node:child_process';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openDatabase } from '../src/index.ts';
import { failureOf, opened } from './databases.ts';

/** A port on loopback that this test held, and on which nothing listens now. */
export async function closedPort(): Promise<string> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

/** Opening a URL whose password is `s3cret` fails with a code, and nothing in the error holds the password. */
export async function expectDiscreetFailure(url: string, code: string): Promise<void> {
  const error = await failureOf(openDatabase(url));
  expect(error.code).toBe(code);
  expect(inspect(error, { depth: null })).not.toContain('s3cret');
}

/** Starts a server for one `describe`, and adds the tests that every server passes. */
export function useOwnServer(kind: 'postgres' | 'mariadb' | 'mysql' | 'clickhouse'): {
  url: string;
  certificate: string;
} {
  const home = join(tmpdir(), `cubewright-${kind}-${crypto.randomUUID()}`);
  const script = join(import.meta.dirname, '../../../.ci', kind);
  const env = { ...process.env, [`CUBEWRIGHT_${kind.toUpperCase()}_HOME`]: home };
  const run = (command: string): string => String(execFileSync(script, [command], { env })).trim();
  const server = { url: '', certificate: join(home, 'server.crt') };
  beforeAll(() => {
    server.url = run('start');
  });
  afterAll(() => void run('stop'));

  test('a wrong password is refused, and not repeated', () =>
    expectDiscreetFailure(Object.assign(new URL(server.url), { password: 's3cret' }).href, 'DATABASE_AUTHENTICATION'));

  test('reconnects after a restart', async () => {
    const database = await opened(openDatabase(server.url));
    run('restart');
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect((await database.execute('select 1')).rows).toEqual([[1]]);
  });
  return server;
}
