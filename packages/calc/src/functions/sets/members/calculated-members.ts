import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Level } from '../../../model/level.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { membersOnly } from '../checks.ts';
import { mapLists } from '../map-lists.ts';

export const addCalculatedMembers = defineFunction({
  name: 'AddCalculatedMembers',
  summary: 'A set of members, followed by the calculated members of their levels that it lacks.',
  examples: [
    {
      mdx: 'AddCalculatedMembers({[Measures].[Cost]})',
      gives: '{[Measures].[Cost], [Measures].[Profit], [Measures].[Margin]}',
    },
  ],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ set }, call) => {
        const membersOf = membersOnly('AddCalculatedMembers', call);
        return (context) => {
          const given = set(context);
          if (given.kind === 'level' && calculatedMembersOn(context, given.level).length === 0) return given;

          const list = given.toList(context);
          const members = membersOf(list);
          const added = [...new Set(members.map((member) => member.level))]
            .flatMap((level) => calculatedMembersOn(context, level))
            .filter((member) => list.indexOf([member]) < 0);
          return added.length === 0 ? list : new TupleList(members.concat(added));
        };
      },
    }),
  ],
});

function calculatedMembersOn({ execution }: Context, level: Level): Member[] {
  return execution.declarations.calculatedMembersOf(level.hierarchy).filter((member) => member.level === level);
}

export const stripCalculatedMembers = defineFunction({
  name: 'StripCalculatedMembers',
  summary: 'The tuples of a set that hold no calculated member.',
  examples: [{ mdx: 'StripCalculatedMembers({[Measures].[Profit], [Measures].[Cost]})', gives: '{[Measures].[Cost]}' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ set }) =>
        (context) =>
          mapLists(set(context), (list) =>
            list.filter((index) => !list.tuple(index).some((member) => member.isCalculated)),
          ),
    }),
  ],
});
