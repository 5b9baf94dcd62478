import type {
  CalcSettings,
  CellReader,
  CellSource,
  FactFilter,
  Grain,
  Hierarchy,
  Level,
  Measure,
  Rest,
} from '@cubewright/calc/internal';
import type { MemberLookup } from '../members/member-lookup.ts';
import type { CacheSettings } from '../settings/cache-settings.ts';
import type { CellSettings } from '../settings/cell-settings.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { FactBinding, MeasureBinding } from '../star/binding.ts';
import { CellStore } from './cell-store.ts';
import { throughClosures } from './closures.ts';
import type { FactSource, SharedRows } from './fact-source.ts';
import { Loader } from './loader.ts';
import { Estimator, hasManyFacts } from './planning/estimate.ts';
import type { Need } from './planning/need.ts';
import { isAdditive, isDistinctCount, isMadeInMemory, kinOf } from './planning/parts.ts';
import { scanFor } from './planning/scan.ts';
import { SegmentRequest } from './planning/segment-request.ts';
import { Widener } from './planning/widen.ts';
import { StatementRankings } from './ranking/statement-rankings.ts';
import { AnchoredReader, anchorIn } from './reading/anchors.ts';
import { Misses } from './reading/misses.ts';
import { LatestFacts } from './reading/segment-facts.ts';
import { SegmentReader } from './reading/segment-reader.ts';
import { DefaultsOnlyReader, EMPTY_READER, ParentChildReader } from './reading/special-readers.ts';
import { type Filter, filterOf, isBelowGrain, joinedTuples, joins } from './region/filter.ts';
import { Layout } from './region/layout.ts';
import { RepeatedKeys } from './repeated-keys.ts';
import { Rests } from './rests.ts';
import type { Segment } from './segments/segment.ts';
import { Shelves } from './segments/shelf.ts';

export interface StatementCellsOptions {
  readonly store: CellStore;
  readonly members: MemberLookup;
  readonly sql: SqlSession;
  readonly source: FactSource;
  readonly shared?: SharedRows | undefined;
  /** Hears of a hierarchy whose join is known to have counted facts more than once. */
  readonly onRepeatedKey: (hierarchy: Hierarchy) => void;
  readonly settings: CellSettings & CacheSettings & Pick<CalcSettings, 'ignoreMeasureForNonJoiningDimension'>;
}

type StarFilter = Filter | 'every fact' | 'no fact';

/** The cells of a cube for one statement: it reads what is loaded, notes what is not, and loads that. */
export class StatementCells implements CellSource {
  private readonly seen = new Shelves();
  private readonly expected = new Set<MeasureBinding>();
  /** By layout, and by the kin of the measures: those that are not additive are dear, and load only where they are read. */
  private readonly misses = new Map<string, Misses>();
  private readonly filters = new Map<FactBinding, WeakMap<FactFilter, StarFilter>>();
  private readonly rankings = new Map<CellStore, StatementRankings>();
  private readonly latestFacts: LatestFacts;
  private readonly widener: Widener;
  private readonly repeatedKeys: RepeatedKeys;
  private readonly rests: Rests;
  /** For the facts whose cells must not outlive the statement. */
  private privateStore: CellStore | undefined;

  constructor(private readonly options: StatementCellsOptions) {
    this.latestFacts = new LatestFacts(options.members);
    this.widener = new Widener(options.store.space);
    this.rests = new Rests(options);
    this.repeatedKeys = new RepeatedKeys(options.onRepeatedKey);
  }

  expectMeasures(measures: readonly Measure[]): void {
    if (!this.options.settings.batchMeasures) return;
    const bindings = measures.map(({ index }) => this.options.store.binding.measures[index]!);
    for (const binding of bindings.filter(isAdditive)) this.expected.add(binding);
  }

  reader(grain: Grain): CellReader {
    const measure = this.options.store.binding.measures[grain.measure.index]!;
    const filters: Filter[] = [];
    for (const given of grain.filters) {
      const filter = this.starFilter(given, measure.facts, grain);
      if (filter === 'no fact') return EMPTY_READER;
      if (filter !== 'every fact') filters.push(filter);
    }

    const levels = grain.levels.filter((level) => !level.isAll && level.hierarchy.slot !== 0);
    const joined = levels.filter((level) => joins(measure.facts, level));
    if (joined.length === levels.length && measure.signedLevels.length === 0)
      return this.joinedReader(measure, joined, filters);

    if (levels.some((level) => isBelowGrain(measure.facts, level))) return EMPTY_READER;
    const anchors = measure.signedLevels.flatMap(({ hierarchy }) => anchorIn(hierarchy, grain) ?? []);
    const own = this.joinedReader(
      measure,
      [...joined, ...anchors.map(({ level }) => level)].sort((a, b) => a.hierarchy.slot - b.hierarchy.slot),
      filters,
    );
    const reader = anchors.length === 0 ? own : new AnchoredReader(anchors, own);
    const ignoresUnrelated =
      this.options.settings.ignoreMeasureForNonJoiningDimension && grain.measure.definition.ignoresUnrelatedDimensions;
    if (joined.length === levels.length || ignoresUnrelated) return reader;

    const unrelated = levels.filter((level) => !joined.includes(level)).map((level) => level.hierarchy);
    if (unrelated.some((hierarchy) => hierarchy.hasAll)) return EMPTY_READER;
    return new DefaultsOnlyReader(
      unrelated.map(({ slot }) => grain.defaults[slot]!),
      reader,
    );
  }

