import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member, Rest } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { standInForRest } from './rest.ts';
import { TupleUnion } from './tuple-union.ts';

/** What one axis of a subselect keeps: its stored members, with their ancestors and descendants. */
export class KeptAxis {
  readonly union: TupleUnion;

  private constructor(
    tuples: TupleList,
    readonly hierarchies: readonly Hierarchy[],
    /** False under NON VISUAL, which keeps members and leaves their totals whole. */
    readonly isVisual: boolean,
    private readonly keepsStored: (member: Member) => boolean,
  ) {
    this.union = new TupleUnion(tuples, 'subselect', hierarchies);
  }

  static ofTuples(tuples: TupleList, hierarchies: readonly Hierarchy[], isVisual: boolean): KeptAxis {
    const listed = new Set(tuples.members);
    const aboveListed = new Set<Member>();
    for (const member of listed) {
      for (let above = member.parent; above !== undefined; above = above.parent) aboveListed.add(above);
    }
    return new KeptAxis(tuples, hierarchies, isVisual, (member) => aboveListed.has(member) || isUnder(member, listed));
  }

  /** `dropped` are the members that the rest leaves out, and those above which it leaves nothing. */
  static ofRest(rest: Rest, dropped: ReadonlySet<Member>, isVisual: boolean): KeptAxis {
    const tuples = new TupleList([standInForRest(rest)]);
    return new KeptAxis(tuples, [rest.level.hierarchy], isVisual, (member) => !isUnder(member, dropped));
  }

  keeps(candidate: Member): boolean {
    const member = candidate.detail?.original ?? candidate;
    return member.nature !== 'stored' || !this.hierarchies.includes(member.hierarchy) || this.keepsStored(member);
  }
}

function isUnder(member: Member, tops: ReadonlySet<Member>): boolean {
  for (let above: Member | undefined = member; above !== undefined; above = above.parent) {
    if (tops.has(above)) return true;
  }
  return false;
}
