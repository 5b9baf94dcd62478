import type { Level, Member } from '@cubewright/calc/internal';
import { atOnce, paced } from '../../sql/pacing.ts';
import type { MeasureBinding } from '../../star/binding.ts';
import type { LoaderOptions } from '../loader.ts';
import { isStatementError } from '../planning/assumptions.ts';
import { Estimator } from '../planning/estimate.ts';
import { requestFor } from '../planning/need.ts';
import { isMadeInMemory, partsOf } from '../planning/parts.ts';
import { Planner } from '../planning/planner.ts';
import { scanFor } from '../planning/scan.ts';
import { SegmentRequest } from '../planning/segment-request.ts';
import { selectionRange } from '../reading/selection-range.ts';
import type { Layout } from '../region/layout.ts';
import { Range } from '../region/range.ts';
import { rollUp } from '../rollup/roll-up.ts';
import { factStatement } from '../sql/fact-statement.ts';
import type { Trees } from '../sql/member-conditions.ts';
import { readBlocks } from '../sql/read-blocks.ts';
import { Ranking } from './ranking.ts';

/** A smaller level is read whole, which also serves the next query on it. */
const MIN_MEMBERS = 5000;
/** Rows beyond the count leave room for ties, and for keys that have no member. */
const SPARE_ROWS = 100;
const MAX_ROWS = 10_000;
const GROWTH = 8;
/** More rankings than this, as under a Generate, are cheaper to take from one load of all their cells. */
const MAX_PER_STATEMENT = 4;
const NO_TREES: Trees = new Map();

export interface RankingOptions extends Omit<LoaderOptions, 'shared'> {
  /** The measures to read beside the one that is ranked by. */
  readonly extrasOf: (measure: MeasureBinding) => MeasureBinding[];
}

interface Wanted {
  readonly request: SegmentRequest;
  readonly level: Level;
  readonly limit: number;
}

/** Has the database find the best members of a large level, so that neither the level nor its cells are read. */
export class StatementRankings {
  /** Null for one that cannot be had. */
  private readonly known = new Map<string, Ranking | null>();
  private readonly wanted = new Map<string, Wanted>();
  private readonly asked = new Set<string>();
  private readonly answers = new Map<string, readonly Member[]>();
  private readonly estimator: Estimator;

  constructor(private readonly options: RankingOptions) {
    this.estimator = new Estimator(options.store.space, options.sql);
  }

  /** As `CellReader.best`. The cells of the members that it gives are in the statement's segments. */
  best(
    measure: MeasureBinding,
    layout: Layout,
    context: readonly Member[],
    count: number,
  ): readonly Member[] | null | undefined {
    const { store, members, settings, sql } = this.options;
    const axis = layout.slots.findIndex((slot) => context[slot]!.isStandIn);
    if (!settings.rankInDatabase || axis < 0 || !canRank(measure, layout) || this.isOverrun) return null;

    const selection = context[layout.slots[axis]!]!.detail!.selection!;
    const ranges = layout.slots.map((slot, i) =>
      i === axis ? selectionRange(context[slot]!) : Range.of([context[slot]!]),
    );
    if (ranges[axis]!.isEmpty) return null;
    const need = { layout, ranges, measures: [measure, ...this.options.extrasOf(measure)], extras: [] };
    const request = requestFor(need, { verdicts: store.verdicts, trees: NO_TREES, sieve: undefined });
    const size = this.estimator.membersIn(scanFor(request), selection.level);
    if (settings.rankInDatabase !== 'always' && size < Math.max(MIN_MEMBERS, GROWTH * count)) return null;

    const key = [measure.measure.index, layout.key, ...ranges.map((range) => range.key)].join('|');
    const question = `${key}|${selection.within?.map(({ id }) => id)}|${count}`;
    if (this.answers.has(question)) return this.answers.get(question);
    this.asked.add(key);
    if (this.isOverrun) return null;
    if (!this.known.has(key) && store.rankings.has(key)) {
      this.known.set(key, store.rankings.get(key)!);
      sql.observer?.count('hits');
    }

    const ranking = this.known.get(key);
    if (ranking === null) return null;
    if (ranking !== undefined) ranking.block.usedAt = performance.now();
    const found = ranking === undefined ? 'too few' : ranking.membersIn(selection, count, members);
    if (found === undefined) return undefined;
    if (found !== 'too few') {
      this.answers.set(question, found);
      this.addCells(ranking!, axis, found);
      return found;
    }
    const spare = settings.rankInDatabase === 'always' ? 1 : SPARE_ROWS;
    const limit = Math.max(count + spare, GROWTH * (ranking?.limit ?? 0), this.wanted.get(key)?.limit ?? 0);
    if (limit > MAX_ROWS) return null;
    this.wanted.set(key, { request, level: selection.level, limit });
    return undefined;
  }

  async load(): Promise<void> {
    const wanted = this.isOverrun ? [] : [...this.wanted];
    this.wanted.clear();
    const { rankings } = this.options.store;
    await Promise.all(
      wanted.map(async ([key, each]) => {
        const ranking = await this.fetch(each);
        this.known.set(key, ranking);
        if (ranking !== null) rankings.set(key, ranking);
      }),
    );
  }

  private get isOverrun(): boolean {
    return this.asked.size > MAX_PER_STATEMENT;
  }

  private addCells({ request, block }: Ranking, axis: number, best: readonly Member[]): void {
    if (best.length === 0) return;
    const range = Range.of(best);
    const { ranges, sources } = request.options;
    const own = { ranges: ranges.with(axis, range), sources: sources.with(axis, { ...sources[axis]!, range }) };
    const { store, onSegment } = this.options;
    onSegment(atOnce(rollUp(block, new SegmentRequest({ ...request.options, ...own }), store.space, NO_TREES)));
  }

  private async fetch({ request, level, limit }: Wanted): Promise<Ranking | null> {
    const { store, settings, sql, members, source } = this.options;
    const query = new Planner(settings, this.estimator, store.verdicts).plan([request])[0]!;
    const statement = factStatement(query, store.space, NO_TREES);
    await source.summaries?.prepare([request.layout.facts.star], sql);
    // All the cells of an aggregate table may well be quicker to read than the best of the facts.
    if (source.summaries?.likelyTable(statement.grouping) !== undefined) return null;
    const part = partsOf(request.options.measures[0]!, false)[0]!.key;
    const { expression } = statement.select.columns[statement.variants[0]!.parts.get(part)!]!;
    try {
      const [result, holds] = await Promise.all([
        sql.query({ ...statement.select, orderBy: [{ expression, direction: 'desc' }], limit }, 'cells'),
        store.verdicts.hold(query.serves[0]!.assumptions, sql),
      ]);
      const [block] = (await paced(readBlocks(query, statement, result, store.space))).values();
      const ranking = new Ranking(request, block!, level, part, limit);
      if (!holds || !ranking.isSound(members)) return null;
      sql.observer?.count('loaded');
      return ranking;
    } catch (error) {
      // The plain load that follows tells whether the query needs what failed.
      if (isStatementError(error)) return null;
      throw error;
    }
  }
}

function canRank(measure: MeasureBinding, { axes, filters }: Layout): boolean {
  const levels = [...axes.map(({ level }) => level), ...filters.flatMap((filter) => filter.levels)];
  const isOneNumber = measure.measure.rule.value === 'part' && measure.measure.definition.dataType !== 'string';
  return isOneNumber && !isMadeInMemory(measure) && !levels.some((level) => level.isParentChild);
}
