import { type BuiltInOverload, defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import { concatenate } from '../../../sets/hierarchy-checks.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { headOf, tailOf } from '../selecting/slices.ts';
import { type End, emptyTuples, type Valued, valuedTuples } from './extremes.ts';
import { keysOfValues, reversed, sortedIndexes } from './sort-keys.ts';

const MONTHS = '[Time].[2024].[Q1].Children';
const DAYS = '[Time].CurrentMember.Children.Count';

export const topSum = defineFunction({
  name: 'TopSum',
  summary: 'The tuples of a set with the greatest values, as many as it takes for their sum to reach a target.',
  examples: [{ mdx: `TopSum(${MONTHS}, 40, ${DAYS})`, gives: '{[Time].[2024].[Q1].[Jan], [Time].[2024].[Q1].[Mar]}' }],
  overloads: [byTotal('Top', 'Sum')],
});

export const bottomSum = defineFunction({
  name: 'BottomSum',
  summary: 'The tuples of a set with the least values, as many as it takes for their sum to reach a target.',
  examples: [{ mdx: `BottomSum(${MONTHS}, 29, ${DAYS})`, gives: '{[Time].[2024].[Q1].[Feb]}' }],
  overloads: [byTotal('Bottom', 'Sum')],
});

export const topPercent = defineFunction({
  name: 'TopPercent',
  summary: "The tuples with the greatest values, as many as it takes to reach a percentage of the set's total.",
  examples: [{ mdx: `TopPercent(${MONTHS}, 30, ${DAYS})`, gives: '{[Time].[2024].[Q1].[Jan]}' }],
  overloads: [byTotal('Top', 'Percent')],
});

export const bottomPercent = defineFunction({
  name: 'BottomPercent',
  summary: "The tuples with the least values, as many as it takes to reach a percentage of the set's total.",
  examples: [
    { mdx: `BottomPercent(${MONTHS}, 50, ${DAYS})`, gives: '{[Time].[2024].[Q1].[Feb], [Time].[2024].[Q1].[Jan]}' },
  ],
  overloads: [byTotal('Bottom', 'Percent')],
});

type Unit = 'Sum' | 'Percent';

function byTotal(end: End, unit: Unit): BuiltInOverload {
  return overload({
    params: {
      set: types.lazySet,
      target: types.number.doc('Zero or less gives the empty set, and one that is never reached the whole set.'),
      value: types.number.over('set'),
    },
    returns: sameAs('set'),
    dependsOn: 'arguments',
    compile:
      ({ set, target, value }) =>
      (context) => {
        const whole = set(context);
        const goal = target(context) ?? 0;
        const valued = valuedTuples(context, whole, value);
        if (valued === undefined || goal <= 0) return TupleList.EMPTY;
        if (unit === 'Percent' && valued.list.size === 0) return (end === 'Top' ? headOf : tailOf)(context, whole, 1);
        return upToGoal(context, whole, valued, { end, unit, goal });
      },
  });
}

function upToGoal(
  context: Context,
  set: TupleSet,
  { list, values }: Valued<number>,
  { end, unit, goal }: { end: End; unit: Unit; goal: number },
): TupleList {
  const keys = keysOfValues(values);
  const indexes = sortedIndexes([end === 'Top' ? reversed(keys) : keys]);
  // Added in the order of the running sum, so that the last one is exactly all of it.
  const total = indexes.reduce((sum, index) => sum + values[index]!, 0);

  let sum = 0;
  const last = indexes.findIndex((index) => {
    sum += values[index]!;
    if (unit === 'Sum') return sum >= goal;
    return (sum === total && total !== 0 ? 100 : (sum * 100) / total) >= goal;
  });
  const taken = list.pick(last < 0 ? indexes : indexes.slice(0, last + 1));
  if (end === 'Top' && last >= 0) return taken;

  const empty = emptyTuples(context, set, list, Infinity);
  return concatenate(end === 'Top' ? [taken, empty] : [empty, taken], undefined);
}
