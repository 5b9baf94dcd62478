import type { Database } from '@cubewright/dialects';
import { duckdb } from '@cubewright/dialects/duckdb';
import type { DataFileConfig } from '../config/config.ts';
import { type Grid, quoted, Reading } from './data-file.ts';
import { type Grids, readGrids } from './read-grids.ts';
import { type DataTable, readTable } from './read-table.ts';

/** Reads files, given by the names of their tables, into a database in memory. */
export async function openDataFiles(files: Readonly<Record<string, DataFileConfig>>): Promise<Database> {
  const tables = new Map<string, DataTable | string>();
  const workbooks = new Map<string, Grids>();
  for (const [name, file] of Object.entries(files)) {
    if (isParquet(file.path)) {
      tables.set(name, file.path);
      continue;
    }
    const reading = new Reading(file, 'configuration');
    const grids = workbooks.get(file.path) ?? (await readGrids(reading));
    if (file.sheet !== undefined) workbooks.set(file.path, grids);
    tables.set(name, readTable(gridOf(grids, reading), reading));
  }
  return databaseOf(tables);
}

/** A database of tables that have been read, and of Parquet files, which DuckDB reads in place. */
export async function databaseOf(tables: ReadonlyMap<string, DataTable | string>): Promise<Database> {
  const parquet = [...tables].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  const database = await duckdb({ files: Object.fromEntries(parquet) });
  try {
    for (const [name, table] of tables) {
      if (typeof table === 'string') continue;
      await database.createTable({ name, columns: table.columns.map(({ definition }) => definition) });
      await database.insert({ name }, table.rows());
    }
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

export function isParquet(path: string): boolean {
  return /\.parquet$/i.test(path);
}

function gridOf(grids: Grids, reading: Reading): Grid {
  const { sheet } = reading.file;
  const grid = sheet === undefined ? [...grids.values()].find(({ rows }) => rows.length > 0) : grids.get(sheet);
  if (grid) return grid;
  if (sheet === undefined) throw reading.mistake('It is empty.');
  const sheets = [...grids.keys()].flatMap((name) => (name === undefined ? [] : quoted(name)));
  throw reading.mistake(`There is no such sheet. The file has ${sheets.join(', ') || 'none'}.`);
}
