/** The optimisations by which cells are loaded. None of them changes an answer. */
export interface CellSettings {
  /** Load all the additive measures that a query names, whichever of them it reads first. */
  readonly batchMeasures: boolean;
  /** Load several grains with one statement, and roll the coarser ones up in memory. */
  readonly mergeGrains: boolean;
  /** Roll cells up from rows that were loaded before. */
  readonly rollUpFromCache: boolean;
  /** Count distinct values at several grains with one GROUPING SETS statement. */
  readonly groupingSets: boolean;
  /** Load cells that differ only in their filters with one statement. */
  readonly mergeFilters: boolean;
  /** Read a level's key from the foreign key that equals it, without the join. */
  readonly eliminateJoins: boolean;
  /** Load the neighbours of the missing cells too, when these are many or keep turning up, and a calendar's periods at once. */
  readonly widenLoads: boolean;
  /** Group the facts by foreign key before they are joined. `always` does so even where it does not pay, for tests. */
  readonly preAggregate: boolean | 'always';
  /** Have the database find the top of a large level, and the last of many periods. With `always`, of any number. */
  readonly rankInDatabase: boolean | 'always';
  /** Count distinct values under parent-child members through the closure table, if the facts are many or `always`. */
  readonly closureTables: boolean | 'always';
  /** Keep a large level as columns, and make a member only when it is asked for. With `always`, a level of any size. */
  readonly columnarLevels: boolean | 'always';
  /** Filter by the members that a role or a subselect leaves out of thousands. With `always`, out of any number. */
  readonly sendExclusions: boolean | 'always';
}

export const DEFAULT_CELL_SETTINGS: CellSettings = Object.freeze({
  batchMeasures: true,
  mergeGrains: true,
  rollUpFromCache: true,
  groupingSets: true,
  mergeFilters: true,
  eliminateJoins: true,
  widenLoads: true,
  preAggregate: true,
  rankInDatabase: true,
  closureTables: true,
  columnarLevels: true,
  sendExclusions: true,
});
