import type * as sdk from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { CubeElement } from '../../model/member.ts';
import type { Traits } from '../../typing/traits.ts';

interface Text extends Pick<sdk.FunctionDefinition, 'name' | 'summary' | 'examples'> {
  readonly traits?: Traits;
  readonly read: (element: CubeElement, call: CallSite<unknown>) => string;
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
          ({ element }, call) =>
          (context) =>
            read(element(context), call),
      }),
    ),
  });
}

export const nameFunctions: readonly BuiltInFunction[] = [
  text({
    name: 'Name',
    traits: { isName: true },
    summary: 'The name of a member, level, hierarchy or dimension.',
    examples: [{ mdx: '[Time].[2024].[Q1].Name', gives: '"Q1"' }],
    read: (element) => element.name,
  }),
  text({
    name: 'UniqueName',
    summary: 'The name by which MDX finds a member, level, hierarchy or dimension.',
    examples: [{ mdx: '[Time].[2024].FirstChild.UniqueName', gives: '"[Time].[2024].[Q1]"' }],
    read: (element, { names }) => names.uniqueNameOf(element),
  }),
  text({
    name: 'Caption',
    summary: 'The text that shows a member, level, hierarchy or dimension to people.',
    examples: [{ mdx: '[Time.Weekly].Caption', gives: '"Weekly"' }],
    read: (element, { execution }) => execution.labels.captionOf(element),
  }),
];
