import type { Level, Member } from '@cubewright/calc/internal';
import type { HierarchyMembers } from './hierarchy-members.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import type { MemberRequests, MemberRequestsOptions } from './member-requests.ts';
import { type Found, findByKeys, findProbed, PathSearch } from './path-search.ts';
import { type Probe, probeKey } from './probe.ts';

/** Finds one hierarchy's members by name or key for one statement, and notes the cheapest load that would settle it. */
export class MemberFinder {
  private readonly members: HierarchyMembers;

  constructor(
    private readonly options: Pick<MemberRequestsOptions, 'members' | 'probed' | 'isCaseSensitive'>,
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
    const isProbeable = level.hierarchy.isRegular || (names.length === 1 && !first.isReadWhole);
    const found = this.search(names, isProbeable).within(first);
    return found === undefined && isProbeable ? this.probeNames(first, undefined, names) : found;
  }

  under(parent: Parent, names: readonly string[]): Found {
    if (names.length === 0) return parent ?? null;
    // In a ragged or parent-child hierarchy a name's level is unknown, so the path is followed family by family.
    const isProbeable = this.members.hierarchy.isRegular;
    const found = this.search(names, isProbeable).under(parent);
    if (found !== undefined || !isProbeable) return found;
    return this.probeNames(this.members.levelUnder(parent)!, parent?.isAll ? undefined : parent, names);
  }

  /** `keys` runs from the member's own upwards. */
  byKey(level: LevelMembers, keys: readonly string[]): Found {
    if (level.all === undefined) {
      if (level.isReadWhole) {
        this.requests.noteDescendants(level, this.members.top);
        return undefined;
      }
      if (keys.length > level.index + 1) return null;
      if (!this.isProbed({ by: 'key', level, texts: keys.toReversed(), under: undefined })) return undefined;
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

  private search(names: readonly string[], isProbeable: boolean): PathSearch {
    const { isCaseSensitive } = this.options;
    const onMissing = isProbeable ? undefined : this.requests.noteDescendants;
    return new PathSearch(this.members, names, { isCaseSensitive, isProbed: false, onMissing });
  }

  private probeNames(first: LevelMembers, under: Member | undefined, texts: readonly string[]): Found {
    const level = this.members.levels[first.index + texts.length - 1];
    if (level === undefined) return null;
    const probe: Probe = { by: 'name', level, texts, under };
    return this.isProbed(probe) ? findProbed(this.members, probe, this.options.isCaseSensitive) : undefined;
  }

  /** Notes the probe unless it has been made. */
  private isProbed(probe: Probe): boolean {
    const key = probeKey(probe);
    if (this.options.probed.has(key)) return true;
    this.requests.noteProbe(key, probe);
    return false;
  }
}
