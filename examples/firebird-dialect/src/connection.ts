import type { SqlStatement, TableName } from '@cubewright/dialects';
import { type Batch, type Connection, type Parameter, rowBatch } from '@cubewright/dialects/authoring';
import Firebird, {
  type ColumnMetadata,
  type Database,
  type Statement,
  type Transaction,
  type TransactionOptions,
} from 'node-firebird';
import { type FirebirdColumn, firebirdColumn } from './columns.ts';
import { firebirdDialect } from './dialect.ts';
import { placeholderFor, sendable } from './values.ts';

const ROWS_PER_FETCH = 2000;
/** A cancel is lost if it comes before the statement has begun, so it is repeated. */
const CANCEL_INTERVAL = 100;
/** The codes of SELECT, and of SELECT FOR UPDATE. */
const QUERIES = [1, 12];
const STATEMENT = { isolation: Firebird.ISOLATION_REPEATABLE_READ };
const READ_SNAPSHOT = { ...STATEMENT, readOnly: true };
const WRITE = { isolation: Firebird.ISOLATION_READ_COMMITTED };

type Prepared = Statement & { readonly type: number; readonly output: readonly ColumnMetadata[] };

export class FirebirdConnection implements Connection {
  lost = false;
  readonly #database: Database;
  readonly #readOnly: boolean;
  #transaction: Transaction | undefined;
  #running: Promise<unknown> | undefined;
  #isClosing = false;

  /** Firebird's transactions are objects of its protocol, and not SQL. */
  readonly transactionControl: Connection['transactionControl'] = {
    begin: async ({ snapshot }) => {
      // A write must see a table that was made after it began.
      this.#transaction = await this.#begin(snapshot ? READ_SNAPSHOT : WRITE);
    },
    commit: () => this.#end((transaction) => transaction.commitAsync()),
    rollback: () => this.#end((transaction) => transaction.rollbackAsync()),
  };

  constructor(database: Database, readOnly: boolean) {
    this.#database = database;
    this.#readOnly = readOnly;
    (database as Database & NodeJS.EventEmitter).on('error', () => {
      this.lost = true;
    });
  }

  async *run(statement: SqlStatement): AsyncGenerator<Batch> {
    // Every statement needs a transaction, and a new table can be filled only once its own has been committed.
    const shared = /^\s*create\b/i.test(statement.sql) ? undefined : this.#transaction;
    const transaction = shared ?? (await this.#begin(STATEMENT));
    try {
      yield* this.#batches(statement, transaction);
      if (!shared) await this.#call(() => transaction.commitAsync());
    } catch (error) {
      if (!shared) await this.#call(() => transaction.rollbackAsync()).catch(() => undefined);
      throw error;
    }
  }

  /** INSERT takes one row, so it is prepared once, and its rows are sent without waiting for each. */
  async append(table: TableName, values: readonly (readonly Parameter[])[]): Promise<void> {
    const transaction = this.#transaction!;
    const name = firebirdDialect.quoteIdentifier(table.name);
    const types = (await this.#describe(`select * from ${name}`, transaction)).map(({ nativeType = '' }) => nativeType);
    const insert = await this.#prepare(
      `insert into ${name} values (${types.map(placeholderFor).join(', ')})`,
      transaction,
    );
    try {
      const rows = values[0]!.map((_, row) => types.flatMap((type, column) => sendable(values[column]![row]!, type)));
      const results = await this.#call(() =>
        Promise.allSettled(rows.map((row) => insert.executeAsync(transaction, row))),
      );
      const failure = results.find((result) => result.status === 'rejected');
      if (failure) throw failure.reason;
    } finally {
      await this.#call(() => insert.dropAsync());
    }
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    if (this.lost) return;
    const cancelling = setInterval(() => this.#database.cancel(() => {}), CANCEL_INTERVAL);
    await this.#running?.catch(() => undefined);
    clearInterval(cancelling);
    // The server rolls back what is still open.
    await this.#database.detachAsync(true);
  }

  async *#batches({ sql, parameters }: SqlStatement, transaction: Transaction): AsyncGenerator<Batch> {
    let statement = await this.#prepare(sql, transaction);
    try {
      const isQuery = QUERIES.includes(statement.type);
      const columns = isQuery ? statement.output.map(firebirdColumn) : [];
      if (columns.some((column) => column.asText)) {
        const plain = statement;
        statement = await this.#prepare(withTexts(sql, columns), transaction);
        await this.#call(() => plain.dropAsync());
      }
      await this.#call(() => statement.executeAsync(transaction, [...parameters], { asObject: false } as object));
      if (!isQuery) return yield rowBatch([], []);
      for (let isLast = false; !isLast; ) {
        const { data = [], fetched } = await this.#call(() => statement.fetchAsync(transaction, ROWS_PER_FETCH));
        isLast = fetched;
        yield rowBatch(columns, data);
      }
    } finally {
      await this.#call(() => statement.dropAsync());
    }
  }

  async #describe(sql: string, transaction: Transaction): Promise<FirebirdColumn[]> {
    const statement = await this.#prepare(sql, transaction);
    await this.#call(() => statement.dropAsync());
    return statement.output.map(firebirdColumn);
  }

  #prepare(sql: string, transaction: Transaction): Promise<Prepared> {
    return this.#call(() => transaction.newStatementAsync(sql)) as Promise<Prepared>;
  }

  #begin(kind: TransactionOptions): Promise<Transaction> {
    const options = { readOnly: this.#readOnly, wait: true, ...kind };
    return this.#call(() => this.#database.transactionAsync(options));
  }

  async #end(finish: (transaction: Transaction) => Promise<void>): Promise<void> {
    const transaction = this.#transaction;
    if (transaction) await this.#call(() => finish(transaction));
    this.#transaction = undefined;
  }

  async #call<Value>(request: () => Promise<Value>): Promise<Value> {
    if (this.#isClosing || this.lost) throw new Error('The connection is closed.');
    const running = request();
    this.#running = running;
    return running;
  }
}

/** The same rows, with each column that the driver would spoil cast to text. */
function withTexts(sql: string, columns: readonly FirebirdColumn[]): string {
  const names = columns.map((_, index) => `c${index}`);
  const selected = columns.map(({ asText }, index) =>
    asText ? `cast(${names[index]} as varchar(${asText}) character set utf8)` : names[index],
  );
  return `select ${selected.join(', ')} from (${sql}\n) as result (${names.join(', ')})`;
}
