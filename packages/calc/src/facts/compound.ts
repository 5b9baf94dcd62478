import { type CompoundInfo, Member } from '../model/member.ts';
import { identityOf } from '../sets/tuple-key.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { distinctColumns, type Projection, TupleUnion } from './tuple-union.ts';

/** Several tuples that are current together: a compound slicer, or the set of a distinct count's Aggregate. */
export class Compound implements CompoundInfo {
  readonly placeholders: readonly Member[];
  private readonly union: TupleUnion;

  constructor(tuples: TupleList, newCode: () => number) {
    this.union = new TupleUnion(tuples, 'current');
    this.placeholders = tuples.hierarchies.map(
      ({ nullMember: { level, name } }) =>
        new Member({ nature: 'compound', level, name, code: newCode(), detail: { compound: this } }),
    );
  }

  /** What is left of it among the members of a context. */
  projectOn(members: readonly Member[]): Projection {
    return this.union.on(({ slot }, column) => members[slot] === this.placeholders[column]);
  }
}

/** The compound whose place a member holds in the context, if it holds one's. */
export function compoundOf({ detail }: Member): Compound | undefined {
  return detail?.compound as Compound | undefined;
}

/** Makes each compound once in a statement, so that equal sets share their readers. */
export class Compounds {
  private readonly byList = new WeakMap<TupleList, readonly Member[]>();
  private readonly byContent = new Map<string, Compound>();

  /** `newCode` gives a member code that no other member has. */
  constructor(private readonly newCode: () => number) {}

  /**
   * The members that make a set current, which must not be empty. A hierarchy with the same member in every tuple
   * simply has that member.
   */
  membersFor(list: TupleList): readonly Member[] {
    if (list.size === 1) return list.members;
    let members = this.byList.get(list);
    if (members === undefined) {
      const first = list.tuple(0);
      const varies = first.map((member, column) => list.filter((i) => list.member(i, column) !== member).size > 0);
      const columns = varies.flatMap((isVarying, column) => (isVarying ? [column] : []));
      const placeholders = columns.length > 0 ? this.intern(distinctColumns(list, columns)).placeholders : [];
      members = [...first.filter((_, column) => !varies[column]), ...placeholders];
      this.byList.set(list, members);
    }
    return members;
  }

  private intern(tuples: TupleList): Compound {
    const key = tuples.members.map(identityOf).join('');
    let compound = this.byContent.get(key);
    if (compound === undefined) {
      compound = new Compound(tuples, this.newCode);
      this.byContent.set(key, compound);
    }
    return compound;
  }
}
