import { type BuiltInOverload, defineFunction, overload, types, within } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { LevelSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { checkLevelOf } from '../checks.ts';

export const children = defineFunction({
  name: 'Children',
  syntax: 'property',
  summary: 'The stored children of a member.',
  examples: [{ mdx: '[Time].[2024].Children.Count', gives: '4' }],
  overloads: [ofMember(childrenOf)],
});

export const siblings = defineFunction({
  name: 'Siblings',
  syntax: 'property',
  summary:
    "The stored children of a member's parent. Those of a root, such as a measure, include the cube's calculated roots.",
  examples: [
    {
      mdx: '[Time].[2024].[Q1].[Feb].Siblings',
      gives: '{[Time].[2024].[Q1].[Jan], [Time].[2024].[Q1].[Feb], [Time].[2024].[Q1].[Mar]}',
    },
  ],
  overloads: [ofMember(siblingsOf)],
});

export const ascendants = defineFunction({
  name: 'Ascendants',
  summary: 'A member and then its ancestors, from the nearest up.',
  examples: [
    { mdx: 'Ascendants([Time].[2024].[Q1])', gives: '{[Time].[2024].[Q1], [Time].[2024], [Time].[All Time]}' },
  ],
  overloads: [ofMember((context, member) => new TupleList([member, ...ancestorsOf(context, member)]))],
});

export const ancestors = defineFunction({
  name: 'Ancestors',
  summary: 'Every ancestor of a member, from its parent up to a level or a distance.',
  examples: [
    { mdx: 'Ancestors([Time].[2024].[Q1].[Feb], [Time].[Year])', gives: '{[Time].[2024].[Q1], [Time].[2024]}' },
    { mdx: 'Ancestors([Time].[2024].[Q1].[Feb], 1)', gives: '{[Time].[2024].[Q1]}' },
  ],
  overloads: [
    overload({
      params: { member: types.member, distance: types.integer },
      returns: within('member', types.set),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ member, distance }) =>
        (context) =>
          new TupleList(ancestorsOf(context, member(context)).slice(0, Math.max(0, distance(context) ?? 0))),
    }),
    overload({
      params: { member: types.member, level: types.level },
      returns: within('member', types.set),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ member, level }, call) =>
        (context) => {
          const start = member(context);
          const top = level(context);
          if (!start.isNull) checkLevelOf(start, top, call);
          return new TupleList(ancestorsOf(context, start).filter((ancestor) => ancestor.level.depth >= top.depth));
        },
    }),
  ],
});

/** The null member has no relatives. */
function ofMember(relativesOf: (context: Context, member: Member) => TupleSet): BuiltInOverload {
  return overload({
    params: { member: types.member },
    returns: within('member', types.set),
    dependsOn: 'arguments',
    predictable: true,
    compile:
      ({ member }) =>
      (context) => {
        const subject = member(context);
        return subject.isNull ? TupleList.EMPTY : relativesOf(context, subject);
      },
  });
}

function childrenOf({ navigator }: Context, member: Member): TupleSet {
  const { nature, level, hierarchy } = member;
  // Under NON EMPTY, only those of a large family that have facts need be read.
  if (nature === 'stored' && hierarchy.isRegular && level.below !== undefined) {
    return new LevelSet(level.below, member, 'children');
  }
  return navigator.listOf(navigator.children(member));
}

export function siblingsOf(context: Context, member: Member): TupleSet {
  const { navigator, execution } = context;
  if (member.isMeasure) return navigator.listOf(execution.schemaMeasures());
  const parent = navigator.parent(member);
  if (!parent.isNull) return childrenOf(context, parent);

  const roots = navigator.roots(member.hierarchy);
  const calculated = execution.declarations
    .calculatedMembersOf(member.hierarchy)
    .filter((each) => each.parent === undefined && each.detail?.calculation?.scope === 'cube');
  return calculated.length === 0 ? navigator.listOf(roots) : new TupleList([...roots, ...calculated]);
}

function ancestorsOf({ navigator }: Context, member: Member): Member[] {
  const found: Member[] = [];
  for (let above = navigator.parent(member); !above.isNull; above = navigator.parent(above)) found.push(above);
  return found;
}
