import { type Database, openDatabase } from '@cubewright/dialects';
import { type SampleOptions, sampleTables } from './sample-tables.ts';

export interface LoadOptions extends SampleOptions {
  /** Drops tables that have the sample's names. Without it, the database is left as it is and loading fails. */
  readonly replace?: boolean | undefined;
}

/** Creates and fills the sample's tables in the default schema of a database. */
export async function loadSample(database: Database, options: LoadOptions = {}): Promise<void> {
  const tables = sampleTables(options);
  const existing = new Set((await database.tables()).map(({ name }) => name));
  const taken = tables.map(({ definition }) => definition.name).filter((name) => existing.has(name));
  if (taken.length > 0 && !options.replace) {
    throw new Error(`The database already has tables with the sample's names: ${taken.join(', ')}.`);
  }

  for (const name of taken) await database.dropTable({ name });
  for (const { definition, rows } of tables) {
    await database.createTable(definition);
    await database.insert(definition, rows());
  }
}

/** The sample in a new in-memory DuckDB database, which the caller closes. */
export async function openSample(options: SampleOptions = {}): Promise<Database> {
  const database = await openDatabase('duckdb::memory:');
  try {
    await loadSample(database, options);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
