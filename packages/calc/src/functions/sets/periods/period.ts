import type { CallSite } from '../../../compile/call-site.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';

/** The hierarchy whose current member a function of periods starts from when it is given none. */
export function timeHierarchy(call: CallSite<unknown>): Hierarchy {
  const hierarchy = call.cube.hierarchies.find(({ dimension }) => dimension.type === 'time');
  if (hierarchy !== undefined) return hierarchy;
  throw call.error('MDX_ARGUMENT_VALUE', `The cube ${call.cube.uniqueName} has no time dimension, so name a member.`);
}
