// Closing stock for 1,000 products over 1,000 days would bring a million rows into memory, to keep a thousand. So the
// database is first asked for each cell's last day. Few days are any cell's last, and only their facts are then read.

import type { Member } from '@cubewright/calc/internal';
import type { SqlValue, ValueColumn } from '@cubewright/dialects';
import type { MemberLookup } from '../members/member-lookup.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import { tablesOf } from '../star/star.ts';
import type { FactSource } from './fact-source.ts';
import { isStatementError } from './planning/assumptions.ts';
import type { Scan } from './planning/scan.ts';
import type { SegmentRequest } from './planning/segment-request.ts';
import { type Filter, filterOf } from './region/filter.ts';
import { isDated } from './rollup/over-time.ts';
import { factStatement } from './sql/fact-statement.ts';
import type { Trees } from './sql/member-conditions.ts';

const EXTREMES = { last: 'max', first: 'min' } as const;

export interface EndOptions {
  readonly members: MemberLookup;
  readonly sql: SqlSession;
  readonly source: FactSource;
  readonly trees: Trees;
}

/**
 * Keeps the periods that are the last or first of any cell of a request, which `whole` would serve. Undefined if the
 * database cannot tell them.
 */
export async function endPeriods(
  request: SegmentRequest,
  whole: Scan,
  options: EndOptions,
): Promise<Filter | undefined> {
  const { members, sql, source, trees } = options;
  const { layout, measures } = request.options;
  const { periods, per } = measures[0]!.overTime!;
  const takes = [...new Set(measures.map(({ overTime }) => overTime!.take))];
  const kinds = takes.flatMap((take) => (take === 'average' ? [] : EXTREMES[take]));
  const { key, constraining } = layout.facts.levels[periods.id]!;
  const isGrouped = per.includes(periods) || layout.depthIn(periods.hierarchy) === periods.depth;
  if (kinds.length < takes.length || constraining.length > 1 || isGrouped || periods.isParentChild) return undefined;

  const dated = (await members.loadLevel(periods)).filter(isDated);
  if (!followsKeys(dated)) return undefined;

  const periodTables = tablesOf([key]);
  const skipped = new Set([...whole.skipped].filter((table) => !periodTables.has(table)));
  const parts = kinds.map((kind) => ({ key: kind, kind, argument: key }));
  const scan = { ...whole, levels: whole.levels.filter((level) => level !== periods), parts, skipped };
  const statement = factStatement({ scans: [[scan]], serves: [] }, members, trees);
  let ends: SqlValue[];
  try {
    const { columns } = await source.read(statement, sql);
    ends = columns.slice(-kinds.length).flatMap((column) => (column as ValueColumn).values);
  } catch (error) {
    // The plain load that follows tells whether the query needs what failed.
    if (isStatementError(error)) return undefined;
    throw error;
  }

  const byCoordinate = new Map(dated.map((period) => [period.coordinate, period]));
  const coordinates = members.coordinates(periods);
  const found = ends.filter((end) => end !== null).map((end) => byCoordinate.get(coordinates.intern([end])));
  // A key that is no member's may hide the period before it.
  if (found.length === 0 || found.includes(undefined)) return undefined;
  return filterOf(
    layout.facts,
    found.map((period) => [period!]),
  );
}

/** Whether a later period has a greater key. Of texts, only the database knows which is greater. */
function followsKeys(periods: readonly Member[]): boolean {
  const keys = periods.map(({ key }) => key);
  if (keys.every((key) => key instanceof Date)) return true;
  return keys.every((key, index) => typeof key === 'number' && (index === 0 || key > Number(keys[index - 1])));
}
