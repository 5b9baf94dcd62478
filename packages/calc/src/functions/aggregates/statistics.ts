import { type BuiltInFunction, type BuiltInOverload, defineFunction, overload, types } from '../../compile/define.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from '../../totals/unrelated.ts';
import { extremeValue } from './extreme-value.ts';
import { coDeviation, meanOf } from './moments.ts';
import { type Numbers, numbersOver } from './numbers-over.ts';
import { extreme, quantile, quartile } from './order-statistics.ts';
import { statisticRule } from './statistic-rule.ts';

/** Over the months of a quarter, the numbers 1, 2 and 3. */
const MONTH_NUMBERS = '[Time].[2024].[Q1].Children, [Time].CurrentMember.Member_Key';

interface Statistic {
  readonly name: string;
  readonly summary: string;
  /** What it makes of 1, 2 and 3, to two places. */
  readonly gives: string;
  /** There is at least one number. */
  readonly of: (numbers: Numbers) => number;
  readonly forOtherValues?: BuiltInOverload;
}

function statistic({ name, summary, gives, of, forOtherValues }: Statistic): BuiltInFunction {
  return defineFunction({
    name,
    examples: [{ mdx: `Format(${name}(${MONTH_NUMBERS}), "0.00")`, gives: `"${gives}"` }],
    summary: `${summary} Empty values are skipped, and no values give empty.`,
    overloads: [
      overload({
        params: { set: types.lazySet, value: types.number.over('set').orCurrentCell() },
        appliesTo: (args) => args.length < 2 || !forOtherValues?.appliesTo?.(args),
        returns: types.number,
        dependsOn: ({ execution }) => dependenciesOfIgnoring(execution),
        stripRule: ({ set }, call) => statisticRule(set, call, of),
        compile:
          ({ set, value }) =>
          (context) => {
            const numbers = numbersOver(context, ignoringUnrelated(context, set(context)), value);
            return numbers.length === 0 ? null : of(numbers);
          },
      }),
      ...(forOtherValues ? [forOtherValues] : []),
    ],
  });
}

const percentile = defineFunction({
  name: 'Percentile',
  summary: 'The value below which a percentage of the values of an expression over a set lie, interpolated.',
  examples: [{ mdx: `Percentile(${MONTH_NUMBERS}, 75)`, gives: '2.5' }],
  overloads: [
    overload({
      params: { set: types.lazySet, value: types.number.over('set'), percent: types.number.doc('From 0 to 100.') },
      returns: types.number,
      dependsOn: ({ execution }) => dependenciesOfIgnoring(execution),
      compile:
        ({ set, value, percent }) =>
        (context) => {
          const numbers = numbersOver(context, ignoringUnrelated(context, set(context)), value);
          const wanted = percent(context);
          if (numbers.length === 0 || wanted === null) return null;
          return Number.isNaN(wanted) ? wanted : quantile(numbers, wanted / 100);
        },
    }),
  ],
});

/** One statistic under each of its names. */
function spelled(names: readonly string[], definition: Omit<Statistic, 'name'>): BuiltInFunction[] {
  return names.map((name) => statistic({ name, ...definition }));
}

const sampleVariance = (numbers: Numbers): number => coDeviation(numbers, numbers) / (numbers.length - 1);
const populationVariance = (numbers: Numbers): number => coDeviation(numbers, numbers) / numbers.length;

export const statistics: readonly BuiltInFunction[] = [
  statistic({ name: 'Avg', summary: 'The mean of an expression over a set.', gives: '2.00', of: meanOf }),
  statistic({
    name: 'Min',
    summary: 'The least number, date or string of an expression over a set.',
    gives: '1.00',
    of: (numbers) => extreme(numbers, -1),
    forOtherValues: extremeValue(-1),
  }),
  statistic({
    name: 'Max',
    summary: 'The greatest number, date or string of an expression over a set.',
    gives: '3.00',
    of: (numbers) => extreme(numbers, 1),
    forOtherValues: extremeValue(1),
  }),
  statistic({
    name: 'Median',
    summary: 'The middle value of an expression over a set, or the mean of the middle two.',
    gives: '2.00',
    of: (numbers) => quantile(numbers, 0.5),
  }),
  statistic({
    name: 'FirstQ',
    summary: 'The first quartile of an expression over a set.',
    gives: '1.00',
    of: (numbers) => quartile(numbers, 1),
  }),
  statistic({
    name: 'ThirdQ',
    summary: 'The third quartile of an expression over a set.',
    gives: '3.00',
    of: (numbers) => quartile(numbers, 3),
  }),
  percentile,
  ...spelled(['Var', 'Variance'], {
    summary: 'The variance of an expression over a set that is a sample: it divides by n − 1.',
    gives: '1.00',
    of: sampleVariance,
  }),
  ...spelled(['VarP', 'VarianceP'], {
    summary: 'The variance of an expression over a set that is a whole population: it divides by n.',
    gives: '0.67',
    of: populationVariance,
  }),
  ...spelled(['Stdev', 'Stddev'], {
    summary: 'The standard deviation of an expression over a set that is a sample.',
    gives: '1.00',
    of: (numbers) => Math.sqrt(sampleVariance(numbers)),
  }),
  ...spelled(['StdevP', 'StddevP'], {
    summary: 'The standard deviation of an expression over a set that is a whole population.',
    gives: '0.82',
    of: (numbers) => Math.sqrt(populationVariance(numbers)),
  }),
];
