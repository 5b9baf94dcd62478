// A grouping is rewritten by giving it an aggregate table's terms. `count(*)` becomes the sum of the fact count, a level
// becomes the table's column for it, and a dimension that the table reaches only by its foreign key is still joined.
// Whatever the table lacks makes it unfit; whatever only the data can tell is listed, for `checks.ts` to ask.

import type { AggregateFunction } from '@cubewright/calc/internal';
import type { Expression, Join, Predicate, Relation, Select } from '@cubewright/dialects';
import { type Aggregate, groupClauses, predicateOf, type Terms } from '../../cells/sql/grouping.ts';
import { isUnmatched } from '../../cells/sql/joins.ts';
import { allOf } from '../../cells/sql/predicates.ts';
import { joinCondition, type StarColumn, type StarTable } from '../../star/star.ts';
import { equals, ONE, ZERO } from '../counting.ts';
import { columnName, type Summary } from '../summary.ts';
import { Unfit } from '../unfit.ts';
import type { Demand } from './demand.ts';
import { grainsToCount } from './distinct-counts.ts';
import { LOOKUP_KEY, lookupOf } from './lookups.ts';

/** A statement over an aggregate table, and what must be true of the data for it to give the rows of the original. */
export interface Rewritten {
  readonly select: Select;
  /** The tables that must repeat no fact. */
  readonly uniqueJoins: readonly StarTable[];
  /** Of the tables that were joined to make the aggregate, those in which the statement too wants a match. */
  readonly innerJoins: readonly StarTable[];
  /** The keys by which other columns are looked up. */
  readonly lookups: readonly StarColumn[];
  /** The columns of the facts that are counted by the fact count, and so must have no NULL. */
  readonly neverNull: readonly StarColumn[];
  /** Each lists columns that must tell the aggregate's rows apart. */
  readonly grains: readonly (readonly Expression[])[];
}

/** @throws {@link Unfit} if the table lacks something that the statement needs. */
export function rewrite(demand: Demand, summary: Summary): Rewritten {
  return new Rewriter(demand, summary).rewrite();
}

class Rewriter implements Terms {
  /** The joins that are still made. The aggregate absorbs the others. */
  private readonly kept = new Set<StarTable>();
  private readonly lookups = new Map<StarColumn, Relation>();
  private readonly neverNull = new Set<StarColumn>();
  private readonly grains: Expression[][] = [];

  constructor(
    private readonly demand: Demand,
    private readonly summary: Summary,
  ) {}

  rewrite(): Rewritten {
    const { demand, summary, kept } = this;
    if ([...demand.joined, ...summary.joined].some(({ link }) => link!.isBridge)) {
      throw new Unfit('Only the facts can be counted once each in a many-to-many dimension.');
    }
    for (const column of demand.columns) this.need(column);
    for (const table of demand.joined) if (!summary.joined.has(table)) this.keep(table);

    const select = groupClauses(demand, this);
    const conditions = demand.conditions.map((condition) => predicateOf(condition, this));
    const groupBy = select.groupBy ?? [];
    if (select.groupingSets && new Set(groupBy.map((each) => JSON.stringify(each))).size < groupBy.length) {
      throw new Unfit('It cannot tell the grouping sets apart.');
    }
    const joins = demand.joined.filter((table) => kept.has(table)).map((table) => this.rejoin(table));
    const lookupJoins = Array.from(this.lookups, ([key, relation]) => ({
      relation,
      on: equals(summary.keys.get(key)!, { kind: 'column', table: relation.alias, name: LOOKUP_KEY }),
    }));
    const innerJoins = [...summary.joined].filter((table) => demand.inner.has(table));
    const matched = innerJoins
      .flatMap((table) => summary.markers.get(table) ?? [])
      .map((marker) => equals(marker, ONE));
    return {
      select: {
        ...select,
        from: summary.relation,
        joins: [...lookupJoins, ...joins],
        where: allOf([...matched, ...conditions]),
      },
      uniqueJoins: [...summary.joined].filter((table) => kept.has(table) || !demand.inner.has(table)),
      innerJoins,
      lookups: [...this.lookups.keys()],
      neverNull: [...this.neverNull],
      grains: this.grains,
    };
  }

