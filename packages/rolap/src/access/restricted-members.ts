import {
  type Coexistence,
  compareChildren,
  compareSiblings,
  type Dimension,
  type Hierarchy,
  type Level,
  type Member,
  type MemberOrder,
  type MemberSource,
  type RosterPart,
} from '@cubewright/calc/internal';
import type { CellValue, LevelProperty } from '@cubewright/udf-sdk';
import type { CubeAccess } from './cube-access.ts';
import type { HierarchyAccess } from './hierarchy-access.ts';

type Found = Member | null | undefined;

const NONE: readonly Member[] = [];

/** The members of a source that a role may see. */
export class RestrictedMembers implements MemberSource {
  private readonly kept = new WeakMap<readonly Member[], readonly Member[]>();
  private readonly keptPositions = new WeakMap<Int32Array, Int32Array>();
  private readonly levels = new Map<Member | undefined, Map<Level, readonly Member[]>>();
  private readonly named = new Map<Member, readonly Member[] | undefined>();
  private readonly rootsBelow = new Map<Member | Hierarchy, readonly Member[]>();

  constructor(
    private readonly inner: MemberSource,
    private readonly access: CubeAccess,
  ) {}

  canSee(element: Dimension | Hierarchy | Level | Member): boolean {
    return this.access.canSee(element);
  }

  /**
   * The only root, or the nearest member above all the roots, or else the first of them. It is All where there is no
   * root, and where there are several whose totals are `full`: Mondrian then leaves the facts unfiltered.
   */
  substituteDefault({ hierarchy }: Member): Member | undefined {
    const roots = this.roots(hierarchy);
    if (roots === undefined) return undefined;
    const access = this.access.of(hierarchy);
    const isFull = typeof access !== 'string' && access.policy === 'full';
    if (isFull && roots.length > 1 && hierarchy.allMember) return hierarchy.allMember;

    let common = roots[0];
    while (common !== undefined && !roots.every((root) => common!.contains(root))) common = common.parent;
    return common ?? roots[0] ?? hierarchy.allMember ?? hierarchy.nullMember;
  }

  roots(hierarchy: Hierarchy): readonly Member[] | undefined {
    const access = this.access.of(hierarchy);
    if (typeof access === 'string') return access === 'all' ? this.inner.roots(hierarchy) : NONE;
    return this.highestVisible(hierarchy, access);
  }

  parent(member: Member): Member | null {
    const parent = this.inner.parent(member);
    return parent !== null && this.canSee(parent) ? parent : null;
  }

  children(member: Member): readonly Member[] | undefined {
    const access = this.access.of(member);
    if (typeof access === 'string') return access === 'all' ? this.inner.children(member) : NONE;
    if (!access.shows(member)) return access.isAboveRoots(member) ? this.highestVisible(member, access) : NONE;

    const { level } = member;
    const reachesBelow = member.hierarchy.levels.slice(level.depth + 1).some((below) => access.reaches(below));
    return reachesBelow || level.isParentChild ? this.keep(this.candidates(member, access), access) : NONE;
  }

  levelMembers(level: Level, under?: Member): readonly Member[] | undefined {
    if (this.hides(level)) return NONE;
    const access = this.access.of(level.hierarchy);
    if (typeof access === 'string') return this.inner.levelMembers(level, under);

    const known = this.levels.get(under) ?? new Map<Level, readonly Member[]>();
    this.levels.set(under, known);
    if (!known.has(level)) {
      const parts = branches(level, under, access).map((top) =>
        top?.level === level && top !== under ? [top] : this.inner.levelMembers(level, top),
      );
      if (!parts.every((part) => part !== undefined)) return undefined;
      known.set(
        level,
        parts.flat().filter((member) => access.shows(member)),
      );
    }
    return known.get(level);
  }

  hasLevelMembers(level: Level, under?: Member): boolean {
    if (this.hides(level)) return true;
    const access = this.access.of(level.hierarchy);
    if (typeof access === 'string') return this.inner.hasLevelMembers(level, under);
    const isLoaded = (top: Member | undefined): boolean =>
      (top?.level === level && top !== under) || this.inner.hasLevelMembers(level, top);
    return this.levels.get(under)?.has(level) === true || branches(level, under, access).every(isLoaded);
  }

  roster(level: Level, under: Member | undefined, order: MemberOrder): RosterPart | undefined {
    const part = this.hides(level) ? undefined : this.inner.roster?.(level, under, order);
    const access = this.access.of(level.hierarchy);
    if (part === undefined || typeof access === 'string') return part;
    if (order === 'children' && !access.shows(under!)) return undefined;
    // A few members that grants name are quicker to list than to find among all.
    if (branches(level, under, access).every((top) => top?.level === level)) return undefined;

    const { roster, positions } = part;
    const kept = this.keptPositions.get(positions) ?? roster.where(positions, (member) => access.shows(member));
    this.keptPositions.set(positions, kept);
    return { roster, positions: kept };
  }

