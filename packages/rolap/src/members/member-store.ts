import { type Hierarchy, type Level, Member } from '@cubewright/calc/internal';
import type { HierarchySource } from '../star/hierarchy-source.ts';
import type { Coordinates } from './coordinates.ts';
import { HierarchyMembers } from './hierarchy-members.ts';
import { MemberLoader, type MemberSettings } from './member-loader.ts';
import type { CoordinateSpace } from './member-lookup.ts';

/** Users choose the names that are inquired after, so the record of them must not grow for ever. */
const MOST_REMEMBERED_INQUIRIES = 200_000;
const INQUIRY_BYTES = 100;

export interface StoredHierarchy {
  readonly members: HierarchyMembers;
  readonly loader: MemberLoader;
  /** When a statement last opened it. */
  usedAt: number;
}

/** The members of one cube in one generation, shared by all statements. A hierarchy costs nothing until it is used. */
export class MemberStore implements CoordinateSpace {
  /** By slot. */
  private readonly hierarchies: (StoredHierarchy | undefined)[] = [];
  private readonly dataMembers = new Map<Member, Member>();
  private inquired = new Set<string>();

  constructor(
    private readonly sources: readonly HierarchySource[],
    readonly settings: MemberSettings,
  ) {}

  /** The hierarchies that have been used. */
  get stored(): StoredHierarchy[] {
    return this.hierarchies.filter((stored) => stored !== undefined);
  }

  get inquiryBytes(): number {
    return INQUIRY_BYTES * this.inquired.size;
  }

  /** A store that shares all hierarchies with this one but some, which it reads afresh. */
  without(dropped: readonly Hierarchy[]): MemberStore {
    const next = new MemberStore(this.sources, this.settings);
    for (const stored of this.stored) {
      const { hierarchy } = stored.members;
      if (!dropped.includes(hierarchy)) next.hierarchies[hierarchy.slot] = stored;
    }
    return next;
  }

  of(hierarchy: Hierarchy): StoredHierarchy {
    let stored = this.hierarchies[hierarchy.slot];
    if (stored === undefined) {
      const members = new HierarchyMembers(this.sources.find((source) => source.hierarchy === hierarchy)!);
      stored = { members, loader: new MemberLoader(members, this.settings), usedAt: performance.now() };
      this.hierarchies[hierarchy.slot] = stored;
    }
    return stored;
  }

  coordinates(level: Level): Coordinates {
    return this.of(level.hierarchy).members.of(level).coordinates;
  }

  sizeOf(level: Level): number | undefined {
    return this.of(level.hierarchy).members.of(level).size;
  }

  familySize(level: Level, parent: Member): number | undefined {
    return this.of(level.hierarchy).members.of(level).familySize(parent);
  }

  /** A data member stands beside its owner. */
  dataMember(owner: Member): Member {
    let member = this.dataMembers.get(owner);
    if (member === undefined) {
      const { level, parent, key, orderKey, id, coordinate } = owner;
      const { dataMemberName } = this.of(level.hierarchy).members.of(level).source;
      member = new Member({
        nature: 'data',
        level,
        parent,
        key,
        ...(dataMemberName === 'name' ? { name: owner.name, caption: owner.caption } : {}),
        orderKey,
        id,
        coordinate,
        detail: { original: owner },
      });
      this.dataMembers.set(owner, member);
    }
    return member;
  }

  /** The record of inquiries for a statement to read and add to. It keeps this one even if the store starts afresh. */
  inquiryRecord(): Set<string> {
    if (this.inquired.size > MOST_REMEMBERED_INQUIRIES) this.forgetInquiries();
    return this.inquired;
  }

  forgetInquiries(): void {
    this.inquired = new Set();
  }
}
