import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import { compoundOf } from '../../../facts/compound.ts';
import type { Member } from '../../../model/member.ts';
import { hierarchiesOfSet } from '../../../sets/hierarchy-checks.ts';
import { relatedTuples } from '../../../sets/related-tuples.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { factorsOf, LevelSet, ProductSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { onCurrent } from '../../../typing/dependencies.ts';

export const exists = defineFunction({
  name: 'Exists',
  summary:
    'The tuples of a set whose members are, contain or lie under those of some tuple of a second set. ' +
    'A hierarchy that one set lacks counts as its default member. It does not look at the facts.',
  examples: [{ mdx: 'Exists([Time].[Year].Members, {[Time].[2024].[Q1]})', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: { set: types.set, others: types.set },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile:
        ({ set, others }) =>
        (context) => {
          const left = set(context);
          const right = others(context);
          return relatedTuples(context, fittingDefaults(context, left, right), fittingDefaults(context, right, left));
        },
    }),
  ],
});

/** The tuples of a list that are related to the default members of the hierarchies which another list lacks. */
function fittingDefaults(context: Context, list: TupleList, other: TupleList): TupleList {
  const defaults = list.hierarchies
    .filter((hierarchy) => !other.hierarchies.includes(hierarchy))
    .map(({ slot }) => context.defaultMembers[slot]!);
  return relatedToMembers(context, list, defaults);
}

export const existing = defineFunction({
  name: 'EXISTING',
  syntax: 'prefix',
  summary: 'The tuples of a set whose members are, contain or lie under the current members of their hierarchies.',
  examples: [{ mdx: 'Sum({[Time].[2024].[Q1]}, Count(EXISTING [Time].[Month].Members))', gives: '3' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: sameAs('set'),
      dependsOn: ({ nodes }) => onCurrent(...(nodes.set.type.hierarchies ?? [undefined])),
      compile:
        ({ set }) =>
        (context) =>
          existingPart(context, set(context)),
    }),
  ],
});

function existingPart(context: Context, set: TupleSet): TupleSet {
  const compounds = new Set(currentMembersFor(context, set).flatMap((member) => compoundOf(member) ?? []));
  const factors = factorsOf(set).map((factor) => {
    const current = currentMembersFor(context, factor).filter((member) => member.nature !== 'compound');
    const [only] = current;
    if (factor.kind === 'level' && factor.under === undefined && only?.nature === 'stored') {
      if (only.level.depth < factor.level.depth) return new LevelSet(factor.level, only);
    }
    return relatedToMembers(context, factor, current);
  });

  let result = factors.length === 1 ? factors[0]! : new ProductSet(factors);
  for (const compound of compounds) {
    result = relatedTuples(context, result.toList(context), compound.projectOn(context.members).tuples);
  }
  return result;
}

/** Measures do not exclude each other. */
function currentMembersFor(context: Context, set: TupleSet): Member[] {
  return hierarchiesOfSet(set)
    .filter(({ slot }) => slot !== 0)
    .map(({ slot }) => realMember(context.inspect(context.members[slot]!)));
}

function relatedToMembers<T extends TupleSet>(context: Context, set: T, members: readonly Member[]): T | TupleList {
  if (members.every((member) => member.isAll)) return set;
  return relatedTuples(context, set.toList(context), TupleList.ofTuple(members.filter((member) => !member.isAll)));
}
