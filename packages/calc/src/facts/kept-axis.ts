import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { TupleUnion } from './tuple-union.ts';

/** What one axis of a subselect keeps: its stored members, with their ancestors and descendants. */
export class KeptAxis {
  readonly union: TupleUnion;
  private readonly listed: ReadonlySet<Member>;
  private readonly aboveListed = new Set<Member>();

  constructor(
    tuples: TupleList,
    readonly hierarchies: readonly Hierarchy[],
    /** False under NON VISUAL, which keeps members and leaves their totals whole. */
    readonly isVisual: boolean,
  ) {
    this.union = new TupleUnion(tuples, 'subselect', hierarchies);
    this.listed = new Set(tuples.members);
    for (const member of this.listed) {
      for (let above = member.parent; above !== undefined; above = above.parent) this.aboveListed.add(above);
    }
  }

  keeps(candidate: Member): boolean {
    const member = candidate.detail?.original ?? candidate;
    if (member.nature !== 'stored' || !this.hierarchies.includes(member.hierarchy)) return true;
    if (this.aboveListed.has(member)) return true;
    for (let above: Member | undefined = member; above !== undefined; above = above.parent) {
      if (this.listed.has(above)) return true;
    }
    return false;
  }
}
