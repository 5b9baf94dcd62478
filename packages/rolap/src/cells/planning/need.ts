import type { FactBinding, MeasureBinding } from '../../star/binding.ts';
import { isBridged } from '../../star/star.ts';
import { type Filter, hasRest } from '../region/filter.ts';
import { Layout } from '../region/layout.ts';
import { Range } from '../region/range.ts';
import { ownersUnder } from '../rollup/subtrees.ts';
import type { Trees } from '../sql/member-conditions.ts';
import { nesting, type Verdicts } from './assumptions.ts';
import { isAdditive, isDistinctCount } from './parts.ts';
import { SegmentRequest } from './segment-request.ts';

/** From this many filters on, rolling up one scan beats aggregating under each filter in SQL. */
const MIN_SIEVES = 3;
/** Distinct values are brought into memory only where counting them in SQL would take several statements. */
const MIN_DISTINCT_SIEVES = 64;

/** Cells that a statement found missing. */
export interface Need {
  readonly layout: Layout;
  readonly ranges: readonly Range[];
  readonly measures: readonly MeasureBinding[];
  /** Measures to load with them, if that goes well. */
  readonly extras: readonly MeasureBinding[];
  /** Leaves out facts that go into none of its cells. */
  readonly narrowing?: Filter | undefined;
}

export interface NeedOptions {
  readonly verdicts: Verdicts;
  readonly trees: Trees;
  /** A filter to apply in memory. */
  readonly sieve: Filter | undefined;
}

/** The request that meets a need. A range that might leave out facts of its own cells becomes the whole level. */
export function requestFor(need: Need, { verdicts, trees, sieve }: NeedOptions): SegmentRequest {
  const { layout, measures } = need;
  const ranges = layout.axes.map(({ level }, axis) => {
    const range = need.ranges[axis]!;
    const assumptions = range.levels.flatMap((top) => nesting(layout.facts, level, top));
    return range.canBound(level) && verdicts.mayHold(assumptions) ? range : Range.WHOLE;
  });
  const sources = layout.axes.map(({ level, isSubtree }, axis) => {
    const range = ranges[axis]!;
    const owners = isSubtree && !range.isWhole && ownersUnder(trees.get(level)!, range.members);
    return { level, range: owners ? Range.of(owners) : range };
  });
  if (sieve !== undefined) sources.push({ level: sieve.levels[0]!, range: Range.of(sieve.tuples.flat()) });
  return new SegmentRequest({
    layout,
    ranges,
    measures,
    sources,
    filters: layout.filters.filter((each) => each !== sieve).concat(need.narrowing ?? []),
  });
}

/**
 * Finds the needs that differ only in which members of one level a filter keeps, as those of a year-to-date count do.
 * One scan by that level serves them all, with each filter as a sieve on its rows.
 */
export function chooseSieves(needs: readonly Need[], hasManyFacts: (facts: FactBinding) => boolean): Map<Need, Filter> {
  const series = new Map<string, [Need, Filter][]>();
  for (const need of needs) {
    const { facts, axes, filters } = need.layout;
    const countsDistinct = need.measures.every(isDistinctCount);
    if (countsDistinct ? hasManyFacts(facts) : !need.measures.every(isAdditive)) continue;
    for (const filter of filters) {
      const [level, ...otherLevels] = filter.levels;
      const isOnAxis = axes.some((axis) => axis.level.hierarchy === level!.hierarchy);
      if (otherLevels.length > 0 || level!.isParentChild || isOnAxis || hasRest(filter)) continue;
      if (isBridged(facts.levels[level!.id]!.key)) continue;
      const others = filters.filter((each) => each !== filter);
      const key = `${countsDistinct}|${level!.id}|${new Layout(facts, axes, others).key}`;
      if (!series.get(key)?.push([need, filter])) series.set(key, [[need, filter]]);
    }
  }
  const pays = (alike: [Need, Filter][]): boolean =>
    alike.length >= (alike[0]![0].measures.every(isAdditive) ? MIN_SIEVES : MIN_DISTINCT_SIEVES);
  return new Map([...series.values()].filter(pays).flat());
}