  hasMany(level: Level, under: Member | undefined): boolean | undefined {
    if (this.hides(level) || this.inner.hasMany === undefined) return false;
    const access = this.access.of(level.hierarchy);
    if (typeof access !== 'string') {
      const top = under ?? level.hierarchy.allMember;
      if ((under !== undefined && !access.shows(under)) || access.namedBelow(top) !== undefined) return false;
    }
    return this.inner.hasMany(level, under);
  }

  namedNearly(level: Level, under: Member | undefined, text: string): readonly Member[] | undefined {
    return this.inner.namedNearly!(level, under, text)?.filter((member) => this.canSee(member));
  }

  lists(level: Level): boolean {
    const access = this.access.of(level.hierarchy);
    return typeof access === 'string' || level.depth <= access.listedDepth;
  }

  isUneven(hierarchy: Hierarchy): boolean {
    const access = this.access.of(hierarchy);
    return typeof access !== 'string' && access.isUneven;
  }

  findByPath(start: Hierarchy | Level | Member, names: readonly string[]): Found {
    const found = this.inner.findByPath(start, names);
    if (!found || this.canSee(found)) return found;
    const isAlike = (other: Member): boolean => agree(found, other, names.length, ({ name }) => name.toLowerCase());
    if (start.kind === 'level') return this.namesakeIn(this.levelMembers(found.level), isAlike);
    const parent = this.inner.parent(found);
    return this.namesakeIn(parent === null ? this.roots(found.hierarchy) : this.children(parent), isAlike);
  }

  namesakesOf(member: Member): readonly Member[] {
    return this.inner.namesakesOf?.(member).filter((other) => this.canSee(other)) ?? NONE;
  }

  findByKey(level: Level, parts: readonly string[]): Found {
    const found = this.inner.findByKey(level, parts);
    if (!found || this.canSee(found)) return found;
    if (level.uniqueMembers) return null;
    // A key of several columns is written whole, so it names no other member.
    if (level.hierarchy.levels.some(({ keyWidth }) => keyWidth > 1)) return null;
    const keyOf = ({ key }: Member): unknown => key?.valueOf();
    return this.namesakeIn(this.levelMembers(level), (other) => agree(found, other, parts.length, keyOf));
  }

  coexistence(levels: readonly Level[]): Coexistence | null | undefined {
    return this.inner.coexistence ? this.inner.coexistence(levels) : null;
  }

  property(member: Member, property: LevelProperty): CellValue | undefined {
    return this.canSee(member) ? this.inner.property(member, property) : null;
  }

  dataMember(member: Member): Member {
    return this.inner.dataMember(member);
  }

  private hides(level: Level): boolean {
    const access = this.access.of(level.hierarchy);
    return typeof access === 'string' ? access === 'none' : !access.reaches(level);
  }

  /** A name finds the first member that can be seen, as if those before it did not exist. */
  private namesakeIn(members: readonly Member[] | undefined, isAlike: (member: Member) => boolean): Found {
    return members && (members.find(isAlike) ?? null);
  }

  /** The children of a member, or only those that grants name: a tenant has no need to read the other tenants. */
  private candidates(parent: Member, access: HierarchyAccess): readonly Member[] | undefined {
    if (parent.hierarchy.isRegular && !this.named.has(parent)) {
      this.named.set(parent, access.namedBelow(parent)?.sort(compareChildren));
    }
    return this.named.get(parent) ?? this.inner.children(parent);
  }

  private keep(members: readonly Member[] | undefined, access: HierarchyAccess): readonly Member[] | undefined {
    if (members === undefined) return undefined;
    let kept = this.kept.get(members);
    if (kept === undefined) {
      kept = members.filter((member) => access.shows(member));
      this.kept.set(members, kept);
    }
    return kept;
  }

  /** The first visible members on each way down from a hierarchy's top, or from a member above the top level. */
  private highestVisible(from: Member | Hierarchy, access: HierarchyAccess): readonly Member[] | undefined {
    const known = this.rootsBelow.get(from);
    if (known !== undefined) return known;

    const members = from.kind === 'member' ? this.candidates(from, access) : this.inner.roots(from);
    const parts = members?.map((member) => {
      if (access.shows(member)) return [member];
      return access.isAboveRoots(member) ? this.highestVisible(member, access) : NONE;
    });
    if (parts === undefined || !parts.every((part) => part !== undefined)) return undefined;
    const roots = parts.flat();
    this.rootsBelow.set(from, roots);
    return roots;
  }
}

/** The members, in natural order, under which all of a level that is granted lies. Undefined stands for the top. */
function branches(level: Level, under: Member | undefined, access: HierarchyAccess): (Member | undefined)[] {
  const { allMember, isRegular } = level.hierarchy;
  const top = under ?? allMember;
  const named = isRegular && (top === undefined || top.level.depth < level.depth) ? access.namedBelow(top) : undefined;
  return named?.sort(compareSiblings).flatMap((member) => branches(level, member, access)) ?? [under];
}

/** Whether two members, and their ancestors, are alike in the last `length` steps of their paths. */
function agree(
  a: Member | undefined,
  b: Member | undefined,
  length: number,
  trait: (member: Member) => unknown,
): boolean {
  if (length === 0 || a === b) return true;
  return a !== undefined && b !== undefined && trait(a) === trait(b) && agree(a.parent, b.parent, length - 1, trait);
}
