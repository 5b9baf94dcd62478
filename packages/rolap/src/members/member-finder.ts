import type { Level, Member } from '@cubewright/calc/internal';
import type { HierarchyMembers } from './hierarchy-members.ts';
import { type Inquiry, inquiryKey } from './inquiry.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import type { MemberRequests, MemberRequestsOptions } from './member-requests.ts';
import { type Found, findByKeys, findInquired, PathSearch } from './path-search.ts';

/** Finds one hierarchy's members by name or key for one statement, and notes the cheapest load that would settle it. */
export class MemberFinder {
  private readonly members: HierarchyMembers;

  constructor(
    private readonly options: Pick<MemberRequestsOptions, 'members' | 'inquired' | 'isCaseSensitive'>,
    private readonly requests: MemberRequests,
  ) {
    this.members = options.members;
  }

  /** The path may start with the All member, or leave it out. */
  fromTop(names: readonly string[]): Found {
    const throughAll = this.fromAllLevel(names);
    return throughAll === null ? this.under(this.members.top, names) : throughAll;
  }

  fromLevel(level: Level, names: readonly string[]): Found {
    if (level.isAll) return this.fromAllLevel(names);
    const first = this.members.of(level);
    const canInquire = level.hierarchy.isRegular || (names.length === 1 && !first.isReadWhole);
    const found = this.search(names, canInquire).within(first);
    return found === undefined && canInquire ? this.inquireNames(first, undefined, names) : found;
  }

  under(parent: Parent, names: readonly string[]): Found {
    if (names.length === 0) return parent ?? null;
    // In a ragged or parent-child hierarchy a name's level is unknown, so the path is followed family by family.
    const canInquire = this.members.hierarchy.isRegular;
    const found = this.search(names, canInquire).under(parent);
    if (found !== undefined || !canInquire) return found;
    return this.inquireNames(this.members.levelUnder(parent)!, parent?.isAll ? undefined : parent, names);
  }

  /** `keys` runs from the member's own upwards. */
  byKey(level: LevelMembers, keys: readonly string[]): Found {
    if (!level.isWhole) {
      if (level.isReadWhole) {
        this.requests.noteDescendants(level, this.members.top);
        return undefined;
      }
      const columns = this.members.levels.slice(0, level.index + 1).flatMap(({ source }) => source.keys);
      if (keys.length > columns.length) return null;
      if (!this.isInquired({ by: 'key', level, texts: keys.toReversed(), under: undefined })) return undefined;
    }
    return findByKeys(this.members, level, keys);
  }

  private fromAllLevel(names: readonly string[]): Found {
    const all = this.members.top;
    const name = names[0]!;
    if (all === undefined) return null;
    const isNamed = this.options.isCaseSensitive ? all.name === name : all.name.toLowerCase() === name.toLowerCase();
    return isNamed ? this.under(all, names.slice(1)) : null;
  }

  private search(names: readonly string[], canInquire: boolean): PathSearch {
    const { isCaseSensitive } = this.options;
    const onMissing = canInquire ? undefined : this.requests.noteDescendants;
    return new PathSearch(this.members, names, { isCaseSensitive, isInquired: false, onMissing });
  }

  private inquireNames(first: LevelMembers, under: Member | undefined, texts: readonly string[]): Found {
    const level = this.members.levels[first.index + texts.length - 1];
    if (level === undefined) return null;
    const inquiry: Inquiry = { by: 'name', level, texts, under };
    return this.isInquired(inquiry) ? findInquired(this.members, inquiry, this.options.isCaseSensitive) : undefined;
  }

  /** Notes the inquiry unless it has been made. */
  private isInquired(inquiry: Inquiry): boolean {
    const key = inquiryKey(inquiry);
    if (this.options.inquired.has(key)) return true;
    this.requests.noteInquiry(key, inquiry);
    return false;
  }
}
