import type { Member } from '@cubewright/calc/internal';
import type { LevelType } from '@cubewright/udf-sdk';
import type { CellSettings } from '../settings/cell-settings.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { HierarchyMembers, OnMissing } from './hierarchy-members.ts';
import { hasCase, type Inquiry, inquiryShape } from './inquiry.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import type { MemberLoader } from './member-loader.ts';
import { findInquired } from './path-search.ts';
import type { SummarizedRows } from './summarized-rows.ts';

/** Asking for at least this share of a level, by parent or by key, reads all of it. */
const WHOLE_LEVEL_SHARE = 1 / 4;
/** After this many loads of one level, a statement's further loads reach ever wider, so that passes stay few. */
const NARROW_ROUNDS = 2;
/** Up to this many names are always searched for, however small their level. */
const MANY_INQUIRIES = 1000;
/** The most names that are searched for in any case. More are found by reading the level. */
const MOST_LOOSE_INQUIRIES = 100;
/** Up to this many members, reading a selection whole costs less than a second round trip for some of it. */
export const CHEAP_SELECTION = 4000;
/** The largest level that is read on a guess that the facts will name most of it. */
const LARGEST_GUESS = 250_000;
/** Reading a member is worth it once it saves looking at this many facts. */
const SIFTS_PER_MEMBER = 8;
/** A time dimension over a table larger than this is no calendar. */
const LARGEST_CALENDAR = 100_000;
const PERIODS: readonly LevelType[] = ['years', 'halfYears', 'quarters', 'months', 'weeks'];

/** What one pass found missing on one level. */
class LevelRequests {
  readonly ancestors = new Set<Parent>();
  readonly hintedAncestors = new Set<Parent>();
  readonly coordinates = new Set<number>();
  readonly inquiries = new Map<string, Inquiry>();
  readonly propertyIndexes = new Set<number>();
  readonly propertyOwners = new Set<Member>();
  /** Whether a census would do in place of the whole level, where that is only hinted at. */
  takesCensus = false;
  expectedFacts = 0;
  siftedFacts = 0;
}

export interface MemberRequestsOptions {
  readonly members: HierarchyMembers;
  readonly loader: MemberLoader;
  readonly sql: SqlSession;
  /** The keys of the inquiries that have been made. */
  readonly inquired: Set<string>;
  readonly isCaseSensitive: boolean;
  readonly widenLoads: boolean;
  readonly columnarLevels: CellSettings['columnarLevels'];
  /** Absent unless aggregate tables are in use. */
  readonly summarized?: SummarizedRows | undefined;
}

/** What one statement has found missing of one hierarchy, and how that is turned into few, concurrent loads. */
export class MemberRequests {
  private pending = new Map<LevelMembers, LevelRequests>();
  private readonly descendantRounds = new Map<LevelMembers, number>();
  private readonly propertyRounds = new Map<LevelMembers, number>();
  private readonly triedSummaries = new Map<LevelMembers, Promise<void>>();
  private hasTriedPeriods = false;

  constructor(private readonly options: MemberRequestsOptions) {}

  readonly noteDescendants: OnMissing = (level, under) => {
    this.at(level).ancestors.add(level.isReadWhole ? this.options.members.top : under);
  };

  hintDescendants(level: LevelMembers, under: Parent): void {
    if (level.isReadWhole) this.noteDescendants(level, under);
    else if (!level.largeUnder.has(under)) this.at(level).hintedAncestors.add(under);
  }

  expectFacts(level: LevelMembers, count: number): void {
    const requests = this.pending.get(level);
    if (requests !== undefined) requests.expectedFacts = Math.max(requests.expectedFacts, count);
  }

  offerCensus(level: LevelMembers): void {
    const { source, isNested, census } = level;
    const isKnownByKey = source.isRowKey && !isNested && level.level.hierarchy.isRegular && !level.level.isSigned;
    if (isKnownByKey && census !== null && this.options.columnarLevels) this.at(level).takesCensus = true;
  }

  noteCoordinate(level: LevelMembers, coordinate: number): void {
    this.at(level).coordinates.add(coordinate);
  }

  /** Sifting the same facts for one parent's members after another's soon costs more than reading the whole level. */
  noteSifting(level: LevelMembers, factCount: number): void {
    const requests = this.at(level);
    requests.siftedFacts += factCount;
    const worth = requests.siftedFacts / SIFTS_PER_MEMBER;
    if (worth < (this.tableRows() ?? Number.POSITIVE_INFINITY)) return;
    this.hintDescendants(level, this.options.members.top);
    this.expectFacts(level, worth);
  }

