// The way from needs to segments. Each need becomes a request, which is served by a block in the cache, by a flight that
// some statement has started, or by a new flight; its segment is then rolled up from that block. So if Revenue by month
// is cached or on its way, Revenue by quarter sends no SQL. docs/architecture.md follows one query through it.

import type { Level } from '@cubewright/calc/internal';
import type { CacheUse } from '../hooks/observer.ts';
import type { MemberLookup } from '../members/member-lookup.ts';
import type { CellSettings } from '../settings/cell-settings.ts';
import { paced, Turns } from '../sql/pacing.ts';
import { SharedLoad } from '../sql/shared-load.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { CellStore, Flight } from './cell-store.ts';
import { summarizedSubtrees } from './closures.ts';
import { endPeriods } from './end-periods.ts';
import type { FactSource, SharedRows, Summaries } from './fact-source.ts';
import { isStatementError } from './planning/assumptions.ts';
import { deferJoins } from './planning/deferral.ts';
import { Estimator, hasManyFacts } from './planning/estimate.ts';
import { chooseSieves, type Need, requestFor } from './planning/need.ts';
import { type FactQuery, firstServing, Planner, type Serving } from './planning/planner.ts';
import type { Scan } from './planning/scan.ts';
import type { SegmentRequest } from './planning/segment-request.ts';
import type { Block } from './rollup/block.ts';
import { loadDetails } from './rollup/details.ts';
import { rollUp } from './rollup/roll-up.ts';
import type { Segment } from './segments/segment.ts';
import { factStatement } from './sql/fact-statement.ts';
import type { Trees } from './sql/member-conditions.ts';
import { readBlocks } from './sql/read-blocks.ts';

/** Rolling up this many rows takes long enough for other queries to notice. */
const LARGE_BLOCK = 50_000;

export interface LoaderOptions {
  readonly store: CellStore;
  readonly members: MemberLookup;
  readonly sql: SqlSession;
  readonly shared: SharedRows | undefined;
  readonly settings: CellSettings;
  readonly source: FactSource;
  /** Hears of each segment that is made for the statement. */
  readonly onSegment: (segment: Segment) => void;
}

/** A need, and how it is to be met. */
interface Task {
  readonly need: Need;
  readonly serving: Serving;
  readonly origin: keyof CacheUse;
  readonly block: () => Promise<Block> | Block;
}

/** Meets one statement's needs from cached blocks, from statements in flight, and with statements of its own. */
export class Loader {
  private readonly estimator: Estimator;
  private readonly planner: Planner;
  private readonly turns = new Turns();

  constructor(private readonly options: LoaderOptions) {
    this.estimator = new Estimator(options.store.space, options.sql);
    this.planner = new Planner(options.settings, this.estimator, options.store.verdicts);
  }

  /**
   * With `isAlone`, nothing is loaded but what is needed, and no statement is shared. That is how a need is tried
   * again when its statement fails, as it may have for a measure or a table that the need can do without.
   */
  async load(needs: readonly Need[], isAlone = false): Promise<void> {
    if (needs.length === 0) return;
    const expanded = needs.flatMap(levelsToExpand);
    // Without an await, the fact statements are sent before any for members.
    const trees: Trees = expanded.length === 0 ? new Map() : await this.loadTrees(expanded);
    const { summaries } = this.options.source;
    const unmet = summaries ? await this.meetFromSummaries(needs, summaries, trees) : needs;
    const mayNarrow = !isAlone && unmet.some(({ measures }) => measures[0]!.overTime !== undefined);
    const narrowed = mayNarrow ? await Promise.all(unmet.map((need) => this.narrow(need, trees))) : unmet;
    const tasks = this.assign(narrowed, trees, isAlone);
    const outcomes = await Promise.all(tasks.map((task) => this.run(task, isAlone)));

    const needsThat = (outcome: string): Need[] =>
      tasks.flatMap(({ need }, i) => (outcomes[i] === outcome ? need : []));
    await Promise.all([this.load(needsThat('assumed wrongly'), isAlone), this.load(needsThat('failed'), true)]);
  }

  /** Gives the needs that no aggregate table meets outright. */
  private async meetFromSummaries(needs: readonly Need[], summaries: Summaries, trees: Trees): Promise<Need[]> {
    const { store, sql, onSegment } = this.options;
    await summaries.prepare(
      needs.map(({ layout }) => layout.facts.star),
      sql,
    );
    const reading = { summaries, planner: this.planner, store, trees, sql };
    const segments = await Promise.all(needs.map((need) => summarizedSubtrees(need, reading)));
    for (const segment of segments.filter((each) => each !== undefined)) {
      store.cache.addSegment(segment);
      onSegment(segment);
      sql.observer?.count('loaded');
    }
    return needs.filter((_, index) => segments[index] === undefined);
  }

  /** Leaves out the periods that are no cell's last or first, where their rows would cost more than finding them. */
  private async narrow(need: Need, trees: Trees): Promise<Need> {
    const { store, settings, sql, source } = this.options;
    const { facts } = need.layout;
    if (!settings.rankInDatabase || need.narrowing || need.measures[0]!.overTime === undefined) return need;
    const request = requestFor(need, { verdicts: store.verdicts, trees, sieve: undefined });
    const scan = this.planner.plan([request])[0]!.serves[0]!.scan;
    const isDear = hasManyFacts(facts, sql) && this.estimator.mayGiveManyRows(scan);
    const hasOtherWay = source.summaries?.hasAny(facts.star) || this.reuse(need, request, true) !== undefined;
    if (hasOtherWay || !(isDear || settings.rankInDatabase === 'always')) return need;
    return { ...need, narrowing: await endPeriods(request, scan, { ...this.options, trees }) };
  }

