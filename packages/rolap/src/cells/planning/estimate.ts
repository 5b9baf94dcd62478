import type { Hierarchy, Level } from '@cubewright/calc';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import type { Range } from '../region/range.ts';
import { isJoinKey } from '../sql/joins.ts';
import type { Scan } from './scan.ts';

// Loads are planned before their members are, so sizes are guesses. They choose between plans that are all right.
const CHILDREN = 6;
/** The size of a level that has a member for each row of its table, until more is known. */
const TABLE_ROWS = 10_000;
const DISTINCT_VALUES = 1000;

// Costs, where reading every fact costs 1.
const STATEMENT_COST = 0.1;
const ROW_COST = 1 / 10_000;

/** Guesses what scans cost. */
export class Estimator {
  constructor(private readonly space: CoordinateSpace) {}

  /** The cost of a statement that gives the rows of one scan. */
  cost(scan: Scan): number {
    return this.readingCost(scan) + this.rowsCost(scan);
  }

  readingCost(scan: Scan): number {
    let share = 1;
    for (const range of scan.constraints.values()) share *= this.share(scan, range);
    return STATEMENT_COST + share;
  }

  rowsCost(scan: Scan): number {
    const deepest = new Map<Hierarchy, Level>();
    for (const level of scan.levels) {
      if (level.depth >= (deepest.get(level.hierarchy)?.depth ?? 0)) deepest.set(level.hierarchy, level);
    }
    let rows = DISTINCT_VALUES ** scan.parts.filter((part) => part.kind === 'values').length;
    for (const [hierarchy, level] of deepest) {
      const range = scan.constraints.get(hierarchy);
      rows *= this.levelSize(scan, level) * (range === undefined ? 1 : this.share(scan, range));
    }
    return ROW_COST * rows;
  }

  private share(scan: Scan, { bounds }: Range): number {
    const shares = bounds.map(({ level, members }) => members.size / this.levelSize(scan, level));
    return Math.min(
      1,
      shares.reduce((sum, share) => sum + share, 0),
    );
  }

  private levelSize(scan: Scan, level: Level): number {
    const { key, path } = scan.facts.levels[level.id]!;
    const guess = key.tables.some((table) => isJoinKey(key, table)) ? TABLE_ROWS : 0;
    return Math.max(guess, CHILDREN ** path.length, this.space.coordinates(level).size);
  }
}
