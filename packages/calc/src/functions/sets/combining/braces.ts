import { defineFunction, overload, types } from '../../../compile/define.ts';
import { concatenate } from '../../../sets/hierarchy-checks.ts';
import { alikeType } from './alike-type.ts';

export const braces = defineFunction({
  name: '{}',
  syntax: 'braces',
  traits: { isBraces: true },
  summary: 'The set of the listed members, tuples and sets, in that order. Duplicates stay, and null members go.',
  examples: [{ mdx: '{[Time].[2024], {[Time].[2023]}}', gives: '{[Time].[2024], [Time].[2023]}' }],
  overloads: [
    overload({
      params: { items: types.lazySet.many() },
      returns: types.set,
      resultType: ({ nodes }) => alikeType(nodes.items),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ items }, { span }) => {
        const [only] = items;
        if (only !== undefined && items.length === 1) return only;
        return (context) => {
          const lists = items.map((item) => item(context).toList(context));
          const size = lists.reduce((sum, list) => sum + list.size, 0);
          context.budget.checkTuples(size, lists.at(-1)?.arity);
          return concatenate(lists, span);
        };
      },
    }),
  ],
});
