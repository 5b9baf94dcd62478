/**
 * A *stand-in* is a member that means "any member of this level, or of this part of it". While the months are not
 * loaded, the children of a quarter are one stand-in for a month of that quarter. Reading a cell at it notes the cells
 * of all three, so members and cells load in the same round trip.
 */

import type { Cube } from '../model/cube.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import { Member, type Selection } from '../model/member.ts';
import { compareSiblings } from '../model/natural-order.ts';
import type { CalcSettings } from '../settings.ts';
import type { DataSource, MemberSource } from '../source/data-source.ts';
import type { MemberOrder } from '../source/roster.ts';
import type { Unknowns } from '../source/unknowns.ts';
import { RosterList } from './roster-list.ts';
import { TupleList } from './tuple-list.ts';

const NONE: readonly Member[] = [];

/** What the subselects around a query keep. */
interface KeptMembers {
  restricts(hierarchy: Hierarchy): boolean;
  keeps(member: Member): boolean;
}

/** What the navigators of one statement share. */
interface World {
  readonly cube: Cube;
  readonly source: DataSource;
  readonly settings: CalcSettings;
  readonly unknowns: Unknowns;
  /** The one that leaves nothing out. */
  readonly navigator: Navigator;
  schemaMeasures(): readonly Member[];
}

/** Moves through the members that the role may see. Where they are not loaded it gives a stand-in for them. */
export class Navigator {
  private readonly source: MemberSource;
  private readonly lists = new WeakMap<readonly Member[] | Int32Array, TupleList>();
  private readonly generations = new WeakMap<readonly Member[], (readonly Member[])[]>();
  private readonly standIns = new Map<Member | undefined, Map<Level, Member>>();
  private visibleMeasures: readonly Member[] | undefined;

  private readonly keptArrays = new WeakMap<readonly Member[], readonly Member[]>();

  constructor(
    private readonly world: World,
    /** With it, only the members that it keeps are listed. */
    private readonly subcube?: KeptMembers,
  ) {
    this.source = world.source.members;
  }

  /** The navigator that leaves nothing out. Positions are counted in it, so that a filter does not move last year. */
  get whole(): Navigator {
    return this.world.navigator;
  }

  /** Whether it would list a member that the source gave. */
  keeps(member: Member): boolean {
    return this.subcube?.keeps(member) ?? true;
  }

  /** The null member at a root. */
  parent(member: Member): Member {
    const { nullMember } = member.hierarchy;
    switch (member.nature) {
      case 'stored':
        return this.source.parent(member) ?? nullMember;
      case 'data':
      case 'calculated': {
        const original = member.detail?.original;
        if (original !== undefined) return this.parent(original);
        return member.parent !== undefined && this.source.canSee(member.parent) ? member.parent : nullMember;
      }
      case 'stand-in':
        return this.parentOfStandIn(member);
      default:
        return nullMember;
    }
  }

  children(member: Member): readonly Member[] {
    const { nature, level } = member;
    if (nature === 'stand-in') {
      return level.below === undefined ? NONE : this.levelMembers(level.below, member);
    }
    if (nature === 'calculated' && member.detail?.original) return this.children(member.detail.original);
    const childLevel = level.isParentChild ? level : level.below;
    if ((nature !== 'stored' && nature !== 'all') || childLevel === undefined) return NONE;
    return this.kept(this.source.children(member)) ?? this.guess(childLevel, member);
  }

  roots(hierarchy: Hierarchy): readonly Member[] {
    if (hierarchy.slot === 0) return this.measures();
    return this.kept(this.source.roots(hierarchy)) ?? this.guess(hierarchy.levels[0]!);
  }

  /** The stored members of a level in natural order: all, or those that are or descend from `under`. */
  levelMembers(level: Level, under?: Member): readonly Member[] {
    if (isOnlyOfNullMember(level)) return NONE;
    if (level.hierarchy.slot === 0) return this.measures();
    const anchor = anchorOf(under);
    const members = this.kept(this.source.levelMembers(level, anchor));
    return members === undefined || under?.isStandIn ? this.guess(level, anchor) : members;
  }

  /** As `levelMembers`. The same question gives the same list, and with it the indexes that the list has built. */
  levelList(level: Level, under?: Member): TupleList {
    if (level.hierarchy.slot === 0) return this.listOf(this.levelMembers(level));
    const anchor = anchorOf(under);
    const ofRoster = under?.isStandIn ? undefined : this.rosterList(level, anchor, 'natural');
    return ofRoster ?? this.listOf(this.levelMembers(level, under), selectionOf(level, anchor));
  }

  /** As `levelList`, for a stored member whose children are all on `level`, in the order of `children`. */
  childList(level: Level, parent: Member): TupleList {
    return this.rosterList(level, parent, 'children') ?? this.listOf(this.children(parent), selectionOf(level, parent));
  }

  /** The list of an array that this navigator gave. */
  listOf(members: readonly Member[], selection?: Selection): TupleList {
    let list = this.lists.get(members);
    if (list === undefined) {
      list = new TupleList(members, 1, selection);
      this.lists.set(members, list);
    }
    return list;
  }

