import type { Verdicts } from '../../cells/planning/assumptions.ts';
import { type Need, requestFor } from '../../cells/planning/need.ts';
import type { Planner } from '../../cells/planning/planner.ts';
import type { SegmentRequest } from '../../cells/planning/segment-request.ts';
import { Layout } from '../../cells/region/layout.ts';
import { rollUp } from '../../cells/rollup/roll-up.ts';
import { Segment } from '../../cells/segments/segment.ts';
import { factStatement } from '../../cells/sql/fact-statement.ts';
import type { Trees } from '../../cells/sql/member-conditions.ts';
import { readBlocks } from '../../cells/sql/read-blocks.ts';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import { paced } from '../../sql/pacing.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { Summary } from '../summary.ts';
import type { Router } from './router.ts';

export interface RoutingOptions {
  readonly router: Router;
  readonly planner: Planner;
  readonly store: { readonly space: CoordinateSpace; readonly verdicts: Verdicts };
  readonly trees: Trees;
  readonly sql: SqlSession;
}

/** Requests that share a statement need one table that has all their levels, so those of different tables stay apart. */
export function groupByTable(
  requests: readonly SegmentRequest[],
  { router, planner, store, trees }: RoutingOptions,
): SegmentRequest[][] {
  const groups = new Map<Summary | undefined, SegmentRequest[]>();
  for (const request of requests) {
    const { star } = request.layout.facts;
    const hasChoice = requests.length > 1 && router.summariesOf(star).length > 0;
    const table = hasChoice
      ? router.likelyTable(star, factStatement(planner.plan([request])[0]!, store.space, trees).select)
      : undefined;
    const group = groups.get(table);
    if (group) group.push(request);
    else groups.set(table, [request]);
  }
  return [...groups.values()];
}

/**
 * The cells of whole subtrees, from a table that is grouped by the ancestors in a closure table. Its rows are those cells
 * already, so they are planned as if the ancestor were the level's key, and nothing is folded up the tree.
 */
export async function segmentByClosure(need: Need, options: RoutingOptions): Promise<Segment | undefined> {
  const { router, planner, store, trees, sql } = options;
  const layout = layoutByAncestors(need.layout, router.summariesOf(need.layout.facts.star));
  if (layout === undefined) return undefined;

  const request = requestFor({ ...need, layout }, { verdicts: store.verdicts, trees, sieve: undefined });
  const query = planner.plan([request])[0]!;
  const { scan, assumptions } = query.serves[0]!;
  const statement = factStatement(query, store.space, trees);
  const result = await router.queryAggregate(scan.facts.star, statement.select, sql);
  if (result === undefined || !(await store.verdicts.hold(assumptions, sql))) return undefined;

  const block = (await paced(readBlocks(query, statement, result, store.space))).get(scan)!;
  const { ranges, rows, cells } = await paced(rollUp(block, request, store.space, trees));
  return new Segment(need.layout, ranges, rows, cells);
}

function layoutByAncestors({ facts, axes, filters }: Layout, summaries: readonly Summary[]): Layout | undefined {
  const levels = [...facts.levels];
  const subtrees = axes.filter(({ isSubtree }) => isSubtree).map(({ level }) => level);
  for (const level of subtrees) {
    const binding = levels[level.id]!;
    const key = binding.closureAncestor;
    const isFiltered = filters.some((filter) => filter.levels.includes(level));
    if (!key || isFiltered || binding.path.length > 1 || !summaries.some(({ keys }) => keys.has(key))) return undefined;
    levels[level.id] = { ...binding, key, constraining: [key], path: [key] };
  }
  if (subtrees.length === 0) return undefined;

  const flat = axes.map(({ level }) => ({ level, isSubtree: false }));
  return new Layout({ ...facts, levels }, flat, filters);
}
