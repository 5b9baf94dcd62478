import type { Context } from '../evaluation/context.ts';
import { compoundOf } from '../facts/compound.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { openTuples } from './open-tuples.ts';

/**
 * The stored members of a hierarchy whose facts the context stands for, however it was filtered: `{[Q1], [Q2]}` under
 * a slicer of the two, at an Aggregate of them, and at their year under a subselect of them. Undefined at a calculated
 * member that is no union of stored ones, or that also sets another hierarchy.
 */
export function membersInContext(context: Context, hierarchy: Hierarchy): readonly Member[] | undefined {
  const current = context.inspect(context.members[hierarchy.slot]!);
  const ofHierarchy = (members: readonly Member[]): Member[] => [
    ...new Set(members.filter((member) => member.hierarchy === hierarchy)),
  ];
  const listed = ofHierarchy(compoundOf(current)?.projectOn(context.members).tuples.members ?? [current]);
  const { stored, opaque } = openTuples(context, new TupleList(listed.filter(({ isNull }) => !isNull)));
  if (opaque.size > 0 || stored.arity > 1) return undefined;
  if (context.lifts(current)) return ofHierarchy(stored.members);

  return context.shape.lift
    .filters()
    .filter(({ hierarchies }) => hierarchies.includes(hierarchy))
    .map(({ tuples }) => ofHierarchy(tuples.flat()).flatMap((member) => spelledOut(member, context)))
    .reduce(intersection, ofHierarchy(stored.members));
}

/** The members that one in a filter stands for. */
function spelledOut(member: Member, { navigator }: Context): readonly Member[] {
  const rest = member.detail?.rest;
  if (rest === undefined) return [member];
  const excepted = new Set(rest.except);
  return navigator.whole.levelMembers(rest.level).filter((each) => !each.isStandIn && !excepted.has(each));
}

/** Of two members on one line of descent, the facts that they share are those of the lower. */
function intersection(some: Member[], others: readonly Member[]): Member[] {
  return [...new Set([...lyingUnder(some, others), ...lyingUnder(others, some)])];
}

function lyingUnder(members: readonly Member[], tops: readonly Member[]): Member[] {
  const isTop = new Set(tops);
  return members.filter((member) => {
    let above: Member | undefined = member;
    while (above !== undefined && !isTop.has(above)) above = above.parent;
    return above !== undefined;
  });
}