  column(column: StarColumn): Expression {
    const held = this.summary.keys.get(column);
    const key = this.keyFor(column);
    if (held !== undefined || key === undefined) return held ?? column.expression;
    if (!this.lookups.has(key)) this.lookups.set(key, lookupOf(this.summary, key));
    return { kind: 'column', table: this.lookups.get(key)!.alias, name: `c${column.id}` };
  }

  unmatched(table: StarTable): Predicate {
    if (this.kept.has(table)) return isUnmatched(table);
    const marker = this.summary.markers.get(table);
    // Without markers every row has its match. The test names a column, as a constant cannot be grouped by.
    return marker ? equals(marker, ZERO) : { kind: 'isNull', operand: this.summary.factCount };
  }

  aggregate({ function: aggregator, argument, statistic }: Aggregate, filter: Predicate | undefined): Expression {
    if (statistic !== undefined) throw new Unfit('A statistic is computed from the facts themselves.');
    const over = (name: AggregateFunction, operand: Expression): Expression => ({
      kind: 'aggregate',
      function: name,
      argument: operand,
      filter,
    });
    if (argument === undefined) return over('sum', this.summary.factCount);
    const key = this.summary.keys.get(argument);
    switch (aggregator) {
      case 'count':
        return over('sum', this.countOf(argument));
      case 'sum':
        return over('sum', this.sumOf(argument));
      case 'min':
      case 'max':
        return over(aggregator, key ?? this.partOf(aggregator, argument));
      case 'countDistinct':
        return key ? over(aggregator, key) : over('sum', this.distinctCountOf(argument));
      case 'avg':
        throw cannotRollUp(aggregator, argument);
    }
  }

  private distinctCountOf(argument: StarColumn): Expression {
    const part = this.partOf('countDistinct', argument);
    if (this.kept.size > 0) throw cannotRollUp('countDistinct', argument);
    this.grains.push(...grainsToCount(this.demand, this.summary, argument));
    return part;
  }

  private countOf(argument: StarColumn): Expression {
    const own = this.summary.part('count', argument);
    if (own === undefined) this.neverNull.add(argument);
    return own ?? this.summary.factCount;
  }

  /** A stored average gives back only the sum that another average is made of. */
  private sumOf(argument: StarColumn): Expression {
    const { summary, demand } = this;
    const average = summary.part('avg', argument);
    if (summary.part('sum', argument) || !average || !demand.counted.has(argument)) return this.partOf('sum', argument);
    return { kind: 'arithmetic', operator: '*', left: average, right: this.countOf(argument) };
  }

  private partOf(aggregator: AggregateFunction, argument: StarColumn): Expression {
    const part = this.summary.part(aggregator, argument);
    if (part === undefined) throw new Unfit(`It has no ${describe(aggregator, argument)}.`);
    return part;
  }

  /** Keeps the joins that give a column, unless the aggregate has it. `wanted` is what these are a way to. */
  private need(column: StarColumn, wanted = column): void {
    if (this.summary.keys.has(column) || this.keyFor(column) !== undefined) return;
    for (const table of column.tables) {
      if (table.link === undefined) throw new Unfit(`It has no ${this.nameOf(wanted)}.`);
      this.keep(table, wanted);
    }
  }

  private keep(table: StarTable, wanted?: StarColumn): void {
    this.kept.add(table);
    for (const key of table.link!.parentKeys) this.need(key, wanted);
  }

  private keyFor(column: StarColumn): StarColumn | undefined {
    return [...this.summary.lookups].find(([, above]) => above.includes(column))?.[0];
  }

  private rejoin(table: StarTable): Join {
    const on = joinCondition(table, (key) => this.column(key));
    return { type: this.demand.inner.has(table) ? 'inner' : 'left', relation: table.relation, on };
  }

  private nameOf(column: StarColumn): string {
    const binding = this.summary.facts.levels.find((each) => each?.key === column || each?.closureAncestor === column);
    return binding ? `level ${binding.level.uniqueName}` : `column for ${columnName(column) ?? 'an expression'}`;
  }
}

function cannotRollUp(aggregator: AggregateFunction, argument: StarColumn): Unfit {
  return new Unfit(`Its ${describe(aggregator, argument)} cannot be rolled up.`);
}

function describe(aggregator: AggregateFunction, argument: StarColumn): string {
  return `${aggregator === 'countDistinct' ? 'distinct count' : aggregator} of ${columnName(argument) ?? 'an expression'}`;
}
