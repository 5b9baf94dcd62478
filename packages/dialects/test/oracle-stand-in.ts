import type { Database } from '../src/index.ts';
import { oracle } from '../src/oracle/index.ts';

export interface Executed {
  readonly sql: string;
  readonly binds: Record<string, unknown>;
  readonly options: Record<string, unknown>;
}

export interface StandIn {
  /** The columns of a query. */
  describe?(sql: string): object[] | Promise<object[]>;
  /** The rows of a statement. */
  answer?(sql: string): unknown[][] | Promise<unknown[][]>;
  onBreak?(): void;
}

/** The Oracle driver over a pool that only notes what it is asked, since no Oracle server runs in the tests. */
export async function overStandIn({ describe, answer, onBreak }: StandIn = {}) {
  const executed: Executed[] = [];
  const closed: unknown[] = [];
  const connection = {
    getStatementInfo: async (sql: string) => ({ metaData: (await describe?.(sql)) ?? [] }),
    async execute(sql: string, binds: Executed['binds'], options: Executed['options']) {
      executed.push({ sql, binds, options });
      const rows = (await answer?.(sql)) ?? [];
      return { resultSet: { getRows: async (count: number) => rows.splice(0, count), close: async () => undefined } };
    },
    break: async () => onBreak?.(),
    close: async (options: unknown) => closed.push(options),
    isHealthy: () => true,
  };
  const database: Database = await oracle({ pool: { poolMax: 4, getConnection: async () => connection } as never });
  closed.length = 0;
  return { database, executed, closed };
}
