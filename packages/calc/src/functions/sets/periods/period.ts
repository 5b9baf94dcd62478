import type { CallSite } from '../../../compile/call-site.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';

/** The hierarchy whose current member a function of periods starts from when it is given none. */
export function timeHierarchy(call: CallSite<unknown>): Hierarchy {
  const { members } = call.statement.source;
  const hierarchy = call.cube.hierarchies.find((each) => each.dimension.type === 'time' && members.canSee(each));
  if (hierarchy !== undefined) return hierarchy;
  throw call.error('MDX_ARGUMENT_VALUE', `The cube ${call.cube.uniqueName} has no time dimension, so name a member.`);
}
