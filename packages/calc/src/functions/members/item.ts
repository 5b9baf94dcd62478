import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';
import type { TupleList } from '../../sets/tuple-list.ts';
import { factorsOf, type TupleSet } from '../../sets/tuple-set.ts';
import { nonEmptyCandidates } from '../../sparse/candidates.ts';
import { type Type, typeIn } from '../../typing/type.ts';

type SetCall = CallSite<{ readonly set: Calc }>;

/** An element of a set of one hierarchy is a member, and of any other a tuple. */
function elementType({ nodes: { set } }: SetCall): Type {
  if (set.type.isNothing) return { kind: 'member', isNothing: true };
  return { kind: set.type.hierarchies?.length === 1 ? 'member' : 'tuple', hierarchies: set.type.hierarchies };
}

/** Gives the tuple that `find` picks as an element of the set, and null members where it picks none. */
function asElement(call: SetCall, find: Evaluate<readonly Member[] | undefined>): Evaluate<unknown> {
  const { kind, hierarchies = [undefined] } = elementType(call);
  const missing = hierarchies.map((hierarchy) => (hierarchy ?? call.cube.measuresHierarchy).nullMember);
  if (kind === 'member') return (context) => (find(context) ?? missing)[0];
  return (context) => find(context) ?? missing;
}

const item = defineFunction({
  name: 'Item',
  syntax: 'method',
  summary:
    'The element of a set or tuple at an index from 0, or the first of a set whose members have exactly these names. ' +
    'It is null where there is none.',
  examples: [
    { mdx: '[Time].[2024].Children.Item(1)', gives: '[Time].[2024].[Q2]' },
    { mdx: '[Time].[2024].Children.Item("Q3")', gives: '[Time].[2024].[Q3]' },
  ],
  overloads: [
    overload({
      params: { set: types.lazySet, index: types.integer },
      returns: types.any,
      resultType: elementType,
      dependsOn: 'arguments',
      compile: ({ set, index }, call) =>
        asElement(call, (context) => tupleAt(set(context), index(context) ?? -1, context)),
    }),
    overload({
      params: { set: types.set, name: types.string, moreNames: types.string.many() },
      returns: types.any,
      resultType: elementType,
      dependsOn: 'arguments',
      compile: ({ set, name, moreNames }, call) => {
        const names = [name, ...moreNames];
        const indexes = new WeakMap<TupleList, ReadonlyMap<string, number>>();
        return asElement(call, (context) => {
          const list = set(context);
          const arity = list.size > 0 ? list.arity : (call.nodes.set.type.hierarchies?.length ?? names.length);
          if (arity !== names.length) {
            throw call.error(
              'MDX_ARGUMENT_VALUE',
              `Item needs one name for each hierarchy of the set, which has ${arity}.`,
            );
          }
          if (!indexes.has(list)) indexes.set(list, indexByNames(list, context));
          const index = indexes.get(list)!.get(JSON.stringify(names.map((each) => each(context))));
          return index === undefined ? undefined : list.tuple(index);
        });
      },
    }),
    overload({
      params: { tuple: types.tuple, index: types.integer },
      returns: types.member,
      resultType: memberType,
      dependsOn: 'arguments',
      passesStandIns: true,
      compile: ({ tuple, index }, call) => {
        const { nullMember } = memberType(call).hierarchies?.[0] ?? call.cube.measuresHierarchy;
        return (context) => {
          const members = tuple(context);
          const member = members[index(context) ?? -1];
          if (member === undefined) return nullMember;
          return members.some((each) => each.isNull) ? member.hierarchy.nullMember : member;
        };
      },
    }),
  ],
});

function memberType({ nodes: { tuple, index } }: CallSite<{ readonly tuple: Calc; readonly index: Calc }>): Type {
  const { hierarchies } = tuple.type;
  return typeIn('member', hierarchies?.[hierarchies.length === 1 ? 0 : Number(index.literal)]);
}

/** It does not list a crossjoin. */
function tupleAt(set: TupleSet, index: number, context: Context): Member[] | undefined {
  const factors = factorsOf(set).map((factor) => factor.toList(context));
  let stride = factors.reduce((size, factor) => size * factor.size, 1);
  if (index < 0 || index >= stride) return undefined;
  return factors.flatMap((factor) => {
    stride /= factor.size;
    return factor.tuple(Math.floor(index / stride) % factor.size);
  });
}

function indexByNames(list: TupleList, { budget }: Context): Map<string, number> {
  const indexes = new Map<string, number>();
  for (let index = list.size - 1; index >= 0; index--) {
    budget.step();
    indexes.set(JSON.stringify(list.tuple(index).map((member) => member.name)), index);
  }
  return indexes;
}

const lastNonEmpty = defineFunction({
  name: 'LastNonEmpty',
  summary: 'The last element of a set at which a measure is not empty, or the null member.',
  examples: [{ mdx: 'LastNonEmpty([Time].[2024].Children, [Measures].[Revenue])', gives: '[Time].[2024].[Q4]' }],
  overloads: [
    overload({
      params: { set: types.lazySet, value: types.value.over('set') },
      returns: types.any,
      resultType: elementType,
      dependsOn: 'arguments',
      compile: ({ set, value }, call) =>
        asElement(call, (context) => {
          const list = nonEmptyCandidates(context, set(context), value);
          for (let index = list.size - 1; index >= 0; index--) {
            context.budget.step();
            const tuple = list.tuple(index);
            if (context.evaluateAt(tuple, value) !== null) return tuple;
          }
          return undefined;
        }),
    }),
  ],
});

export const elementFunctions: readonly BuiltInFunction[] = [item, lastNonEmpty];
