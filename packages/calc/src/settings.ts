import { DEFAULT_PARSE_LIMITS } from '@cubewright/mdx-parser';

/** The settings that change how MDX is read and evaluated. */
export interface CalcSettings {
  /** Whose MDX it is, where the two differ: in unique names, in comparisons, and in which tuples exist. */
  readonly compatibility: 'mondrian' | 'analysis-services';
  /** Names must match in case. */
  readonly caseSensitiveNames: boolean;
  /** A member may not be the first segment of a name. */
  readonly needDimensionPrefix: boolean;
  /** A member that does not exist is the null member, not an error. */
  readonly ignoreInvalidMembersDuringQuery: boolean;
  /** Every axis is NON EMPTY. */
  readonly nonEmptyAxes: boolean;
  /** `x / NULL` is empty, not infinity. */
  readonly nullDenominatorProducesNull: boolean;
  /** With `scoped`, the query's members are solved before the cube's, and those that aggregate last. */
  readonly solveOrderMode: 'absolute' | 'scoped';
  /** `OrderKey` follows a level's ordinal column, not its key. */
  readonly compareSiblingsByOrderKey: boolean;
  /** In a virtual cube, a dimension that a measure does not join leaves its cells whole, not empty. */
  readonly ignoreMeasureForNonJoiningDimension: boolean;
  /** What becomes of asking for the `CurrentMember` of a hierarchy that a slicer holds several members of. */
  readonly currentMemberWithCompoundSlicerAlert: 'off' | 'warn' | 'error';

  /** The most characters in a statement, or in a text that one reads as MDX. */
  readonly maxStatementLength: number;
  /** The most names, numbers, operators and brackets in it. */
  readonly maxStatementTokens: number;
  /** How deeply its brackets, calls and subselects may nest. */
  readonly maxNestingDepth: number;
  /** The seconds that a query may take; 0 for no limit. */
  readonly queryTimeout: number;
  /** The most tuples that a set may hold. */
  readonly maxTuples: number;
  /** The most tuples that an aggregate may go over, times those of the aggregates around it; 0 for no limit. */
  readonly maxIterations: number;
  /** The most cells that a result may hold. */
  readonly maxCells: number;
  /** The most characters that a computed text may hold. */
  readonly maxStringLength: number;
  /** The most characters in a format string or a regular expression. */
  readonly maxPatternLength: number;
  /** How deeply calculated members may refer to each other. */
  readonly maxRecursionDepth: number;
  /** How often a query may stop to load what it has found that it lacks. */
  readonly maxLoadPasses: number;

  /** Learn from stand-ins which cells a query reads, so that they load beside its members. */
  readonly predictLoads: boolean;
  /** Walk the facts that exist, not every tuple of a set. `always` does so even where it does not pay, for tests. */
  readonly sparseEvaluation: boolean | 'always';
  /** Evaluate simple expressions for a whole list of members at once. `always` does so for short lists too, for tests. */
  readonly bulkReads: boolean | 'always';
  /** Compute an expression once for each distinct context that it depends on. */
  readonly memoization: boolean;
}

export const DEFAULT_CALC_SETTINGS: CalcSettings = Object.freeze({
  compatibility: 'mondrian',
  caseSensitiveNames: false,
  needDimensionPrefix: false,
  ignoreInvalidMembersDuringQuery: false,
  nonEmptyAxes: false,
  nullDenominatorProducesNull: false,
  solveOrderMode: 'absolute',
  compareSiblingsByOrderKey: false,
  ignoreMeasureForNonJoiningDimension: false,
  currentMemberWithCompoundSlicerAlert: 'warn',
  ...DEFAULT_PARSE_LIMITS,
  queryTimeout: 3600,
  maxTuples: 10_000_000,
  maxIterations: 0,
  maxCells: 20_000_000,
  maxStringLength: 10_000_000,
  maxPatternLength: 100_000,
  maxRecursionDepth: 100_000,
  maxLoadPasses: 10_000,
  predictLoads: true,
  sparseEvaluation: true,
  bulkReads: true,
  memoization: true,
});

export function followsMicrosoft({ compatibility }: Pick<CalcSettings, 'compatibility'>): boolean {
  return compatibility === 'analysis-services';
}