  /** Whether `levelMembers` would answer without a load. */
  hasLevelMembers(level: Level, under?: Member): boolean {
    if (level.hierarchy.slot === 0 || level.isAll || isOnlyOfNullMember(level)) return true;
    return this.source.hasLevelMembers(level, anchorOf(under));
  }

  /** The member `distance` places further along the level, across parents, or the null member. */
  lead(member: Member, distance: number): Member {
    if (this.subcube !== undefined) return this.whole.lead(member, distance);
    const { level, hierarchy } = member;
    if (distance === 0 || member.isNull) return member;
    if (member.isCalculated && member.detail?.original) return this.lead(member.detail.original, distance);
    if (member.isCalculated && !member.isMeasure) return hierarchy.nullMember;

    const members = member.isMeasure ? this.world.schemaMeasures() : this.levelMembers(level);
    if (member.isStandIn || members[0]?.isStandIn) {
      // A level of periods is small enough to load the cells of all its members on a guess.
      return hierarchy.dimension.type === 'time' ? this.standIn(level) : hierarchy.nullMember;
    }
    const peers = level.isParentChild ? this.atDepth(members, member.depth) : members;
    const index = this.indexIn(peers, member);
    const found = index < 0 || member.isUndated ? undefined : peers[index + distance];
    return found === undefined || found.isUndated ? hierarchy.nullMember : found;
  }

  /** One generation of the members of a parent-child level, from an array that this navigator gave. */
  atDepth(members: readonly Member[], depth: number): readonly Member[] {
    const byDepth = this.generations.get(members) ?? [];
    this.generations.set(members, byDepth);
    byDepth[depth] ??= members.filter((member) => member.depth === depth);
    return byDepth[depth];
  }

  /** Where a member is in an array that this navigator gave, or -1. */
  indexIn(members: readonly Member[], member: Member): number {
    return members[member.position] === member ? member.position : this.listOf(members).indexOf([member]);
  }

  /** Any one of the members of a level, or of those under a member. */
  standIn(level: Level, under?: Member): Member {
    const anchor = anchorOf(under);
    const byLevel = this.standIns.get(anchor) ?? new Map<Level, Member>();
    this.standIns.set(anchor, byLevel);
    const standIn = byLevel.get(level) ?? standInFor(selectionOf(level, anchor));
    byLevel.set(level, standIn);
    return standIn;
  }

  private rosterList(level: Level, under: Member | undefined, order: MemberOrder): TupleList | undefined {
    const part = level.isAll || isOnlyOfNullMember(level) ? undefined : this.source.roster?.(level, under, order);
    if (part === undefined) return undefined;
    let list = this.lists.get(part.positions);
    if (list === undefined) {
      const { roster, positions } = part;
      const isRestricted = this.subcube?.restricts(level.hierarchy);
      const kept = isRestricted ? roster.where(positions, (member) => this.keeps(member)) : positions;
      list = new RosterList({ roster, positions: kept }, selectionOf(level, anchorOf(under)));
      this.lists.set(positions, list);
    }
    return list;
  }

  private kept(members: readonly Member[] | undefined): readonly Member[] | undefined {
    if (members?.[0] === undefined || !this.subcube?.restricts(members[0].hierarchy)) return members;
    const kept = this.keptArrays.get(members) ?? members.filter((member) => this.keeps(member));
    this.keptArrays.set(members, kept);
    return kept;
  }

  private measures(): readonly Member[] {
    this.visibleMeasures ??= this.world.cube.measures
      .filter(({ definition, member }) => !definition.isUnlisted && this.source.canSee(member))
      .map(({ member }) => member)
      .sort(compareSiblings);
    return this.visibleMeasures;
  }

  private guess(level: Level, under?: Member): readonly Member[] {
    this.world.unknowns.meet();
    return this.world.settings.predictLoads && !level.isAll ? [this.standIn(level, under)] : NONE;
  }

  private parentOfStandIn(standIn: Member): Member {
    const { level, hierarchy } = standIn;
    const anchor = anchorOf(standIn);
    if (level.above === undefined) return hierarchy.nullMember;
    const known = level.above.isAll ? hierarchy.allMember : anchor;
    if (known?.level === level.above) return this.source.canSee(known) ? known : hierarchy.nullMember;
    return this.standIn(level.above, anchor?.level === level ? undefined : anchor);
  }
}

export function standInFor(selection: Selection): Member {
  const { level } = selection;
  return new Member({ nature: 'stand-in', level, name: '?', code: level.standInCode, detail: { selection } });
}

function isOnlyOfNullMember(level: Level): boolean {
  return level.hierarchy.levels[level.depth] !== level;
}

/** The stored member that bounds what lies under a member, if any does. */
function anchorOf(member: Member | undefined): Member | undefined {
  if (member === undefined || member.isAll) return undefined;
  if (!member.isStandIn) return member;
  const within = member.detail?.selection?.within;
  return within?.length === 1 ? within[0] : undefined;
}

function selectionOf(level: Level, under: Member | undefined): Selection {
  return under === undefined ? { level } : { level, within: [under] };
}
