import { readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { DataFileColumnType, DataFileConfig } from '../basics/data-file-config.ts';
import { stampOf } from '../basics/file-stamp.ts';
import { InferError } from '../basics/infer-error.ts';
import { isListed } from '../basics/is-listed.ts';
import { optionWording, type Wording } from '../basics/wording.ts';
import { Names, namesCode, plainName } from '../reading/column-names.ts';
import { type Grid, quoted, Reading } from '../reading/data-file.ts';
import { readGrids } from '../reading/read-grids.ts';
import { type DataTable, readTable } from '../reading/read-table.ts';
import { addTable } from './add-table.ts';
import type { DataFiles, DataFilesOptions, TableOrigin } from './data-files.ts';
import { filledDatabase, isParquet } from './fill-database.ts';
import { nameOf, originOf } from './origin.ts';
import { TableCopy } from './table-copy.ts';

export interface DiscoveredFiles extends DataFiles {
  /** To save once the files are to be kept, so that the next opening need not read a large one again. */
  readonly copies: readonly { save(folder: string): Promise<void> }[];
}

/** A text file or a sheet, read. */
interface Sheet {
  readonly grid: Grid;
  readonly reading: Reading;
  readonly table: DataTable;
}

/** Makes a table of each file and each sheet, named after it. A folder stands for the data files in it. */
export async function discoverFiles(given: readonly string[], options: DataFilesOptions): Promise<DiscoveredFiles> {
  const { signal, wording = optionWording } = options;
  const paths = [...new Set((await Promise.all(given.map(filesAt))).flat())];
  if (paths.length === 0) throw new InferError('CONFIG_USAGE', 'Give at least one file.');
  const stamps = new Map(paths.map((path) => [path, stampOf(path)]));
  const names = new Names();
  const notes: string[] = [];
  const sheets = new Map<string, Sheet>();
  const parquet = new Map<string, string>();
  for (const path of paths) {
    signal?.throwIfAborted();
    if (isParquet(path)) {
      parquet.set(names.take(nameOf(path)), path);
      continue;
    }
    const found = await readSheets(path, options, notes);
    for (const sheet of found) {
      const sheetName = found.length > 1 && plainName(sheet.reading.file.sheet!);
      sheets.set(sheetName ? names.take(sheetName, `${nameOf(path)} ${sheetName}`) : names.take(nameOf(path)), sheet);
    }
  }
  await matchKeyTypes(sheets, wording);

  const files = new Map<string, DataFileConfig>();
  const origins = new Map<string, TableOrigin>();
  for (const [name, { reading, table }] of sheets) {
    files.set(name, table.settled);
    origins.set(name, originOf(reading.file.path, table));
    notes.push(...reading.placed(reading.notes));
  }
  for (const [name, path] of parquet) {
    files.set(name, { path });
    origins.set(name, { fileName: name, units: new Map() });
  }

  const database = await filledDatabase(parquet, async (empty) => {
    for (const [name, { table }] of sheets) await addTable(empty, name, table, { signal });
  });
  const copies = Array.from(sheets, ([name, { table, reading }]) => {
    const { path } = table.settled;
    const copy = new TableCopy(name, { ...table.settled, path: resolve(path) }, stamps.get(path)!);
    return { save: (folder: string) => copy.save(database, folder, reading.doubts) };
  });
  const doubts = [...sheets.values()].flatMap(({ reading }) => reading.placed(reading.doubts));
  return { name: nameOf(paths[0]!), database, files: Object.fromEntries(files), origins, copies, notes, doubts };
}

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [path];
  // Excel keeps a file that starts with ~$ beside an open workbook.
  const names = (await readdir(path)).filter((name) => /^(?!\.|~\$).*\.([ct]sv(\.gz)?|parquet|xlsx)$/i.test(name));
  if (names.length === 0)
    throw new InferError('CONFIG_DATA_FILE', `The folder ${path} has no CSV, TSV, Parquet or xlsx file.`);
  return names.sort().map((name) => join(path, name));
}

async function readSheets(path: string, options: DataFilesOptions, notes: string[]): Promise<Sheet[]> {
  const {
    encoding,
    separator,
    header,
    decimal,
    dates,
    empty,
    totals,
    rowLabels,
    columns,
    wording = optionWording,
  } = options;
  const settings = { encoding, separator, header, decimal, dates, empty, totals, rowLabels, columns };
  const whole = new Reading({ path, sheet: undefined, ...settings }, wording, true);
  const grids = await readGrids(whole);

  const chosen = [...grids].filter(
    ([sheet]) => sheet === undefined || !options.sheets || isListed(sheet, options.sheets),
  );
  if (!grids.has(undefined) && options.sheets && chosen.length === 0) {
    throw new InferError(
      'CONFIG_USAGE',
      `${path} has no such sheet. It has ${[...grids.keys()].map((name) => quoted(name!)).join(', ')}.`,
    );
  }
  const filled = chosen.filter(([, { top }]) => top.length > 0);
  if (filled.length === 0) throw whole.mistake('It is empty.');

  const sheets: Sheet[] = [];
  for (const [sheet, grid] of filled)
    sheets.push(await read(grid, new Reading({ path, sheet, ...settings }, wording, true)));
  const usable = sheets.filter(({ table }) => table.rowCount > 0);
  if (usable.length === 0) throw whole.mistake('It has no rows below its header.');
  notes.push(...whole.notes.map((note) => `${path}: ${note}`));
  for (const { reading } of sheets.filter((sheet) => !usable.includes(sheet))) {
    notes.push(`${reading.label}: It has no rows below its header, so it was left out.`);
  }
  return usable;
}

async function read(grid: Grid, reading: Reading): Promise<Sheet> {
  return { grid, reading, table: await readTable(grid, reading) };
}

/** A code may be all digits in one file and not in another. The two only join if it is text in both. */
async function matchKeyTypes(sheets: Map<string, Sheet>, wording: Wording): Promise<void> {
  const columnsOf = ({ table }: Sheet, type: DataFileColumnType): string[] =>
    table.columns.flatMap((column) =>
      column.type === type && namesCode(column.definition.name) ? column.definition.name : [],
    );
  const texts = [...sheets.values()].flatMap((sheet) => columnsOf(sheet, 'text')).filter((name) => !/^id$/i.test(name));

  for (const [name, sheet] of sheets) {
    const codes = columnsOf(sheet, 'number').filter((column) => isListed(column, texts));
    if (codes.length === 0) continue;
    const { file } = sheet.reading;
    const columns = { ...file.columns, ...Object.fromEntries(codes.map((code) => [code, 'text' as const])) };
    sheets.set(name, await read(sheet.grid, new Reading({ ...file, columns }, wording, true)));
  }
}
