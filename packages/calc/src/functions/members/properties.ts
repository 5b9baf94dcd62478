import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Traits } from '../../typing/traits.ts';
import { propertyReader } from './member-property.ts';

const properties = defineFunction({
  name: 'Properties',
  syntax: 'method',
  traits: { hasColumnType: true },
  summary:
    "The value of a member's property, named in any case: one that its level or its definition declares, or an " +
    "intrinsic one such as MEMBER_KEY. A property of an ancestor's level is empty.",
  examples: [
    { mdx: 'Format([Time].[2024].[Q1].[Feb].LastChild.Properties("Date"), "yyyy-mm-dd")', gives: '"2024-02-29"' },
    { mdx: '[Time].[2024].Properties("CHILDREN_CARDINALITY")', gives: '4' },
  ],
  overloads: [
    overload({
      params: {
        member: types.member,
        name: types.string,
        flag: types.symbol('TYPED').optional().doc('Changes nothing: a value always has its type.'),
      },
      returns: types.value,
      dependsOn: 'arguments',
      compile: ({ member, name }, { nodes }) => {
        let lastName = '';
        let read = propertyReader(lastName, nodes.name.span);
        return (context) => {
          const owner = member(context);
          const wanted = name(context) ?? '';
          if (wanted !== lastName) {
            lastName = wanted;
            read = propertyReader(wanted, nodes.name.span);
          }
          return read(owner, context);
        };
      },
    }),
  ],
});

interface Spelling {
  readonly name: string;
  /** The intrinsic property, if it has another name. */
  readonly property?: string;
  readonly returns: (typeof types)['string' | 'integer' | 'value'];
  readonly meaning: string;
  /** Its value for the year 2024. */
  readonly gives: string;
  readonly traits?: Traits;
}

const OWN_VALUE =
  'date, if it is a day or its key is one; else its name, if it has a separate one; else its key in its own type';

/** Analysis Services, and so Excel, writes these without `Properties`. */
const SPELLINGS: readonly Spelling[] = [
  {
    name: 'Member_Caption',
    returns: types.string,
    meaning: 'caption, which compares without regard to case',
    gives: '"2024"',
    traits: { ignoresCase: true },
  },
  { name: 'Member_Name', returns: types.string, meaning: 'name', gives: '"2024"' },
  { name: 'Member_Unique_Name', returns: types.string, meaning: 'unique name', gives: '"[Time].[2024]"' },
  {
    name: 'Unique_Name',
    property: 'MEMBER_UNIQUE_NAME',
    returns: types.string,
    meaning: 'unique name',
    gives: '"[Time].[2024]"',
  },
  { name: 'Parent_Unique_Name', returns: types.string, meaning: "parent's unique name", gives: '"[Time].[All Time]"' },
  { name: 'Level_Number', returns: types.integer, meaning: "level's ordinal", gives: '1' },
  {
    name: 'Member_Type',
    returns: types.integer,
    meaning: 'type: 1 regular, 2 All, 3 measure, 4 calculated',
    gives: '1',
  },
  { name: 'Member_Key', returns: types.value, meaning: 'key', gives: '2024' },
  { name: 'Member_Value', returns: types.value, meaning: OWN_VALUE, gives: '2024' },
  { name: 'MemberValue', property: 'MEMBER_VALUE', returns: types.value, meaning: OWN_VALUE, gives: '2024' },
];

function spelled({ name, property = name, returns, meaning, gives, traits }: Spelling): BuiltInFunction {
  return defineFunction({
    name,
    traits,
    syntax: 'property',
    summary: `A member's ${meaning}.`,
    examples: [{ mdx: `[Time].[2024].${name}`, gives }],
    overloads: [
      overload({
        params: { member: types.member },
        returns,
        dependsOn: 'arguments',
        compile: ({ member }, { span }) => {
          const read = propertyReader(property, span);
          return (context) => read(member(context), context);
        },
      }),
    ],
  });
}

export const propertyFunctions: readonly BuiltInFunction[] = [properties, ...SPELLINGS.map(spelled)];
