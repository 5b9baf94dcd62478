import { currentMemberReader } from '../../compile/convert.ts';
import { onCurrent } from '../../compile/dependencies.ts';
import { hierarchyOfType } from '../../compile/type.ts';
import { defineFunction, overload, types, within } from '../define.ts';

export const currentMember = defineFunction({
  name: 'CurrentMember',
  syntax: 'property',
  summary: 'The member of a hierarchy that the cell being computed has.',
  examples: [{ mdx: '[Product].CurrentMember', gives: '[Product].[All Products]' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: within('hierarchy', types.member),
      dependsOn: ({ nodes }) => onCurrent(hierarchyOfType(nodes.hierarchy.type)),
      compile: (_, { nodes }) => currentMemberReader(nodes.hierarchy),
    }),
  ],
});
