import type { Database, QueryOptions, Result, Select } from '@cubewright/dialects';

export interface SentStatement {
  readonly select: Select;
  readonly sql: string;
  readonly rowCount: number;
}

export interface WatchedDatabase {
  readonly database: Database;
  /** The statements that aggregated facts, in the order in which they ended. */
  readonly facts: SentStatement[];
  /** Runs before each statement that aggregates facts, and may hold it back. */
  beforeFacts: (options: QueryOptions | undefined) => Promise<void> | void;
}

/** The same database, with an eye on the statements that aggregate the rows of some tables. */
export function watchSql(real: Database, factTables: readonly string[]): WatchedDatabase {
  const query = async (select: Select, options?: QueryOptions): Promise<Result> => {
    const { from, columns } = select;
    const isFacts = from.kind === 'table' && factTables.includes(from.name);
    if (!isFacts || !columns.some(({ expression }) => expression.kind === 'aggregate'))
      return real.query(select, options);
    await watched.beforeFacts(options);
    const result = await real.query(select, options);
    watched.facts.push({ select, sql: result.sql, rowCount: result.rowCount });
    return result;
  };
  const database = new Proxy(real, {
    get(target, name) {
      const value = name === 'query' ? query : Reflect.get(target, name);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
  const watched: WatchedDatabase = { database, facts: [], beforeFacts: () => undefined };
  return watched;
}