  noteInquiry(key: string, inquiry: Inquiry): void {
    this.at(inquiry.level).inquiries.set(key, inquiry);
  }

  noteProperty(level: LevelMembers, index: number, member: Member): void {
    const { propertyIndexes, propertyOwners } = this.at(level);
    propertyIndexes.add(index);
    propertyOwners.add(member);
  }

  /** Starts the loads for all that was noted. */
  start(): Promise<unknown>[] {
    const tries = [...this.pending.keys()].flatMap((level) => this.trySummaries(level) ?? []);
    return tries.length === 0 ? this.startOwn() : [Promise.all(tries).then(() => Promise.all(this.startOwn()))];
  }

  /** Reads the members of a level under one ancestor, or else records that they are many. */
  async gauge(level: LevelMembers, under: Parent): Promise<void> {
    const { loader, sql } = this.options;
    await this.trySummaries(level);
    if (!level.isWhole) await loader.descendantsIfCheap(sql, level, [under], CHEAP_SELECTION);
  }

  /** To find even one member of a level in the fact table is to go through all the facts, so an aggregate comes first. */
  private trySummaries(level: LevelMembers): Promise<void> | undefined {
    const { members, loader, sql, summarized } = this.options;
    if (summarized === undefined || members.source.homeFacts === undefined || level.isWhole) return undefined;
    if (!this.triedSummaries.has(level)) this.triedSummaries.set(level, loader.fromSummaries(sql, level, summarized));
    return this.triedSummaries.get(level);
  }

  /** Reads the hierarchy's own tables. */
  private startOwn(): Promise<void>[] {
    const { members, loader, sql } = this.options;
    const loads = this.startPeriods();
    const pending = [...this.pending].sort(([a], [b]) => b.index - a.index);
    this.pending = new Map();

    // A load also yields the levels above its own, so the deepest go first and may spare the others.
    const covered = new Set<Parent>();
    for (const [level, requests] of pending) {
      if (requests.propertyOwners.size > 0) loads.push(this.loadProperties(level, requests));
      if (level.isWhole) continue;
      const ancestors = outermost(this.widen(level, requests), covered);
      for (const ancestor of ancestors) covered.add(ancestor);
      loads.push(...byLevel(ancestors).map((group) => loader.descendants(sql, level, group)));
      if (covered.has(members.top)) continue;

      const hinted = outermost(requests.hintedAncestors, covered);
      loads.push(...byLevel(hinted).flatMap((group) => this.loadHinted(level, group, requests)));
      if (requests.coordinates.size > 0) loads.push(loader.byKey(sql, level, [...requests.coordinates]));
      const shapes = groupBy(requests.inquiries, ([, inquiry]) => inquiryShape(inquiry));
      loads.push(...shapes.map((inquiries) => this.loadInquiries(new Map(inquiries))));
    }
    return loads;
  }

  /**
   * A calendar's periods are few, and a query that names one usually goes on to others: a range, a year to date. So the
   * first need for any reads them all. What that leaves unmet is noted again in the next pass.
   */
  private startPeriods(): Promise<void>[] {
    const { members, loader, sql, widenLoads } = this.options;
    if (!widenLoads || this.hasTriedPeriods || members.hierarchy.dimension.type !== 'time') return [];
    const periods = members.levels.findLast(({ level, isReadWhole }) => PERIODS.includes(level.type) && !isReadWhole);
    if (periods === undefined || periods.isWhole || periods.largeUnder.has(members.top)) return [];
    if ((this.tableRows() ?? 0) > LARGEST_CALENDAR) return [];
    const served = [...this.pending].filter(
      ([level, each]) => level.index <= periods.index && each.propertyOwners.size === 0,
    );
    if (served.length === 0) return [];

    this.hasTriedPeriods = true;
    for (const [level] of served) this.pending.delete(level);
    return [loader.descendantsIfCheap(sql, periods, [members.top], CHEAP_SELECTION)];
  }

