import type { Expression, Predicate, Select } from '@cubewright/dialects';
import { type FromClause, type Star, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import { keyExpression } from './grouping.ts';
import { allOf, COUNT_ROWS } from './predicates.ts';

const REPEATS: Predicate = { kind: 'compare', operator: '>', left: COUNT_ROWS, right: { kind: 'sql', sql: '1' } };

/** Finds a join key that several rows of a table have. */
export function repeatedKey(table: StarTable): Select {
  const { keys } = table.link!;
  const present = keys.map((operand): Predicate => ({ kind: 'not', operand: { kind: 'isNull', operand } }));
  return anyRepeat({ from: table.relation, where: allOf([table.filter, ...present]) }, keys);
}

/** Finds a value of `keys` beside which `columns` have several values, in the tables that hang from `first`. */
export function splitKey(
  star: Star,
  first: StarTable,
  keys: readonly StarColumn[],
  columns: readonly StarColumn[],
): Select {
  const keyTables = tablesOf(keys);
  const optional = [...tablesOf(columns)].filter((table) => table.link !== undefined && !keyTables.has(table));
  const expressions = [...keys, ...columns, ...optional].map((each) => keyExpression(each));
  const combinations: Select = {
    distinct: true,
    columns: expressions.map((expression, index) => ({ expression, alias: `c${index}` })),
    from: first.relation,
    joins: star.from(keys, columns).joins?.filter((join) => join.relation !== first.relation),
    where: first.filter,
  };
  const from = { kind: 'select', select: combinations, alias: 'combinations' } as const;
  return anyRepeat(
    { from },
    keys.map((_, index) => ({ kind: 'column', table: from.alias, name: `c${index}` })),
  );
}

/** Gives a row if several rows have the same values of some expressions. */
export function anyRepeat(rows: FromClause, groupBy: readonly Expression[]): Select {
  return { ...rows, columns: [{ expression: COUNT_ROWS, read: 'number' }], groupBy, having: REPEATS, limit: 1 };
}
