import { type BuiltInFunction, defineFunction, overload, sameAs, types } from '../../compile/define.ts';

// The implicit conversions already lead from a member to its level, hierarchy and dimension.

const level = defineFunction({
  name: 'Level',
  syntax: 'property',
  summary: 'The level of a member.',
  examples: [{ mdx: '[Time].[2024].Level', gives: '[Time].[Year]' }],
  overloads: [
    overload({
      params: { member: types.member },
      returns: types.level,
      resultType: ({ nodes }) => ({ ...nodes.member.type, kind: 'level' }),
      dependsOn: 'arguments',
      passesStandIns: true,
      compile:
        ({ member }) =>
        (context) =>
          member(context).level,
    }),
  ],
});

const hierarchy = defineFunction({
  name: 'Hierarchy',
  syntax: 'property',
  summary: 'The hierarchy of a member or level.',
  examples: [{ mdx: '[Time.Weekly].[Week].Hierarchy', gives: '[Time.Weekly]' }],
  overloads: [
    overload({
      params: { element: types.hierarchy },
      returns: sameAs('element'),
      dependsOn: 'arguments',
      compile: ({ element }) => element,
    }),
  ],
});

const dimension = defineFunction({
  name: 'Dimension',
  syntax: 'property',
  summary: 'The dimension of a member, level or hierarchy.',
  examples: [{ mdx: '[Time.Weekly].Dimension', gives: '[Time]' }],
  overloads: [
    overload({
      params: { element: types.dimension },
      returns: sameAs('element'),
      dependsOn: 'arguments',
      compile: ({ element }) => element,
    }),
  ],
});

const ordinal = defineFunction({
  name: 'Ordinal',
  syntax: 'property',
  traits: { inheritsFormat: true },
  summary: 'The depth of a level, from 0 at the top of its hierarchy.',
  examples: [{ mdx: '[Time].[Quarter].Ordinal', gives: '2' }],
  overloads: [
    overload({
      params: { level: types.level },
      returns: types.integer,
      dependsOn: 'arguments',
      compile:
        ({ level }) =>
        (context) =>
          level(context).depth,
    }),
  ],
});

export const structureFunctions: readonly BuiltInFunction[] = [level, hierarchy, dimension, ordinal];
