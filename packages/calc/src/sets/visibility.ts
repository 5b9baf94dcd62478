import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import type { DataSource } from '../source/data-source.ts';
import type { TupleList } from './tuple-list.ts';

export function isVisible(member: Member, { accessTo }: DataSource): boolean {
  return accessTo === undefined || accessTo(member) === 'visible';
}

/** What a message may call something that the role may not see, and that a formula of the schema still reads. */
export function nameFor(element: Hierarchy | Member, { members }: DataSource): string {
  if (members.canSee(element)) return element.uniqueName;
  return element.kind === 'member' && element.isMeasure ? 'a measure' : `a ${element.kind}`;
}

/** Drops the tuples with a member that the role may read but not see, before a list reaches the user. */
export function visibleTuples(list: TupleList, source: DataSource): TupleList {
  const isShown = (member: Member): boolean => isVisible(member, source);
  if (source.accessTo === undefined || list.members.every(isShown)) return list;
  return list.filter((index) => list.tuple(index).every(isShown));
}
