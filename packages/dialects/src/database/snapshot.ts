import type { Connection } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { closed } from '../pool/errors.ts';
import type { Lease } from '../pool/lease.ts';
import { Pool } from '../pool/pool.ts';
import type { Compiler } from './compiler.ts';
import type { CallOptions, Snapshot } from './database.ts';
import { createReader } from './reader.ts';
import { begin, rollBack } from './transactions.ts';

/** Begins a transaction on one connection, which the snapshot's statements then take in turns. */
export async function openSnapshot(pool: Pool, compiler: Compiler, { signal }: CallOptions): Promise<Snapshot> {
  const { name, beginSnapshot } = compiler.dialect;
  if (beginSnapshot.length === 0) {
    throw new DatabaseError({ code: 'DATABASE_UNSUPPORTED', message: `A ${name} database has no snapshots.` });
  }
  const lease = await pool.acquire(signal);
  try {
    await begin(lease, compiler.dialect, { snapshot: true });
  } catch (error) {
    lease.spoil();
    await lease.release();
    throw error;
  }

  const turns = poolOfOne(lease, pool);
  return { ...createReader(turns, compiler), close: () => turns.close(closed('snapshot')) };
}

function poolOfOne(lease: Lease, { driver, settings }: Pool): Pool {
  let ended = false;
  let failure: unknown;
  const connection: Connection = {
    async *run(statement, { streaming }) {
      try {
        yield* lease.batches(statement, streaming);
      } catch (error) {
        failure = error;
        // A failed statement takes its transaction with it.
        await connection.close({ reusable: false });
        throw error;
      }
    },
    async close({ reusable }) {
      if (ended) return;
      ended = true;
      if (reusable) await rollBack(lease);
      else lease.stop(closed('snapshot'));
      await lease.release();
    },
    get lost() {
      return ended;
    },
  };
  const connect = async (): Promise<Connection> => {
    if (!ended) return connection;
    const message = 'The snapshot ended when one of its statements failed or was stopped.';
    throw new DatabaseError({ code: 'DATABASE_CLOSED', message, cause: failure });
  };
  const turns = new Pool({ connect, classify: driver.classify }, { ...settings, maxConnections: 1, ping: undefined });
  turns.adopt(connection);
  return turns;
}
