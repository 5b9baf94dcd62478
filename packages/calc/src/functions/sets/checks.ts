import type { CallSite } from '../../compile/call-site.ts';
import type { Calc } from '../../evaluation/calc.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Level } from '../../model/level.ts';
import type { Member } from '../../model/member.ts';
import type { TupleList } from '../../sets/tuple-list.ts';

type SetCall = CallSite<{ readonly set: Calc }>;

/** Refuses a set of tuples: now if its type shows them, and else when the check that it returns is given the set. */
export function membersOnly(name: string, call: SetCall): (list: TupleList) => readonly Member[] {
  const check = (arity: number): void => {
    if (arity > 1) {
      throw call.error('MDX_ARGUMENT_TYPE', `${name} needs a set of members, not of tuples.`, call.nodes.set);
    }
  };
  check(call.nodes.set.type.hierarchies?.length ?? 1);
  return (list) => {
    if (list.size > 0) check(list.arity);
    return list.members;
  };
}

export function checkLevelOf(member: Member, level: Level, call: CallSite<unknown>): void {
  if (level.hierarchy === member.hierarchy) return;
  throw call.error('MDX_HIERARCHY_MISMATCH', `${level.uniqueName} is not a level of ${member.hierarchy.uniqueName}.`);
}

/** The place of a hierarchy among those of a set's tuples. */
export function columnOf(
  hierarchy: Hierarchy,
  hierarchies: readonly (Hierarchy | undefined)[],
  call: CallSite<unknown>,
): number {
  const column = hierarchies.indexOf(hierarchy);
  if (column >= 0) return column;
  throw call.error('MDX_HIERARCHY_MISMATCH', `The set has no members of ${hierarchy.uniqueName}.`);
}
