import { existsSync } from 'node:fs';
import type { CallOptions, Database } from '@cubewright/dialects';
import { duckdb } from '@cubewright/dialects/duckdb';
import { configError } from '../config/config-error.ts';
import type { DataFiles } from '../config/database-source.ts';
import { stampOf } from '../config/file-stamp.ts';
import { type Grid, quoted, Reading } from './data-file.ts';
import { firstBytes, type Grids, readGrids } from './read-grids.ts';
import { type DataTable, readTable } from './read-table.ts';
import { TableCopy } from './table-copy.ts';

/** Reads files into a database in memory. */
export function openDataFiles({ tables, project }: DataFiles): Promise<Database> {
  const files = Object.entries(tables);
  const parquet = files.filter(([, { path }]) => isParquet(path)).map(([name, { path }]) => [name, path] as const);
  return filledDatabase(new Map(parquet), async (database) => {
    const workbooks = new Map<string, Grids>();
    const stamps = new Map(files.map(([, { path }]) => [path, stampOf(path)]));
    for (const [name, file] of files.filter(([, { path }]) => !isParquet(path))) {
      const copy = new TableCopy(name, file, { project, stamp: stamps.get(file.path)! });
      if (await copy.load(database)) continue;

      const reading = new Reading(file, 'configuration');
      const grids = workbooks.get(file.path) ?? (await readGrids(reading));
      if (file.sheet !== undefined) workbooks.set(file.path, grids);
      await addTable(database, name, readTable(gridOf(grids, reading), reading));
      await copy.save(database);
    }
  });
}

/** A database of Parquet files, which DuckDB reads in place, and of the tables that `fill` adds. */
export async function filledDatabase(
  parquet: ReadonlyMap<string, string>,
  fill: (database: Database) => Promise<void>,
): Promise<Database> {
  for (const path of parquet.values()) await requireParquet(path);
  const database = await duckdb({ files: Object.fromEntries(parquet) });
  try {
    await fill(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

export async function addTable(
  database: Database,
  name: string,
  table: DataTable,
  options?: CallOptions,
): Promise<void> {
  await database.createTable({ name, columns: table.columns.map(({ definition }) => definition) }, options);
  await database.insert({ name }, table.rows(), options);
}

export function isParquet(path: string): boolean {
  return /\.parquet$/i.test(path);
}

async function requireParquet(path: string): Promise<void> {
  if ((await firstBytes(path)).startsWith('PAR1')) return;
  const reason = existsSync(path) ? 'it is not a Parquet file' : 'there is no such file';
  throw configError('CONFIG_DATA_FILE', `The file ${path} cannot be read: ${reason}.`);
}

function gridOf(grids: Grids, reading: Reading): Grid {
  const { sheet } = reading.file;
  const grid = sheet === undefined ? [...grids.values()].find(({ rows }) => rows.length > 0) : grids.get(sheet);
  if (grid) return grid;
  if (sheet === undefined) throw reading.mistake('It is empty.');
  const sheets = [...grids.keys()].flatMap((name) => (name === undefined ? [] : quoted(name)));
  throw reading.mistake(`There is no such sheet. The file has ${sheets.join(', ') || 'none'}.`);
}
