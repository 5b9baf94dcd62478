import type * as sdk from '@cubewright/udf-sdk';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { CubeElement } from '../../model/member.ts';

interface Text extends Pick<sdk.FunctionDefinition, 'name' | 'summary' | 'examples'> {
  readonly read: (element: CubeElement, context: Context) => string;
}

function text({ read, ...description }: Text): BuiltInFunction {
  return defineFunction({
    ...description,
    syntax: 'property',
    overloads: [types.member, types.level, types.hierarchy, types.dimension].map((parameter) =>
      overload({
        params: { element: parameter },
        returns: types.string,
        dependsOn: 'arguments',
        compile:
          ({ element }) =>
          (context) =>
            read(element(context), context),
      }),
    ),
  });
}

export const nameFunctions: readonly BuiltInFunction[] = [
  text({
    name: 'Name',
    summary: 'The name of a member, level, hierarchy or dimension.',
    examples: [{ mdx: '[Time].[2024].[Q1].Name', gives: '"Q1"' }],
    read: (element) => element.name,
  }),
  text({
    name: 'UniqueName',
    summary: 'The name by which MDX finds a member, level, hierarchy or dimension.',
    examples: [{ mdx: '[Time].[2024].FirstChild.UniqueName', gives: '"[Time].[2024].[Q1]"' }],
    read: (element) => element.uniqueName,
  }),
  text({
    name: 'Caption',
    summary: 'The text that shows a member, level, hierarchy or dimension to people.',
    examples: [{ mdx: '[Time.Weekly].Caption', gives: '"Weekly"' }],
    read: (element, { execution }) => execution.labels.captionOf(element),
  }),
];
