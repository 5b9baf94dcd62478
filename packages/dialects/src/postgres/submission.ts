import type { Connection as Wire } from 'pg';
import { type Batch, type DriverColumn, emptyBatch, rowBatch } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { postgresColumn } from './columns.ts';
import { RowTap, type WireRows } from './row-tap.ts';
import { type FieldReader, fieldReader, wireBatch } from './wire-batch.ts';

/** With this many reads of the socket untaken it is paused, which in turn holds the server back. */
const BUFFERED_READS = 8;
/** Rows that `pg` has parsed come one by one, and this many count as one read. */
const PARSED_ROWS = 1000;

type ParsedRow = readonly (string | null)[];

/** One statement, through the interface that `pg` offers to cursors. It opens none, as that rules out a parallel plan. */
export class Submission {
  /** Resolves when the server has finished with the statement, one way or another. */
  readonly ended: Promise<void>;
  /** Set by `pg` when it keeps a timer for the statement. */
  callback: (() => void) | undefined;
  readonly #statement: SqlStatement;
  readonly #prelude: SqlStatement | undefined;
  #wire: Wire | undefined;
  #columns: readonly DriverColumn[] = [];
  #readers: readonly FieldReader[] = [];
  readonly #reads: (WireRows | ParsedRow[])[] = [];
  #outcome: 'done' | Error | undefined;
  #discarding = false;
  #wake: (() => void) | undefined;
  #markEnded!: () => void;

  /** The prelude gives no rows. It runs first, in the same transaction and the same round trip. */
  constructor(statement: SqlStatement, prelude: SqlStatement | undefined) {
    this.#statement = statement;
    this.#prelude = prelude;
    this.ended = new Promise((resolve) => {
      this.#markEnded = resolve;
    });
  }

  get isRunning(): boolean {
    return this.#outcome === undefined;
  }

  async *batches(): AsyncGenerator<Batch> {
    let isEmpty = true;
    for (;;) {
      if (this.#outcome instanceof Error) throw this.#outcome;
      const rows = this.#reads.shift();
      if (rows) {
        if (this.#reads.length === 0) this.#wire?.stream.resume();
        isEmpty = false;
        yield Array.isArray(rows) ? rowBatch(this.#columns, rows) : wireBatch(rows, this.#columns, this.#readers);
      } else if (this.#outcome) {
        if (isEmpty) yield emptyBatch(this.#columns);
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
    this.#wire = wire;
    RowTap.install(wire.stream, (rows) => this.#receive(rows));
    wire.stream.cork();
    if (this.#prelude) {
      bind(wire, this.#prelude);
      wire.execute({}, true);
    }
    bind(wire, this.#statement);
    wire.describe({ type: 'P' }, true);
    wire.execute({}, true);
    wire.sync();
    wire.stream.uncork();
  }

  /** The ordinary way for a row to come, where there is no tap. */
  handleDataRow({ fields }: { fields: ParsedRow }): void {
    const last = this.#reads.at(-1);
    if (Array.isArray(last) && last.length < PARSED_ROWS) last.push(fields);
    else this.#receive([fields]);
  }

  handleRowDescription({ fields }: { fields: { name: string; dataTypeID: number }[] }): void {
    this.#columns = fields.map(postgresColumn);
    this.#readers = this.#columns.map(fieldReader);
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

  #receive(rows: WireRows | ParsedRow[]): void {
    if (this.#discarding) return;
    if (this.#reads.push(rows) >= BUFFERED_READS) this.#wire?.stream.pause();
    this.#wake?.();
  }

  #end(outcome: 'done' | Error): void {
    this.#outcome ??= outcome;
    this.#wire?.stream.resume();
    this.#wire = undefined;
    this.callback?.();
    this.#wake?.();
    this.#markEnded();
  }
}

function bind(wire: Wire, { sql, parameters }: SqlStatement): void {
  wire.parse({ name: '', text: sql, types: [] }, true);
  wire.bind({ values: parameters.map((value) => (value === null ? null : String(value))) }, true);
}
