// A grouping is a fact query before it is SQL: which tables of a star are joined, which facts are kept, what they are
// grouped by and what is computed. "Revenue by country in 2024" has the key `store.country`, the condition
// `calendar.year in (2024)` and the aggregate `sum(sales.revenue)`. It becomes SQL in some terms: those of the star
// itself, or those of an aggregate table, where the same sum may be `sum(agg.revenue)`.

import type { AggregateFunction } from '@cubewright/calc/internal';
import type { Expression, Predicate, Select, SelectColumn } from '@cubewright/dialects';
import type { FromClause, Star, StarColumn, StarTable } from '../../star/star.ts';
import type { Condition } from './condition.ts';
import { isUnmatched, keyColumn, matchMarker } from './joins.ts';

/** A table stands for whether a fact has a row in it. */
export type GroupKey = StarColumn | StarTable;

export interface Aggregate {
  readonly function: AggregateFunction;
  /** Absent for a count of facts. */
  readonly argument?: StarColumn | undefined;
  /** With `avg`: the SQL of another statistic. */
  readonly statistic?: readonly string[] | undefined;
  /** For a count: each fact is one, even where weights share it out. */
  readonly isWhole?: boolean | undefined;
  /** Only the facts that satisfy it take part. */
  readonly filter?: Condition | undefined;
}

/** Its rows have the keys, then the number of the grouping set if there are several, then the aggregates. */
export interface Grouping {
  readonly star: Star;
  /** The tables in which a fact must have a row, and those in which it need not. Between them they leave no gap. */
  readonly inner: ReadonlySet<StarTable>;
  readonly optional: ReadonlySet<StarTable>;
  /** A fact must satisfy them all. */
  readonly conditions: readonly Condition[];
  readonly keys: readonly GroupKey[];
  /** The grouping sets, at least one. Each lists positions in `keys`. */
  readonly sets: readonly (readonly number[])[];
  readonly aggregates: readonly Aggregate[];
}

/** The SQL for each thing that a grouping reads of a star. */
export interface Terms {
  column(column: StarColumn): Expression;
  /** The test that a left join found no row. */
  unmatched(table: StarTable): Predicate;
  /** `filter` is the aggregate's, as SQL. */
  aggregate(aggregate: Aggregate, filter: Predicate | undefined): Expression;
}

export const STAR_TERMS: Terms = {
  column: (column) => column.expression,
  unmatched: isUnmatched,
  aggregate: ({ function: name, argument, statistic }, filter) => ({
    kind: 'aggregate',
    function: name,
    argument: argument?.expression,
    statistic,
    filter,
  }),
};

export function isTable(key: GroupKey): key is StarTable {
  return 'relation' in key;
}

export function fromOf({ star, inner, optional }: Pick<Grouping, 'star' | 'inner' | 'optional'>): FromClause {
  return star.from([...inner].flatMap(keyColumn), [...optional].flatMap(keyColumn));
}

/** All of the statement but FROM and WHERE. */
export function groupClauses(
  { keys, sets, aggregates }: Pick<Grouping, 'keys' | 'sets' | 'aggregates'>,
  terms = STAR_TERMS,
): Pick<Select, 'columns' | 'groupBy' | 'groupingSets' | 'having'> {
  const groupBy = keys.map((key) => keyExpression(key, terms));
  const columns: SelectColumn[] = groupBy.map((expression) => ({ expression }));
  if (sets.length > 1) columns.push({ expression: { kind: 'groupingSet' }, read: 'number' });
  for (const aggregate of aggregates) {
    const { function: name, filter } = aggregate;
    const expression = terms.aggregate(aggregate, filter && predicateOf(filter, terms));
    columns.push({ expression, read: name === 'min' || name === 'max' ? 'value' : 'number' });
  }
  return {
    columns,
    groupBy,
    groupingSets: sets.length > 1 ? sets : undefined,
    // An aggregate without keys has a row even when there is no fact.
    having: sets.some((set) => set.length === 0) ? hasFacts(terms) : undefined,
  };
}

export function keyExpression(key: GroupKey, terms = STAR_TERMS): Expression {
  return isTable(key) ? matchMarker(terms.unmatched(key)) : terms.column(key);
}

export function predicateOf(condition: Condition, terms = STAR_TERMS): Predicate {
  switch (condition.kind) {
    case 'in':
      return { kind: 'in', operand: terms.column(condition.column), values: condition.values };
    case 'inTuples': {
      const operands = condition.columns.map((column) => terms.column(column));
      return { kind: 'inTuples', operands, tuples: condition.tuples };
    }
    case 'matched':
      return { kind: 'not', operand: terms.unmatched(condition.table) };
    case 'not':
      return { kind: 'not', operand: predicateOf(condition.operand, terms) };
    case 'and':
    case 'or':
      return { kind: condition.kind, operands: condition.operands.map((operand) => predicateOf(operand, terms)) };
  }
}

function hasFacts(terms: Terms): Predicate {
  const left = terms.aggregate({ function: 'count' }, undefined);
  return { kind: 'compare', operator: '>', left, right: { kind: 'sql', sql: '0' } };
}
