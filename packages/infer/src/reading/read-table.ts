import type { SqlValue } from '@cubewright/dialects';
import type { DataFileColumnType, DataFileConfig } from '../basics/data-file-config.ts';
import { parseColumn, type RawColumn } from './column-kind.ts';
import { Names, plainName } from './column-names.ts';
import { chooseDateOrders, chooseDecimalMarks } from './conventions.ts';
import { convertColumn, type DataColumn } from './convert-column.ts';
import { type Cell, type Grid, quoted, type Reading, type Row } from './data-file.ts';
import { dataRows } from './data-rows.ts';
import { findHeader } from './find-header.ts';

export interface DataTable {
  readonly columns: readonly DataColumn[];
  readonly rowCount: number;
  rows(): Iterable<SqlValue[]>;
  /** The file's settings with what was guessed, so that it is read the same way after an edit. */
  readonly settled: DataFileConfig;
}

/** Finds the table in a grid, and the type and the values of each of its columns. */
export function readTable(grid: Grid, reading: Reading): DataTable {
  if (grid.rows.length === 0) throw reading.mistake('It is empty.');
  const { header, body } = findHeader(grid.rows, reading);
  const rows = dataRows({ header, body }, reading);
  const { file } = reading;

  const given = new Map(Object.entries(file.columns ?? {}).map(([name, type]) => [name.toLowerCase(), type]));
  const raw = rawColumns(header, rows, reading);
  if (!reading.isShared) requireColumns(raw, reading);
  const parsed = raw.map((column) => parseColumn(column, given.get(column.name.toLowerCase()), reading));

  const numbers = parsed.filter((column) => column.type === 'number');
  const marks = chooseDecimalMarks(numbers, grid.separator, reading);
  const dates = parsed.filter((column) => column.type === 'date');
  const orders = chooseDateOrders(dates, reading);
  const columns = parsed.map((column) =>
    convertColumn(
      column,
      { decimal: marks.byColumn.get(column.name), dates: orders.byColumn.get(column.name) },
      reading,
    ),
  );

  const types = parsed.map(({ name, type }): [string, DataFileColumnType] => [name, type]);
  const rowLabels = reading.rowLabels.size > 0 ? Object.fromEntries(reading.rowLabels) : undefined;
  return {
    columns,
    rowCount: rows.length,
    *rows() {
      for (const { cells } of rows)
        yield columns.map(({ values }, index) => values.get(cells[raw[index]!.position]!) ?? null);
    },
    settled: { ...file, decimal: marks.shared, dates: orders.shared, rowLabels, columns: Object.fromEntries(types) },
  };
}

function rawColumns(
  header: Row | undefined,
  rows: readonly Row[],
  reading: Reading,
): (RawColumn & { position: number })[] {
  const headings = header?.cells.map((cell) => plainName(String(cell))) ?? rows[0]?.cells.map(() => '') ?? [];
  const empty = new Set(['', ...(reading.file.empty ?? [])]);
  const names = new Names();

  return headings.flatMap((heading, position) => {
    const lines = new Map<Cell, number>();
    const counts = new Map<Cell, number>();
    let filled = 0;
    for (const { line, cells } of rows) {
      const cell = cells[position] ?? '';
      const count = counts.get(cell);
      if (count === undefined && empty.has(String(cell))) continue;
      if (count === undefined) lines.set(cell, line);
      counts.set(cell, (count ?? 0) + 1);
      filled++;
    }
    if (heading === '' && filled === 0) return [];

    const name = names.take(heading || `Column ${position + 1}`);
    if (header && name !== heading) {
      const reason = heading === '' ? 'has no name' : 'has the name of an earlier one';
      reading.note(`Column ${position + 1} ${reason}, so it is called ${quoted(name)}.`);
    }
    const shareOf = (test: (cell: Cell) => boolean): number => {
      let passed = 0;
      for (const [cell, count] of counts) if (test(cell)) passed += count;
      return passed / filled;
    };
    return [{ name, position, lines, shareOf }];
  });
}

function requireColumns(columns: readonly RawColumn[], reading: Reading): void {
  const found = new Set(columns.map(({ name }) => name.toLowerCase()));
  const missing = Object.keys(reading.file.columns ?? {}).find((name) => !found.has(name.toLowerCase()));
  if (missing === undefined) return;
  const names = columns.map(({ name }) => quoted(name)).join(', ');
  throw reading.mistake(`It has no column ${quoted(missing)}, which the configuration lists. It has ${names}.`);
}
