import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { checkAlike, checkDistinct } from '../../sets/hierarchy-checks.ts';
import { hierarchyOfType, type Type } from '../../typing/type.ts';
import { memberFinder, type TextCall } from './named-in-text.ts';

const CONSTRAINED = types.symbol('CONSTRAINED').optional().doc('Changes nothing: the text is never an expression.');

const findsMember = overload({
  params: { text: types.string, flag: CONSTRAINED },
  returns: types.member,
  dependsOn: 'arguments',
  compile: ({ text }, call) => {
    const find = memberFinder(call);
    return (context) => find(text(context));
  },
});

const strToMember = defineFunction({
  name: 'StrToMember',
  summary: 'The member that a string names. Brackets are optional.',
  examples: [{ mdx: 'StrToMember("[Time].[2024].[Q" || "3]")', gives: '[Time].[2024].[Q3]' }],
  overloads: [findsMember],
});

const members = defineFunction({
  name: 'Members',
  summary: 'The member that a string names, as StrToMember finds it.',
  examples: [{ mdx: 'Members("Time.2024")', gives: '[Time].[2024]' }],
  overloads: [findsMember],
});

/** One name of a list: it runs to the next comma outside brackets. */
const NAME_AND_COMMA = /((?:\[(?:[^\]]|\]\])*(?:\]|$)|[^,[])*)(,?)/gy;

function namesInTuple(text: string): string[] {
  const trimmed = text.trim();
  const list = trimmed.startsWith('(') && trimmed.endsWith(')') ? trimmed.slice(1, -1) : trimmed;
  const names: string[] = [];
  for (const [, name = '', comma] of list.matchAll(NAME_AND_COMMA)) {
    names.push(name);
    if (!comma) break;
  }
  return names;
}

function compileTuple(
  text: Evaluate<string | null>,
  hierarchies: readonly Evaluate<Hierarchy>[],
  call: TextCall,
): Evaluate<Member[]> {
  const find = memberFinder(call);
  return (context) => {
    const written = text(context);
    const tuple = written === null ? [find(null)] : namesInTuple(written).map(find);
    const found = tuple.map((member) => member.hierarchy);
    checkDistinct(found, 'in a tuple', call.span);
    const listed = hierarchies.map((hierarchy) => hierarchy(context));
    checkAlike(listed, found, call.span);
    return tuple;
  };
}

const strToTuple = defineFunction({
  name: 'StrToTuple',
  summary: 'The tuple that a string names. If hierarchies are listed, its members must be theirs, in that order.',
  examples: [
    {
      mdx: 'StrToTuple("([Time].[2024], [Channel].[Online])", [Time], [Channel])',
      gives: '([Time].[2024], [Channel].[Online])',
    },
  ],
  overloads: [
    overload({
      params: { text: types.string, hierarchies: types.hierarchy.many() },
      returns: types.tuple,
      resultType: ({ nodes, span }): Type => {
        const hierarchies = nodes.hierarchies.map(({ type }) => hierarchyOfType(type));
        checkDistinct(hierarchies, 'in a tuple', span);
        return { kind: 'tuple', hierarchies: hierarchies.length > 0 ? hierarchies : undefined };
      },
      dependsOn: 'arguments',
      compile: ({ text, hierarchies }, call) => compileTuple(text, hierarchies, call),
    }),
    overload({
      params: { text: types.string, flag: types.symbol('CONSTRAINED') },
      returns: types.tuple,
      dependsOn: 'arguments',
      compile: ({ text }, call) => compileTuple(text, [], call),
    }),
  ],
});

const tupleToStr = defineFunction({
  name: 'TupleToStr',
  summary: 'The unique names of a tuple, as MDX. A null tuple gives the empty string.',
  examples: [
    { mdx: 'TupleToStr(([Time].[2024], [Channel].[Online]))', gives: '"([Time].[2024], [Channel].[Online])"' },
  ],
  overloads: [
    overload({
      params: { tuple: types.tuple },
      returns: types.string,
      dependsOn: 'arguments',
      compile:
        ({ tuple }) =>
        (context) => {
          const parts = tuple(context);
          if (parts.some((member) => member.isNull)) return '';
          const names = parts.map((member) => member.uniqueName).join(', ');
          return parts.length === 1 ? names : `(${names})`;
        },
    }),
  ],
});

export const memberStringFunctions: readonly BuiltInFunction[] = [strToMember, members, strToTuple, tupleToStr];
