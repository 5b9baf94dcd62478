import type {
  Candidates,
  Coexistence,
  Hierarchy,
  Level,
  Member,
  MemberList,
  MemberOrder,
  MemberSource,
  RosterPart,
  Selection,
} from '@cubewright/calc/internal';
import type { CellValue, LevelProperty } from '@cubewright/udf-sdk';
import type { SqlSession } from '../sql/sql-session.ts';
import { SharedRows } from './coexistence.ts';
import type { Coordinates } from './coordinates.ts';
import { NO_MEMBERS, type Parent } from './level-members.ts';
import { MemberFinder } from './member-finder.ts';
import type { MemberLookup, MembersAt, ParentChildTree } from './member-lookup.ts';
import { CHEAP_SELECTION, MemberRequests } from './member-requests.ts';
import type { MemberStore, StoredHierarchy } from './member-store.ts';
import { membersAt } from './members-at.ts';
import type { Found } from './path-search.ts';
import type { SummarizedRows } from './summarized-rows.ts';

/** A larger level is not read only to be counted. */
const MOST_COUNTED = 50_000;

interface OpenHierarchy extends StoredHierarchy {
  readonly requests: MemberRequests;
  readonly finder: MemberFinder;
  /** The All member as a list, which stays the same array. */
  readonly allMembers: readonly Member[] | undefined;
}

export interface StatementMembersOptions {
  readonly store: MemberStore;
  readonly sql: SqlSession;
  readonly isCaseSensitive: boolean;
  readonly widenLoads: boolean;
  readonly summarized?: SummarizedRows | undefined;
}

/** One statement's view of a member store, below any role. It notes what it cannot answer, and loads that on request. */
export class StatementMembers implements MemberSource, MemberLookup {
  /** By slot. */
  private readonly opened: (OpenHierarchy | undefined)[] = [];
  private readonly inquired: Set<string>;
  private readonly searched = new Map<string, Candidates>();
  private readonly notedSearches: (() => Promise<unknown>)[] = [];
  private readonly notedRows = new Map<string, SharedRows>();
  private readonly sized = new Set<Level>();
  /** The selections that have been read up to a limit, to learn whether they are large. */
  private readonly gauged = new Set<string>();

  constructor(private readonly options: StatementMembersOptions) {
    this.inquired = options.store.inquiryRecord();
  }

  async load(): Promise<void> {
    const searches = this.notedSearches.splice(0).map((start) => start());
    const rows = Array.from(this.notedRows.values(), (each) => each.load(this.options.sql));
    this.notedRows.clear();
    await Promise.all([...searches, ...rows, ...this.opened.flatMap((hierarchy) => hierarchy?.requests.start() ?? [])]);
  }

  canSee(): boolean {
    return true;
  }

  substituteDefault(hidden: Member): Member {
    return hidden;
  }

  roots(hierarchy: Hierarchy): readonly Member[] | undefined {
    const { allMembers, members, requests } = this.open(hierarchy);
    return allMembers ?? members.children(undefined, requests.noteDescendants);
  }

  parent(member: Member): Member | null {
    let { parent } = member;
    while (parent?.isHidden) parent = parent.parent;
    return parent ?? null;
  }

  children(member: Member): readonly Member[] | undefined {
    const { members, requests } = this.open(member.hierarchy);
    return members.children(member, requests.noteDescendants);
  }

  levelMembers(level: Level, under?: Member): readonly Member[] | undefined {
    const { allMembers, members, requests } = this.open(level.hierarchy);
    if (level.isAll) return under === undefined || under.isAll ? allMembers : NO_MEMBERS;
    const found = members.descendants(members.of(level), under ?? members.top);
    if (found === undefined) requests.noteDescendants(members.of(level), under ?? members.top);
    return found;
  }

  hasLevelMembers(level: Level, under?: Member): boolean {
    const { members } = this.open(level.hierarchy);
    return level.isAll || members.knows(members.of(level), under ?? members.top);
  }

  roster(level: Level, under: Member | undefined, order: MemberOrder): RosterPart | undefined {
    const { columns } = this.open(level.hierarchy).members.of(level);
    if (columns === undefined || (order === 'children' && !columns.isInChildOrder)) return undefined;
    if (under !== undefined && under.level.depth >= level.depth) return undefined;
    return { roster: columns, positions: columns.positionsUnder(under) };
  }

