import { candidates } from '../../sparse/candidates.ts';
import { defineFunction, overload, sameAs, types } from '../define.ts';

export const filter = defineFunction({
  name: 'Filter',
  summary: 'The tuples of a set for which a condition holds, in the order of the set.',
  examples: [{ mdx: 'Filter([Time].[Year].Members, [Time].CurrentMember.Name = "2024")', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: { set: types.lazySet, condition: types.logical.over('set') },
      returns: sameAs('set'),
      compile:
        ({ set, condition }) =>
        (context) => {
          const list = candidates(context, set(context), (inner) => condition(inner) === true);
          const holds = context.evaluateEach(list, condition);
          return list.filter((index) => holds[index] === true);
        },
    }),
  ],
});
