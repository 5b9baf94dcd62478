import { type BuiltInOverload, defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import { namedCell } from '../../../sparse/best.ts';
import { headOf, tailOf } from '../selecting/slices.ts';
import { type End, extremes } from './extremes.ts';

export const topCount = defineFunction({
  name: 'TopCount',
  summary: 'The tuples of a set with the greatest values, the greatest first. Without a value, the head of the set.',
  examples: [
    {
      mdx: 'TopCount([Time].[2024].[Q1].Children, 2, [Time].CurrentMember.Children.Count)',
      gives: '{[Time].[2024].[Q1].[Jan], [Time].[2024].[Q1].[Mar]}',
    },
  ],
  overloads: [byCount('Top')],
});

export const bottomCount = defineFunction({
  name: 'BottomCount',
  summary: 'The tuples of a set with the least values, the empty ones first. Without a value, the tail of the set.',
  examples: [
    {
      mdx: 'BottomCount([Time].[2024].[Q1].Children, 1, [Time].CurrentMember.Children.Count)',
      gives: '{[Time].[2024].[Q1].[Feb]}',
    },
  ],
  overloads: [byCount('Bottom')],
});

function byCount(end: End): BuiltInOverload {
  return overload({
    params: {
      set: types.lazySet,
      count: types.integer.doc('Zero or less gives the empty set.'),
      value: types.value.over('set').doc('Ties keep the order of the set.').optional(),
    },
    returns: sameAs('set'),
    dependsOn: 'arguments',
    compile: ({ set, count, value }, { nodes }) => {
      const cell = nodes.value && namedCell(nodes.value);
      if (value !== undefined) {
        return (context) => extremes(context, set(context), end, count(context) ?? 0, value, cell);
      }
      const take = end === 'Top' ? headOf : tailOf;
      return (context) => take(context, set(context), count(context) ?? 0);
    },
  });
}
