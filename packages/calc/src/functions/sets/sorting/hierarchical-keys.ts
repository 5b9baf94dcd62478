import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { compareMembers } from '../../../model/natural-order.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { reversed, type SortKeys, sortedIndexes } from './sort-keys.ts';

/** What Order sorts by: an expression, and how its values compare. */
export interface Criterion<T> {
  readonly evaluate: Evaluate<T>;
  readonly keysOf: (values: readonly T[]) => SortKeys;
  readonly isDescending: boolean;
}

/** A member of the set, or an ancestor of one. */
interface Branch {
  member: Member;
  /** The tuples that have this very member. */
  readonly indexes: number[];
  readonly children: Branch[];
}

/**
 * The keys of ASC and DESC, which keep the hierarchy: an ancestor precedes its descendants, and the criterion decides
 * only between siblings. Tuples are sorted a column at a time, with the earlier columns in the context.
 */
export function hierarchicalKeys<T>(context: Context, list: TupleList, criterion: Criterion<T>): SortKeys {
  const keys = new Float64Array(list.size);
  let nextKey = 0;

  const sortColumn = (indexes: readonly number[], column: number): void => {
    if (column === list.arity || (indexes.length === 1 && !list.member(indexes[0]!, column).isStandIn)) {
      for (const index of indexes) keys[index] = nextKey;
      nextKey++;
      return;
    }
    const pending = sortSiblings(context, list, growTree(context, list, indexes, column), criterion).reverse();
    for (let branch = pending.pop(); branch !== undefined; branch = pending.pop()) {
      if (branch.indexes.length > 0) {
        const mark = context.mark();
        context.enter(branch.member);
        sortColumn(branch.indexes, column + 1);
        context.restore(mark);
      }
      for (const child of sortSiblings(context, list, branch.children, criterion).reverse()) pending.push(child);
    }
  };
  sortColumn(Array.from(keys.keys()), 0);
  return keys;
}

/** The roots of the tree that joins the members of one column. */
function growTree(context: Context, list: TupleList, indexes: readonly number[], column: number): Branch[] {
  const roots: Branch[] = [];
  const branches = new Map<Member, Branch>();
  const sprout = (member: Member): Branch => {
    const branch = { member, indexes: [], children: [] };
    branches.set(member, branch);
    return branch;
  };

  for (const index of indexes) {
    context.budget.step();
    const member = list.member(index, column);
    const known = branches.get(realMember(member));
    const own = known ?? sprout(realMember(member));
    own.member = member;
    own.indexes.push(index);

    for (let loose = known ? undefined : own; loose !== undefined; ) {
      const parent = parentOf(context, loose.member);
      const attached = parent && branches.get(parent);
      const above = parent && (attached ?? sprout(parent));
      (above?.children ?? roots).push(loose);
      loose = attached ? undefined : above;
    }
  }
  return roots;
}

/** A parent that a ragged hierarchy hides still groups its children, but one that the role denies has no say. */
function parentOf({ navigator }: Context, member: Member): Member | undefined {
  if (member.parent?.isHidden) return member.parent;
  const parent = navigator.parent(member);
  return parent.isNull ? undefined : parent;
}

function sortSiblings<T>(context: Context, list: TupleList, siblings: Branch[], criterion: Criterion<T>): Branch[] {
  // A stand-in stands for many siblings, whose cells are worth asking for.
  if (siblings.length < 2 && !siblings[0]?.member.isStandIn) return siblings;

  siblings.sort((a, b) => compareMembers(a.member, b.member));
  if (criterion.isDescending && list.arity > 1) siblings.reverse();
  const values = siblings.map(({ member, indexes }) => {
    context.budget.step();
    if (context.execution.usesCursors) context.cursors.set(list, indexes[0] ?? 0);
    return context.evaluateAt([member], criterion.evaluate);
  });
  const keys = criterion.keysOf(values);
  return sortedIndexes([criterion.isDescending ? reversed(keys) : keys]).map((index) => siblings[index]!);
}
