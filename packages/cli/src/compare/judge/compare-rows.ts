import { type Rows, type Value, valueText } from '../answers/answer.ts';
import type { Difference } from './outcomes.ts';
import { sameValue, sortKey } from './same-value.ts';

type Row = readonly Value[];

/** The rows of a drill-through have no order of their own, so none is compared. */
export function compareRows(before: Rows, after: Rows, tolerance: number): Difference[] {
  const columns = { at: 'the columns', before: before.columns.join(', '), after: after.columns.join(', ') };
  if (before.columns.length !== after.columns.length) return [{ outcome: 'values', ...columns }];

  // Columns are paired by name, and those that are left over in order.
  const newNames = after.columns.filter((name) => !before.columns.includes(name));
  const isRenamed = newNames.length > 0;
  const partners = before.columns.map((name) =>
    after.columns.indexOf(after.columns.includes(name) ? name : newNames.shift()!),
  );
  const differences: Difference[] = [];
  if (isRenamed) differences.push({ outcome: 'names', ...columns });
  else if (partners.some((partner, column) => partner !== column)) differences.push({ outcome: 'order', ...columns });

  const oldRows = sorted(startsWithCount(before, after) ? before.rows.slice(1) : before.rows);
  const newRows = sorted(after.rows.map((row) => partners.map((partner) => row[partner] ?? null)));
  for (let index = 0; index < Math.max(oldRows.length, newRows.length); index++) {
    const [old, current] = [oldRows[index], newRows[index]];
    if (old && current && old.every((value, column) => sameValue(value, current[column]!, tolerance))) continue;
    const at = `row ${index + 1} in sorted order (of ${oldRows.length} before, and ${newRows.length} after)`;
    return [...differences, { outcome: 'values', at, before: rowText(old), after: rowText(current) }];
  }
  return differences;
}

/** By default Mondrian first sends a row with the number of rows, before any limit, in every column. */
function startsWithCount({ rows }: Rows, after: Rows): boolean {
  const [first] = rows;
  if (!first || rows.length !== after.rows.length + 1) return false;
  const count = Number(first[0]);
  const isCount = Number.isInteger(count) && count >= after.rows.length;
  return isCount && first.every((value) => value !== null && Number(value) === count);
}

function sorted(rows: readonly Row[]): Row[] {
  return rows
    .map((row) => ({ row, key: JSON.stringify(row.map(sortKey)) }))
    .sort((left, right) => (left.key < right.key ? -1 : Number(left.key > right.key)))
    .map(({ row }) => row);
}

function rowText(row: Row | undefined): string {
  return row ? row.map(valueText).join(', ') : 'no such row';
}
