import { type Database, openDatabase, type QueryOptions, type Select } from '@cubewright/dialects';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createEngine, type Engine, type EngineOptions, type Result } from '../src/index.ts';
import { inDatabaseUnderTest } from './other-database.ts';

interface Sent {
  readonly sql: string;
  readonly rowCount: number;
}

/** An engine with empty caches, and the statements that it has finished since it was created. */
export interface Watched {
  readonly engine: Engine;
  readonly sent: Sent[];
  /** The unique names in a set. */
  names(set: string): Promise<string[]>;
  /** The value of a measure at each member of a set, by unique name. */
  values(set: string, measure?: string): Promise<Record<string, unknown>>;
}

export interface WatchOptions extends Partial<Pick<EngineOptions, 'settings' | 'plugins'>> {
  readonly cube?: string;
  /** Runs before each statement is sent, to delay it or make it fail. */
  readonly intercept?: (select: Select, options: QueryOptions) => Promise<void> | void;
}

/** A database that is set up once for a test file: in DuckDB, and then copied to CUBEWRIGHT_TEST_DATABASE if set. */
export function useDatabase(open: string | (() => Promise<Database>)): () => Database {
  let database: Database;
  beforeAll(async () => {
    database = await (typeof open === 'string' ? openDatabase('duckdb::memory:') : open());
    if (typeof open === 'string') for (const sql of open.split(';')) await database.execute(sql);
    database = await inDatabaseUnderTest(database);
  });
  afterAll(() => database.close());
  return () => database;
}

export async function watch(
  database: Database,
  schema: EngineOptions['schema'],
  { cube = 'C', intercept, ...options }: WatchOptions = {},
): Promise<Watched> {
  const sent: Sent[] = [];
  const query: Database['query'] = async (select, queryOptions = {}) => {
    await intercept?.(select, queryOptions);
    const result = await database.query(select, queryOptions);
    sent.push({ sql: result.sql.replaceAll('`', '"'), rowCount: result.rowCount });
    return result;
  };
  const watched = new Proxy(database, {
    get: (target, name) => (name === 'query' ? query : Reflect.get(target, name)),
  });
  const engine = await createEngine({ ...options, schema, database: watched });
  onTestFinished(() => engine.close());
  sent.length = 0;
  return {
    engine,
    sent,
    // With no columns there are no cells, so only members are read.
    names: async (set) => namesOn(await engine.query(`SELECT {} ON 0, ${set} ON 1 FROM [${cube}]`), 1),
    async values(set, measure) {
      const slicer = measure === undefined ? '' : `WHERE [Measures].[${measure}]`;
      const result = await engine.query(`SELECT ${set} ON 0 FROM [${cube}] ${slicer}`);
      return Object.fromEntries(namesOn(result, 0).map((name, index) => [name, result.cell(index).value]));
    },
  };
}

function namesOn(result: Result, axis: number): string[] {
  return result.axes[axis]!.tuples.map((tuple) => tuple.map((member) => member.uniqueName).join(' '));
}

/** A schema with one cube, `C`, whose facts are `fact (…, amount)`. */
export function cubeOf(dimensions: string, { shared = '', rest = '' } = {}): string {
  return `<Schema name="S">${shared}
    <Cube name="C"><Table name="fact"/>${dimensions}
      <Measure name="Amount" column="amount" aggregator="sum"/>${rest}
    </Cube></Schema>`;
}

/** A dimension of one hierarchy over one table, whose key `id` the facts refer to. */
export function dimensionOf(name: string, table: string, levels: string, foreignKey = `${table}_id`): string {
  return `<Dimension name="${name}" foreignKey="${foreignKey}">
    <Hierarchy hasAll="true" primaryKey="id"><Table name="${table}"/>${levels}</Hierarchy></Dimension>`;
}
