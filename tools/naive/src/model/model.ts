import type { CalculatedMember, Key, Path } from '../query/query.ts';

/** Tables with their rows, and the cubes over them, as plain data. `toSchema` and `loadTables` give it to the engine. */
export interface Model {
  readonly tables: readonly Table[];
  readonly dimensions: readonly Dimension[];
  readonly cubes: readonly Cube[];
  readonly virtualCubes: readonly VirtualCube[];
  readonly roles: readonly Role[];
}

export type Row = Readonly<Record<string, Key>>;

export interface Table {
  readonly name: string;
  readonly columns: Readonly<Record<string, 'integer' | 'text' | 'date'>>;
  readonly rows: readonly Row[];
}

/** A dimension has one hierarchy, of its own name. */
export interface Dimension {
  readonly name: string;
  readonly table: string;
  readonly hasAll: boolean;
  /** The columns that facts refer to, where that is not `id`. */
  readonly key?: readonly string[];
  readonly levels: readonly Level[];
  /** Its rows are then the days of its facts' years, and not those of its table. */
  readonly calendar?: Calendar;
}

/** One hierarchy of a calendar. The others are named after that of months, as `Time.Fiscal` is. */
export type Calendar = { readonly kind: 'months' | 'weeks' } | { readonly kind: 'fiscal'; readonly firstMonth: number };

export interface Level {
  readonly name: string;
  readonly column: string;
  readonly unaryOperatorColumn?: string;
  /** The level is then its dimension's only one, and a member's path is as long as its line of ancestors. */
  readonly parentColumn?: string;
  readonly levelType?: 'TimeYears' | 'TimeQuarters' | 'TimeMonths' | 'TimeWeeks' | 'TimeDays';
}

export interface Cube {
  readonly name: string;
  readonly table: string;
  readonly links: readonly Link[];
  /** The first is the default. */
  readonly measures: readonly Measure[];
  readonly members?: readonly CalculatedMember[];
  /** The hierarchy that the members of `[Period]` move along. */
  readonly timeCalculations?: string;
}

/** How a cube's facts reach a dimension. Each kind has a file in `links/`. */
export type Link = ForeignKeyLink | DegenerateLink | LevelLink | ManyToManyLink | CompositeKeyLink | CalendarLink;

export interface ForeignKeyLink {
  readonly kind: 'foreignKey';
  readonly dimension: string;
  /** The column of the facts that holds the `id` of a row of the dimension. */
  readonly column: string;
}

export interface DegenerateLink {
  readonly kind: 'degenerate';
  readonly dimension: string;
}

/** The facts know the dimension only down to a level. */
export interface LevelLink {
  readonly kind: 'level';
  readonly dimension: string;
  /** The columns of the facts that hold the keys of the top levels, one for each. */
  readonly columns: readonly string[];
}

export interface ManyToManyLink {
  readonly kind: 'manyToMany';
  readonly dimension: string;
  /** The column of the facts that holds the `id` of any number of rows of the dimension. */
  readonly column: string;
  /** The column of those rows that has their share of a fact. */
  readonly weight?: string;
}

export interface CompositeKeyLink {
  readonly kind: 'compositeKey';
  readonly dimension: string;
  /** The columns of the facts that hold those of the dimension's `key`. */
  readonly columns: readonly string[];
}

export interface CalendarLink {
  readonly kind: 'calendar';
  readonly dimension: string;
  /** The column of the facts that holds a date. */
  readonly column: string;
}

export interface Measure {
  readonly name: string;
  readonly column: string;
  readonly aggregator: 'sum' | 'count' | 'min' | 'max' | 'avg' | 'distinct-count' | 'median' | 'percentile' | 'none';
  readonly percentile?: number;
  /** Its periods are the lowest members of Time. */
  readonly overTime?: 'last' | 'first' | 'average';
  /** One level, as `[Item].[Family]`. */
  readonly overTimePer?: string;
}

/** It has every dimension and stored measure of its cubes. */
export interface VirtualCube {
  readonly name: string;
  readonly cubes: readonly string[];
  readonly members?: readonly CalculatedMember[];
  /** The hierarchy that the members of `[Period]` move along. */
  readonly timeCalculations?: string;
}

/** It opens every cube, and restricts these hierarchies in each cube that has them. */
export interface Role {
  readonly name: string;
  readonly hierarchies: readonly HierarchyGrant[];
  readonly rowFilters?: readonly RowFilter[];
  readonly sharedTables?: readonly string[];
}

export type RowFilter =
  /** With an `attribute` the schema names that, and whoever asks the engine gives it the values. */
  | { readonly table: string; readonly column: string; readonly values: readonly Key[]; readonly attribute?: string }
  /** A dimension's table keeps the rows that a kept fact meets. */
  | { readonly table: string; readonly through: string };

export interface HierarchyGrant {
  readonly hierarchy: string;
  readonly rollupPolicy: 'full' | 'partial' | 'hidden';
  readonly members: readonly { readonly path: Path; readonly access: 'all' | 'none' }[];
}
