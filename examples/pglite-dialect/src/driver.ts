import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { DatabaseErrorCode } from '@cubewright/dialects';
import {
  type Batch,
  type Connection,
  type Driver,
  type DriverColumn,
  holdsInteger,
  rowBatch,
} from '@cubewright/dialects/authoring';

interface Reply {
  readonly error?: { readonly message: string; readonly code: string };
  readonly fields: readonly { readonly name: string; readonly dataTypeID: number }[];
  readonly rows: readonly unknown[][];
}

const ROWS_PER_FETCH = 5000;

/** By PostgreSQL's object id. */
const TYPES: Readonly<Record<number, Omit<DriverColumn, 'name'>>> = {
  16: { type: 'boolean', nativeType: 'boolean' },
  20: { type: 'integer', nativeType: 'bigint', holds: holdsInteger(64) },
  21: { type: 'integer', nativeType: 'smallint', holds: holdsInteger(16) },
  23: { type: 'integer', nativeType: 'integer', holds: holdsInteger(32) },
  25: { type: 'text', nativeType: 'text', holds: hasNoNul },
  701: { type: 'float', nativeType: 'double precision' },
  1043: { type: 'text', nativeType: 'text', holds: hasNoNul },
  1082: { type: 'date', nativeType: 'date' },
  1083: { type: 'time', nativeType: 'time' },
  1114: { type: 'timestamp', nativeType: 'timestamp' },
  1700: { type: 'decimal', nativeType: 'numeric' },
};

const ERROR_CODES: Readonly<Record<string, DatabaseErrorCode>> = {
  '42P01': 'DATABASE_UNKNOWN_TABLE',
  '42703': 'DATABASE_UNKNOWN_COLUMN',
  '22003': 'DATABASE_VALUE',
};

export function pgliteDriver(folder: string): Driver {
  return {
    connect: () => connect(folder),
    classify: (error) => ERROR_CODES[String((error as Reply['error'])?.code)],
  };
}

/** PGlite cannot interrupt a statement, so it runs in a thread that can be ended. Its log then restores the data. */
async function connect(folder: string): Promise<Connection> {
  const worker = new Worker(new URL('./worker.cjs', import.meta.url), { workerData: folder });
  await once(worker, 'message');

  async function send(sql: string, parameters: readonly unknown[] = []): Promise<Batch> {
    worker.postMessage({ sql, parameters });
    const [{ error, fields, rows }] = (await once(worker, 'message')) as [Reply];
    if (error) throw Object.assign(new Error(error.message), error);
    const columns = fields.map(({ name, dataTypeID }): DriverColumn => ({ name, type: 'other', ...TYPES[dataTypeID] }));
    return rowBatch(columns, rows);
  }

  return {
    async *run({ sql, parameters }, { streaming }) {
      if (!streaming) return yield await send(sql, parameters);
      await send('begin');
      try {
        await send(`declare reader cursor for ${sql}`, parameters);
        for (let count = ROWS_PER_FETCH; count === ROWS_PER_FETCH; ) {
          const batch = await send(`fetch ${ROWS_PER_FETCH} from reader`);
          count = batch.rowCount;
          yield batch;
        }
      } finally {
        await send('rollback');
      }
    },
    close: async () => void (await worker.terminate()),
  };
}

function hasNoNul(value: unknown): boolean {
  return !String(value).includes('\0');
}
