import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { compoundOf } from '../../../facts/compound.ts';
import type { Member } from '../../../model/member.ts';
import { coexistingWith, haveSiblings, narrowest } from '../../../sets/coexistence.ts';
import { hierarchiesOfSet } from '../../../sets/hierarchy-checks.ts';
import { relatedTuples } from '../../../sets/related-tuples.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { factorsOf, LevelSet, ProductSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { followsMicrosoft } from '../../../settings.ts';
import { existingBesideCurrent } from '../../../totals/auto-exist.ts';
import { ON_CELLS, onCurrent, without } from '../../../typing/dependencies.ts';
import { GROUP, measuresOfGroup } from '../members/measure-group.ts';
import { tuplesWhere } from './filter.ts';
import { hasAnyOf, nonEmptyAcross } from './non-empty.ts';

export const exists = defineFunction({
  name: 'Exists',
  summary:
    'The tuples of a set whose members are, contain or lie under those of some tuple of a second set. ' +
    'A hierarchy that one set lacks counts as its default member; with `compatibility` it does not, and the ' +
    'hierarchies of a dimension are related. Only with a measure group does it look at facts, and keeps the tuples ' +
    'that have some there.',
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
          if (!followsMicrosoft(context.execution.settings)) {
            return relatedTuples(context, fittingDefaults(context, left, right), fittingDefaults(context, right, left));
          }
          const related = relatedTuples(context, left, right);
          return haveSiblings(left.hierarchies, right.hierarchies) ? coexistingWith(context, related, right) : related;
        },
    }),
    overload({
      params: { set: types.lazySet, others: types.lazySet.optional(), group: GROUP },
      returns: sameAs('set'),
      dependsOn: ({ nodes }) => without(ON_CELLS, nodes.set.type.hierarchies),
      compile:
        ({ set, others, group }, call) =>
        (context) => {
          const hasFacts = hasAnyOf(measuresOfGroup(group(context), call));
          if (others === undefined) return tuplesWhere(context, set(context), hasFacts);
          return withFactsBeside(context, set(context), others(context), hasFacts);
        },
    }),
  ],
});

function withFactsBeside(context: Context, set: TupleSet, others: TupleSet, hasFacts: Evaluate<boolean>): TupleList {
  const isShared = hierarchiesOfSet(set).some((each) => hierarchiesOfSet(others).includes(each));
  if (!isShared) return nonEmptyAcross(context, set, others, hasFacts);

  const across = others.toList(context);
  const list = relatedTuples(context, set.toList(context), across);
  return list.filter((index) => {
    for (let other = 0; other < across.size; other++) {
      context.budget.step();
      const both = narrowest(list.tuple(index), across.tuple(other));
      if (both !== undefined && context.evaluateAt(both, hasFacts)) return true;
    }
    return false;
  });
}

export const cachedExists = defineFunction({
  name: 'CachedExists',
  summary:
    "The tuples of a set whose members are or lie under those of a tuple, as in Pentaho Analyzer's subtotals. " +
    'A hierarchy that the tuple lacks restricts nothing.',
  examples: [
    {
      mdx: 'CachedExists({[Time].[2023].[Q1], [Time].[2024].[Q1]}, ([Time].[2024]), "Rows")',
      gives: '{[Time].[2024].[Q1]}',
    },
  ],
  overloads: [
    overload({
      params: {
        set: types.set,
        tuple: types.tuple,
        name: types.string.doc('Changes nothing: results are remembered without it.'),
      },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile:
        ({ set, tuple }) =>
        (context) => {
          const list = set(context);
          const tops = tuple(context).map(realMember);
          if (tops.some(({ isNull }) => isNull)) return TupleList.EMPTY;
          const columns = list.hierarchies.map((hierarchy) => tops.find((top) => top.hierarchy === hierarchy));
          return list.filter((index) => {
            context.budget.step();
            return columns.every(
              (top, column) => !top || top.isAll || top.contains(realMember(list.member(index, column))),
            );
          });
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
  summary:
    'The tuples of a set whose members are, contain or lie under the current members of their hierarchies, and share ' +
    'a row of their dimension with those of its other hierarchies.',
  examples: [{ mdx: 'Sum({[Time].[2024].[Q1]}, Count(EXISTING [Time].[Month].Members))', gives: '3' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: sameAs('set'),
      dependsOn: ({ nodes }) =>
        onCurrent(...(nodes.set.type.hierarchies ?? [undefined]).flatMap((each) => each?.dimension.hierarchies)),
      compile:
        ({ set }) =>
        (context) =>
          existingBesideCurrent(context, existingPart(context, set(context))),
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
