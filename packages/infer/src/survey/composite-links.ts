import type { Expression } from '@cubewright/dialects';
import { namesCode } from '../reading/column-names.ts';
import { roleOf } from './roles.ts';
import { columnOf, relationOf, type Survey } from './survey.ts';
import { type Column, columnNamed, isReferenceTo, type Table } from './tables.ts';

/** A column, and the one of another table that it must equal. */
export interface KeyPair {
  readonly column: Column;
  readonly key: Column;
}

export interface CompositeCandidate {
  readonly to: Table;
  /** Two or more. */
  readonly pairs: readonly KeyPair[];
  readonly isDeclared: boolean;
}

const MOST_GUESSED_COLUMNS = 3;

/** The declared keys of several columns, and the tables whose key a table has whole, under the same names. */
export function compositeCandidates(from: Table, tables: readonly Table[], survey: Survey): CompositeCandidate[] {
  return tables
    .filter((to) => to !== from)
    .flatMap((to) => {
      const candidate = (columns: readonly string[], keys: readonly string[], isDeclared: boolean) => {
        const pairs = columns.flatMap((name, index) => {
          const [column, key] = [columnNamed(from, name), columnNamed(to, keys[index] ?? '')];
          return column && key ? [{ column, key }] : [];
        });
        return pairs.length > 1 && pairs.length === columns.length ? [{ to, pairs, isDeclared }] : [];
      };
      const declared = from.foreignKeys.filter((foreignKey) => isReferenceTo(foreignKey, to));
      if (declared.length > 0)
        return declared.flatMap(({ columns, referencedColumns }) => candidate(columns, referencedColumns, true));
      const isTwin = to.columns.every(({ name }) => columnNamed(from, name));
      const key = isTwin || from.rowCount < to.rowCount ? [] : sharedKey(to, from);
      // A table of amounts by month and shop has such a key too, but is facts of its own.
      const isAmount = (column: Column): boolean =>
        !key.includes(column.name) && roleOf(column, to, survey.options) === 'measure';
      return key.length < 2 || to.columns.some(isAmount) ? [] : candidate(key, key, false);
    });
}

/** A table's primary key, or else those of its first columns that tell its rows apart and that `other` has too. */
function sharedKey(table: Table, other: Table): readonly string[] {
  if (table.primaryKey.length > 0) return table.primaryKey;
  for (let count = 1; count <= Math.min(MOST_GUESSED_COLUMNS, table.columns.length - 1); count++) {
    const first = table.columns.slice(0, count);
    const names = first.map(({ name }) => name);
    if (!columnNamed(other, names.at(-1)!)) break;
    if (areUnique(first)) return names.some(namesCode) ? names : [];
  }
  return [];
}

/** Whether no two rows of the sample are alike in all of some columns. */
export function areUnique(columns: readonly Column[]): boolean {
  const rows = Array.from(columns[0]!.codes, (_, row) => columns.map(({ codes }) => codes[row]).join());
  return new Set(rows).size === rows.length;
}

/** Whether any two rows of the whole table are alike in all of them. */
export async function repeatsIn(table: Table, columns: readonly Column[], survey: Survey): Promise<boolean> {
  const count: Expression = { kind: 'aggregate', function: 'count' };
  const { rowCount } = await survey.database.query(
    {
      from: relationOf(table, 't'),
      columns: [{ expression: count }],
      groupBy: columns.map(({ name }) => columnOf('t', name)),
      having: { kind: 'compare', operator: '>', left: count, right: { kind: 'value', value: 1 } },
      limit: 1,
    },
    { signal: survey.signal },
  );
  return rowCount > 0;
}
