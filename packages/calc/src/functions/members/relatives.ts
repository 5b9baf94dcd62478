import type * as sdk from '@cubewright/udf-sdk';
import { type BuiltInFunction, defineFunction, overload, types, within } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';
import { realMember } from '../../sets/tuple-key.ts';
import type { Traits } from '../../typing/traits.ts';
import { siblingsOf } from '../sets/members/relatives.ts';

interface Relative extends Pick<sdk.FunctionDefinition, 'name' | 'summary' | 'examples'> {
  readonly traits?: Traits;
  /** Undefined where there is none. */
  readonly find: (member: Member, context: Context) => Member | undefined;
}

function relative({ find, ...description }: Relative): BuiltInFunction {
  return defineFunction({
    ...description,
    syntax: 'property',
    overloads: [
      overload({
        params: { member: types.member },
        returns: within('member', types.member),
        dependsOn: 'arguments',
        compile:
          ({ member }) =>
          (context) => {
            const start = member(context);
            return find(start, context) ?? start.hierarchy.nullMember;
          },
      }),
    ],
  });
}

function siblingAt(end: 0 | -1, member: Member, context: Context): Member | undefined {
  return member.isNull ? undefined : siblingsOf(context, member).toList(context).members.at(end);
}

function shift(name: string, direction: 1 | -1, description: Pick<Relative, 'summary' | 'examples'>): BuiltInFunction {
  return defineFunction({
    ...description,
    name,
    traits: { isLag: true },
    syntax: 'method',
    overloads: [
      overload({
        params: { member: types.member, distance: types.integer.doc('A negative one goes the other way.') },
        returns: within('member', types.member),
        dependsOn: 'arguments',
        compile:
          ({ member, distance }) =>
          (context) => {
            const start = member(context);
            const places = distance(context);
            return places === null ? start.hierarchy.nullMember : context.navigator.lead(start, direction * places);
          },
      }),
    ],
  });
}

const calculatedChild = defineFunction({
  name: 'CalculatedChild',
  syntax: 'method',
  summary: 'The calculated child of a member that has exactly this name, or the null member.',
  examples: [{ mdx: '[Time].[2024].CalculatedChild("Q1") IS NULL', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { member: types.member, name: types.string },
      returns: within('member', types.member),
      dependsOn: 'arguments',
      compile:
        ({ member, name }, { execution }) =>
        (context) => {
          const parent = member(context);
          const wanted = name(context);
          const calculated = execution.declarations.calculatedMembersOf(parent.hierarchy);
          return (
            calculated.find((each) => each.parent === parent && each.name === wanted) ?? parent.hierarchy.nullMember
          );
        },
    }),
  ],
});

export const relatives: readonly BuiltInFunction[] = [
  relative({
    name: 'Parent',
    traits: { cannotFail: true },
    summary: 'The parent of a member, or the null member at the top.',
    examples: [{ mdx: '[Time].[2024].[Q1].Parent', gives: '[Time].[2024]' }],
    find: (member, { navigator }) => navigator.parent(member),
  }),
  relative({
    name: 'FirstChild',
    summary: 'The first child of a member, or the null member for a leaf.',
    examples: [{ mdx: '[Time].[2024].FirstChild', gives: '[Time].[2024].[Q1]' }],
    find: (member, { navigator }) => navigator.children(member)[0],
  }),
  relative({
    name: 'LastChild',
    summary: 'The last child of a member, or the null member for a leaf.',
    examples: [{ mdx: '[Time].[2024].LastChild', gives: '[Time].[2024].[Q4]' }],
    find: (member, { navigator }) => navigator.children(member).at(-1),
  }),
  relative({
    name: 'FirstSibling',
    summary: "The first child of a member's parent.",
    examples: [{ mdx: '[Time].[2024].[Q3].FirstSibling', gives: '[Time].[2024].[Q1]' }],
    find: (member, context) => siblingAt(0, member, context),
  }),
  relative({
    name: 'LastSibling',
    summary: "The last child of a member's parent.",
    examples: [{ mdx: '[Time].[2024].[Q3].LastSibling', gives: '[Time].[2024].[Q4]' }],
    find: (member, context) => siblingAt(-1, member, context),
  }),
  relative({
    name: 'PrevMember',
    traits: { cannotFail: true },
    summary: 'The member before this one in its level, whatever its parent.',
    examples: [{ mdx: '[Time].[2024].[Q1].PrevMember', gives: '[Time].[2023].[Q4]' }],
    find: (member, { navigator }) => navigator.lead(member, -1),
  }),
  relative({
    name: 'NextMember',
    traits: { cannotFail: true },
    summary: 'The member after this one in its level, whatever its parent.',
    examples: [{ mdx: '[Time].[2023].[Q4].NextMember', gives: '[Time].[2024].[Q1]' }],
    find: (member, { navigator }) => navigator.lead(member, 1),
  }),
  shift('Lag', -1, {
    summary: 'The member some places earlier in the level, whatever its parent.',
    examples: [{ mdx: '[Time].[2024].[Q1].Lag(2)', gives: '[Time].[2023].[Q3]' }],
  }),
  shift('Lead', 1, {
    summary: 'The member some places later in the level, whatever its parent.',
    examples: [{ mdx: '[Time].[2023].[Q3].Lead(2)', gives: '[Time].[2024].[Q1]' }],
  }),
  calculatedChild,
  relative({
    name: 'DataMember',
    summary: 'The own facts of a parent-child member, without those of its descendants. Of any other, the null member.',
    examples: [{ mdx: '[Time].[2024].DataMember IS NULL', gives: 'TRUE' }],
    find: (member, { execution }) => {
      const real = realMember(member);
      if (real.nature === 'data') return real;
      return real.nature === 'stored' && real.level.isParentChild
        ? execution.source.members.dataMember(real)
        : undefined;
    },
  }),
];
