import type { Expression, NumberColumn, Predicate, Result, Select } from '@cubewright/dialects';
import { COUNT_ROWS } from '../cells/sql/predicates.ts';
import type { FromClause } from '../star/star.ts';

export const ONE: Expression = { kind: 'sql', sql: '1' };
export const ZERO: Expression = { kind: 'sql', sql: '0' };
export const NEVER: Predicate = { kind: 'sql', sql: '1 = 0' };

export function countRows(rows: FromClause): Select {
  return { ...rows, columns: [{ expression: COUNT_ROWS, read: 'number' }] };
}

/** Gives a row if there is any. */
export function anyRow(rows: Omit<Select, 'columns'>): Select {
  return { ...rows, columns: [{ expression: ONE, read: 'number' }], limit: 1 };
}

/** Of a statement that selects a number. NULL is 0, and no row is undefined. */
export function firstNumber({ rowCount, columns }: Result): number | undefined {
  return rowCount === 0 ? undefined : (columns[0] as NumberColumn).numbers[0];
}

export function equals(left: Expression, right: Expression): Predicate {
  return { kind: 'compare', operator: '=', left, right };
}
