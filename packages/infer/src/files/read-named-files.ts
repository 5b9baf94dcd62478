import { resolve } from 'node:path';
import type { DataFileConfig } from '../basics/data-file-config.ts';
import { stampOf } from '../basics/file-stamp.ts';
import { optionWording } from '../basics/wording.ts';
import { type Grid, quoted, Reading } from '../reading/data-file.ts';
import { type Grids, readGrids } from '../reading/read-grids.ts';
import { readTable } from '../reading/read-table.ts';
import { addTable } from './add-table.ts';
import type { DataFiles, DataFilesOptions } from './data-files.ts';
import { filledDatabase, isParquet } from './fill-database.ts';
import { nameOf, originOf } from './origin.ts';
import { TableCopy } from './table-copy.ts';

/** Reads each file into the table of the name that it is given. */
export async function readNamedFiles(
  given: Readonly<Record<string, string | DataFileConfig>>,
  { copyFolder, wording = optionWording, signal, sheets: _, ...shared }: DataFilesOptions,
): Promise<DataFiles> {
  const files = Object.entries(given).map(([name, file]): [string, DataFileConfig] => [
    name,
    { ...shared, ...(typeof file === 'string' ? { path: file } : file) },
  ]);
  const settled = new Map(files);
  const origins = new Map(files.map(([name, { path }]) => [name, originOf(path)]));
  const notes: string[] = [];
  const doubts: string[] = [];

  const parquet = files.filter(([, { path }]) => isParquet(path)).map(([name, { path }]) => [name, path] as const);
  const database = await filledDatabase(new Map(parquet), async (empty) => {
    const workbooks = new Map<string, Grids>();
    const stamps = new Map(files.map(([, { path }]) => [path, stampOf(path)]));
    for (const [name, file] of files.filter(([, { path }]) => !isParquet(path))) {
      const copy = new TableCopy(name, { ...file, path: resolve(file.path) }, stamps.get(file.path)!);
      const reading = new Reading(file, wording);
      const copied = copyFolder === undefined ? undefined : await copy.load(empty, copyFolder);
      if (copied) {
        notes.push(...reading.placed(copied.doubts));
        doubts.push(...reading.placed(copied.doubts));
        continue;
      }

      const grids = workbooks.get(file.path) ?? (await readGrids(reading));
      if (file.sheet !== undefined) workbooks.set(file.path, grids);
      const table = await readTable(gridOf(grids, reading), reading);
      await addTable(empty, name, table, { signal });
      settled.set(name, table.settled);
      origins.set(name, originOf(file.path, table));
      notes.push(...reading.placed(reading.notes));
      doubts.push(...reading.placed(reading.doubts));
      if (copyFolder !== undefined) await copy.save(empty, copyFolder, reading.doubts);
    }
  });
  return {
    name: nameOf(files[0]?.[1].path ?? ''),
    database,
    files: Object.fromEntries(settled),
    origins,
    notes,
    doubts,
  };
}

function gridOf(grids: Grids, reading: Reading): Grid {
  const { sheet } = reading.file;
  const grid = sheet === undefined ? [...grids.values()].find(({ top }) => top.length > 0) : grids.get(sheet);
  if (grid) return grid;
  if (sheet === undefined) throw reading.mistake('It is empty.');
  const sheets = [...grids.keys()].flatMap((name) => (name === undefined ? [] : quoted(name)));
  throw reading.mistake(`There is no such sheet. The file has ${sheets.join(', ') || 'none'}.`);
}
