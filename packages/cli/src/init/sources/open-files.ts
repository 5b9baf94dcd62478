import { basename, relative, resolve, sep } from 'node:path';
import type { DataFileColumnType, DataFileConfig } from '../../config/config.ts';
import { usageError } from '../../config/config-error.ts';
import { stampOf } from '../../config/file-stamp.ts';
import { Names, namesCode, plainName } from '../../data-files/column-names.ts';
import { type Grid, quoted, Reading } from '../../data-files/data-file.ts';
import { addTable, filledDatabase, isParquet } from '../../data-files/open-data-files.ts';
import { readGrids } from '../../data-files/read-grids.ts';
import { type DataTable, readTable } from '../../data-files/read-table.ts';
import { TableCopy } from '../../data-files/table-copy.ts';
import { type InitOptions, isListed } from '../options.ts';
import { literal, type Source, type TableFile } from './source.ts';

/** A text file or a sheet, read. */
interface Sheet {
  readonly grid: Grid;
  readonly reading: Reading;
  readonly table: DataTable;
}

export async function openFiles(paths: readonly string[], options: InitOptions, signal: AbortSignal): Promise<Source> {
  const stamps = new Map(paths.map((path) => [path, stampOf(path)]));
  const names = new Names();
  const notes: string[] = [];
  const sheets = new Map<string, Sheet>();
  const parquet = new Map<string, string>();
  for (const path of paths) {
    signal.throwIfAborted();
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
  matchKeyTypes(sheets);

  const configs: [string, string | DataFileConfig][] = [];
  const files = new Map<string, TableFile>();
  const pathOf = (path: string): string => literal(relative(options.folder, resolve(path)).replaceAll(sep, '/'));
  for (const [name, { reading, table }] of sheets) {
    const { path, sheet, empty } = table.settled;
    configs.push([
      name,
      { ...table.settled, path: pathOf(path), sheet: sheet && literal(sheet), empty: empty?.map(literal) },
    ]);
    const units = table.columns.flatMap(({ definition, unit }) => (unit ? [[definition.name, unit] as const] : []));
    files.set(name, { name: nameOf(path), units: new Map(units) });
    notes.push(...reading.notes.map((note) => `${reading.label}: ${note}`));
  }
  for (const [name, path] of parquet) {
    configs.push([name, pathOf(path)]);
    files.set(name, { name, units: new Map() });
  }

  const database = await filledDatabase(parquet, async (empty) => {
    for (const [name, { table }] of sheets) await addTable(empty, name, table, { signal });
  });
  const copies = Array.from(
    sheets,
    ([
      name,
      {
        table: { settled },
      },
    ]) => {
      const stamp = stamps.get(settled.path)!;
      return new TableCopy(name, { ...settled, path: resolve(settled.path) }, { project: options.folder, stamp });
    },
  );
  return { name: nameOf(paths[0]!), database, config: { files: Object.fromEntries(configs) }, files, copies, notes };
}

async function readSheets(path: string, options: InitOptions, notes: string[]): Promise<Sheet[]> {
  const { encoding, separator, header, decimal, dates, empty, totals } = options;
  const typed = (names: readonly string[] = [], type: DataFileColumnType) => names.map((name) => [name, type] as const);
  const columns = Object.fromEntries([...typed(options.measure, 'number'), ...typed(options.text, 'text')]);
  const settings = { encoding, separator, header, decimal, dates, empty, totals, columns };
  const whole = new Reading({ path, sheet: undefined, ...settings }, 'flags');
  const grids = await readGrids(whole);

  const chosen = [...grids].filter(
    ([sheet]) => sheet === undefined || !options.sheet || isListed(sheet, options.sheet),
  );
  if (!grids.has(undefined) && options.sheet && chosen.length === 0) {
    throw usageError(`${path} has no such sheet. It has ${[...grids.keys()].map((name) => quoted(name!)).join(', ')}.`);
  }
  const filled = chosen.filter(([, { rows }]) => rows.length > 0);
  if (filled.length === 0) throw whole.mistake('It is empty.');

  const sheets = filled.map(([sheet, grid]) => read(grid, new Reading({ path, sheet, ...settings }, 'flags')));
  const usable = sheets.filter(({ table }) => table.rowCount > 0);
  if (usable.length === 0) throw whole.mistake('It has no rows below its header.');
  notes.push(...whole.notes.map((note) => `${path}: ${note}`));
  for (const { reading } of sheets.filter((sheet) => !usable.includes(sheet))) {
    notes.push(`${reading.label}: It has no rows below its header, so it was left out.`);
  }
  return usable;
}

function read(grid: Grid, reading: Reading): Sheet {
  return { grid, reading, table: readTable(grid, reading) };
}

/** A code may be all digits in one file and not in another. The two only join if it is text in both. */
function matchKeyTypes(sheets: Map<string, Sheet>): void {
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
    sheets.set(name, read(sheet.grid, new Reading({ ...file, columns }, 'flags')));
  }
}

function nameOf(path: string): string {
  return plainName(basename(path.normalize('NFC')).replace(/\.[a-z]\w*(\.gz)?$/i, '')) || 'data';
}
