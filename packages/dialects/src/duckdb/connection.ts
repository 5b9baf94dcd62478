import { setImmediate } from 'node:timers/promises';
import type * as DuckDB from '@duckdb/node-api';
import { type Batch, type Connection, emptyBatch } from '../driver/driver.ts';
import type { Slots } from '../pool/slots.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { Parameter, TableName } from '../statement/value.ts';
import { appendColumns } from './append.ts';
import { duckdbColumn } from './columns.ts';
import { vectorReaders } from './vectors.ts';

/** An interrupt is lost if it comes before the statement has begun, so it is repeated. */
const INTERRUPT_INTERVAL = 10;
/** Other work may run after a result has been read for this long. */
const SLICE_MILLISECONDS = 10;

export class DuckdbConnection implements Connection {
  readonly #connection: DuckDB.DuckDBConnection;
  readonly #api: typeof DuckDB;
  readonly #threads: Slots;
  readonly #closing = new AbortController();
  #running: Promise<unknown> | undefined;

  constructor(connection: DuckDB.DuckDBConnection, api: typeof DuckDB, threads: Slots) {
    this.#connection = connection;
    this.#api = api;
    this.#threads = threads;
  }

  async *run({ sql, parameters }: SqlStatement, { streaming }: { streaming: boolean }): AsyncGenerator<Batch> {
    const api = this.#api;
    const values = parameters.length > 0 ? parameters.map(boundValue) : undefined;
    const types = values?.map((value) => parameterType(value, api));
    const result = await this.#onThread(() => this.#connection[streaming ? 'stream' : 'run'](sql, values, types));
    const columns = result.columnTypes().map((type, index) => duckdbColumn(result.columnName(index), type, api));
    const readers = columns.map((column) => vectorReaders(column, api));

    let isEmpty = true;
    const isWhole = !streaming && result instanceof api.DuckDBMaterializedResult;
    for await (const chunk of isWhole ? chunksOf(result) : this.#fetch(result)) {
      isEmpty = false;
      yield {
        columns,
        rowCount: chunk.rowCount,
        reader: (index) => readers[index]!(chunk.getColumnVector(index)),
      };
    }
    // The driver ends a stream that fails as if it were complete.
    if (streaming && result.returnType === api.ResultReturnType.INVALID) {
      throw new Error('The statement failed while its rows were being read.');
    }
    if (isEmpty) yield emptyBatch(columns);
  }

  append({ schema, name }: TableName, columns: readonly (readonly Parameter[])[]): Promise<void> {
    return this.#onThread(async () => appendColumns(await this.#connection.createAppender(name, schema), columns));
  }

  async close(): Promise<void> {
    this.#closing.abort();
    if (this.#running) {
      this.#connection.interrupt();
      const timer = setInterval(() => this.#connection.interrupt(), INTERRUPT_INTERVAL);
      await this.#running.catch(() => undefined);
      clearInterval(timer);
    }
    // An unfinished stream keeps its transaction and its files until another statement runs.
    await this.#connection.run('rollback').catch(() => undefined);
    this.#connection.closeSync();
  }

  /** A streamed result computes while it is fetched. */
  async *#fetch(result: DuckDB.DuckDBResult): AsyncGenerator<DuckDB.DuckDBDataChunk> {
    for (;;) {
      const chunk = await this.#onThread(() => result.fetchChunk());
      if (!chunk || chunk.rowCount === 0) return;
      yield chunk;
    }
  }

  async #onThread<Value>(work: () => Promise<Value>): Promise<Value> {
    const { signal } = this.#closing;
    if (!(await this.#threads.take({ signal }))) throw signal.reason;
    try {
      signal.throwIfAborted();
      const running = work();
      this.#running = running;
      return await running;
    } finally {
      this.#running = undefined;
      this.#threads.give();
    }
  }
}

/** They are in memory, and to take each on another thread would mean waiting for one that other statements hold. */
async function* chunksOf(result: DuckDB.DuckDBMaterializedResult): AsyncGenerator<DuckDB.DuckDBDataChunk> {
  let start = performance.now();
  for (let index = 0, count = result.chunkCount; index < count; index++) {
    if (performance.now() - start > SLICE_MILLISECONDS) {
      await setImmediate();
      start = performance.now();
    }
    const chunk = result.getChunk(index);
    if (chunk.rowCount > 0) yield chunk;
  }
}

function boundValue(value: unknown): DuckDB.DuckDBValue {
  return Number.isSafeInteger(value) ? BigInt(value as number) : (value as DuckDB.DuckDBValue);
}

function parameterType(value: DuckDB.DuckDBValue, api: typeof DuckDB): DuckDB.DuckDBType {
  if (typeof value === 'bigint') return api.BIGINT;
  if (typeof value === 'number') return api.DOUBLE;
  if (value === null) return api.SQLNULL;
  return typeof value === 'boolean' ? api.BOOLEAN : api.VARCHAR;
}
