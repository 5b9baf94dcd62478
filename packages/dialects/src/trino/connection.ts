import { type Batch, type Connection, type RowColumn, rowBatch } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { TrinoClient } from './client.ts';
import { trinoColumn } from './columns.ts';
import { withLiterals } from './literals.ts';

const CANCEL_MILLISECONDS = 5000;
/** In Trino's grammar nothing that starts so can write, which is not true of EXPLAIN ANALYZE. */
const READS = /^(?:[\s(]|--[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(select|with|values|table|show|describe)\b/i;

/** A statement that Trino refused, or that failed while it ran. */
export class StatementError extends Error {
  /** Such as `TABLE_NOT_FOUND`. */
  readonly errorName: string;

  constructor({ message, errorName }: { readonly message: string; readonly errorName: string }) {
    super(message);
    this.errorName = errorName;
  }
}

/** The server keeps no session, so a connection is only the statement that is under way. */
export class TrinoConnection implements Connection {
  readonly #client: TrinoClient;
  readonly #readOnly: boolean;
  readonly #closing = new AbortController();
  #nextUri: string | undefined;

  constructor(client: TrinoClient, readOnly: boolean) {
    this.#client = client;
    this.#readOnly = readOnly;
  }

  async *run(statement: SqlStatement): AsyncGenerator<Batch> {
    const { sql } = statement;
    if (this.#readOnly && !READS.test(sql)) {
      throw new DatabaseError({ code: 'DATABASE_STATEMENT', message: 'The database is open read-only.', sql });
    }
    const { signal } = this.#closing;
    let page = await this.#client.submit(withLiterals(statement), signal);
    let columns: RowColumn[] | undefined;
    let hasRows = false;
    for (;;) {
      this.#nextUri = page.nextUri;
      if (page.error) throw new StatementError(page.error);
      columns ??= page.columns?.map(({ name, type }) => trinoColumn(name, type));
      if (columns && page.data) {
        hasRows = true;
        yield rowBatch(columns, page.data);
      }
      if (!page.nextUri) break;
      page = await this.#client.next(page.nextUri, signal);
    }
    if (!hasRows) yield rowBatch(columns ?? [], []);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    if (this.#nextUri) await this.#client.cancel(this.#nextUri, AbortSignal.timeout(CANCEL_MILLISECONDS));
  }
}
