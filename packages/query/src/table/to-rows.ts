import { type ResultLike, type Sheet, sheetOfResult } from '../layout/sheet.ts';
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

/** For `toCsv` and `toXlsx`. Subtotals and the total follow the rows, and say `Total` for the fields that they lack. */
export function sheetOfTable({ columns, rows, subtotals = [], total }: Table): Sheet {
  const totals = new Set([...subtotals, ...(total ? [total] : [])]);
  return {
    names: columns.map(({ name }) => name),
    headings: columns.filter(({ kind }) => kind !== 'measure').length,
    rows: [...rows, ...totals].map((row) =>
      columns.map(({ name, formatString }) => ({
        value: Object.hasOwn(row, name) ? row[name]! : 'Total',
        formatString,
        isBold: totals.has(row),
      })),
    ),
  };
}
