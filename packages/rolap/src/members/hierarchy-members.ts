import type { Hierarchy, Level, Member } from '@cubewright/calc/internal';
import type { HierarchySource } from '../star/hierarchy-source.ts';
import { LevelMembers, NO_MEMBERS, type Parent } from './level-members.ts';
import { inChildOrder } from './sibling-order.ts';

/** Hears that the members of a level under some ancestor are needed, and not in memory. */
export type OnMissing = (level: LevelMembers, under: Parent) => void;

/** What is in memory of one hierarchy, and the lists of members that follow from it. Each list is made once. */
export class HierarchyMembers {
  readonly hierarchy: Hierarchy;
  /** From the top, without the All level. */
  readonly levels: LevelMembers[] = [];
  /** The parent of the first level's members. */
  readonly top: Parent;

  private readonly childLists = new Map<Parent, readonly Member[]>();
  /** By level. */
  private readonly descendantLists: readonly Map<Parent, readonly Member[]>[];

  constructor(readonly source: HierarchySource) {
    this.hierarchy = source.hierarchy;
    this.top = source.hierarchy.allMember;
    for (const level of source.levels) this.levels.push(new LevelMembers(level, this.levels.at(-1)));
    this.descendantLists = this.levels.map(() => new Map());
  }

  /** The members of any level but All. */
  of(level: Level): LevelMembers {
    return this.levels[this.hierarchy.hasAll ? level.depth - 1 : level.depth]!;
  }

  /** The level on which a parent's children are; none under a leaf. */
  levelUnder(parent: Parent): LevelMembers | undefined {
    if (parent === undefined || parent.isAll) return this.levels[0];
    if (parent.nature !== 'stored') return undefined;
    const own = this.of(parent.level);
    return own.tree ? own : this.levels[own.index + 1];
  }

  /** The children that MDX sees: those of a hidden child stand in its place. */
  children(parent: Parent, onMissing: OnMissing): readonly Member[] | undefined {
    const known = this.childLists.get(parent);
    if (known !== undefined) return known;
    const level = this.levelUnder(parent);
    if (level === undefined) return NO_MEMBERS;
    const family = level.family(parent);
    if (family === undefined) {
      onMissing(level, parent);
      return undefined;
    }

    let children = inChildOrder(family);
    if (level.level.isRagged) {
      const lists = children.map((child) => (child.isHidden ? this.children(child, onMissing) : [child]));
      if (!lists.every((list) => list !== undefined)) return undefined;
      children = lists.flat();
    }
    this.childLists.set(parent, children);
    return children;
  }

  /** The members of a level that are, or descend from, `under`, in natural order and without the hidden. */
  descendants(level: LevelMembers, under: Parent): readonly Member[] | undefined {
    const lists = this.descendantLists[level.index]!;
    let list = lists.get(under);
    if (list === undefined) {
      list = this.storedUnder(level, under);
      if (list === undefined) return undefined;
      if (level.level.isRagged) list = list.filter((member) => !member.isHidden);
      lists.set(under, list);
    }
    return list;
  }

  /** Whether `descendants` would answer. It makes no member of a level that is kept as columns. */
  knows(level: LevelMembers, under: Parent): boolean {
    return level.columns !== undefined || this.descendants(level, under) !== undefined;
  }

  /** How many members `descendants` would give. It too makes none. */
  sizeUnder(level: LevelMembers, under: Parent): number | undefined {
    return level.columns === undefined ? this.descendants(level, under)?.length : level.familySize(under);
  }

  private storedUnder(level: LevelMembers, under: Parent): readonly Member[] | undefined {
    if (under === undefined || under.isAll) return level.all;
    if (under.level.depth > level.level.depth) return NO_MEMBERS;
    if (under.level === level.level) {
      const tree = under.nature === 'stored' ? level.tree : undefined;
      return tree ? tree.members.slice(under.position, tree.ends[under.position]) : [under];
    }
    if (level.columns !== undefined) return level.columns.membersUnder(under);
    if (level.level.isParentChild) return level.all?.filter((member) => under.contains(member));
    const parents = this.storedUnder(level.above!, under);
    return parents && level.familiesOf(parents);
  }
}
