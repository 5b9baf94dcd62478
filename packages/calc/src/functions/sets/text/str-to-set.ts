import { type Expression, print, quoteName, type Segment } from '@cubewright/mdx-parser';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import { calcError } from '../../../errors.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';
import type { Member } from '../../../model/member.ts';
import type { Names } from '../../../names/names.ts';
import { parseName } from '../../../names/parse-name.ts';
import { checkDistinct } from '../../../sets/hierarchy-checks.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { ON_CELLS } from '../../../typing/dependencies.ts';
import { hierarchyOfType, typeIn } from '../../../typing/type.ts';
import { parseText, textCompiler } from '../../members/expression-in-text.ts';
import { memberFinder, type TextCall, withText } from '../../members/named-in-text.ts';

const BRACKETED = /\[[^\]]*(?:\]\][^\]]*)*(?:\]|$)/g;
const NAME_IN_LIST = new RegExp(`(?:${BRACKETED.source}|[^[{}(),]+)+`, 'g');
const COMMENT = /\/\*|--|\/\//;

export const strToSet = defineFunction({
  name: 'StrToSet',
  summary:
    'The set that a text stands for. With hierarchies, or with CONSTRAINED, the text must be a list of the names of ' +
    'members or tuples; else it may be any set expression.',
  examples: [
    { mdx: 'StrToSet("{[Time].[2024], [Time].[2023]}", [Time])', gives: '{[Time].[2024], [Time].[2023]}' },
    { mdx: 'StrToSet("Tail([Time].[2024].Children)")', gives: '{[Time].[2024].[Q4]}' },
  ],
  overloads: [
    overload({
      params: { text: types.string },
      returns: types.set,
      dependsOn: () => ON_CELLS,
      compile: ({ text }, call) => compileExpression(text, call),
    }),
    overload({
      params: { text: types.string, flag: types.symbol('CONSTRAINED') },
      returns: types.set,
      dependsOn: 'arguments',
      compile:
        ({ text }, call) =>
        (context) =>
          readingList(text(context), call, (list) => listedSet(context, call.compilation.names, list)),
    }),
    overload({
      params: { text: types.string, hierarchy: types.hierarchy, more: types.hierarchy.many() },
      returns: types.set,
      resultType: ({ nodes, span }) => {
        const hierarchies = [nodes.hierarchy, ...nodes.more].map(({ type }) => hierarchyOfType(type));
        checkDistinct(hierarchies, 'in a tuple', span);
        return { kind: 'set', hierarchies };
      },
      dependsOn: 'arguments',
      compile:
        ({ text, hierarchy, more }, call) =>
        (context) => {
          const hierarchies = [hierarchy, ...more].map((each) => each(context));
          return readingList(text(context), call, (list) =>
            listedSet(context, call.compilation.names, list, hierarchies),
          );
        },
    }),
  ],
});

export const nameToSet = defineFunction({
  name: 'NameToSet',
  summary: 'The set of the one member that a text names.',
  examples: [{ mdx: 'NameToSet("[Time].[2024]")', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: { text: types.string },
      returns: types.set,
      resultType: () => typeIn('set', undefined),
      dependsOn: 'arguments',
      compile: ({ text }, call) => {
        const find = memberFinder(call);
        return (context) => TupleList.ofTuple([find(text(context))]);
      },
    }),
  ],
});

function compileExpression(text: Evaluate<string | null>, call: TextCall): Evaluate<TupleSet> {
  const compile = textCompiler<TupleSet>(call, types.lazySet);
  return (context) => compile(text(context))?.evaluate(context) ?? TupleList.EMPTY;
}

function reading<T>(text: string | null, call: TextCall, use: (expression: Expression) => T): T {
  return withText(text, call, (source) => use(parseText(source, call)));
}

/** In a list of names no keyword or operator can be meant, so `USA.OR.Lake Oswego` needs no brackets. */
function readingList<T>(text: string | null, call: TextCall, use: (list: Expression) => T): T {
  const { settings } = call.execution;
  const bracketed = (name: string): string => {
    const bare = name.replace(BRACKETED, '');
    if (!/[^\s.&]/.test(bare) || COMMENT.test(bare)) return name;
    return parseName(name)?.segments.map(inBrackets).join('.') ?? name;
  };
  const isReadable = text !== null && text.length <= settings.maxStatementLength;
  return reading(isReadable ? text.replace(NAME_IN_LIST, bracketed) : text, call, use);
}

function inBrackets(segment: Segment): string {
  return segment.kind === 'name'
    ? quoteName(segment.text)
    : segment.parts.map(({ text }) => `&${quoteName(text)}`).join('');
}

/** A tuple is left out if it has a member that the settings let be unknown. */
function listedSet(context: Context, names: Names, list: Expression, given?: readonly Hierarchy[]): TupleList {
  const tuples = partsOf(list, 'braces')
    .map((item) => partsOf(item, 'parentheses').map((name) => memberNamed(context, names, name)))
    .filter((tuple) => !tuple.some((member) => member.isNull));

  const hierarchies = given ?? tuples[0]?.map((member) => member.hierarchy) ?? [];
  checkDistinct(hierarchies, 'in a tuple', undefined);
  const misfit = tuples.find(
    (tuple) => tuple.length !== hierarchies.length || tuple.some((member, i) => member.hierarchy !== hierarchies[i]),
  );
  if (misfit === undefined) return new TupleList(tuples.flat(), hierarchies.length || 1);
  const show = (elements: readonly (Member | Hierarchy)[]): string =>
    elements.map((each) => each.uniqueName).join(', ');
  throw calcError('MDX_HIERARCHY_MISMATCH', `(${show(misfit)}) does not have the hierarchies (${show(hierarchies)}).`);
}

function partsOf(expression: Expression, syntax: 'braces' | 'parentheses'): readonly Expression[] {
  return expression.kind === 'call' && expression.syntax === syntax ? expression.args : [expression];
}

function memberNamed({ budget }: Context, names: Names, name: Expression): Member {
  budget.step();
  const found = name.kind === 'identifier' ? names.resolve(name.segments) : undefined;
  if (found?.kind === 'member') return found;
  throw calcError('MDX_ARGUMENT_VALUE', `${print(name)} is not the name of a member.`);
}
