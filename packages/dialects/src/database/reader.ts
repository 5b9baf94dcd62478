import { selectSql } from '../compile/select.ts';
import type { Lease } from '../pool/lease.ts';
import type { Pool } from '../pool/pool.ts';
import { batchRows, readColumns } from '../result/read-batches.ts';
import type { Select, SqlStatement } from '../statement/select.ts';
import type { Compiler } from './compiler.ts';
import type { QueryOptions, Reader } from './database.ts';

export function createReader(pool: Pool, compiler: Compiler): Reader {
  async function prepare(select: Select, lease: Lease, options: QueryOptions): Promise<SqlStatement> {
    const statement = await compiler.compile((compilation) => selectSql(select, compilation), lease);
    options.onStatement?.(statement);
    return statement;
  }

  return {
    dialect: compiler.dialect,

    query: (select, options = {}) =>
      pool.use(options.signal, async (lease) => {
        const statement = await prepare(select, lease, options);
        try {
          return { sql: statement.sql, ...(await readColumns(lease.batches(statement), select.columns)) };
        } catch (error) {
          // A column whose type has changed may be the cause.
          compiler.forgetTypes();
          throw error;
        }
      }),

    async *stream(select, options = {}) {
      const lease = await pool.acquire(options.signal);
      try {
        for await (const batch of lease.batches(await prepare(select, lease, options), true)) yield batchRows(batch);
      } finally {
        await lease.release();
      }
    },
  };
}
