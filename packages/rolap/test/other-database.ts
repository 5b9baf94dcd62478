import { randomBytes } from 'node:crypto';
import { type ColumnDefinition, type Database, openDatabase } from '@cubewright/dialects';

/** The database that the engine's tests run on in place of DuckDB, and for ClickHouse the cluster to shard over. */
const { CUBEWRIGHT_TEST_DATABASE: url, CUBEWRIGHT_TEST_CLUSTER: cluster } = process.env;

const TYPES: readonly (readonly [RegExp, ColumnDefinition['type']])[] = [
  [/^(BIG|HUGE)INT/, 'bigint'],
  [/INT/, 'integer'],
  [/^DECIMAL/, 'decimal'],
  [/^(DOUBLE|FLOAT)/, 'float'],
  [/^BOOLEAN/, 'boolean'],
  [/^DATE/, 'date'],
  [/^TIMESTAMP/, 'timestamp'],
  [/^TIME/, 'time'],
];

/**
 * A copy of a DuckDB database in the database under test, if there is one. `execute` still speaks to DuckDB, so a
 * test writes one kind of SQL, and takes its expected values from there. The tables that it changes are copied again.
 */
export async function inDatabaseUnderTest(original: Database): Promise<Database> {
  if (!url) return original;
  const copy = await openEmpty(url);
  const copyTables = async (isWanted: (name: string) => boolean): Promise<void> => {
    for (const { name } of await original.tables()) if (isWanted(name)) await copyTable(name, original, copy);
  };
  await copyTables(() => true);
  return {
    ...copy,
    async execute(sql, options) {
      const result = await original.execute(sql, options);
      if (!/^\s*(select|with|from)\b/i.test(sql)) await copyTables((name) => sql.split(/\W+/).includes(name));
      return result;
    },
    async dropTable(table) {
      await original.dropTable(table);
      await copy.dropTable(table);
    },
    close: () => original.close().finally(() => copy.close()),
  };
}

/** Test files run side by side, so each has a database of its own on the server. */
async function openEmpty(serverUrl: string): Promise<Database> {
  if (!serverUrl.includes('//')) return openDatabase(serverUrl);
  const name = `test_${randomBytes(6).toString('hex')}`;
  const server = await openDatabase(serverUrl, { initialConnections: 1 });
  await server.execute(`create database ${name}`);
  const database = await openDatabase(Object.assign(new URL(serverUrl), { pathname: name }).href);
  return {
    ...database,
    async close() {
      await database.close();
      await server.execute(`drop database ${name}`).finally(() => server.close());
    },
  };
}

async function copyTable(name: string, from: Database, to: Database): Promise<void> {
  const described = await from.execute(`describe "${name}"`);
  const columns = described.rows.map(([column, declared]): ColumnDefinition => {
    const [precision, scale] = String(declared).match(/\d+/g)?.map(Number) ?? [];
    const type = TYPES.find(([pattern]) => pattern.test(String(declared)))?.[1] ?? 'text';
    return { name: String(column), type, precision, scale };
  });
  const stored = { name: cluster ? `${name}_rows` : name };
  await to.dropTable(stored);
  await to.createTable({ ...stored, columns, primaryKey: (await from.keys({ name })).primaryKey });
  await to.insert(stored, (await from.execute(`select * from "${name}"`)).rows);
  if (cluster) await distribute(name, to);
}

/** Both shards are one engine, so each reads a view of every other row. */
async function distribute(name: string, database: Database): Promise<void> {
  const schema = (await database.execute('select currentDatabase()')).rows[0]![0];
  await database.execute(`create or replace view "${name}_shard" as
    select * from ${schema}."${name}_rows" where _part_offset % 2 + 1 = shardNum()`);
  await database.execute(`create or replace table "${name}" as "${name}_rows"
    engine = Distributed(${cluster}, ${schema}, '${name}_shard')`);
}
