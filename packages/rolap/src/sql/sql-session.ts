import { setMaxListeners } from 'node:events';
import type { Dialect, QueryOptions, Reader, Relation, Result, Rows, Select, SqlStatement } from '@cubewright/dialects';
import type { AggregateChoice, SqlPurpose } from '../hooks/hooks.ts';
import type { Observer } from '../hooks/observer.ts';
import type { QueryMemory } from '../memory/query-memory.ts';
import type { KeptRows } from './kept-rows.ts';
import { NotInCopy } from './not-in-copy.ts';
import type { TableSizes } from './table-sizes.ts';

/** A statement on its way: the options to send it with, and what to call when it ends. */
interface Sending {
  readonly options: QueryOptions;
  end(rowCount: number, failure?: { readonly error: unknown }): void;
}

/** The way to the database for one MDX statement. All of its SQL runs through here, and here gets its row filters. */
export class SqlSession {
  constructor(
    private readonly reader: Reader,
    private readonly givenSignal: AbortSignal,
    /** Absent when nobody listens. */
    readonly observer?: Observer,
    private readonly sizes?: TableSizes,
    readonly memory?: QueryMemory,
    /** Absent when every row may be read. */
    readonly rows?: KeptRows,
  ) {}

  /** Each load in flight listens to it, and Node takes more than ten listeners for a leak. A warm query has none. */
  get signal(): AbortSignal {
    setMaxListeners(0, this.givenSignal);
    return this.givenSignal;
  }

  get dialect(): Dialect {
    return this.reader.dialect;
  }

  /** The database's estimate of the rows in a table, if it has one and counts none that are filtered out. */
  rowsOf(relation: Relation): number | undefined {
    return this.rows?.narrows(relation) ? undefined : this.sizes?.rowsOf(relation);
  }

  async query(select: Select, purpose: SqlPurpose, aggregate?: AggregateChoice): Promise<Result> {
    const { options, end } = this.begin(purpose, aggregate);
    try {
      const result = await this.reader.query(this.filtered(select), options);
      end(result.rowCount);
      return result;
    } catch (error) {
      end(0, { error });
      throw error;
    }
  }

  async *stream(select: Select, purpose: SqlPurpose): AsyncIterable<Rows> {
    const { options, end } = this.begin(purpose);
    let rowCount = 0;
    let failure: { error: unknown } | undefined;
    try {
      for await (const batch of this.reader.stream(this.filtered(select), options)) {
        rowCount += batch.rows.length;
        yield batch;
      }
    } catch (error) {
      failure = { error };
      throw error;
    } finally {
      end(rowCount, failure);
    }
  }

  /** The same session, for work that other statements may wait for, and that so has a life of its own. */
  withSignal(signal: AbortSignal): SqlSession {
    return new SqlSession(this.reader, signal, this.observer, this.sizes, this.memory, this.rows);
  }

  /** The same session, for aggregate tables: they need filters of their own, and are recognised once for everyone. */
  withRows(rows: KeptRows | undefined): SqlSession {
    return new SqlSession(this.reader, this.signal, this.observer, this.sizes, this.memory, rows);
  }

  /** A statement as it is sent. */
  filtered(select: Select): Select {
    return this.rows?.applyTo(select) ?? select;
  }

  private begin(purpose: SqlPurpose, aggregate?: AggregateChoice): Sending {
    const { signal, observer } = this;
    if (observer === undefined) return { options: { signal }, end: () => {} };

    const start = performance.now();
    let sent: SqlStatement = { sql: '', parameters: [] };
    const onStatement = (statement: SqlStatement): void => {
      sent = statement;
    };
    return {
      options: { signal, onStatement },
      end: (rowCount, failure) => {
        const { sql, parameters } = sent;
        if (sql === '' && failure?.error instanceof NotInCopy) return;
        const milliseconds = performance.now() - start;
        const details = { ...(aggregate && { aggregate }), ...failure };
        observer.statementEnded({ purpose, sql, parameters, rowCount, milliseconds, ...details });
      },
    };
  }
}
