import type OracleDB from 'oracledb';
import { type Batch, type Connection, rowBatch } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { type Field, oracleColumn, withDatesAsText } from './columns.ts';

const ROWS_PER_BATCH = 2000;
/** A break is lost if it comes before the statement has begun, so it is repeated. */
const BREAK_INTERVAL = 200;

export class OracleConnection implements Connection {
  readonly #connection: OracleDB.Connection;
  readonly #api: typeof OracleDB;
  readonly #readOnly: boolean;
  #inTransaction = false;
  #isClosing = false;
  #running: Promise<unknown> | undefined;

  constructor(connection: OracleDB.Connection, api: typeof OracleDB, readOnly = false) {
    this.#readOnly = readOnly;
    this.#connection = connection;
    this.#api = api;
  }

  get lost(): boolean {
    return !this.#connection.isHealthy();
  }

  async *run({ sql, parameters }: SqlStatement): AsyncGenerator<Batch> {
    const connection = this.#connection;
    // Bound by name, since a placeholder may be written twice.
    const binds = Object.fromEntries(
      parameters.map((value, index) => [`p${index + 1}`, typeof value === 'boolean' ? Number(value) : value]),
    ) as OracleDB.BindParameters;
    if (!/^[\s(]*(select|with)\b/i.test(sql)) {
      if (this.#readOnly && !/^(set transaction read only|rollback)$/.test(sql)) {
        throw new Error('The database is open read-only.');
      }
      if (/^\s*set\s+transaction\b/i.test(sql)) this.#inTransaction = true;
      else if (/^\s*(commit|rollback)\s*$/i.test(sql)) this.#inTransaction = false;
      await this.#call(() => connection.execute(sql, binds, { autoCommit: !this.#inTransaction }));
      yield rowBatch([], []);
      return;
    }

    const fields = (await this.#call(() => connection.getStatementInfo(sql))).metaData as Field[];
    const columns = fields.map(oracleColumn);
    const { resultSet } = await this.#call(() =>
      connection.execute<unknown[]>(withDatesAsText(sql, fields), binds, this.#reading()),
    );
    try {
      for (let count = ROWS_PER_BATCH; count === ROWS_PER_BATCH; ) {
        const rows = await this.#call(() => resultSet!.getRows(ROWS_PER_BATCH));
        count = rows.length;
        yield rowBatch(columns, rows);
      }
    } finally {
      if (!this.#isClosing && !this.lost) await resultSet!.close();
    }
  }

  async close({ reusable }: { reusable: boolean }): Promise<void> {
    this.#isClosing = true;
    if (this.#running) {
      const interrupt = (): void => void this.#connection.break().catch(() => undefined);
      const timer = setInterval(interrupt, BREAK_INTERVAL);
      interrupt();
      await this.#running.catch(() => undefined);
      clearInterval(timer);
    }
    // Closing rolls back whatever is not committed.
    await this.#connection.close({ drop: !reusable });
  }

  /** Given with each query, so that the driver's global settings do not change what is read. */
  #reading(): OracleDB.ExecuteOptions {
    const api = this.#api;
    return {
      resultSet: true,
      autoCommit: false,
      outFormat: api.OUT_FORMAT_ARRAY,
      fetchArraySize: ROWS_PER_BATCH,
      fetchTypeHandler({ dbType }) {
        // A NUMBER has up to 38 digits.
        const asText = [api.DB_TYPE_NUMBER, api.DB_TYPE_CLOB, api.DB_TYPE_NCLOB].some((type) => type === dbType);
        if (asText) return { type: api.STRING };
        return dbType === api.DB_TYPE_BLOB ? { type: api.BUFFER } : undefined;
      },
    };
  }

  async #call<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.#isClosing) throw new Error('The connection is closed.');
    const running = work();
    this.#running = running;
    return running.finally(() => {
      this.#running = undefined;
    });
  }
}
