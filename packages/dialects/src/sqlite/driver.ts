import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type BetterSqlite3 from 'better-sqlite3';
import type { Driver } from '../driver/driver.ts';
import { missingDriver } from '../driver/load-driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import { messageOf } from '../pool/errors.ts';
import { pageBatches } from './pages.ts';
import { ProcessConnection } from './process-connection.ts';
import { createSession, momentText } from './session.ts';

const ERROR_CODES: readonly (readonly [RegExp, DatabaseErrorCode])[] = [
  [/^(no such table|unknown database)/, 'DATABASE_UNKNOWN_TABLE'],
  [/^no such column/, 'DATABASE_UNKNOWN_COLUMN'],
  [/^(datatype mismatch|cannot store)/, 'DATABASE_VALUE'],
];

/** A driver for a file. Without a path it makes one, which processes can share as memory cannot, and deletes it. */
export async function fileDriver(given: string | undefined, readOnly: boolean): Promise<Driver> {
  const driverPath = await findDriver().catch(missingDriver('better-sqlite3'));
  const folder = given ? undefined : await mkdtemp(join(tmpdir(), 'cubewright-sqlite-'));
  const path = given ?? join(folder!, 'memory.db');
  return {
    connect: () => ProcessConnection.open({ driverPath, path, readOnly, isNew: !existsSync(path) }),
    classify,
    async close() {
      if (folder) await rm(folder, { recursive: true, force: true });
    },
  };
}

/** A driver over the caller's own connection, which serves one call at a time in this thread. */
export function handleDriver(database: BetterSqlite3.Database): Driver {
  const session = createSession(database, momentText);
  return {
    async connect() {
      const wasInTransaction = database.inTransaction;
      let isClosed = false;
      return {
        run: (statement) =>
          pageBatches(statement, async (next) => {
            await nextTurn();
            if (isClosed) throw new Error('The connection is closed.');
            return session.read(next);
          }),
        async close() {
          isClosed = true;
          session.reset();
          if (database.inTransaction && !wasInTransaction) database.exec('rollback');
        },
      };
    },
    classify,
    borrows: true,
  };
}

export function classify(error: unknown): DatabaseErrorCode | undefined {
  return ERROR_CODES.find(([pattern]) => pattern.test(messageOf(error)))?.[1];
}

/** Only the process that runs statements loads it. */
async function findDriver(): Promise<string> {
  return createRequire(import.meta.url).resolve('better-sqlite3');
}