  /** Requests that share a statement need one table that has all their levels, so those of different tables stay apart. */
  private batches(requests: readonly SegmentRequest[], trees: Trees): (readonly SegmentRequest[])[] {
    const { source, store } = this.options;
    const { summaries } = source;
    if (summaries === undefined || requests.length <= 1) return [requests];

    const byTable = new Map<string | undefined, SegmentRequest[]>();
    for (const request of requests) {
      const table = summaries.hasAny(request.layout.facts.star)
        ? summaries.likelyTable(factStatement(this.planner.plan([request])[0]!, store.space, trees).grouping)
        : undefined;
      if (!byTable.get(table)?.push(request)) byTable.set(table, [request]);
    }
    return [...byTable.values()];
  }

  private assign(needs: readonly Need[], trees: Trees, isAlone: boolean): Task[] {
    const tasks: Task[] = [];
    const unserved = new Map<SegmentRequest, Need>();
    const { settings, store } = this.options;
    const sieves =
      settings.mergeFilters && !isAlone
        ? chooseSieves(needs, (facts) => hasManyFacts(facts, this.options.sql))
        : undefined;
    for (const need of needs) {
      const bare = requestFor(need, { verdicts: store.verdicts, trees, sieve: sieves?.get(need) });
      const full = isAlone ? bare : bare.withMeasures([...need.measures, ...need.extras]);
      const task = this.reuse(need, full, isAlone) ?? this.reuse(need, bare, isAlone);
      if (task === undefined) unserved.set(full, need);
      else tasks.push(task);
    }
    const batches = isAlone
      ? Array.from(unserved.keys(), (request) => [request])
      : this.batches([...unserved.keys()], trees);
    for (const query of batches.flatMap((batch) => this.planner.plan(batch))) {
      const flight = this.start(deferJoins(query, this.estimator, !isAlone && settings.preAggregate), trees);
      for (const serving of query.serves) tasks.push(this.awaiting(flight, unserved.get(serving.request)!, serving));
    }
    return tasks;
  }

  private reuse(need: Need, request: SegmentRequest, isAlone: boolean): Task | undefined {
    const { cache, flights, verdicts } = this.options.store;
    const blocks = this.options.settings.rollUpFromCache ? cache.blocksOf(request.factsKey) : [];
    for (const block of blocks.toSorted((a, b) => a.size - b.size)) {
      const serving = firstServing([block.scan], request, verdicts);
      if (serving !== undefined) return { need, serving, origin: 'rolledUp', block: () => block };
    }
    for (const flight of isAlone ? [] : flights) {
      const serving = flight.load.isLive ? firstServing(flight.scans, request, verdicts) : undefined;
      if (serving !== undefined) return { ...this.awaiting(flight, need, serving), origin: 'shared' };
    }
    return undefined;
  }

  private awaiting({ load }: Flight, need: Need, serving: Serving): Task {
    return {
      need,
      serving,
      origin: 'loaded',
      block: async () => (await load.join(this.options.sql)).get(serving.scan)!,
    };
  }

  private start(query: FactQuery, trees: Trees): Flight {
    const { cache, flights, space } = this.options.store;
    const statement = factStatement(query, space, trees);
    const fetch = async (sql: SqlSession): Promise<Map<Scan, Block>> => {
      const { source, shared } = this.options;
      try {
        const result = await (shared?.(sql.filtered(statement.select), () => source.read(statement, sql)) ??
          source.read(statement, sql));
        const blocks = await paced(readBlocks(query, statement, result, space));
        for (const block of blocks.values()) cache.addBlock(block);
        return blocks;
      } finally {
        flights.delete(flight);
      }
    };
    const flight: Flight = { scans: query.scans.flat(), load: new SharedLoad(this.options.sql, fetch) };
    flights.add(flight);
    return flight;
  }

  private async run(task: Task, isAlone: boolean): Promise<'done' | 'assumed wrongly' | 'failed'> {
    const { store, sql, onSegment } = this.options;
    const { request, assumptions } = task.serving;
    const subtrees = request.layout.axes.flatMap(({ level, isSubtree }) => (isSubtree ? level : []));
    try {
      const [block, holds, trees, details] = await Promise.all([
        task.block(),
        store.verdicts.hold(assumptions, sql),
        this.loadTrees(subtrees),
        loadDetails(request.details, this.options.members),
      ]);
      if (!holds) return 'assumed wrongly';
      block.usedAt = performance.now();
      if (block.size >= LARGE_BLOCK) await this.turns.next();
      const segment = await paced(rollUp(block, request, store.space, trees, details));
      store.cache.addSegment(segment);
      onSegment(segment);
      sql.observer?.count(task.origin);
      return 'done';
    } catch (error) {
      if (isAlone || !isStatementError(error)) throw error;
      return 'failed';
    }
  }

  private async loadTrees(levels: readonly Level[]): Promise<Trees> {
    const loads = [...new Set(levels)].map(
      async (level) => [level, await this.options.members.loadTree(level)] as const,
    );
    return new Map(await Promise.all(loads));
  }
}

/** The parent-child levels whose trees tell which facts to read. */
function levelsToExpand({ layout, ranges }: Need): Level[] {
  const bounded = layout.axes.flatMap(({ level, isSubtree }, axis) =>
    isSubtree && !ranges[axis]!.isWhole ? level : [],
  );
  return [...bounded, ...layout.filters.flatMap((filter) => filter.levels.filter((level) => level.isParentChild))];
}
