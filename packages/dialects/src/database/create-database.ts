import { sql } from 'kysely';
import { render } from '../compile/render.ts';
import { selectSql } from '../compile/select.ts';
import type { Dialect } from '../dialect/dialect.ts';
import type { Driver } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { Pool } from '../pool/pool.ts';
import { Compiler } from './compiler.ts';
import type { Database } from './database.ts';
import { createIntrospection } from './introspection.ts';
import { createReader } from './reader.ts';
import { openSnapshot } from './snapshot.ts';
import { createWriter } from './writer.ts';

export interface PoolOptions {
  /** The most connections in use at once. The default is 10 for a server. */
  readonly maxConnections?: number | undefined;
  /** The connections to open at the start. The default is 4 for a server. */
  readonly initialConnections?: number | undefined;
  /** The seconds that a call waits for a free connection before it fails with `DATABASE_BUSY`. The default is 300. */
  readonly poolTimeout?: number | undefined;
}

/** Joins a dialect and a driver into a database, and connects to it. */
export async function createDatabase(
  options: PoolOptions & { readonly dialect: Dialect; readonly driver: Driver },
): Promise<Database> {
  const { dialect, driver, maxConnections = 10, initialConnections = 4, poolTimeout = 300 } = options;
  const ping = driver.stateless ? undefined : render(dialect.selectRow(sql`1`), dialect).sql;
  const pool = new Pool(driver, { maxConnections, poolTimeout, ping });
  const compiler = new Compiler(dialect);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    closing ??= pool.close().then(() => driver.close?.());
    return closing;
  };

  try {
    checkOptions({ maxConnections, initialConnections }, poolTimeout);
    await warmUp(pool, driver.borrows ? 1 : Math.min(initialConnections, maxConnections));
  } catch (error) {
    await close();
    throw error;
  }
  return {
    ...createReader(pool, compiler),
    ...createIntrospection(pool, compiler),
    ...createWriter(pool, compiler),
    compile: (select, { signal } = {}) =>
      pool.use(signal, (lease) => compiler.compile((compilation) => selectSql(select, compilation), lease)),
    snapshot: (callOptions = {}) => openSnapshot(pool, compiler, callOptions),
    maxConnections,
    close,
  };
}

function checkOptions(counts: Record<string, number>, poolTimeout: number): void {
  const invalid = (message: string): DatabaseError => new DatabaseError({ code: 'CONFIG_DATABASE_OPTION', message });
  for (const [name, value] of Object.entries(counts)) {
    if (!(value >= 1)) throw invalid(`${name} must be 1 or more, not ${value}.`);
  }
  if (!(poolTimeout > 0)) throw invalid(`poolTimeout must be more than 0, not ${poolTimeout}.`);
}

/** Only the first connection must succeed. It goes alone, so that a wrong password is tried once. */
async function warmUp(pool: Pool, count: number): Promise<void> {
  const first = await pool.acquire(undefined);
  const others = await Promise.allSettled(Array.from({ length: count - 1 }, () => pool.acquire(undefined)));
  for (const other of others) if (other.status === 'fulfilled') await other.value.release();
  await first.release();
}
