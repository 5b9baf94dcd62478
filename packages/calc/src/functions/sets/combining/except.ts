import type { Span } from '@cubewright/mdx-parser';
import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Calc } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { checkAlike } from '../../../sets/hierarchy-checks.ts';
import { relatedTuples } from '../../../sets/related-tuples.ts';
import { RosterList } from '../../../sets/roster-list.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { LevelSet, ProductSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { membersOfLevels } from '../members/level-members.ts';
import { alikeType } from './alike-type.ts';

export const except = defineFunction({
  name: 'Except',
  traits: { isDifference: true },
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
  traits: { isDifference: true },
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
  traits: { isComplement: true },
  summary:
    'Of a set, the other members of its level. If it has several levels, those of the lowest that lie under none of ' +
    'its members. If it is empty, all those of the level or the hierarchy that it was picked from.',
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
          if (excluded.size === 0) return allThatMayBeIn(call.nodes.set, context);
          const levels = excluded.tuple(0).map((member) => member.level);
          for (const [at, { level }] of excluded.members.entries()) {
            if (level.depth > levels[at % levels.length]!.depth) levels[at % levels.length] = level;
          }
          const factors = levels.map((level) => new LevelSet(level));
          const whole = (factors.length === 1 ? factors[0]! : new ProductSet(factors)).toList(context);
          const isMixed = excluded.members.some(({ level }) => !levels.includes(level));
          return subtract(context, whole, isMixed ? relatedTuples(context, whole, excluded) : excluded, call.span);
        },
    }),
  ],
});

function allThatMayBeIn(set: Calc, context: Context): TupleSet {
  const { hierarchies = [] } = set.type;
  let origin: Calc | undefined = set;
  while (origin?.type.kind === 'set') origin = origin.namedSet?.formula() ?? origin.args[0];
  const level = origin?.type.kind === 'level' ? origin.type.level : undefined;

  const factors = hierarchies.map((hierarchy) => {
    if (hierarchy === undefined) return TupleList.EMPTY;
    return membersOfLevels(context, level?.hierarchy === hierarchy ? [level] : hierarchy.levels);
  });
  return factors.length > 1 ? new ProductSet(factors) : (factors[0] ?? TupleList.EMPTY);
}

function subtract({ budget }: Context, list: TupleList, excluded: TupleList, span: Span | undefined): TupleList {
  checkAlike(list.hierarchies, excluded.hierarchies, span);
  if (list instanceof RosterList) return list.without(excluded);
  return list.filter((index) => {
    budget.step();
    return excluded.indexOf(list.tuple(index)) < 0;
  });
}
