import { conversionCost } from '../../compile/conversion-cost.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';
import { realMember } from '../../sets/tuple-key.ts';

const is = defineFunction({
  name: 'IS',
  syntax: 'infix',
  summary: 'Whether two members, tuples, levels, hierarchies or dimensions are the same. Tuples may be in any order.',
  examples: [{ mdx: '[Time].[2024].[Q1].Parent IS [Time].[2024]', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { left: types.any, right: types.any },
      returns: types.logical,
      dependsOn: 'arguments',
      passesStandIns: true,
      compile: ({ left, right }, call): Evaluate<boolean> => {
        const kinds = [left.type.kind, right.type.kind];
        if (kinds.every((kind) => kind === 'member' || kind === 'null')) {
          const [a, b] = [call.argument(left, types.member), call.argument(right, types.member)];
          return (context) => isSameMember(a(context), b(context), context);
        }
        if (kinds.includes('tuple')) {
          const [a, b] = [call.argument(left, types.tuple), call.argument(right, types.tuple)];
          return (context) => isSameTuple(a(context), b(context), context);
        }
        // As in Mondrian, nothing is converted: a dimension is neither its hierarchy nor its current member.
        for (const node of [left, right]) {
          if (conversionCost(node, types.hierarchy) === undefined) call.convert(node, types.member);
        }
        return (context) => left.evaluate(context) === right.evaluate(context);
      },
    }),
  ],
});

function isSameMember(a: Member, b: Member, context: Context): boolean {
  // Whatever a stand-in stands for, it is on its level. So `IS [All]` keeps sparse evaluation going.
  if (realMember(a).level !== realMember(b).level) return false;
  return realMember(context.inspect(a)) === realMember(context.inspect(b));
}

function isSameTuple(a: readonly Member[], b: readonly Member[], context: Context): boolean {
  return a.length === b.length && a.every((member) => b.some((other) => isSameMember(member, other, context)));
}

const isNull = defineFunction({
  name: 'IS NULL',
  syntax: 'postfix',
  summary: 'Whether a member is the null member, or a tuple holds one.',
  examples: [{ mdx: '[Time].[All Time].Parent IS NULL', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { member: types.member },
      returns: types.logical,
      dependsOn: 'arguments',
      passesStandIns: true,
      compile:
        ({ member }) =>
        (context) =>
          member(context).isNull,
    }),
    overload({
      params: { tuple: types.tuple },
      returns: types.logical,
      dependsOn: 'arguments',
      passesStandIns: true,
      compile:
        ({ tuple }) =>
        (context) =>
          tuple(context).some((member) => member.isNull),
    }),
    overload({
      params: { level: types.level },
      returns: types.logical,
      dependsOn: 'arguments',
      compile: () => () => false,
    }),
  ],
});

function membership(name: string, summary: string, isWanted: boolean): BuiltInFunction {
  return defineFunction({
    name,
    syntax: 'infix',
    summary,
    examples: [{ mdx: `[Time].[2024].[Q1] ${name} [Time].[2024].Children`, gives: isWanted ? 'TRUE' : 'FALSE' }],
    overloads: [
      overload({
        params: { tuple: types.tuple, set: types.set },
        returns: types.logical,
        dependsOn: 'arguments',
        compile:
          ({ tuple, set }) =>
          (context) => {
            const members = tuple(context);
            const isFound = set(context).indexOf(members) >= 0;
            return isFound === isWanted;
          },
      }),
    ],
  });
}

export const identityOperators: readonly BuiltInFunction[] = [
  is,
  isNull,
  membership('IN', 'Whether a set holds a member or tuple.', true),
  membership('NOT IN', 'Whether a set lacks a member or tuple.', false),
];
