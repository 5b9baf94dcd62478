import type { Hierarchy, Level } from '@cubewright/calc/internal';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { FactBinding } from '../../star/binding.ts';
import type { StarTable } from '../../star/star.ts';
import type { Range } from '../region/range.ts';
import { isJoinKey } from '../sql/joins.ts';
import type { Scan } from './scan.ts';

// Loads are planned before their members are, so some sizes are guesses. They choose between plans that are all right.
const CHILDREN = 6;
/** The size of a table of which the database has no estimate. */
const TABLE_ROWS = 10_000;
const DISTINCT_VALUES = 1000;
/** The share of the facts that a filter keeps. */
const FILTER_SHARE = 1 / 2;
/** With fewer facts than this, their distinct values may be counted in memory. */
const MANY_FACTS = 500_000;

// Costs, where reading every fact costs 1.
const STATEMENT_COST = 0.1;
const ROW_COST = 1 / 10_000;
/** The database reads about this many facts in the time that a row takes to come into memory. */
const FACTS_PER_ROW = 100;

/** Works out what scans cost, from the levels in memory and the database's statistics. */
export class Estimator {
  constructor(
    private readonly space: CoordinateSpace,
    private readonly sql: Pick<SqlSession, 'rowsOf'>,
  ) {}

  readingCost(scan: Scan): number {
    return STATEMENT_COST + this.boundedShare(scan);
  }

  rowsCost(scan: Scan): number {
    let rows = DISTINCT_VALUES ** scan.parts.filter((part) => part.kind === 'values').length;
    for (const level of deepestLevels(scan)) rows *= this.membersIn(scan, level);
    return ROW_COST * rows;
  }

  /** Whether its rows may cost more than reading its facts again. A level not yet read is taken to fill its table. */
  mayGiveManyRows(scan: Scan): boolean {
    let rows = this.boundedShare(scan);
    for (const level of deepestLevels(scan)) {
      const table = scan.facts.levels[level.id]!.key.tables[0]!;
      rows *= this.space.sizeOf(level) ?? this.tableRows(table) ?? TABLE_ROWS;
    }
    return rows * FACTS_PER_ROW > (this.factsIn(scan) ?? 0);
  }

  tableRows(table: StarTable): number | undefined {
    return this.sql.rowsOf(table.relation);
  }

  /** How many facts a scan reads, if the size of their table is known. */
  factsIn(scan: Scan): number | undefined {
    const rows = this.tableRows(scan.facts.star.root);
    return rows && rows * this.boundedShare(scan) * FILTER_SHARE ** scan.filters.length;
  }

  /** How many members of a level a scan covers. */
  membersIn({ facts, constraints }: Scan, level: Level): number {
    const range = constraints.get(level.hierarchy);
    return this.levelSize(facts, level) * (range === undefined ? 1 : this.share(facts, range));
  }

  private boundedShare({ facts, constraints }: Scan): number {
    let share = 1;
    for (const range of constraints.values()) share *= this.share(facts, range);
    return share;
  }

  private share(facts: FactBinding, { bounds }: Range): number {
    let share = 0;
    for (const { level, members } of bounds) share += members.size / this.levelSize(facts, level);
    return Math.min(1, share);
  }

  private levelSize(facts: FactBinding, level: Level): number {
    const known = this.space.sizeOf(level);
    if (known !== undefined) return Math.max(1, known);
    const { key, path } = facts.levels[level.id]!;
    const table = key.tables[0]!;
    const rows = this.tableRows(table);
    const guess = isJoinKey(key, table) ? (rows ?? TABLE_ROWS) : Math.min(CHILDREN ** path.length, rows ?? Infinity);
    return Math.max(guess, this.space.coordinates(level).size);
  }
}

export function hasManyFacts({ star }: FactBinding, sql: Pick<SqlSession, 'rowsOf'>): boolean {
  return (sql.rowsOf(star.root.relation) ?? 0) >= MANY_FACTS;
}

/** The deepest level of each hierarchy that a scan groups by. */
export function deepestLevels({ levels }: Scan): Level[] {
  const deepest = new Map<Hierarchy, Level>();
  for (const level of levels) {
    if (level.depth >= (deepest.get(level.hierarchy)?.depth ?? 0)) deepest.set(level.hierarchy, level);
  }
  return [...deepest.values()];
}
