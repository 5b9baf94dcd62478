import type { Cube, Hierarchy, Level, Measure, OverTime, Registered } from '@cubewright/calc/internal';
import type { CellReader } from '@cubewright/udf-sdk';
import type { Place, Statistic } from '../model/index.ts';
import type { Star, StarColumn } from './star.ts';

/** Where the facts of one star meet a level. */
export interface LevelBinding {
  readonly level: Level;
  /** The last column of its key. Where the key has several, `constraining` has them all. */
  readonly key: StarColumn;
  /** Where the level has a name column of its own. */
  readonly name: StarColumn | undefined;
  /** A fact may lie in several of its members, or in none because the level is finer than the fact. */
  readonly repeatsFacts: boolean;
  /**
   * The columns that a member constrains, top down: its own key and its ancestors', up to and including the nearest
   * level with unique members. Their values are what the level's `Coordinates` numbers.
   */
  readonly constraining: readonly StarColumn[];
  /** The keys of all levels from the top down to this one. */
  readonly path: readonly StarColumn[];
  /** Whether its members are read from the very tables that `path` joins, so that a fact with a row in each has a member. */
  readonly joinsOwnRows: boolean;
  /** On a parent-child level with a closure table: the key of each ancestor of a fact's member, itself included. */
  readonly closureAncestor: StarColumn | undefined;
}

/** How a cube reads the facts of one measure group. */
export interface FactBinding {
  /** The name of the group. */
  readonly name: string;
  readonly star: Star;
  /** Indexed by `Level.id`. Absent for All levels, for Measures and for levels that these facts do not join. */
  readonly levels: readonly (LevelBinding | undefined)[];
  /** The hierarchies that these facts join, in the order of the group's links. */
  readonly hierarchies: readonly Hierarchy[];
  /** Whether its cells may be kept between statements. */
  readonly isCached: boolean;
  /** The parent-child levels whose key is here that of their closure table, so that it stands for a whole subtree. */
  readonly closedLevels?: readonly Level[];
}

export interface MeasureBinding {
  readonly measure: Measure;
  readonly facts: FactBinding;
  /** What is aggregated, a column or SQL over the fact table. Absent for a count of rows. */
  readonly argument: StarColumn | undefined;
  /** Where the schema names its argument. */
  readonly place?: Place;
  readonly statistic?: Statistic | undefined;
  readonly overTime?: PeriodBinding | undefined;
  /** For a measure that takes signs: the lowest signed level of each hierarchy that has one. */
  readonly signedLevels: readonly Level[];
  /** The plug-in that has its cells. No SQL is made for such a measure. */
  readonly reader?: Registered<CellReader> | undefined;
}

/** Which periods the cells of a measure are made of. */
export interface PeriodBinding {
  readonly take: OverTime;
  /** The lowest level of time that the facts have. */
  readonly periods: Level;
  /** The levels for each of whose members the periods are taken on their own. */
  readonly per: readonly Level[];
}

/** What ties a cube to its facts. It is immutable. */
export interface CubeBinding {
  readonly cube: Cube;
  /** One for each measure group that it has a measure of. */
  readonly facts: readonly FactBinding[];
  /** Indexed by `Measure.index`. */
  readonly measures: readonly MeasureBinding[];
}
