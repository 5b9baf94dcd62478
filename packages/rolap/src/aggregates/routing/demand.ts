import type { AggregateFunction } from '@cubewright/calc/internal';
import { columnsIn } from '../../cells/sql/condition.ts';
import { type Grouping, isTable } from '../../cells/sql/grouping.ts';
import type { StarColumn, StarTable } from '../../star/star.ts';

/** A grouping, with lists of what an aggregate table must have to answer it. */
export interface Demand extends Grouping {
  /** The tables that it joins, each after its parent. */
  readonly joined: readonly StarTable[];
  /** Those that it groups or filters by. */
  readonly columns: ReadonlySet<StarColumn>;
  /** The arguments whose values it counts, and those whose distinct values it counts. */
  readonly counted: ReadonlySet<StarColumn>;
  readonly distinct: ReadonlySet<StarColumn>;
}

export function demandOf(grouping: Grouping): Demand {
  const { star, inner, optional, keys, conditions, aggregates } = grouping;
  const filters = aggregates.flatMap(({ filter }) => filter ?? []);
  const argumentsOf = (name: AggregateFunction): Set<StarColumn> =>
    new Set(aggregates.flatMap((each) => (each.function === name && each.argument) || []));
  return {
    ...grouping,
    joined: star.tables.filter((table) => table.link !== undefined && (inner.has(table) || optional.has(table))),
    columns: new Set([
      ...keys.flatMap((key) => (isTable(key) ? [] : key)),
      ...[...filters, ...conditions].flatMap(columnsIn),
    ]),
    counted: argumentsOf('count'),
    distinct: argumentsOf('countDistinct'),
  };
}