  private loadHinted(
    level: LevelMembers,
    ancestors: readonly Parent[],
    { expectedFacts, takesCensus }: LevelRequests,
  ): Promise<void>[] {
    const { members, loader, sql } = this.options;
    const size = ancestors[0] === members.top ? this.rowKeyedSize(level) : 0;
    const isLarge = size > CHEAP_SELECTION ? expectedFacts >= size : this.options.columnarLevels === 'always';
    if (takesCensus && isLarge && ancestors[0] === members.top) {
      level.sizeBound = size || level.sizeBound;
      return level.census ? [] : [loader.census(sql, level, 2 * Math.max(size, CHEAP_SELECTION))];
    }
    if (size <= CHEAP_SELECTION) return [loader.descendantsIfCheap(sql, level, ancestors, CHEAP_SELECTION)];
    level.sizeBound = size;
    // The size is an estimate, and the table may have grown.
    return expectedFacts >= size && size <= LARGEST_GUESS
      ? [loader.descendantsIfCheap(sql, level, ancestors, 2 * size)]
      : [];
  }

  /** About how many members a level has that has one for each row of its table; else 0. */
  rowKeyedSize(level: LevelMembers): number {
    return level.source.isRowKey ? (this.tableRows() ?? 0) : 0;
  }

  private tableRows(): number | undefined {
    return this.options.sql.rowsOf(this.options.members.source.star.root.relation);
  }

  private at(level: LevelMembers): LevelRequests {
    let requests = this.pending.get(level);
    if (requests === undefined) {
      requests = new LevelRequests();
      this.pending.set(level, requests);
    }
    return requests;
  }

  private widen(level: LevelMembers, { ancestors, coordinates, inquiries }: LevelRequests): ReadonlySet<Parent> {
    const { members } = this.options;
    const whole = new Set([members.top]);
    if (ancestors.has(members.top) || coordinates.size >= level.sizeBound * WHOLE_LEVEL_SHARE) return whole;
    if (inquiries.size > MANY_INQUIRIES && inquiries.size >= (this.tableRows() ?? Infinity) * WHOLE_LEVEL_SHARE)
      return whole;
    if (ancestors.size === 0) return ancestors;

    const isMostOfItsLevel = (group: readonly Parent[]): boolean =>
      group.length > Math.max(3, (members.of(group[0]!.level).size ?? Number.POSITIVE_INFINITY) / 2);
    if (byLevel([...ancestors]).some(isMostOfItsLevel)) return whole;

    let widened = ancestors;
    for (let round = countRound(this.descendantRounds, level); round > NARROW_ROUNDS; round--) {
      widened = new Set([...widened].map((ancestor) => ancestor?.parent ?? members.top));
    }
    return widened;
  }

  private loadProperties(level: LevelMembers, { propertyIndexes, propertyOwners }: LevelRequests): Promise<void> {
    const { loader, sql } = this.options;
    const isRepeated = countRound(this.propertyRounds, level) > NARROW_ROUNDS;
    const isWhole = level.isWhole && (isRepeated || propertyOwners.size >= level.size! * WHOLE_LEVEL_SHARE);
    const owners = isWhole ? undefined : [...(isRepeated ? level.members : propertyOwners)];
    return loader.properties(sql, level, [...propertyIndexes], owners);
  }

  /** Most names are written as they are stored, so only those that are not found so are sought in any case. */
  private async loadInquiries(inquiries: ReadonlyMap<string, Inquiry>): Promise<void> {
    const { members, loader, sql, inquired, isCaseSensitive } = this.options;
    await loader.inquire(sql, [...inquiries.values()], true);

    const mayDifferInCase = (inquiry: Inquiry): boolean =>
      inquiry.by === 'name' && inquiry.texts.some(hasCase) && findInquired(members, inquiry, true) === null;
    const missed = isCaseSensitive ? [] : [...inquiries.values()].filter(mayDifferInCase);
    if (missed.length > MOST_LOOSE_INQUIRIES) {
      await loader.descendants(sql, missed[0]!.level, [...new Set(missed.map(({ under }) => under ?? members.top))]);
    } else if (missed.length > 0) {
      await loader.inquire(sql, missed, false);
    }
    for (const key of inquiries.keys()) inquired.add(key);
  }
}

function countRound(rounds: Map<LevelMembers, number>, level: LevelMembers): number {
  const round = (rounds.get(level) ?? 0) + 1;
  rounds.set(level, round);
  return round;
}

/** The ancestors that lie under no other of them, and neither at nor under one that is covered. */
function outermost(ancestors: ReadonlySet<Parent>, covered: ReadonlySet<Parent>): Parent[] {
  const isWithin = (member: Parent): boolean =>
    ancestors.has(member) || covered.has(member) || (member !== undefined && isWithin(member.parent));
  return [...ancestors].filter((member) => !covered.has(member) && (member === undefined || !isWithin(member.parent)));
}

function byLevel(ancestors: readonly Parent[]): Parent[][] {
  return groupBy(ancestors, (ancestor) => ancestor?.level);
}

function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}
