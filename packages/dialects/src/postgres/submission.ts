import type { Connection as Wire } from 'pg';
import type { Batch, DriverColumn } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { postgresColumn } from './columns.ts';

type Fields = (string | null)[];

/** With this many rows untaken the socket is paused, which in turn holds the server back. */
const BUFFERED_ROWS = 5000;

/**
 * One statement, through the interface that `pg` offers to cursors. Rows stay as the server spelled them: no row
 * objects, no type parsers, and no cursor, which would rule out a parallel plan.
 */
export class Submission {
  /** Resolves when the server has finished with the statement, one way or another. */
  readonly ended: Promise<void>;
  /** Set by `pg` when it keeps a timer for the statement. */
  callback: (() => void) | undefined;
  readonly #statement: SqlStatement;
  #wire: Wire | undefined;
  #columns: readonly DriverColumn[] = [];
  #rows: Fields[] = [];
  #outcome: 'done' | Error | undefined;
  #discarding = false;
  #wake: (() => void) | undefined;
  #markEnded!: () => void;

  constructor(statement: SqlStatement) {
    this.#statement = statement;
    this.ended = new Promise((resolve) => {
      this.#markEnded = resolve;
    });
  }

  get isRunning(): boolean {
    return this.#outcome === undefined;
  }

  async *batches(): AsyncGenerator<Batch> {
    let isFirst = true;
    for (;;) {
      if (this.#outcome instanceof Error) throw this.#outcome;
      const rows = this.#rows;
      if (rows.length > 0 || (this.#outcome && isFirst)) {
        this.#rows = [];
        this.#wire?.stream.resume();
        isFirst = false;
        yield { columns: this.#columns, rowCount: rows.length, reader: (column) => (row) => rows[row]![column]! };
      } else if (this.#outcome) {
        return;
      } else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
  }

  /** Lets the rest of the rows flow past, since a server that is blocked on writing cannot be cancelled. */
  discard(): void {
    this.#discarding = true;
    this.#wire?.stream.resume();
  }

  submit(wire: Wire): void {
    const { sql, parameters } = this.#statement;
    this.#wire = wire;
    wire.stream.cork();
    wire.parse({ name: '', text: sql, types: [] }, true);
    wire.bind({ values: parameters.map((value) => (value === null ? null : String(value))) }, true);
    wire.describe({ type: 'P' }, true);
    wire.execute({}, true);
    wire.sync();
    wire.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: { name: string; dataTypeID: number }[] }): void {
    this.#columns = fields.map(postgresColumn);
  }

  handleDataRow({ fields }: { fields: Fields }): void {
    if (this.#discarding) return;
    const count = this.#rows.push(fields);
    if (count === 1) this.#wake?.();
    else if (count === BUFFERED_ROWS) this.#wire?.stream.pause();
  }

  handleError(error: Error): void {
    this.#end(error);
  }

  handleReadyForQuery(): void {
    this.#end('done');
  }

  handleCopyInResponse(): void {
    this.#wire?.stream.destroy(new Error('COPY FROM STDIN is not supported: use insert.'));
  }

  // `pg` calls these too, and they carry nothing that is needed.
  handleCommandComplete(): void {}
  handleEmptyQuery(): void {}
  handleCopyData(): void {}

  #end(outcome: 'done' | Error): void {
    this.#outcome ??= outcome;
    this.#wire?.stream.resume();
    this.#wire = undefined;
    this.callback?.();
    this.#wake?.();
    this.#markEnded();
  }
}
