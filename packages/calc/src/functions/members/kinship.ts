import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';
import { realMember } from '../../sets/tuple-key.ts';

const isLeaf = defineFunction({
  name: 'IsLeaf',
  summary: 'Whether a member has no children.',
  examples: [{ mdx: 'IsLeaf([Channel].[Online])', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { member: types.member },
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ member }) =>
        (context) => {
          const own = member(context);
          return !own.isNull && context.navigator.children(own).length === 0;
        },
    }),
  ],
});

const isAncestor = defineFunction({
  name: 'IsAncestor',
  summary: 'Whether the first member lies above the second.',
  examples: [{ mdx: 'IsAncestor([Time].[2024], [Time].[2024].[Q1].[Feb])', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { ancestor: types.member, member: types.member },
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ ancestor, member }) =>
        (context) => {
          const above = realMember(ancestor(context));
          const below = realMember(member(context));
          return above !== below && above.contains(below);
        },
    }),
  ],
});

const isSibling = defineFunction({
  name: 'IsSibling',
  summary: 'Whether two members have the same parent, or are both roots of one hierarchy.',
  examples: [{ mdx: 'IsSibling([Time].[2024].[Q1], [Time].[2023].[Q2])', gives: 'FALSE' }],
  overloads: [
    overload({
      params: { first: types.member, second: types.member },
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ first, second }) =>
        (context) => {
          const a = first(context);
          const b = second(context);
          return !a.isNull && !b.isNull && context.navigator.parent(a) === context.navigator.parent(b);
        },
    }),
  ],
});

const isGeneration = defineFunction({
  name: 'IsGeneration',
  summary: 'Whether a member is of a generation: 0 for a leaf, else one more than the highest among its children.',
  examples: [{ mdx: 'IsGeneration([Time].[2024].[Q1], 2)', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { member: types.member, generation: types.integer },
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ member, generation }) =>
        (context) => {
          const own = member(context);
          return !own.isNull && generationOf(own, context) === generation(context);
        },
    }),
  ],
});

function generationOf(member: Member, { navigator, budget }: Context): number {
  let generation = 0;
  for (let below = navigator.children(member); below.length > 0; generation++) {
    below = below.flatMap((each) => {
      budget.step();
      return navigator.children(each);
    });
  }
  return generation;
}

export const kinshipTests: readonly BuiltInFunction[] = [isLeaf, isAncestor, isSibling, isGeneration];
