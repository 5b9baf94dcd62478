import type { Calc, Evaluate } from '../compile/calc.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { DataSource } from './data-source.ts';

function isVisible(member: Member, { accessTo }: DataSource): boolean {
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

/** Evaluates an expression to what the role may see of it. A hidden member becomes the null member. */
export function visibleValue({ type, evaluate }: Calc, source: DataSource): Evaluate<unknown> {
  if (source.accessTo === undefined || !(type.kind === 'member' || type.kind === 'set')) return evaluate;
  return (context) => {
    if (type.kind === 'set') return visibleTuples((evaluate(context) as TupleSet).toList(context), source);
    const member = evaluate(context) as Member;
    return isVisible(member, source) ? member : member.hierarchy.nullMember;
  };
}
