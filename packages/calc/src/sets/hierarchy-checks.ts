import type { Span } from '@cubewright/mdx-parser';
import { calcError } from '../errors.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from './tuple-list.ts';
import type { TupleSet } from './tuple-set.ts';

type Hierarchies = readonly (Hierarchy | undefined)[];

/** Refuses a hierarchy that occurs twice. `place` ends the message: "in a tuple". */
export function checkDistinct(hierarchies: Hierarchies, place: string, span: Span | undefined): void {
  const repeated = hierarchies.find((hierarchy, index) => hierarchy && hierarchies.indexOf(hierarchy) < index);
  if (repeated !== undefined) {
    throw calcError('MDX_DUPLICATE_HIERARCHY', `${repeated.uniqueName} occurs more than once ${place}.`, span);
  }
}

/** Refuses sets that are known not to have the same hierarchies in the same order. */
export function checkAlike(a: Hierarchies | undefined, b: Hierarchies | undefined, span: Span | undefined): void {
  if (a === undefined || b === undefined || a.length === 0 || b.length === 0) return;
  if (a.length === b.length && a.every((hierarchy, i) => !hierarchy || !b[i] || hierarchy === b[i])) return;

  const show = (list: Hierarchies): string => `(${list.map((each) => each?.uniqueName ?? '?').join(', ')})`;
  const message = `The tuples must have the same hierarchies, but some have ${show(a)} and others ${show(b)}.`;
  throw calcError('MDX_HIERARCHY_MISMATCH', message, span);
}

/** The hierarchies of a set, as far as it has tuples to show them. */
export function hierarchiesOfSet(set: TupleSet): Hierarchy[] {
  if (set.kind === 'product') return set.factors.flatMap(hierarchiesOfSet);
  return set.kind === 'level' ? [set.level.hierarchy] : set.hierarchies;
}

/** The lists one after another, which must have the same hierarchies. */
export function concatenate(lists: readonly TupleList[], span: Span | undefined): TupleList {
  const filled = lists.filter((list) => list.size > 0);
  const [first = TupleList.EMPTY] = filled;
  if (filled.length <= 1) return first;

  const members: Member[] = [];
  for (const list of filled) {
    if (!haveSameSlots(first, list)) checkAlike(first.hierarchies, list.hierarchies, span);
    for (const member of list.members) members.push(member);
  }
  return new TupleList(members, first.arity);
}

function haveSameSlots(a: TupleList, b: TupleList): boolean {
  if (a.arity !== b.arity) return false;
  for (let column = 0; column < a.arity; column++) {
    if (a.member(0, column).slot !== b.member(0, column).slot) return false;
  }
  return true;
}
