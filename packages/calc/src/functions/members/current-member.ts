import { currentMemberReader } from '../../compile/convert.ts';
import { defineFunction, overload, types, within } from '../../compile/define.ts';
import { onCurrent } from '../../typing/dependencies.ts';
import { hierarchyOfType } from '../../typing/type.ts';

export const currentMember = defineFunction({
  name: 'CurrentMember',
  syntax: 'property',
  traits: { cannotFail: true, isCurrentMember: true },
  summary: 'The member of a hierarchy that the cell being computed has.',
  examples: [{ mdx: '[Product].CurrentMember', gives: '[Product].[All Products]' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: within('hierarchy', types.member),
      dependsOn: ({ nodes }) => onCurrent(hierarchyOfType(nodes.hierarchy.type)),
      compile: (_, { nodes, span }) => currentMemberReader(nodes.hierarchy, span),
    }),
  ],
});

export const defaultMember = defineFunction({
  name: 'DefaultMember',
  syntax: 'property',
  summary: 'The member of a hierarchy that is current where the query names none.',
  examples: [{ mdx: '[Measures].DefaultMember', gives: '[Measures].[Revenue]' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: within('hierarchy', types.member),
      dependsOn: 'arguments',
      compile:
        ({ hierarchy }, { execution }) =>
        (context) => {
          const own = hierarchy(context);
          const member = context.defaultMembers[own.slot]!;
          // Under a role with several roots, cells are read at their parent, which must not show.
          if (member.isNull || execution.source.members.canSee(member)) return member;
          return context.navigator.roots(own)[0] ?? own.nullMember;
        },
    }),
  ],
});
