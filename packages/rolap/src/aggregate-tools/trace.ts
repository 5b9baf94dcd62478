import { type Demand, demandOf } from '../aggregates/routing/demand.ts';
import type { PlainCube } from '../cubes/plain-cube.ts';
import type { QueryOptions } from '../request/query-options.ts';
import type { Settings } from '../settings/settings.ts';
import type { MeasureBinding } from '../star/binding.ts';
import type { Workshop } from './workshop.ts';

/** A query of a log, with what it was asked under. */
export interface LoggedQuery extends Pick<QueryOptions, 'role' | 'parameters'> {
  readonly mdx: string;
}

export interface CubeDemand {
  readonly cube: PlainCube;
  readonly demand: Demand;
  /** Those of the cube that a table can hold. */
  readonly measures: readonly MeasureBinding[];
}

/** With these each grain has a statement of its own, as it has when each is best read from another table. */
export const TRACE_SETTINGS: Partial<Settings> = {
  useAggregates: true,
  readAggregates: false,
  mergeGrains: false,
  mergeFilters: false,
  groupingSets: false,
  rollUpFromCache: false,
  queryTimeout: 0,
};

/** Runs a query with empty caches, and tells what it asked of the facts. Which cells it reads may depend on the data. */
export async function trace({ mdx, role, parameters }: LoggedQuery, workshop: Workshop): Promise<CubeDemand[]> {
  const { engine, aggregates, sql, survey } = workshop;
  const demands: Omit<CubeDemand, 'measures'>[] = [];
  aggregates.onGrouping = (grouping): void => {
    const cube = aggregates.cubes.find(({ facts }) => facts[0].star === grouping.star)!;
    demands.push({ cube, demand: demandOf(grouping) });
  };
  await engine.cache.flush();
  await engine.query(mdx, { role, parameters, signal: sql.signal });
  return Promise.all(demands.map(async (each) => ({ ...each, measures: await survey.workingMeasures(each.cube) })));
}