  takesRest(rest: Rest): boolean | undefined {
    return this.rests.takes(rest);
  }

  /** Loads the cells that were found missing. */
  async load(): Promise<void> {
    const needsByStore = new Map<CellStore, Need[]>();
    for (const [key, misses] of this.misses) {
      if (misses.measures.size === 0) continue;
      const store = this.storeOf(misses.layout.facts);
      const need = this.needOf(key, misses);
      this.foretellMembers(need);
      if (!needsByStore.get(store)?.push(need)) needsByStore.set(store, [need]);
    }
    const onSegment = this.seen.add.bind(this.seen);
    await Promise.all([
      ...Array.from(needsByStore, ([store, needs]) => {
        const shared = store === this.privateStore ? undefined : this.options.shared;
        return new Loader({ ...this.options, store, shared, onSegment }).load(needs);
      }),
      ...Array.from(this.rankings.values(), (rankings) => rankings.load()),
      this.rests.load(),
    ]);
    this.repeatedKeys.report();
  }

  /** A large level is worth reading beside the facts only if they will name much of it. */
  private foretellMembers(need: Need): void {
    const { store, members, sql } = this.options;
    const { layout, ranges } = need;
    const sources = layout.axes.map(({ level }, axis) => ({ level, range: ranges[axis]! }));
    const scan = scanFor(new SegmentRequest({ ...need, sources, filters: layout.filters }));
    const facts = new Estimator(store.space, sql).factsIn(scan) ?? 0;
    for (const { level, range } of sources) if (range.isWhole) members.expectFacts(level, facts);
  }

  private rankingsOf(store: CellStore): StatementRankings {
    if (!this.rankings.has(store)) {
      const onSegment = this.seen.add.bind(this.seen);
      const extrasOf = (measure: MeasureBinding): MeasureBinding[] => this.extrasOf(measure.facts, [measure]);
      this.rankings.set(store, new StatementRankings({ ...this.options, store, onSegment, extrasOf }));
    }
    return this.rankings.get(store)!;
  }

  private extrasOf(facts: FactBinding, measures: readonly MeasureBinding[]): MeasureBinding[] {
    return [...this.expected].filter((extra) => extra.facts === facts && !measures.includes(extra));
  }

  private readonly onHit = (segment: Segment): void => {
    this.seen.add(segment);
    this.options.sql.observer?.count('hits');
  };

  private needOf(key: string, misses: Misses): Need {
    const { layout } = misses;
    const { measures, ranges } = misses.take();
    // Under the filters of a distinct count's Aggregate, no other measure is likely to be read.
    const isAlone = measures.some(isMadeInMemory) || (layout.filters.length > 0 && !measures.every(isAdditive));
    return {
      layout,
      ranges: this.options.settings.widenLoads ? this.widener.widen(key, ranges) : ranges,
      measures,
      extras: isAlone ? [] : this.extrasOf(layout.facts, measures),
    };
  }

  private joinedReader(measure: MeasureBinding, levels: readonly Level[], filters: readonly Filter[]): CellReader {
    const store = this.storeOf(measure.facts);
    this.repeatedKeys.note(measure.facts, levels, store.verdicts);
    for (const filter of filters) this.repeatedKeys.note(measure.facts, filter.levels, store.verdicts);
    const readerOf = (subtrees: readonly Level[]): CellReader => {
      const axes = levels.map((level) => ({ level, isSubtree: subtrees.includes(level) }));
      const plain = new Layout(measure.facts, axes, filters);
      const layout = subtrees.length > 0 && this.usesClosures(measure) ? (throughClosures(plain) ?? plain) : plain;
      const key = `${kinOf(measure)}|${layout.key}`;
      if (!this.misses.has(key)) this.misses.set(key, new Misses(layout));
      const { seen, options, onHit } = this;
      return new SegmentReader({
        measure,
        misses: this.misses.get(key)!,
        seen,
        cache: store.cache,
        places: store.places,
        latestFacts: this.latestFacts,
        rankings: () => this.rankingsOf(store),
        members: options.members,
        onHit,
      });
    };
    const trees = levels.filter((level) => level.isParentChild);
    return trees.length === 0 ? readerOf([]) : new ParentChildReader(trees, readerOf);
  }

  /** Every other aggregate of a subtree follows from one row for each member. */
  private usesClosures(measure: MeasureBinding): boolean {
    const { settings, sql } = this.options;
    if (!isDistinctCount(measure) || !settings.closureTables) return false;
    return settings.closureTables === 'always' || hasManyFacts(measure.facts, sql);
  }

  private starFilter(filter: FactFilter, facts: FactBinding, grain: Grain): StarFilter {
    const known = this.filters.get(facts) ?? new WeakMap<FactFilter, StarFilter>();
    this.filters.set(facts, known);
    if (!known.has(filter)) {
      const tuples = joinedTuples(
        filter.tuples,
        facts,
        grain.defaults,
        grain.measure.definition.ignoresUnrelatedDimensions === true,
      );
      known.set(filter, tuples.length === 0 ? 'no fact' : (filterOf(facts, tuples) ?? 'every fact'));
    }
    return known.get(filter)!;
  }

  private storeOf({ isCached }: FactBinding): CellStore {
    const { store } = this.options;
    if (isCached && this.options.settings.cacheCells) return store;
    this.privateStore ??= new CellStore(store.binding, store.space);
    return this.privateStore;
  }
}
