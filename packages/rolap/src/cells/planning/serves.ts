// A scan serves a request if it reads all of the request's facts, once each, and tells its cells apart. A scan of 2024 by
// month serves the quarters of 2024. It does not serve 2023, nor days, nor a distinct count by quarter.

import type { Level } from '@cubewright/calc/internal';
import { tablesOf } from '../../star/star.ts';
import { constrains } from '../region/range.ts';
import { type Assumption, nesting, uniqueJoin } from './assumptions.ts';
import { groupedColumns, type Scan } from './scan.ts';
import { columnsOf, type SegmentRequest } from './segment-request.ts';

/**
 * What must be true for a request's cells to follow from the rows of a scan, or undefined if they do not follow. Every
 * roll-up passes this test, whether the rows are cached, on their way or only planned.
 */
export function conditionsToServe(scan: Scan, request: SegmentRequest): Assumption[] | undefined {
  const { facts } = scan;
  if (scan.factsKey !== request.factsKey) return undefined;
  if (!request.parts.every(({ key }) => scan.parts.some((part) => part.key === key))) return undefined;
  if (!request.levels.every((level) => levelHaving(scan, level) !== undefined)) return undefined;

  const ownColumns = columnsOf(facts, request.levels);
  const ownTables = tablesOf(ownColumns);
  if (![...scan.required].every((table) => table.link === undefined || ownTables.has(table))) return undefined;
  if (request.isExact) {
    const splitsCells =
      groupedColumns(scan).some((column) => !ownColumns.includes(column)) ||
      [...tablesOf(columnsOf(facts, scan.levels))].some((table) => table.link !== undefined && !ownTables.has(table));
    if (splitsCells) return undefined;
  }

  const { sources } = request;
  const assumptions = sources.flatMap(({ level, range }) => range.levels.flatMap((top) => nesting(facts, level, top)));
  for (const [hierarchy, constraint] of scan.constraints) {
    const wanted = sources.find(({ level }) => level.hierarchy === hierarchy);
    if (wanted === undefined || wanted.range.isWhole || !constraint.canBound(wanted.level)) return undefined;
    for (const holder of new Set(wanted.range.members.map((member) => constraint.levelHolding(member)))) {
      if (holder === undefined) return undefined;
      assumptions.push(...nesting(facts, wanted.level, holder));
    }
  }

  for (const table of scan.tables) {
    const isJoinedAlike = request.tables.has(table) !== scan.skipped.has(table);
    if (table.link !== undefined && !isJoinedAlike) assumptions.push(uniqueJoin(facts, table));
  }
  return assumptions;
}

/** A level of a scan whose coordinates tell those of `wanted`. */
export function levelHaving({ levels }: Scan, wanted: Level): Level | undefined {
  return levels.includes(wanted) ? wanted : levels.find((level) => constrains(level, wanted));
}
