import { defineFunction, overload, types, within } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import { keyInName } from '../../model/key-text.ts';
import type { Member } from '../../model/member.ts';
import { realMember } from '../../sets/tuple-key.ts';

export const linkMember = defineFunction({
  name: 'LinkMember',
  summary: 'The member of another hierarchy that has the same key, as its ancestors do, or else the null member.',
  examples: [{ mdx: 'LinkMember([Time].[2024], [Time.Weekly])', gives: '[Time.Weekly].[2024]' }],
  overloads: [
    overload({
      params: { member: types.member, hierarchy: types.hierarchy },
      returns: within('hierarchy', types.member),
      dependsOn: 'arguments',
      compile:
        ({ member, hierarchy }) =>
        (context) =>
          counterpartOf(realMember(member(context)), hierarchy(context), context),
    }),
  ],
});

function counterpartOf(member: Member, target: Hierarchy, { execution, unknowns }: Context): Member {
  // The role is applied to the end of the path only, as it may hide the upper levels of what it shows.
  const { members, unrestrictedMembers } = execution.source;
  const path: string[] = [];
  for (let step: Member | undefined = member; step?.nature === 'stored'; step = step.parent) {
    if (!step.isHidden) path.unshift(keyInName(step.key));
  }
  if (path.length === 0 && !member.isAll) return target.nullMember;

  let found = target.allMember;
  for (const key of path) {
    const choices = found ? unrestrictedMembers.children(found) : unrestrictedMembers.roots(target);
    found = unknowns.note(choices)?.find((each) => keyInName(each.key) === key);
    if (found === undefined) break;
  }
  return found && members.canSee(found) ? found : target.nullMember;
}
