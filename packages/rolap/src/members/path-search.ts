import { compareMembers, type Member } from '@cubewright/calc/internal';
import type { HierarchyMembers, OnMissing } from './hierarchy-members.ts';
import type { Inquiry } from './inquiry.ts';
import type { LevelMembers, Parent } from './level-members.ts';

/** A member, null when there is none, or `undefined` when what is in memory cannot tell. */
export type Found = Member | null | undefined;

export interface PathSearchOptions {
  readonly isCaseSensitive: boolean;
  /** Whether the database has been asked for this path, so that every member that could match is in memory. */
  readonly isInquired: boolean;
  readonly onMissing?: OnMissing;
}

/**
 * Follows a path of names through the members in memory. Of several that match a name, those in the same case come
 * first, then natural order decides; a later one is tried when the rest of the path fails under an earlier.
 */
export class PathSearch {
  constructor(
    private readonly hierarchy: HierarchyMembers,
    private readonly names: readonly string[],
    private readonly options: PathSearchOptions,
  ) {}

  /** The first name is of any member of the level. */
  within(level: LevelMembers): Found {
    if (!level.isWhole && !this.options.isInquired) return this.missing(level, this.hierarchy.top);
    for (const member of this.rank(level.byName.find(this.names[0]!.toLowerCase()), this.names[0]!)) {
      const found = this.past(member, 0);
      if (found !== null) return found;
    }
    return null;
  }

  /** The name at `index` is of a child of `parent`, or of one that stands in for a hidden child. */
  under(parent: Parent, index = 0): Found {
    const level = this.hierarchy.levelUnder(parent);
    if (level === undefined) return null;
    const name = this.names[index]!;
    const isKnown = level.familySize(parent) !== undefined || this.options.isInquired;

    const named = level.byName.find(name.toLowerCase()).filter((member) => member.parent === parent);
    for (const member of this.rank(named, name)) {
      // Where names are keys, no sibling that is yet to be read can match better than exactly.
      if (!isKnown && (member.name !== name || level.source.name !== undefined)) break;
      const found = this.past(member, index);
      if (found !== null) return found;
    }
    if (!isKnown) return this.missing(level, parent);
    const family = level.level.isRagged ? level.family(parent) : undefined;
    return family ? this.throughHidden(family, index) : null;
  }

  private past(member: Member, index: number): Found {
    if (index + 1 < this.names.length) return this.under(member, index + 1);
    return member.isHidden ? null : member;
  }

  private throughHidden(family: readonly Member[], index: number): Found {
    const outcomes = family.filter((member) => member.isHidden).map((member) => this.under(member, index));
    return outcomes.includes(undefined) ? undefined : (outcomes.find((found) => found !== null) ?? null);
  }

  private rank(members: readonly Member[], name: string): readonly Member[] {
    const matching = this.options.isCaseSensitive ? members.filter((member) => member.name === name) : members;
    if (matching.length < 2) return matching;
    return matching.toSorted((a, b) => Number(b.name === name) - Number(a.name === name) || compareMembers(a, b));
  }

  private missing(level: LevelMembers, parent: Parent): undefined {
    this.options.onMissing?.(level, parent);
    return undefined;
  }
}

/** What an inquiry by name leads to, given that its rows are in memory. */
export function findInquired(hierarchy: HierarchyMembers, inquiry: Inquiry, isCaseSensitive: boolean): Member | null {
  const { level, texts, under } = inquiry;
  const search = new PathSearch(hierarchy, texts, { isCaseSensitive, isInquired: true });
  return (under ? search.under(under) : search.within(hierarchy.levels[level.index + 1 - texts.length]!)) ?? null;
}

/** The first visible member in memory that has some keys: its own columns' from the last, and then its ancestors'. */
export function findByKeys(hierarchy: HierarchyMembers, level: LevelMembers, keys: readonly string[]): Member | null {
  const hasKeys = (start: Member): boolean => {
    const texts: string[] = [];
    for (let member: Member | undefined = start; texts.length < keys.length; member = member.parent) {
      if (member?.nature !== 'stored') return false;
      texts.push(...hierarchy.of(member.level).keyTextsOf(member));
    }
    return keys.every((key, index) => key === texts[index]);
  };
  const matching = level.byKey.find(keys[0]!).filter((member) => !member.isHidden && hasKeys(member));
  return matching.sort(compareMembers)[0] ?? null;
}
