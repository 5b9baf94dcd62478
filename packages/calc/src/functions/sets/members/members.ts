import { type BuiltInOverload, defineFunction, overload, types, within } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Level } from '../../../model/level.ts';
import { compareMembers } from '../../../model/natural-order.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { hierarchyOfType } from '../../../typing/type.ts';
import { membersOfLevels, mergeInOrder } from './level-members.ts';

export const members = defineFunction({
  name: 'Members',
  syntax: 'property',
  summary: 'The stored members of a level or a hierarchy, in natural order.',
  examples: [{ mdx: '[Time].[Quarter].Members.Count / [Time].[Year].Members.Count', gives: '4' }],
  overloads: overLevels(membersOfLevels),
});

export const allMembers = defineFunction({
  name: 'AllMembers',
  syntax: 'property',
  summary: 'The members of a level or a hierarchy, with the calculated ones after their stored siblings.',
  examples: [{ mdx: 'Except([Measures].AllMembers, [Measures].Members).Item(0)', gives: '[Measures].[Profit]' }],
  overloads: overLevels(allMembersOfLevels),
});

/** The stored and calculated members of levels of one hierarchy, in natural order. */
export function allMembersOfLevels(context: Context, levels: readonly Level[]): TupleSet {
  const stored = membersOfLevels(context, levels);
  const calculated = context.execution.declarations
    .calculatedMembersOf(levels[0]!.hierarchy)
    .filter((member) => levels.includes(member.level));
  if (calculated.length === 0) return stored;
  calculated.sort((a, b) => compareMembers(a, b));
  return new TupleList(mergeInOrder(context, calculated, stored.toList(context).members));
}

function overLevels(setOf: (context: Context, levels: readonly Level[]) => TupleSet): BuiltInOverload[] {
  const listed = (context: Context, levels: readonly Level[]): TupleSet => {
    const kept = levels.filter((level) => context.execution.source.members.lists?.(level) ?? true);
    return kept.length === 0 ? TupleList.EMPTY : setOf(context, kept);
  };
  return [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: within('hierarchy', types.set),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ hierarchy }, call) => {
        call.compilation.reachMembersOf(hierarchyOfType(call.nodes.hierarchy.type));
        return (context) => listed(context, hierarchy(context).levels);
      },
    }),
    overload({
      params: { level: types.level },
      returns: within('level', types.set),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ level }, call) => {
        call.compilation.reachMembersOf(hierarchyOfType(call.nodes.level.type));
        return (context) => listed(context, [level(context)]);
      },
    }),
  ];
}
