import { setMaxListeners } from 'node:events';
import type { Dialect, Reader, Result, Rows, Select } from '@cubewright/dialects';

/** Why a SQL statement is sent. */
export type SqlPurpose = 'members' | 'properties' | 'cells' | 'keys' | 'drillthrough';

/** The way to the database for one MDX statement. All of its SQL runs through here. */
export class SqlSession {
  constructor(
    private readonly reader: Reader,
    readonly signal: AbortSignal,
  ) {
    // Each load in flight listens to it, and Node takes more than ten listeners for a leak.
    setMaxListeners(0, signal);
  }

  get dialect(): Dialect {
    return this.reader.dialect;
  }

  query(select: Select, _purpose: SqlPurpose): Promise<Result> {
    return this.reader.query(select, { signal: this.signal });
  }

  stream(select: Select, _purpose: SqlPurpose): AsyncIterable<Rows> {
    return this.reader.stream(select, { signal: this.signal });
  }

  /** The same session, for work that other statements may wait for, and that so has a life of its own. */
  withSignal(signal: AbortSignal): SqlSession {
    return new SqlSession(this.reader, signal);
  }
}
