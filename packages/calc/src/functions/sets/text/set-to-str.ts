import { defineFunction, overload, types } from '../../../compile/define.ts';

export const setToStr = defineFunction({
  name: 'SetToStr',
  summary: 'A set as text, with the unique names of its members.',
  examples: [{ mdx: 'SetToStr({[Time].[2023], [Time].[2024]})', gives: '"{[Time].[2023], [Time].[2024]}"' }],
  overloads: [
    overload({
      params: { set: types.set },
      returns: types.string,
      dependsOn: 'arguments',
      compile:
        ({ set }) =>
        (context) => {
          const list = set(context);
          let text = '';
          for (let index = 0; index < list.size; index++) {
            const names = list.tuple(index).map((member) => member.uniqueName);
            text += `${index > 0 ? ', ' : ''}${list.arity === 1 ? names[0] : `(${names.join(', ')})`}`;
            context.budget.checkStringLength(text.length);
          }
          return `{${text}}`;
        },
    }),
  ],
});
