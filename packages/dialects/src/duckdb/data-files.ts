import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { badUrl } from '../driver/server-url.ts';

const DATA_FILE = /\.(parquet|[ct]sv(\.gz)?)$/i;

/** The tables that a path stands for, by name, if it is a data file or a folder of them rather than a database. */
export async function dataFilesAt(path: string): Promise<Record<string, string> | undefined> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  if (!isFolder) return DATA_FILE.test(path) ? { [tableName(path)]: path } : undefined;

  const files = new Map<string, string>();
  for (const name of (await readdir(path)).sort()) {
    if (name.startsWith('.') || !DATA_FILE.test(name)) continue;
    const other = files.get(tableName(name));
    if (other) throw badUrl(`${other} and ${join(path, name)} would both be the table ${tableName(name)}.`);
    files.set(tableName(name), join(path, name));
  }
  if (files.size === 0) throw badUrl(`The folder ${path} has no CSV, TSV or Parquet file.`);
  return Object.fromEntries(files);
}

function tableName(path: string): string {
  return basename(path).replace(DATA_FILE, '');
}
