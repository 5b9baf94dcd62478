// Each function here is also sent as text to the process that runs statements, so it may use only its arguments and globals.
import type BetterSqlite3 from 'better-sqlite3';
import type { SqlStatement } from '../statement/select.ts';

/** Some rows of the running statement. */
export interface Page {
  readonly columns: readonly { readonly name: string; readonly type: string | null }[];
  readonly rows: unknown[][];
  readonly isLast: boolean;
}

export interface Session {
  /** Begins a statement, or without one reads on in the last. */
  read(statement?: SqlStatement): Page;
  /** Abandons the running statement. */
  reset(): void;
}

export interface FileSettings {
  readonly driverPath: string;
  readonly path: string;
  readonly readOnly: boolean;
  /** Whether the file is being made, and so has no journal mode that someone chose. */
  readonly isNew: boolean;
}

export type Reply = { readonly page: Page } | { readonly error: string };

/** The one spelling of a date, time or timestamp, which SQLite holds as any text, or as milliseconds since 1970. */
export function momentText(value: unknown, type: unknown): unknown {
  if (type === 'time') {
    const [, minute, second = ':00', fraction = ''] = /^(\d\d:\d\d)(:\d\d)?(\.\d+)?$/.exec(String(value)) ?? [];
    return minute ? minute + second + fraction.replace(/\.?0*$/, '') : value;
  }
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const text = isNumber ? new Date(Number(value)).toJSON() : value;
  const match = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/.exec(String(text));
  if (!match) return value;
  const [, day, minute = '00:00', second = ':00', fraction = '', zone = 'Z'] = match;
  const wallClock = `${day}T${minute}${second}`;
  const utc = zone === 'Z' ? wallClock : new Date(wallClock + zone).toJSON()?.slice(0, 19);
  if (!utc) return value;
  const moment = utc.replace('T', ' ') + fraction.replace(/\.?0*$/, '');
  return type === 'date' ? moment.replace(/ 00:00:00$/, '') : moment;
}

export function createSession(database: BetterSqlite3.Database, moment: typeof momentText): Session {
  const pure = { deterministic: true, safeIntegers: true };
  database.function('cubewright_moment', pure, moment);
  database.function('cubewright_text', pure, (value) =>
    value === null ? null : value instanceof Buffer ? value.toString('hex') : String(value),
  );
  // SQLite compensates as it adds, so only the digits past the fifteenth are in doubt.
  database.function('cubewright_round', pure, (sum) => (typeof sum === 'number' ? Number(sum.toPrecision(15)) : sum));
  // SQLite's own `lower` knows only ASCII.
  database.function('cubewright_lower', pure, (text) => (text === null ? null : String(text).toLowerCase()));

  let columns: Page['columns'] = [];
  let cursor: Iterator<unknown> | undefined;
  return {
    read(statement) {
      if (statement) {
        const prepared = database.prepare(statement.sql);
        // The driver binds no boolean, and binds every number as a REAL.
        const values = statement.parameters.map((value) =>
          typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value,
        );
        if (!prepared.reader) {
          prepared.run(values);
          return { columns: [], rows: [], isLast: true };
        }
        columns = prepared.columns();
        cursor = prepared.raw().safeIntegers().iterate(values);
      }
      const rows: unknown[][] = [];
      while (rows.length < 4096) {
        const next = cursor!.next();
        if (next.done) return { columns, rows, isLast: true };
        rows.push(next.value as unknown[]);
      }
      return { columns, rows, isLast: false };
    },
    reset() {
      cursor?.return?.();
    },
  };
}

/** The whole program of the other process. The first message opens the file, and each later one reads a page. */
export function serve(load: NodeJS.Require, sessionOf: typeof createSession, moment: typeof momentText): void {
  // During a statement, only another thread can notice that the parent has ended.
  const watch = `setInterval(() => process.ppid === ${process.ppid} || process.kill(process.pid, 'SIGKILL'), 1000)`;
  new (load('node:worker_threads').Worker)(watch, { eval: true, execArgv: [] }).unref();

  let session: Session | undefined;
  process.on('message', (message: { file?: FileSettings; statement?: SqlStatement }) => {
    try {
      if (message.file) {
        const { driverPath, path, readOnly, isNew } = message.file;
        const Database = load(driverPath) as typeof BetterSqlite3;
        const database = new Database(path, { readonly: readOnly, timeout: 30_000 });
        if (isNew) database.pragma('journal_mode = wal');
        session = sessionOf(database, moment);
        process.once('disconnect', () => {
          session!.reset();
          database.close();
        });
      }
      process.send!({ page: session!.read(message.statement) } satisfies Reply);
    } catch (error) {
      process.send!({ error: (error as Error).message } satisfies Reply);
    }
  });
}
