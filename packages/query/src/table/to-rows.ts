import { annotated, type RowType } from '../layout/annotate.ts';
import { aboutNotes, type ResultLike, type Sheet, type SheetOptions, sheetOfResult } from '../layout/sheet.ts';
import type { SelectQuery } from '../model/select-query.ts';
import { queryFilterNotes } from './query-filters.ts';
import type { Row, Table } from './table.ts';

/**
 * A result of MDX as objects, one for each position of its rows: `{ Store: 'UK', '2024 / Revenue': 1200 }`.
 *
 * @throws the error of the first cell that failed.
 */
export function toRows(result: ResultLike): Row[] {
  const { names, rows } = sheetOfResult({
    axes: result.axes,
    cell(ordinal) {
      const cell = result.cell(ordinal);
      if (cell.error) throw cell.error;
      return cell;
    },
  });
  const seen = new Map<string, number>();
  const keys = names.map((name) => {
    const count = seen.set(name, (seen.get(name) ?? 0) + 1).get(name)!;
    return count === 1 ? name : `${name} (${count})`;
  });
  return Array.from(rows, (cells) => Object.fromEntries(cells.map(({ value }, column) => [keys[column], value])));
}

interface TableSheetOptions extends SheetOptions {
  /** What was asked. Only it has the filters in a form that people read. */
  readonly query?: SelectQuery | undefined;
}

/** For `toCsv` and `toXlsx`. Subtotals and the total follow the rows, and say `Total` for the fields that they lack. */
export function sheetOfTable(table: Table, { annotate, query }: TableSheetOptions = {}): Sheet {
  const { columns, rows, subtotals = [], total, rowCount, warnings, mdx } = table;
  const totals = new Set([...subtotals, ...(total ? [total] : [])]);
  const all = [...rows, ...totals];
  const filters = [
    ...(query ? queryFilterNotes(query) : []),
    ...(rows.length < rowCount ? [{ name: 'Rows', text: `${rows.length} of ${rowCount}` }] : []),
  ];
  const sheet: Sheet = {
    names: columns.map(({ name }) => name),
    headings: columns.filter(({ kind }) => kind !== 'measure').length,
    rows: all.map((row) =>
      columns.map(({ name, formatString, currencyFormat }) => ({
        value: Object.hasOwn(row, name) ? row[name]! : 'Total',
        formatString: currencyFormat ?? formatString,
        isBold: totals.has(row),
      })),
    ),
    about: aboutNotes({ cube: query?.cube, filters, warnings, mdx }),
  };
  const typeOf = (row: Partial<Row>): RowType => (row === total ? 'Total' : totals.has(row) ? 'Subtotal' : 'Detail');
  return annotate ? annotated(sheet, { rowTypes: all.map(typeOf), constants: filters }) : sheet;
}
