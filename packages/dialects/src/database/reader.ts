import { isLosable, isNumeric } from '../compile/lost-types.ts';
import { selectSql, typesIn } from '../compile/select.ts';
import type { Batch, DriverColumn } from '../driver/driver.ts';
import type { Lease } from '../pool/lease.ts';
import type { Pool } from '../pool/pool.ts';
import { batchColumns, batchRows, readColumns } from '../reading/read-batches.ts';
import type { Select, SqlStatement } from '../statement/select.ts';
import type { Compiler } from './compiler.ts';
import type { QueryOptions, Reader } from './database.ts';
import { requireNumbers } from './require-numbers.ts';

type Restorer = (batches: AsyncIterable<Batch>) => AsyncIterable<Batch>;

export function createReader(pool: Pool, compiler: Compiler): Reader {
  async function prepare(select: Select, lease: Lease, options: QueryOptions): Promise<SqlStatement> {
    const statement = await compiler.compile((compilation) => selectSql(select, compilation), lease);
    options.onStatement?.(statement);
    return statement;
  }

  /** Gives the columns of each batch the names that were shortened, and the types that the database does not keep. */
  async function restorer(select: Select, lease: Lease): Promise<Restorer> {
    const withTypes = await typeRestorer(select, lease);
    if (compiler.dialect.maxIdentifierLength === undefined) return withTypes;
    const rename = (column: DriverColumn, index: number): DriverColumn => ({
      ...column,
      name: select.columns[index]?.alias ?? column.name,
    });
    return (batches) => withColumns(withTypes(batches), rename);
  }

  async function typeRestorer(select: Select, lease: Lease): Promise<Restorer> {
    if (compiler.dialect.keepsTypes) return (batches) => batches;
    const types = await compiler.withTypes((compilation) => {
      const typeOf = typesIn(select, compilation);
      return select.columns.map(({ expression }) => (isNumeric(expression) ? undefined : typeOf(expression)));
    }, lease);
    const restore = (column: DriverColumn, index: number): DriverColumn =>
      isLosable(types[index]) ? { ...types[index], name: column.name } : column;
    return (batches) => withColumns(batches, restore);
  }

  async function* stream<Part>(
    select: Select,
    options: QueryOptions,
    read: (batch: Batch) => Part,
  ): AsyncGenerator<Part> {
    const lease = await pool.acquire(options.signal);
    try {
      const restored = await restorer(select, lease);
      const statement = await prepare(select, lease, options);
      const batches = requireNumbers(restored(lease.batches(statement, true)), select.columns);
      for await (const batch of batches) yield read(batch);
    } finally {
      await lease.release();
    }
  }

  return {
    dialect: compiler.dialect,

    query: (select, options = {}) =>
      pool.use(options.signal, async (lease) => {
        const restored = await restorer(select, lease);
        const statement = await prepare(select, lease, options);
        try {
          const batches = requireNumbers(restored(lease.batches(statement)), select.columns);
          return { sql: statement.sql, ...(await readColumns(batches, select.columns)) };
        } catch (error) {
          // A column whose type has changed may be the cause.
          compiler.forgetTypes();
          throw error;
        }
      }),

    stream: (select, options = {}) => stream(select, options, batchRows),
    streamColumns: (select, options = {}) => stream(select, options, batchColumns),
  };
}

async function* withColumns(
  batches: AsyncIterable<Batch>,
  change: (column: DriverColumn, index: number) => DriverColumn,
): AsyncGenerator<Batch> {
  for await (const batch of batches) {
    yield { columns: batch.columns.map(change), rowCount: batch.rowCount, reader: (index) => batch.reader(index) };
  }
}
