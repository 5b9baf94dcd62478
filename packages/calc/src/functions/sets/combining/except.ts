import type { Span } from '@cubewright/mdx-parser';
import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import { checkAlike } from '../../../sets/hierarchy-checks.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { LevelSet, ProductSet } from '../../../sets/tuple-set.ts';
import { alikeType } from './alike-type.ts';

export const except = defineFunction({
  name: 'Except',
  summary: 'The tuples of the first set that are not in the second, without duplicates.',
  examples: [{ mdx: 'Except({[Time].[2023], [Time].[2024]}, {[Time].[2024]})', gives: '{[Time].[2023]}' }],
  overloads: [
    overload({
      params: { first: types.set, second: types.set, flag: types.symbol('ALL').doc('Keeps duplicates.').optional() },
      returns: types.set,
      resultType: ({ nodes }) => alikeType([nodes.first, nodes.second]),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ first, second, flag }, { span }) =>
        (context) => {
          const rest = subtract(context, first(context), second(context), span);
          return flag === 'ALL' ? rest : rest.distinct();
        },
    }),
  ],
});

export const exceptOperator = defineFunction({
  name: '-',
  syntax: 'infix',
  summary: 'Of two sets, the tuples of the first that are not in the second.',
  examples: [{ mdx: '{[Time].[2023], [Time].[2024]} - {[Time].[2024]}', gives: '{[Time].[2023]}' }],
  overloads: [
    overload({
      params: { left: types.set, right: types.set },
      returns: types.set,
      resultType: ({ nodes }) => alikeType([nodes.left, nodes.right]),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ left, right }, { span }) =>
        (context) =>
          subtract(context, left(context), right(context), span).distinct(),
    }),
  ],
});

export const complement = defineFunction({
  name: '-',
  syntax: 'prefix',
  summary: 'Of a set, the other members of its level.',
  examples: [{ mdx: '(-{[Time].[2024]}).Count = [Time].[Year].Members.Count - 1', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { set: types.set },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ set }, call) =>
        (context) => {
          const excluded = set(context);
          if (excluded.size === 0) return excluded;
          const levels = excluded.tuple(0).map((member) => member.level);
          const stray = excluded.members.find((member) => !levels.includes(member.level));
          if (stray !== undefined) {
            const message = `The complement of a set needs members of one level, but ${stray.uniqueName} is on another.`;
            throw call.error('MDX_ARGUMENT_VALUE', message);
          }
          const whole = new ProductSet(levels.map((level) => new LevelSet(level)));
          return subtract(context, whole.toList(context), excluded, call.span);
        },
    }),
  ],
});

function subtract({ budget }: Context, list: TupleList, excluded: TupleList, span: Span | undefined): TupleList {
  checkAlike(list.hierarchies, excluded.hierarchies, span);
  return list.filter((index) => {
    budget.step();
    return excluded.indexOf(list.tuple(index)) < 0;
  });
}