  estimateSize(level: Level): number | undefined {
    if (level.isAll) return 1;
    const { members, requests } = this.open(level.hierarchy);
    const stored = members.of(level);
    if (stored.source.approxRowCount !== undefined) return stored.source.approxRowCount;
    if (this.hasLevelMembers(level)) return stored.columns?.size ?? this.levelMembers(level)!.length;

    // A hint reads a small level, and for a large one counts the rows of its tables.
    if (!stored.largeUnder.has(members.top) && !this.sized.has(level)) {
      this.sized.add(level);
      requests.hintDescendants(stored, members.top);
      return undefined;
    }
    const isHuge = Number.isFinite(stored.sizeBound) && stored.sizeBound > MOST_COUNTED;
    return isHuge ? stored.sizeBound : this.levelMembers(level)?.length;
  }

  census(level: Level): MemberList | undefined {
    const { members, requests } = this.open(level.hierarchy);
    const stored = members.of(level);
    requests.offerCensus(stored);
    return stored.census ?? undefined;
  }

  hasMany(level: Level, under: Member | undefined): boolean | undefined {
    if (level.isAll || !level.hierarchy.isRegular) return false;
    const { members, requests } = this.open(level.hierarchy);
    const stored = members.of(level);
    const top = under ?? members.top;
    const known = members.sizeUnder(stored, top);
    if (known !== undefined) return known > CHEAP_SELECTION;
    if (stored.manyUnder.has(top)) return true;
    if (top === members.top && requests.rowKeyedSize(stored) > CHEAP_SELECTION) return true;

    // A load that has left no trace has failed.
    const key = `${level.id} ${top?.level.id} ${top?.id}`;
    if (this.gauged.has(key)) return false;
    this.notedSearches.push(async () => {
      await requests.gauge(stored, top);
      this.gauged.add(key);
    });
    return undefined;
  }

  namedNearly(level: Level, under: Member | undefined, text: string): readonly Member[] | undefined {
    const { members, loader } = this.open(level.hierarchy);
    return this.searchOnce(`near ${level.id} ${under?.level.id} ${under?.id} ${text}`, async () => ({
      members: await loader.namedNearly(this.options.sql, members.of(level), under ?? members.top, text),
      isComplete: true,
    }))?.members;
  }

  findByPath(start: Hierarchy | Level | Member, names: readonly string[]): Found {
    if (start.kind === 'member') return this.open(start.hierarchy).finder.under(start, names);
    if (names.length === 0) return null;
    if (start.kind === 'level') return this.open(start.hierarchy).finder.fromLevel(start, names);
    return this.open(start).finder.fromTop(names);
  }

  namesakesOf(member: Member): readonly Member[] {
    if (member.nature !== 'stored') return NO_MEMBERS;
    const { members } = this.open(member.hierarchy);
    // Keys differ among siblings, so only names from another column repeat.
    if (!members.source.levels.some(({ name }) => name !== undefined)) return NO_MEMBERS;
    const alike = members.of(member.level).byName.find(member.name.toLowerCase());
    return alike.filter((other) => other !== member && !other.isHidden && other.mondrianName === member.mondrianName);
  }

  findByKey(level: Level, parts: readonly string[]): Found {
    if (level.isAll || parts.length === 0) return null;
    const { members, finder } = this.open(level.hierarchy);
    return finder.byKey(members.of(level), parts);
  }

  search(level: Level, text: string, limit: number): Candidates | undefined {
    const { members, loader } = this.open(level.hierarchy);
    const stored = members.of(level);
    if (stored.isReadWhole) {
      const all = this.levelMembers(level);
      return all && { members: all, isComplete: true };
    }
    return this.searchOnce(`${level.id} ${limit} ${text}`, () => loader.search(this.options.sql, stored, text, limit));
  }

  coexistence(levels: readonly Level[]): Coexistence | null | undefined {
    const rows = new SharedRows(levels, this.options.store);
    const test = rows.test();
    if (test === undefined) this.notedRows.set(rows.key, rows);
    return test;
  }

