import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import { type Calc, type Evaluate, unconverted } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { compareMembers } from '../../../model/natural-order.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { type Criterion, hierarchicalKeys } from './hierarchical-keys.ts';
import { compareByOrderKey } from './order-key.ts';
import { keysOfRun, keysOfValues, ranksOf, reversed, type SortKeys, sortedIndexes } from './sort-keys.ts';

/** One key of a call, with its flag. */
interface Term {
  readonly node: Calc;
  readonly isDescending: boolean;
  readonly breaksHierarchy: boolean;
}

type Sorter = (context: Context, list: TupleList) => SortKeys;

export const order = defineFunction({
  name: 'Order',
  traits: { isSort: true },
  summary:
    'A set sorted by one or more keys. ASC, the default, and DESC sort siblings and keep each below its parent. ' +
    'BASC and BDESC break the hierarchy, and leave ties to the next key or else as they were.',
  examples: [
    {
      mdx: 'Order([Time].[2024].[Q1].Children, [Time].CurrentMember.Name, BASC)',
      gives: '{[Time].[2024].[Q1].[Feb], [Time].[2024].[Q1].[Jan], [Time].[2024].[Q1].[Mar]}',
    },
  ],
  overloads: [
    overload({
      params: {
        set: types.set,
        key: types.any,
        more: types.any.doc('ASC, DESC, BASC or BDESC for the key before it, or another key.').many(),
      },
      reservedWords: ['ASC', 'DESC', 'BASC', 'BDESC'],
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ set, key, more }, call) => {
        const terms = termsOf([key, ...more]);
        const sorters = terms.map((term) => compileTerm(term, terms.length > 1, call));
        return (context) => {
          const list = set(context);
          if (list.size === 0) return list;
          return list.pick(sortedIndexes(sorters.map((sorter) => sorter(context, list))));
        };
      },
    }),
  ],
});

/** A flag that follows no key is taken for one, and refused when it is compiled. */
function termsOf(args: readonly Calc[]): Term[] {
  const terms: Term[] = [];
  for (let index = 0; index < args.length; index++) {
    const node = args[index]!;
    const flag = args[index + 1]?.type.kind === 'symbol' ? args[++index]!.name : 'ASC';
    terms.push({ node, isDescending: flag.endsWith('DESC'), breaksHierarchy: flag.startsWith('B') });
  }
  return terms;
}

function compileTerm(term: Term, isOneOfSeveral: boolean, call: CallSite<{ set: Calc }>): Sorter {
  const { node, isDescending, breaksHierarchy } = term;
  // ASC and DESC evaluate the key before the later members of a tuple are in the context.
  const seesWholeTuples = breaksHierarchy || call.nodes.set.type.hierarchies?.length === 1;
  const value = call.argument(node, seesWholeTuples ? types.value.over('set') : types.value);
  const { name, args } = unconverted(node);
  if (name !== 'OrderKey' || args[0] === undefined) {
    return sorterOf({ evaluate: value, keysOf: keysOfValues, isDescending }, breaksHierarchy);
  }

  const member = call.closureOf(args[0], types.member) as Evaluate<Member>;
  const byMember = (compare: (a: Member, b: Member) => number): Criterion<Member> => ({
    evaluate: member,
    keysOf: (members) => ranksOf(members, compare),
    isDescending,
  });
  const byKey = sorterOf(
    byMember((a, b) => compareByOrderKey(a, b, call.settings)),
    breaksHierarchy,
  );
  if (breaksHierarchy || !isOneOfSeveral) return byKey;

  // Among several keys of tuples, it compares just its own member, so that the next key can sort another.
  const byNaturalOrder = sorterOf(byMember(compareMembers), true);
  return (context, list) => (list.arity > 1 ? byNaturalOrder : byKey)(context, list);
}

function sorterOf<T>(criterion: Criterion<T>, breaksHierarchy: boolean): Sorter {
  if (!breaksHierarchy) return (context, list) => hierarchicalKeys(context, list, criterion);
  return (context, list) => {
    const { evaluate, keysOf } = criterion;
    const keys = keysOfRun(context, list, evaluate) ?? keysOf(context.evaluateEach(list, evaluate));
    return criterion.isDescending ? reversed(keys) : keys;
  };
}
