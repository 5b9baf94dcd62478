import { COMBINATIONS } from '@cubewright/calc/internal';
import type { CellSettings } from '../../settings/cell-settings.ts';
import { parentsOf, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import { tablesRead } from '../sql/joins.ts';
import { deepestLevels, type Estimator } from './estimate.ts';
import type { Part } from './parts.ts';
import type { FactQuery } from './planner.ts';
import { crossesBridge, groupedColumns, type Scan } from './scan.ts';
import { columnsOf } from './segment-request.ts';

/** With fewer facts than this, any plan is quick. */
const MIN_FACTS = 10_000;
const MAX_CHOICES = 64;

// What a row costs the database, where joining it to a table costs 1. Measured on PostgreSQL.
const KEY_COST = 0.7;
const DISTINCT_COST = 4;
const GROUP_COST = 8;
/** So many groups no longer fit the processor's cache, and are seldom made in parallel. */
const MANY_GROUPS = 50_000;
const COST_AMONG_MANY_GROUPS = 20;
/** A value of a foreign key, such as a customer, tends to come back in the same cell. */
const REPEATS = 2;

type Tables = ReadonlySet<StarTable>;

/**
 * Decides whether a statement first aggregates its facts by foreign key, and which tables it then joins to those few
 * rows in place of the many facts.
 */
export function deferJoins(query: FactQuery, estimator: Estimator, mode: CellSettings['preAggregate']): FactQuery {
  if (!mode) return query;
  const sets = query.scans[0]!;
  const scan = sets[0]!;
  if (!scan.parts.every(survivesGrouping) || crossesBridge(scan)) return query;
  const choices = deferrable(query);
  const countsDistinct = scan.parts.some(({ kind }) => kind === 'countDistinct');
  if (mode === 'always') return countsDistinct || choices.length > 1 ? { ...query, deferred: choices.at(-1)! } : query;

  const facts = estimator.factsIn(scan) ?? 0;
  const isSeries = countsDistinct && query.scans.length > 2;
  if (facts < MIN_FACTS) return isSeries ? { ...query, deferred: new Set() } : query;

  const costs = new Costs({ ...scan, levels: sets.flatMap(({ levels }) => levels) }, sets.length, facts, estimator);
  let best: Tables | undefined;
  let least = isSeries ? Number.POSITIVE_INFINITY : costs.direct();
  for (const deferred of countsDistinct ? choices : choices.slice(1)) {
    const cost = costs.deferring(deferred);
    if (cost < least) [best, least] = [deferred, cost];
  }
  return { ...query, deferred: best };
}

/** Whether a part can be computed from groups of facts: from their values of it, or from its argument as their key. */
function survivesGrouping({ kind }: Part): boolean {
  return kind === 'values' || kind === 'countDistinct' || COMBINATIONS[kind] !== undefined;
}

/** The sets of tables that only name groups, each with all that hangs from its tables. The first is empty. */
function deferrable({ scans }: FactQuery): Tables[] {
  const scan = scans[0]![0]!;
  const { facts, tables, skipped, constraints, parts } = scan;
  const bounds = [...constraints.values()].flatMap((range) => range.levels);
  const keys = scans[0]!.flatMap(({ levels }) => columnsOf(facts, levels));
  const links = [...tables].flatMap(({ link }) => link?.parentKeys ?? []);
  const held = tablesOf([
    ...columnsOf(facts, bounds),
    ...parts.flatMap(({ argument }) => argument ?? []),
    ...[...keys, ...links].filter((column) => column.tables.length > 1),
    ...[...tables].flatMap((table) => (new Set(parentsOf(table)).size > 1 ? table.link!.parentKeys : [])),
  ]);
  for (const table of scans.flatMap(([each]) => each!.filters.flatMap((filter) => [...filter.tables]))) held.add(table);

  const joined = [...tables].filter((table) => table.link !== undefined && !skipped.has(table));
  let choices: Tables[] = [new Set()];
  for (const table of joined.toSorted((a, b) => b.id - a.id)) {
    // A table's own SQL may name any other.
    if (held.has(table) || table.filter !== undefined || choices.length > MAX_CHOICES) continue;
    const children = joined.filter((each) => parentsOf(each).includes(table));
    const able = choices.filter((choice) => children.every((child) => choice.has(child)));
    choices = [...choices, ...able.map((choice) => new Set([...choice, table]))];
  }
  return choices;
}

class Costs {
  private readonly joins: number;
  private readonly keys: readonly StarColumn[];
  private readonly counted: readonly StarColumn[];

  /** `scan` has the levels of all its `setCount` grouping sets. */
  constructor(
    private readonly scan: Scan,
    private readonly setCount: number,
    private readonly facts: number,
    private readonly estimator: Estimator,
  ) {
    this.joins = [...scan.tables].filter((table) => table.link !== undefined && !scan.skipped.has(table)).length;
    this.keys = groupedColumns(scan);
    this.counted = scan.parts.flatMap(({ kind, argument }) => (kind === 'countDistinct' ? argument! : []));
  }

  direct(): number {
    return this.facts * (this.joins + this.groupingCost());
  }

  deferring(deferred: Tables): number {
    const cuts = [...deferred].filter((table) => !deferred.has(parentsOf(table)[0]!));
    const innerKeys = new Set([
      ...this.keys.filter((column) => !this.isIn(column, deferred)),
      ...cuts.flatMap(({ link }) => link!.parentKeys),
      ...this.counted,
    ]);
    const perFact = this.joins - deferred.size + KEY_COST * innerKeys.size;
    const groups = this.groups(deferred, cuts);
    const groupCost = groups < MANY_GROUPS ? GROUP_COST : COST_AMONG_MANY_GROUPS;
    return this.facts * perFact + groups * (groupCost + deferred.size + this.groupingCost());
  }

  private groupingCost(): number {
    return this.setCount * (KEY_COST * this.keys.length + DISTINCT_COST * this.counted.length);
  }

  /** The rows that the first aggregation leaves. */
  private groups(deferred: Tables, cuts: readonly StarTable[]): number {
    const { scan, facts, estimator } = this;
    const rowsOf = (table: StarTable | undefined): number => (table && estimator.tableRows(table)) ?? facts;
    const referenced = (column: StarColumn): StarTable | undefined =>
      scan.facts.star.tables.find(({ link }) => link?.parentKeys[0] === column);

    let combinations = 1;
    for (const column of new Set([...cuts.map(({ link }) => link!.parentKeys[0]!), ...this.counted])) {
      combinations *= rowsOf(cuts.find(({ link }) => link!.parentKeys[0] === column) ?? referenced(column));
    }
    for (const level of deepestLevels(scan)) {
      if (columnsOf(scan.facts, [level]).every((column) => this.isIn(column, deferred))) continue;
      const upper = tablesOf(scan.facts.levels[level.id]!.path);
      const told = cuts.filter((table) => upper.has(table)).reduce((product, table) => product * rowsOf(table), 1);
      combinations *= Math.max(1, estimator.membersIn(scan, level) / told);
    }
    if (scan.parts.some(({ kind }) => kind === 'values')) combinations *= facts;

    // How many of the combinations have a fact, if facts fall at random.
    const expected = -combinations * Math.expm1(-facts / combinations);
    return this.counted.length > 0 && this.counted.every(referenced) ? expected / REPEATS : expected;
  }

  private isIn(column: StarColumn, deferred: Tables): boolean {
    return tablesRead(column, this.scan.skipped).some((table) => deferred.has(table));
  }
}
