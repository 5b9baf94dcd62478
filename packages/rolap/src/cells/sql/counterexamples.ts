import type { Expression, Predicate, Select } from '@cubewright/dialects';
import { type FromClause, type Star, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import { keyExpression, predicateOf } from './grouping.ts';
import { allOf, COUNT_ROWS } from './predicates.ts';

const REPEATS: Predicate = { kind: 'compare', operator: '>', left: COUNT_ROWS, right: { kind: 'sql', sql: '1' } };

/** Finds a join key that several rows of a table have. */
export function repeatedKey(table: StarTable): Select {
  const { key } = table.link!;
  return anyRepeat({ from: table.relation, where: allOf([table.filter, predicateOf({ kind: 'matched', table })]) }, [
    key,
  ]);
}

/** Finds a value of `key` beside which `columns` have several values, in the tables that hang from `first`. */
export function splitKey(star: Star, first: StarTable, key: StarColumn, columns: readonly StarColumn[]): Select {
  const keyTables = tablesOf([key]);
  const optional = [...tablesOf(columns)].filter((table) => table.link !== undefined && !keyTables.has(table));
  const expressions = [key, ...columns, ...optional].map((each) => keyExpression(each));
  const combinations: Select = {
    distinct: true,
    columns: expressions.map((expression, index) => ({ expression, alias: `c${index}` })),
    from: first.relation,
    joins: star.from([key], columns).joins?.filter((join) => join.relation !== first.relation),
    where: first.filter,
  };
  const from = { kind: 'select', select: combinations, alias: 'combinations' } as const;
  return anyRepeat({ from }, [{ kind: 'column', table: from.alias, name: 'c0' }]);
}

/** Gives a row if several rows have the same values of some expressions. */
export function anyRepeat(rows: FromClause, groupBy: readonly Expression[]): Select {
  return { ...rows, columns: [{ expression: COUNT_ROWS, read: 'number' }], groupBy, having: REPEATS, limit: 1 };
}
