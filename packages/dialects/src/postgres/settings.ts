/**
 * Settings that leave nothing behind. A pooler in transaction mode lends one server session to many clients in turn,
 * and so does the caller's own pool, so a plain SET would reach other people's statements and miss our own. There each
 * statement follows a prelude, in the same transaction, which ends what the prelude has set:
 *
 *     select where concat(set_config('search_path', 'sales', true), set_config('datestyle', 'iso', true)) is null
 *     select … from orders
 *
 * Only a session that is ours alone, and ends with our connection, is set once.
 */
import type { Client } from 'pg';
import type { SqlStatement } from '../statement/select.ts';

/** Gives the statement to send before another, if it needs one. */
export type Prelude = (sql: string) => SqlStatement | undefined;

export interface Wishes {
  readonly readOnly: boolean | undefined;
  readonly searchPath: string | undefined;
}

type Settings = Readonly<Record<string, string>>;

/** Dates, floats and bytes are read from their text, so the server's way of writing them is fixed. */
const READING: Settings = { datestyle: 'iso', extra_float_digits: '3', bytea_output: 'hex' };

/** These read and write no data, and fail if a query comes first. */
const TRANSACTION_CONTROL = /^\s*(begin|start|commit|end|rollback|abort|set\s+transaction)\b/i;
/** These refuse to share a transaction. */
const STANDS_ALONE =
  /^\s*(vacuum|reindex|cluster|discard|(create|alter|drop)\s+(database|tablespace|system|(unique\s+)?index\s+concurrently))\b/i;

const ABOUT_SESSION = "select pg_backend_pid(), (select source = 'default' from pg_settings where name = 'jit')";

export const BORROWED_PRELUDE: Prelude = preludeOf(READING, [TRANSACTION_CONTROL, STANDS_ALONE]);

/** Gives a new connection its settings. */
export async function settle(client: Client, { readOnly, searchPath }: Wishes): Promise<Prelude> {
  const { rows } = await client.query<[number, boolean | null]>({ text: ABOUT_SESSION, rowMode: 'array' });
  const [serverProcess, isJitUnset] = rows[0]!;
  // A pooler makes up the number that it gives a client, as no one process serves that client.
  const isOurs = serverProcess === (client as Client & { processID: number }).processID;
  const settings = {
    ...READING,
    // Compiling a statement with many expressions can take longer than running it, and cannot be cancelled.
    ...(isJitUnset && { jit: 'off' }),
    ...(searchPath && { search_path: searchPath }),
    ...(readOnly && { [isOurs ? 'default_transaction_read_only' : 'transaction_read_only']: 'on' }),
  };
  if (isOurs) {
    const { sql, parameters } = setting(settings, 'session');
    await client.query(sql, [...parameters]);
    return () => undefined;
  }
  // It is better that the server refuses a VACUUM than that it writes, or finds another schema's table.
  return preludeOf(settings, readOnly || searchPath ? [TRANSACTION_CONTROL] : [TRANSACTION_CONTROL, STANDS_ALONE]);
}

function preludeOf(settings: Settings, exceptions: readonly RegExp[]): Prelude {
  const prelude = setting(settings, 'transaction');
  return (sql) => (exceptions.some((pattern) => pattern.test(sql)) ? undefined : prelude);
}

/** A statement that gives no rows. */
function setting(settings: Settings, lifetime: 'session' | 'transaction'): SqlStatement {
  const isLocal = lifetime === 'transaction';
  const calls = Object.keys(settings).map((name, index) => `set_config('${name}', $${index + 1}, ${isLocal})`);
  return { sql: `select where concat(${calls.join(', ')}) is null`, parameters: Object.values(settings) };
}
