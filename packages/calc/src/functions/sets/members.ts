import type { Context } from '../../evaluation/context.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { compareMembers } from '../../model/natural-order.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { LevelSet } from '../../sets/tuple-set.ts';
import { defineFunction, overload, types, within } from '../define.ts';

export const members = defineFunction({
  name: 'Members',
  syntax: 'property',
  summary: 'The stored members of a level or a hierarchy, in natural order.',
  examples: [{ mdx: '[Time].[Year].Members', gives: '{[Time].[2023], [Time].[2024]}' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: within('hierarchy', types.set),
      predictable: true,
      compile:
        ({ hierarchy }) =>
        (context) =>
          new TupleList(membersOfHierarchy(context, hierarchy(context))),
    }),
    overload({
      params: { level: types.level },
      returns: within('level', types.set),
      predictable: true,
      compile:
        ({ level }) =>
        (context) =>
          new LevelSet(level(context)),
    }),
  ],
});

function membersOfHierarchy({ navigator }: Context, hierarchy: Hierarchy): Member[] {
  const all = hierarchy.levels.flatMap((level) => navigator.levelMembers(level));
  return all.sort((a, b) => compareMembers(a, b));
}

export const children = defineFunction({
  name: 'Children',
  syntax: 'property',
  summary: 'The stored children of a member.',
  examples: [{ mdx: '[Time].[2024].Children.Count', gives: '4' }],
  overloads: [
    overload({
      params: { member: types.member },
      returns: within('member', types.set),
      predictable: true,
      compile:
        ({ member }) =>
        (context) =>
          context.navigator.listOf(context.navigator.children(member(context))),
    }),
  ],
});
