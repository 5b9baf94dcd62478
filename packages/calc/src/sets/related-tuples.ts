import type { Member } from '../model/member.ts';
import { realMember } from './tuple-key.ts';
import type { TupleList } from './tuple-list.ts';
import type { SetContext } from './tuple-set.ts';

/**
 * The tuples of a list that are related to some tuple of another: in each hierarchy that both have, the members are
 * the same or one is an ancestor of the other.
 */
export function relatedTuples({ budget }: SetContext, list: TupleList, others: TupleList): TupleList {
  if (others.size === 0) return others;
  const shared = others.hierarchies.filter((hierarchy) => list.hierarchies.includes(hierarchy));
  const ownColumns = shared.map((hierarchy) => list.hierarchies.indexOf(hierarchy));
  const otherColumns = shared.map((hierarchy) => others.hierarchies.indexOf(hierarchy));

  const root = new Relatives(0);
  for (let index = 0; index < others.size; index++) {
    root.tuples.push(otherColumns.map((column) => realMember(others.member(index, column))));
  }
  return list.filter((index) => {
    budget.step();
    return root.has(ownColumns.map((column) => realMember(list.member(index, column))));
  });
}

/** Tuples that are related to the one being looked up in all columns before `column`. It branches when first asked. */
class Relatives {
  readonly tuples: (readonly Member[])[] = [];
  /** The tuples by their member in the column. */
  private readonly at = new Map<Member, Relatives>();
  /** The tuples by each strict ancestor of that member. */
  private readonly below = new Map<Member, Relatives>();

  constructor(private readonly column: number) {}

  has(tuple: readonly Member[]): boolean {
    const member = tuple[this.column];
    if (member === undefined) return true;
    if (this.at.size === 0) this.branch();

    for (let above: Member | undefined = member; above !== undefined; above = above.parent) {
      if (this.at.get(above)?.has(tuple)) return true;
    }
    return this.below.get(member)?.has(tuple) ?? false;
  }

  private branch(): void {
    for (const tuple of this.tuples) {
      const member = tuple[this.column]!;
      this.file(this.at, member, tuple);
      for (let above = member.parent; above !== undefined; above = above.parent) this.file(this.below, above, tuple);
    }
  }

  private file(branches: Map<Member, Relatives>, member: Member, tuple: readonly Member[]): void {
    const branch = branches.get(member) ?? new Relatives(this.column + 1);
    branches.set(member, branch);
    branch.tuples.push(tuple);
  }
}
