// A closure table pairs each member of a parent-child level with each of its ancestors. Joined to it, a sale by Ann also
// has the key of her manager, and of his. So a whole subtree is a cell like any other, and nothing is folded up the tree.

import { paced } from '../sql/pacing.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { CellStore } from './cell-store.ts';
import type { Summaries } from './fact-source.ts';
import { type Need, requestFor } from './planning/need.ts';
import { isMadeInMemory } from './planning/parts.ts';
import type { Planner } from './planning/planner.ts';
import { Layout } from './region/layout.ts';
import { rollUp } from './rollup/roll-up.ts';
import { Segment } from './segments/segment.ts';
import { factStatement } from './sql/fact-statement.ts';
import type { Trees } from './sql/member-conditions.ts';
import { readBlocks } from './sql/read-blocks.ts';

/** The same cells, keyed by ancestor. Undefined unless there are subtrees, and each has a closure table that can serve. */
export function throughClosures({ facts, axes, filters }: Layout): Layout | undefined {
  const closedLevels = axes.flatMap(({ level, isSubtree }) => (isSubtree ? level : []));
  if (closedLevels.length === 0) return undefined;

  const levels = [...facts.levels];
  for (const { id, hierarchy } of closedLevels) {
    const binding = facts.levels[id]!;
    const key = binding.closureAncestor;
    const isFiltered = filters.some((filter) => filter.levels.some((level) => level.hierarchy === hierarchy));
    if (key === undefined || binding.path.length > 1 || isFiltered) return undefined;
    levels[id] = { ...binding, key, constraining: [key], path: [key] };
  }
  const flat = axes.map(({ level }) => ({ level, isSubtree: false }));
  return new Layout({ ...facts, levels, closedLevels }, flat, filters);
}

export interface SummaryReading {
  readonly summaries: Summaries;
  readonly planner: Planner;
  readonly store: CellStore;
  readonly trees: Trees;
  readonly sql: SqlSession;
}

/** The cells of whole subtrees, if an aggregate table is grouped by their ancestors and so holds them already. */
export async function summarizedSubtrees(need: Need, reading: SummaryReading): Promise<Segment | undefined> {
  const { summaries, planner, store, trees, sql } = reading;
  const layout = throughClosures(need.layout);
  // Such a table has neither signs, periods nor values.
  if (layout === undefined || need.measures.some(isMadeInMemory)) return undefined;
  const { star, levels, closedLevels } = layout.facts;
  if (!closedLevels!.every(({ id }) => summaries.haveKey(star, levels[id]!.key))) return undefined;

  const request = requestFor({ ...need, layout }, { verdicts: store.verdicts, trees, sieve: undefined });
  const query = planner.plan([request])[0]!;
  const { scan, assumptions } = query.serves[0]!;
  const statement = factStatement(query, store.space, trees);
  const result = await summaries.tryRead(statement.grouping, sql);
  if (result === undefined || !(await store.verdicts.hold(assumptions, sql))) return undefined;

  const block = (await paced(readBlocks(query, statement, result, store.space))).get(scan)!;
  const { ranges, rows, cells } = await paced(rollUp(block, request, store.space, trees));
  return new Segment(need.layout, ranges, rows, cells);
}
