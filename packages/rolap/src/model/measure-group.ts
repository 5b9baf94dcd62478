import type { MeasureDefinition, OverTime, Registered } from '@cubewright/calc/internal';
import type { CellReader, CountedValue } from '@cubewright/udf-sdk';
import type { AggregateTables } from './aggregate-tables.ts';
import type { Attribute, Dimension, Hierarchy } from './dimension.ts';
import type { Column, Link, Place, Table } from './table.ts';

/** A table of facts, and how they meet dimensions. Several cubes may draw on one group. */
export interface MeasureGroup {
  /** No other group of the model has it. Aggregate plans and the shared cache know the facts by it. */
  readonly name: string;
  readonly table: Table;
  /** A dimension that has none is unrelated to the facts. */
  readonly links: readonly DimensionLink[];
  /** Whether its cells may be kept between statements. */
  readonly isCached: boolean;
  readonly aggregates: AggregateTables;
}

/** How facts meet one hierarchy of a dimension. */
export interface DimensionLink {
  readonly dimension: Dimension;
  readonly hierarchy: Hierarchy;
  /**
   * The joins from the facts to any one of the hierarchy's tables, each starting where those before it led. With none,
   * the root of the hierarchy's tables is the fact table itself.
   */
  readonly route: readonly Link[];
  /**
   * The attribute to whose key the route leads, where that is not the key of the dimension's rows. A fact then lies in a
   * member if all the rows that it meets do, and in none below the grain.
   */
  readonly grain?: Attribute | undefined;
  /** The share of a fact that each row beyond a bridge takes. It is of a table of the route or of the hierarchy. */
  readonly weight?: Column | undefined;
  /** What the names of its columns start with in aggregate tables. */
  readonly aggregatePrefix?: string | undefined;
  readonly place: Place;
}

/** A stored measure as one cube has it. */
export interface Measure extends MeasureDefinition {
  readonly group: MeasureGroup;
  /** What is aggregated, over the group's table. Absent for a count of rows. */
  readonly argument?: Column | undefined;
  /** What a median, a percentile or a plug-in's aggregator computes. */
  readonly statistic?: Statistic | undefined;
  readonly overTime?: Periods | undefined;
  /** The plug-in that has its cells. */
  readonly reader?: Registered<CellReader> | undefined;
}

/** An aggregator that needs all the values of a cell's facts. */
export interface Statistic {
  /** There is at least one value. They are distinct, and in ascending order. */
  readonly of: (values: readonly CountedValue[]) => number | null;
  /** The database's aggregate for it, if it has one, cut at each place where the argument goes. */
  readonly sql: readonly string[] | undefined;
}

/** Which periods the cells of a measure are made of. Its names are MDX. */
export interface Periods {
  readonly take: OverTime;
  /** By default one of the group's first time dimension. */
  readonly hierarchy: string | undefined;
  /** The levels for each of whose members the periods are taken on their own. */
  readonly per: readonly string[];
  readonly place: Place;
}
