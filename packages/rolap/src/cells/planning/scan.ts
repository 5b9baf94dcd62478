import type { Hierarchy, Level } from '@cubewright/calc/internal';
import type { FactBinding } from '../../star/binding.ts';
import { type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { Filter } from '../region/filter.ts';
import type { Range } from '../region/range.ts';
import { distinctParts, type Part } from './parts.ts';
import { columnsOf, type SegmentRequest } from './segment-request.ts';

/** One way of grouping facts, and which of them are grouped. It describes the rows of a block. */
export interface Scan {
  readonly facts: FactBinding;
  readonly filters: readonly Filter[];
  readonly factsKey: string;
  /** The facts outside these ranges are left out. None is whole. */
  readonly constraints: ReadonlyMap<Hierarchy, Range>;
  /** Every table that is joined, those of the filters aside. */
  readonly tables: ReadonlySet<StarTable>;
  /** The tables without a match in which a fact is left out. */
  readonly required: ReadonlySet<StarTable>;
  /** The levels whose columns it groups by. */
  readonly levels: readonly Level[];
  readonly parts: readonly Part[];
  /** The tables whose key is read from the foreign key that equals it, so that they are not really joined. */
  readonly skipped: ReadonlySet<StarTable>;
}

/** The scan that gives a request's cells and nothing else. */
export function scanFor({
  layout: { facts },
  options: { filters },
  factsKey,
  sources,
  levels,
  parts,
}: SegmentRequest): Scan {
  const bounded = sources.filter(({ range }) => !range.isWhole);
  const constraints = new Map(bounded.map(({ level, range }) => [level.hierarchy, range]));
  const tables = tablesOf(columnsOf(facts, levels));
  // A member of one bound's level may have no row in the tables of another's.
  const certain = sources.flatMap(({ level, range }) => (range.bounds.length === 1 ? [level, ...range.levels] : level));
  const required = tablesOf(columnsOf(facts, certain));
  return { facts, filters, factsKey, constraints, tables, required, levels, parts, skipped: new Set() };
}

/** The least scan that reads and tells apart all that two scans of the same facts and filters do. */
export function mergeScans(a: Scan, b: Scan): Scan {
  const constraints = new Map<Hierarchy, Range>();
  for (const [hierarchy, range] of a.constraints) {
    const other = b.constraints.get(hierarchy);
    if (other !== undefined) constraints.set(hierarchy, range.union(other));
  }
  return {
    ...a,
    constraints,
    tables: new Set([...a.tables, ...b.tables]),
    required: new Set([...a.required].filter((table) => b.required.has(table))),
    levels: [...new Set([...a.levels, ...b.levels])],
    parts: distinctParts([...a.parts, ...b.parts]),
  };
}

/** Whether it groups or filters by a many-to-many dimension. */
export function crossesBridge({ tables, filters }: Scan): boolean {
  return [tables, ...filters.map((filter) => filter.tables)].some((each) =>
    [...each].some(({ link }) => link?.isBridge),
  );
}

/** The levels of the ranges that are one member. Their columns have one value in all the facts that a scan reads. */
function pinnedLevels({ constraints }: Scan): Level[] {
  return [...constraints.values()].flatMap((range) => (range.size === 1 ? range.levels : []));
}

/** The columns that tell a scan's rows apart. */
export function groupedColumns(scan: Scan): StarColumn[] {
  const pinned = columnsOf(scan.facts, pinnedLevels(scan));
  const counted = scan.parts.flatMap((part) => (part.kind === 'values' ? [part.argument!] : []));
  return [...new Set([...columnsOf(scan.facts, scan.levels).filter((column) => !pinned.includes(column)), ...counted])];
}
