import type { Join, Select } from '@cubewright/dialects';
import { keyColumn } from '../../cells/sql/joins.ts';
import type { Star, StarColumn, StarTable } from '../../star/star.ts';
import { substitute, unreadable } from './substitute.ts';

/** What a fact statement asks of a star. */
export interface Demand {
  readonly select: Select;
  readonly star: Star;
  readonly joins: ReadonlyMap<StarTable, Join>;
  /** Those that it groups or filters by. */
  readonly columns: ReadonlySet<StarColumn>;
  /** The arguments whose values it counts, and those whose distinct values it counts. */
  readonly counted: ReadonlySet<StarColumn>;
  readonly distinct: ReadonlySet<StarColumn>;
}

/** @throws `Unfit` unless the statement is a plain grouping of the star's facts. */
export function demandOf(select: Select, star: Star): Demand {
  if (select.from !== star.root.relation) unreadable();
  const columns = new Set<StarColumn>();
  const counted = new Set<StarColumn>();
  const distinct = new Set<StarColumn>();
  substitute(select, star, {
    column(column) {
      columns.add(column);
      return column.expression;
    },
    unmatched: (table) => ({ kind: 'isNull', operand: table.link!.key }),
    aggregate(aggregate, argument) {
      if (argument && aggregate.function === 'count') counted.add(argument);
      if (argument && aggregate.function === 'countDistinct') distinct.add(argument);
      return aggregate;
    },
  });
  const joins = new Map(select.joins?.map((join) => [tableOf(join, star), join]));
  return { select, star, joins, columns, counted, distinct };
}

export function isInner({ joins }: Demand, table: StarTable): boolean {
  return joins.has(table) && joins.get(table)!.type !== 'left';
}

function tableOf({ relation, on }: Join, star: Star): StarTable {
  const table = star.tables.find((each) => each.relation === relation) ?? unreadable();
  const usual = star.from(keyColumn(table)).joins?.at(-1)?.on;
  return JSON.stringify(on) === JSON.stringify(usual) ? table : unreadable();
}
