import type * as sdk from '@cubewright/udf-sdk';
import { type BuiltInFunction, defineFunction, overload, types } from '../define.ts';
import { meanOf, numbersOver } from './numbers-over.ts';

interface Statistic extends Pick<sdk.FunctionDefinition, 'name' | 'summary' | 'examples'> {
  /** There is at least one number. */
  readonly of: (numbers: number[]) => number;
}

function statistic({ of, summary, ...description }: Statistic): BuiltInFunction {
  return defineFunction({
    ...description,
    summary: `${summary} Empty values are skipped, and no values give empty.`,
    overloads: [
      overload({
        params: { set: types.lazySet, value: types.number.over('set').orCurrentCell() },
        returns: types.number,
        compile:
          ({ set, value }) =>
          (context) => {
            const numbers = numbersOver(context, set(context), value);
            return numbers.length === 0 ? null : of(numbers);
          },
      }),
    ],
  });
}

export const statistics: readonly BuiltInFunction[] = [
  statistic({
    name: 'Avg',
    summary: 'The mean of an expression over a set.',
    examples: [{ mdx: 'Avg([Time].[2024].[Q1].Children, [Time].CurrentMember.Children.Count)', gives: '30.333333333' }],
    of: meanOf,
  }),
];
