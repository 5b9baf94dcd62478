import { type BuiltInFunction, defineFunction, overload, types, within } from '../../compile/define.ts';
import { checkLevelOf } from '../sets/checks.ts';
import { ancestorAt, cousinUnder } from './lineage.ts';

const ancestor = defineFunction({
  name: 'Ancestor',
  summary: 'The ancestor of a member at a level or a distance. At its own level or distance 0, the member itself.',
  examples: [
    { mdx: 'Ancestor([Time].[2024].[Q1].[Feb], [Time].[Year])', gives: '[Time].[2024]' },
    { mdx: 'Ancestor([Time].[2024].[Q1].[Feb], 1)', gives: '[Time].[2024].[Q1]' },
  ],
  overloads: [
    overload({
      params: { member: types.member, level: types.level },
      returns: within('member', types.member),
      dependsOn: 'arguments',
      compile:
        ({ member, level }, call) =>
        (context) => {
          const start = member(context);
          const wanted = level(context);
          checkLevelOf(start, wanted, call);
          return ancestorAt(context.navigator, start, wanted);
        },
    }),
    overload({
      params: { member: types.member, distance: types.integer },
      returns: within('member', types.member),
      dependsOn: 'arguments',
      compile:
        ({ member, distance }) =>
        (context) => {
          let found = member(context);
          const steps = distance(context);
          if (steps === null || steps < 0) return found.hierarchy.nullMember;
          for (let step = 0; step < steps && !found.isNull; step++) found = context.navigator.parent(found);
          return found;
        },
    }),
  ],
});

const cousin = defineFunction({
  name: 'Cousin',
  summary: 'The member that has the same place under another ancestor, or the null member.',
  examples: [{ mdx: 'Cousin([Time].[2024].[Q2].[May], [Time].[2023])', gives: '[Time].[2023].[Q2].[May]' }],
  overloads: [
    overload({
      params: { member: types.member, ancestor: types.member },
      returns: within('member', types.member),
      dependsOn: 'arguments',
      compile:
        ({ member, ancestor }, call) =>
        (context) => {
          const start = member(context);
          const other = ancestor(context);
          checkLevelOf(start, other.level, call);
          return cousinUnder(context.navigator, start, other);
        },
    }),
  ],
});

export const ancestorFunctions: readonly BuiltInFunction[] = [ancestor, cousin];
