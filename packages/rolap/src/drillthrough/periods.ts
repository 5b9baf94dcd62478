import type { FactRegion, Level, Member } from '@cubewright/calc/internal';
import type { ValueColumn } from '@cubewright/dialects';
import { loadDetails } from '../cells/rollup/details.ts';
import { atEnds, isDated } from '../cells/rollup/over-time.ts';
import type { OpenCube } from '../request/open-cube.ts';
import { rowStatement } from './row-statement.ts';

/** The part of a region that its cell is made of: for a measure that takes its last or first period, only that. */
export async function inItsPeriods(region: FactRegion, open: OpenCube): Promise<FactRegion> {
  const { facts, overTime } = open.model.measures[region.measure.index]!;
  if (overTime === undefined || overTime.take === 'average') return region;

  const { lookup, settings, sql } = open;
  const levels = [overTime.periods, ...overTime.per];
  const keysOf = (level: Level) => facts.levels[level.id]!.constraining;
  const keys = [...new Set(levels.flatMap(keysOf))];
  const columns = keys.map((source) => ({ name: '', source }));
  const select = await rowStatement(
    { ...settings, facts, regions: [region], columns, limit: undefined, offset: undefined },
    lookup,
  );
  const [result, details] = await Promise.all([
    sql.query({ ...select, distinct: true }, 'drillthrough'),
    loadDetails(levels, lookup),
  ]);

  const coordinates = levels.map((level) =>
    lookup.coordinates(level).internRows(keysOf(level).map((key) => result.columns[keys.indexOf(key)] as ValueColumn)),
  );
  const tupleAt = (row: number): (Member | undefined)[] =>
    levels.map((level, at) => details.get(level)![coordinates[at]![row]!]);
  const hasMembers = ([period, ...others]: (Member | undefined)[]): boolean =>
    isDated(period) && !others.includes(undefined);
  const from = coordinates[0]!.map((_, row) => row).filter((row) => hasMembers(tupleAt(row)));
  const rows = { periods: coordinates[0]!, per: coordinates.slice(1), members: details.get(overTime.periods)! };
  const kept = atEnds(overTime.take, rows, { from, to: new Int32Array(from.length) }).from;

  const tuples = Array.from(kept, (row) => tupleAt(row).map(ownFactsOf));
  const hierarchies = levels.map(({ hierarchy }) => hierarchy);
  return { ...region, filters: [...region.filters, { origin: 'subselect', hierarchies, tuples }] };

  function ownFactsOf(member: Member | undefined): Member {
    return open.source.unrestrictedMembers.dataMember(member!);
  }
}
