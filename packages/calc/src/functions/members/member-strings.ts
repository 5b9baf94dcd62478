import type { Expression } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { type BuiltInFunction, defineFunction, overload, types, within } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { checkAlike, checkDistinct } from '../../sets/hierarchy-checks.ts';
import { ON_CELLS } from '../../typing/dependencies.ts';
import { hierarchyOfType, type Type } from '../../typing/type.ts';
import { dependenciesOfText, expressionTest, parseText, textCompiler } from './expression-in-text.ts';
import { memberFinder, type TextCall, withText } from './named-in-text.ts';

const CONSTRAINED = types.symbol('CONSTRAINED').doc('The text must be a name. Use it for text from a user.');

const findsMember = overload({
  params: { text: types.string },
  returns: types.member,
  dependsOn: dependenciesOfText,
  compile: ({ text }, call) => {
    const find = memberFinder(call);
    const isExpression = expressionTest(call, (name) => [name]);
    const compile = textCompiler<Member>(call, types.member);
    return (context) => {
      const written = text(context);
      if (!isExpression(written)) return find(written);
      return context.inspect(compile(written)?.evaluate(context) ?? call.cube.measuresHierarchy.nullMember);
    };
  },
});

const strToMember = defineFunction({
  name: 'StrToMember',
  summary: 'The member that a string names, with or without brackets, or that the expression in it gives.',
  examples: [
    { mdx: 'StrToMember("[Time].[2024].[Q" || "3]")', gives: '[Time].[2024].[Q3]' },
    { mdx: 'StrToMember("[Time].[2024].LastChild")', gives: '[Time].[2024].[Q4]' },
  ],
  overloads: [
    findsMember,
    overload({
      params: { text: types.string, flag: CONSTRAINED },
      returns: types.member,
      dependsOn: 'arguments',
      compile: ({ text }, call) => {
        const find = memberFinder(call);
        return (context) => find(text(context));
      },
    }),
  ],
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
  isExpression: (text: string | null) => boolean,
): Evaluate<Member[]> {
  const find = memberFinder(call);
  const compile = textCompiler<readonly Member[]>(call, types.tuple);
  const tupleOf = (written: string | null, context: Context): Member[] => {
    if (!isExpression(written)) return written === null ? [find(null)] : namesInTuple(written).map(find);
    const members = compile(written)?.evaluate(context) ?? [call.cube.measuresHierarchy.nullMember];
    return members.map((member) => context.inspect(member));
  };
  return (context) => {
    const tuple = tupleOf(text(context), context);
    const found = tuple.map((member) => member.hierarchy);
    checkDistinct(found, 'in a tuple', call.span);
    const listed = hierarchies.map((hierarchy) => hierarchy(context));
    checkAlike(listed, found, call.span);
    return tuple;
  };
}

const strToTuple = defineFunction({
  name: 'StrToTuple',
  summary:
    'The tuple that a string names, or that the expression in it gives. If hierarchies are listed, its members must be ' +
    'theirs, in that order. With one, it is a member.',
  examples: [
    {
      mdx: 'StrToTuple("([Time].[2024], [Channel].[Online])", [Time], [Channel])',
      gives: '([Time].[2024], [Channel].[Online])',
    },
  ],
  overloads: [
    overload({
      params: { text: types.string, hierarchy: types.hierarchy },
      returns: within('hierarchy', types.member),
      dependsOn: dependenciesOfText,
      compile: ({ text, hierarchy }, call) => {
        const tuple = compileTuple(text, [hierarchy], call, expressionTest(call, namesInTuple));
        return (context) => tuple(context)[0]!;
      },
    }),
    overload({
      params: { text: types.string, hierarchies: types.hierarchy.many() },
      returns: types.tuple,
      resultType: ({ nodes, span }): Type => {
        const hierarchies = nodes.hierarchies.map(({ type }) => hierarchyOfType(type));
        checkDistinct(hierarchies, 'in a tuple', span);
        return { kind: 'tuple', hierarchies: hierarchies.length > 0 ? hierarchies : undefined };
      },
      dependsOn: dependenciesOfText,
      compile: ({ text, hierarchies }, call) =>
        compileTuple(text, hierarchies, call, expressionTest(call, namesInTuple)),
    }),
    overload({
      params: { text: types.string, flag: CONSTRAINED },
      returns: types.tuple,
      dependsOn: 'arguments',
      compile: ({ text }, call) => compileTuple(text, [], call, () => false),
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

const memberToStr = defineFunction({
  name: 'MemberToStr',
  summary: 'The unique name of a member. The null member gives the empty string.',
  examples: [{ mdx: 'MemberToStr([Time].[2024].FirstChild)', gives: '"[Time].[2024].[Q1]"' }],
  overloads: [
    overload({
      params: { member: types.member },
      returns: types.string,
      dependsOn: 'arguments',
      compile:
        ({ member }) =>
        (context) => {
          const { isNull, uniqueName } = member(context);
          return isNull ? '' : uniqueName;
        },
    }),
  ],
});

const strToValue = defineFunction({
  name: 'StrToValue',
  summary: 'The value of the expression in a string.',
  examples: [{ mdx: 'StrToValue("6 * 7")', gives: '42' }],
  overloads: [
    overload({
      params: {
        text: types.text,
        flag: CONSTRAINED.doc('The text must be a number or a quoted string. Use it for text from a user.').optional(),
      },
      returns: types.value,
      dependsOn: () => ON_CELLS,
      compile: ({ text, flag }, call) => {
        const compile = textCompiler<CellValue>(call, types.value);
        return (context) => {
          const written = text(context);
          if (written === null) return null;
          if (flag !== undefined && !withText(written, call, (source) => isConstant(parseText(source, call)))) {
            throw call.error('MDX_ARGUMENT_VALUE', 'With CONSTRAINED, the text must be a constant.', call.nodes.text);
          }
          return compile(written)?.evaluate(context) ?? null;
        };
      },
    }),
  ],
});

function isConstant(expression: Expression): boolean {
  const isSigned = expression.kind === 'call' && expression.syntax === 'prefix' && /^[+-]$/.test(expression.name);
  return isSigned ? expression.args[0]?.kind === 'number' : ['number', 'string', 'null'].includes(expression.kind);
}

export const memberStringFunctions: readonly BuiltInFunction[] = [
  strToMember,
  members,
  strToTuple,
  strToValue,
  memberToStr,
  tupleToStr,
];