  property(member: Member, property: LevelProperty): CellValue | undefined {
    const index = member.level.properties.indexOf(property);
    if (index < 0 || !(member.nature === 'stored' || member.nature === 'data')) return null;
    const { members, requests } = this.open(member.hierarchy);
    const level = members.of(member.level);
    const value = level.propertyValues[index]![member.id];
    if (value === undefined) requests.noteProperty(level, index, member);
    return value;
  }

  dataMember(member: Member): Member {
    return member.nature === 'stored' && member.level.isParentChild ? this.options.store.dataMember(member) : member;
  }

  coordinates(level: Level): Coordinates {
    return this.options.store.coordinates(level);
  }

  sizeOf(level: Level): number | undefined {
    return this.options.store.sizeOf(level);
  }

  familySize(level: Level, parent: Member): number | undefined {
    return this.options.store.familySize(level, parent);
  }

  membersAt(selection: Selection, coordinates: ArrayLike<number>): MembersAt | undefined {
    const { members, requests } = this.open(selection.level.hierarchy);
    const level = members.of(selection.level);
    if (this.unknownParts(selection).length > 0) {
      if (level.isReadWhole) {
        requests.noteDescendants(level, members.top);
        return undefined;
      }
      let isMissing = false;
      for (let index = 0; index < coordinates.length; index++) {
        if (level.fetched.has(coordinates[index]!)) continue;
        requests.noteCoordinate(level, coordinates[index]!);
        isMissing = true;
      }
      if (isMissing && selection.within !== undefined) requests.noteSifting(level, coordinates.length);
      if (isMissing) return undefined;
    }
    return membersAt(level, selection.within, coordinates);
  }

  expect(selection: Selection): void {
    const { members, requests } = this.open(selection.level.hierarchy);
    for (const under of this.unknownParts(selection)) requests.hintDescendants(members.of(selection.level), under);
  }

  mayBeChildless(hierarchy: Hierarchy): boolean {
    const { star, needsAllTables } = this.open(hierarchy).members.source;
    return star.tables.length > 1 && !(needsAllTables && this.options.store.settings.filterChildlessSnowflakeMembers);
  }

  expectFacts(level: Level, count: number): void {
    const { members, requests } = this.open(level.hierarchy);
    requests.expectFacts(members.of(level), count);
  }

  tree(level: Level): ParentChildTree | undefined {
    return this.levelMembers(level) && this.open(level.hierarchy).members.of(level).tree;
  }

  async loadTree(level: Level): Promise<ParentChildTree> {
    await this.loadLevel(level);
    return this.open(level.hierarchy).members.of(level).tree!;
  }

  async loadLevel(level: Level): Promise<readonly Member[]> {
    const { members, loader } = this.open(level.hierarchy);
    const stored = members.of(level);
    if (!stored.isWhole) await loader.descendants(this.options.sql, stored, [members.top]);
    return stored.all!;
  }

  /** Notes a search unless it has been made. */
  private searchOnce(key: string, search: () => Promise<Candidates>): Candidates | undefined {
    if (!this.searched.has(key)) this.notedSearches.push(async () => this.searched.set(key, await search()));
    return this.searched.get(key);
  }

  /** The ancestors under which a selection is not in memory. */
  private unknownParts({ level, within }: Selection): Parent[] {
    if (this.hasLevelMembers(level)) return [];
    if (within === undefined) return [level.hierarchy.allMember];
    return within.filter((under) => under.level !== level && !this.hasLevelMembers(level, under));
  }

  private open(hierarchy: Hierarchy): OpenHierarchy {
    let opened = this.opened[hierarchy.slot];
    if (opened === undefined) {
      const { store, sql, isCaseSensitive, widenLoads, summarized } = this.options;
      const stored = store.of(hierarchy);
      stored.usedAt = performance.now();
      const { members, loader, usedAt } = stored;
      const { columnarLevels } = store.settings;
      const options = {
        members,
        loader,
        sql,
        isCaseSensitive,
        widenLoads,
        columnarLevels,
        summarized,
        inquired: this.inquired,
      };
      const requests = new MemberRequests(options);
      const allMembers = hierarchy.allMember && [hierarchy.allMember];
      opened = { members, loader, usedAt, requests, finder: new MemberFinder(options, requests), allMembers };
      this.opened[hierarchy.slot] = opened;
    }
    return opened;
  }
}
