import type { CallSite } from '../../compile/call-site.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Level } from '../../model/level.ts';
import type { Member } from '../../model/member.ts';
import { type Dependencies, NO_DEPENDENCIES, onCurrent } from '../../typing/dependencies.ts';
import { hierarchyOfType, type Type, typeIn } from '../../typing/type.ts';

// The member of a period function may be left out. It is then the current one of the level's hierarchy or, without a
// level, of the cube's first time hierarchy.

type PeriodCall = CallSite<{ readonly level?: Calc | undefined; readonly member?: Calc | undefined }>;

export function periodType(call: PeriodCall): Type {
  return typeIn('member', periodHierarchy(call));
}

export function periodDependencies(call: PeriodCall): Dependencies {
  return call.nodes.member === undefined ? onCurrent(periodHierarchy(call)) : NO_DEPENDENCIES;
}

/** Reads the member that was left out. */
export function currentPeriod(level: Evaluate<Level> | undefined, call: PeriodCall): Evaluate<Member> {
  const known = periodHierarchy(call);
  return (context) => context.currentMember(known ?? level!(context).hierarchy, call.span);
}

function periodHierarchy(call: PeriodCall): Hierarchy | undefined {
  const given = call.nodes.member ?? call.nodes.level;
  return given === undefined ? timeHierarchy(call) : hierarchyOfType(given.type);
}

function timeHierarchy(call: CallSite<unknown>): Hierarchy {
  const { members } = call.execution.source;
  const hierarchy = call.cube.hierarchies.find((each) => each.dimension.type === 'time' && members.canSee(each));
  if (hierarchy !== undefined) return hierarchy;
  throw call.error('MDX_ARGUMENT_VALUE', `The cube ${call.cube.uniqueName} has no time dimension, so name a member.`);
}
