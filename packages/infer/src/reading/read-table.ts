import type { DataFileColumnType, DataFileConfig } from '../basics/data-file-config.ts';
import { parseColumn, type RawColumn } from './column-kind.ts';
import { Names, plainName } from './column-names.ts';
import { ColumnTally, isEmpty } from './column-tally.ts';
import { chooseDateOrders, chooseDecimalMarks } from './conventions.ts';
import { convertColumn, type DataColumn, type Value } from './convert-column.ts';
import { type Grid, quoted, type Reading, type Row } from './data-file.ts';
import { findDataRows } from './data-rows.ts';
import { findHeader } from './find-header.ts';

export interface DataTable {
  readonly columns: readonly DataColumn[];
  readonly rowCount: number;
  /** Its values, read from the file again, a batch of rows at a time. */
  batches(): AsyncIterable<Value[][]>;
  /** The file's settings with what was guessed, so that it is read the same way after an edit. */
  readonly settled: DataFileConfig;
}

/** Finds the table in a grid, and the type of each of its columns. Every row has a say, and none is kept in memory. */
export async function readTable(grid: Grid, reading: Reading): Promise<DataTable> {
  if (grid.top.length === 0) throw reading.mistake('It is empty.');
  const { header, body } = findHeader(grid.top, reading);
  const { file } = reading;
  const given = new Map(Object.entries(file.columns ?? {}).map(([name, type]) => [name.toLowerCase(), type]));
  const empty = new Set(file.empty);

  const headings = header?.cells.map((cell) => plainName(String(cell))) ?? body[0]?.cells.map(() => '') ?? [];
  const names = new Names();
  const tallies = headings.map((heading, position) => {
    const name = names.take(heading || `Column ${position + 1}`);
    return new ColumnTally(name, given.get(name.toLowerCase()), empty);
  });
  let rowCount = 0;
  const tally = ({ line, cells }: Row): void => {
    rowCount++;
    for (let position = 0; position < tallies.length; position++) tallies[position]!.add(cells[position] ?? '', line);
  };
  const isData = await findDataRows(grid, { header, body }, tally, reading);

  const raw = rawColumns(tallies, header && headings, reading);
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
    rowCount,
    async *batches() {
      const valuesOf = ({ cells }: Row): Value[] =>
        columns.map(({ convert }, index) => {
          const cell = cells[raw[index]!.position] ?? '';
          return isEmpty(cell, empty) ? null : convert(cell);
        });
      for await (const rows of grid.batches()) yield rows.filter(isData).map(valuesOf);
    },
    settled: { ...file, decimal: marks.shared, dates: orders.shared, rowLabels, columns: Object.fromEntries(types) },
  };
}

/** A column with neither a heading nor a cell is left out. */
function rawColumns(
  tallies: readonly ColumnTally[],
  headings: readonly string[] | undefined,
  reading: Reading,
): (RawColumn & { position: number })[] {
  return tallies.flatMap((tally, position) => {
    const heading = headings?.[position];
    if (!heading && tally.isEmpty) return [];
    if (heading !== undefined && tally.name !== heading) {
      const reason = heading === '' ? 'has no name' : 'has the name of an earlier one';
      reading.note(`Column ${position + 1} ${reason}, so it is called ${quoted(tally.name)}.`);
    }
    return [{ ...tally.toColumn(), position }];
  });
}

function requireColumns(columns: readonly RawColumn[], reading: Reading): void {
  const found = new Set(columns.map(({ name }) => name.toLowerCase()));
  const missing = Object.keys(reading.file.columns ?? {}).find((name) => !found.has(name.toLowerCase()));
  if (missing === undefined) return;
  const names = columns.map(({ name }) => quoted(name)).join(', ');
  throw reading.mistake(`It has no column ${quoted(missing)}, which the configuration lists. It has ${names}.`);
}
