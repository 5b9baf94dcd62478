import { defineFunction, overload, types } from '../../../compile/define.ts';
import type { Member } from '../../../model/member.ts';
import { checkAlike } from '../../../sets/hierarchy-checks.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { alikeType } from './alike-type.ts';

export const intersect = defineFunction({
  name: 'Intersect',
  summary: 'The tuples of the first set that are also in the second, without duplicates.',
  examples: [{ mdx: 'Intersect({[Time].[2023], [Time].[2024]}, {[Time].[2024]})', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: {
        first: types.set,
        second: types.set,
        flag: types.symbol('ALL').doc('Keeps the duplicates of the first set.').optional(),
      },
      returns: types.set,
      resultType: ({ nodes }) => alikeType([nodes.first, nodes.second]),
      dependsOn: 'arguments',
      compile:
        ({ first, second, flag }, { span }) =>
        (context) => {
          const left = first(context);
          const right = second(context);
          checkAlike(left.hierarchies, right.hierarchies, span);

          const members: Member[] = [];
          for (let index = 0; index < left.size; index++) {
            context.budget.step();
            const tuple = left.tuple(index);
            const match = right.indexOf(tuple);
            if (match < 0) continue;
            // Of a visual total and its real member, the total is kept.
            members.push(
              ...tuple.map((member, column) => (member.isCalculated ? member : right.member(match, column))),
            );
          }
          const common = new TupleList(members, left.arity);
          return flag === 'ALL' ? common : common.distinct();
        },
    }),
  ],
});
