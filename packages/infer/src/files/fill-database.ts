import { existsSync } from 'node:fs';
import type { Database } from '@cubewright/dialects';
import { duckdb } from '@cubewright/dialects/duckdb';
import { InferError } from '../basics/infer-error.ts';
import { firstBytes } from '../reading/file-bytes.ts';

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

export function isParquet(path: string): boolean {
  return /\.parquet$/i.test(path);
}

async function requireParquet(path: string): Promise<void> {
  if ((await firstBytes(path)).startsWith('PAR1')) return;
  const reason = existsSync(path) ? 'it is not a Parquet file' : 'there is no such file';
  throw new InferError('CONFIG_DATA_FILE', `The file ${path} cannot be read: ${reason}.`);
}
