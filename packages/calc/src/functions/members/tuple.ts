import type { Span } from '@cubewright/mdx-parser';
import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Member } from '../../model/member.ts';
import { checkDistinct } from '../../sets/hierarchy-checks.ts';
import { joinedType, type Type } from '../../typing/type.ts';

const IN_A_TUPLE = 'in a tuple';

export const tuple = defineFunction({
  name: '()',
  syntax: 'parentheses',
  traits: { isTuple: true, cannotFail: true },
  summary: 'A tuple of members from different hierarchies. As a value, it is the cell at those members.',
  examples: [{ mdx: '([Time].[2024], [Product].[Guitars])', gives: '([Time].[2024], [Product].[Guitars])' }],
  overloads: [
    overload({
      params: { members: types.member.many() },
      returns: types.tuple,
      resultType: ({ nodes, span }) => {
        const parts = nodes.members.map(({ type }) => ({ ...type, hierarchies: type.hierarchies ?? [undefined] }));
        return tupleType(parts, span);
      },
      dependsOn: 'arguments',
      passesStandIns: true,
      compile: ({ members }, { nodes, span }) => {
        const constants = nodes.members.flatMap(({ element }) => (element?.kind === 'member' ? [element] : []));
        if (constants.length === members.length) return () => constants;

        const isChecked = nodes.members.every(({ type }) => type.hierarchies?.[0] !== undefined);
        return (context) => {
          const result = new Array<Member>(members.length);
          for (let i = 0; i < members.length; i++) result[i] = members[i]!(context);
          return isChecked ? result : checked(result, span);
        };
      },
    }),
    overload({
      params: { tuples: types.tuple.many() },
      returns: types.tuple,
      resultType: ({ nodes, span }) =>
        tupleType(
          nodes.tuples.map(({ type }) => type),
          span,
        ),
      dependsOn: 'arguments',
      passesStandIns: true,
      compile:
        ({ tuples }, { span }) =>
        (context) =>
          checked(
            tuples.flatMap((part) => part(context)),
            span,
          ),
    }),
  ],
});

function tupleType(parts: readonly Type[], span: Span | undefined): Type {
  const type = joinedType('tuple', parts);
  checkDistinct(type.hierarchies ?? [], IN_A_TUPLE, span);
  return type;
}

function checked(members: readonly Member[], span: Span | undefined): readonly Member[] {
  const hierarchies = members.map((member) => (member.isNull ? undefined : member.hierarchy));
  checkDistinct(hierarchies, IN_A_TUPLE, span);
  return members;
}
