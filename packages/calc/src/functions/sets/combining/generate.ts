import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import { fold } from '../../../evaluation/walk.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { SetBuilder } from './set-builder.ts';

export const generate = defineFunction({
  name: 'Generate',
  summary:
    'Evaluates a set at each tuple of another and joins the results, without duplicates. ' +
    'Given text in place of the second set, it joins the texts.',
  examples: [
    {
      mdx: 'Generate({[Time].[2023], [Time].[2024]}, Tail([Time].CurrentMember.Children))',
      gives: '{[Time].[2023].[Q4], [Time].[2024].[Q4]}',
    },
    { mdx: 'Generate([Time].[2024].Children, [Time].CurrentMember.Name, "/")', gives: '"Q1/Q2/Q3/Q4"' },
  ],
  overloads: [
    overload({
      params: {
        set: types.set,
        body: types.lazySet.over('set'),
        flag: types.symbol('ALL').doc('Keeps duplicates.').optional(),
      },
      returns: sameAs('body'),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ set, body, flag }, { span }) =>
        (context) => {
          const builder = new SetBuilder(context, { keepsDuplicates: flag === 'ALL', span });
          return fold(context, { set: set(context), evaluate: body, add }, builder).toList();
        },
    }),
    overload({
      params: {
        set: types.set,
        text: types.text.over('set').doc('A number is written out, and an empty value as "null".'),
        separator: types.string.over('set').doc('It is evaluated at the tuple that follows it.').optional(),
      },
      returns: types.string,
      dependsOn: 'arguments',
      compile:
        ({ set, text, separator }) =>
        (context) => {
          let joined = '';
          context.forEach(set(context), (index) => {
            if (index > 0 && separator !== undefined) joined += separator(context);
            joined += text(context);
            context.budget.checkStringLength(joined.length);
          });
          return joined;
        },
    }),
  ],
});

function add(builder: SetBuilder, set: TupleSet): SetBuilder {
  builder.add(set);
  return builder;
}
