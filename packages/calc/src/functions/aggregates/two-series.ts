import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import { nonEmptyCandidates } from '../../sparse/candidates.ts';
import { combine, without } from '../../typing/dependencies.ts';
import { coDeviation, correlationOf, meanOf } from './moments.ts';
import { type Numbers, numbersOver } from './numbers-over.ts';

const SERIES = {
  set: types.lazySet,
  y: types.number.over('set'),
  x: types.number.over('set').orCurrentCell(),
} as const;

const MONTH = '[Time].CurrentMember.Member_Key';
/** Three points on the line y = 3x + 1. */
const EXAMPLE = `[Time].[2024].[Q1].Children, 3 * ${MONTH} + 1, ${MONTH}`;

/** As many of one as of the other, and at least one. */
interface Series {
  readonly xs: Numbers;
  readonly ys: Numbers;
}

type Collect = (
  context: Context,
  set: TupleSet,
  y: Evaluate<number | null>,
  x: Evaluate<number | null>,
) => Series | undefined;

/** The values that are not empty, provided that the two expressions have equally many. */
const equallyMany: Collect = (context, set, y, x) => {
  const ys = numbersOver(context, set, y);
  const xs = numbersOver(context, set, x);
  return xs.length > 0 && xs.length === ys.length ? { xs, ys } : undefined;
};

const completePairs: Collect = (context, set, y, x) => {
  const xs: number[] = [];
  const ys: number[] = [];
  context.forEach(
    nonEmptyCandidates(context, set, (inner) => y(inner) ?? x(inner)),
    () => {
      const atY = y(context);
      const atX = x(context);
      if (atY === null || atX === null) return;
      xs.push(atX);
      ys.push(atY);
    },
  );
  return xs.length > 0 ? { xs, ys } : undefined;
};

interface Statistic {
  readonly name: string;
  readonly summary: string;
  /** What it makes of the example. */
  readonly gives: string;
  readonly collect: Collect;
  readonly of: (series: Series) => number;
}

function statistic({ name, summary, gives, collect, of }: Statistic): BuiltInFunction {
  return defineFunction({
    name,
    summary,
    examples: [{ mdx: `${name}(${EXAMPLE})`, gives }],
    overloads: [
      overload({
        params: SERIES,
        returns: types.number,
        dependsOn: 'arguments',
        compile:
          ({ set, y, x }) =>
          (context) => {
            const series = collect(context, set(context), y, x);
            return series === undefined ? null : of(series);
          },
      }),
    ],
  });
}

function slopeOf({ xs, ys }: Series): number {
  return coDeviation(xs, ys) / coDeviation(xs, xs);
}

/** The line of least squares, as y for any x. */
function lineOf(series: Series): (x: number) => number {
  const slope = slopeOf(series);
  const intercept = meanOf(series.ys) - slope * meanOf(series.xs);
  return (x) => slope * x + intercept;
}

function residualVariance(series: Series): number {
  const { xs, ys } = series;
  if (xs.length <= 2) return Number.NaN;
  const line = lineOf(series);
  const squares = Array.from(xs, (x, i) => (ys[i]! - line(x)) ** 2);
  return squares.reduce((total, square) => total + square, 0) / (xs.length - 2);
}

const linRegPoint = defineFunction({
  name: 'LinRegPoint',
  summary: 'The y of the regression line of y on x over a set, at a given x.',
  examples: [{ mdx: `LinRegPoint(10, ${EXAMPLE})`, gives: '31' }],
  overloads: [
    overload({
      params: { at: types.number, ...SERIES },
      returns: types.number,
      dependsOn: 'arguments',
      compile: ({ at, set, y, x }, call) => {
        const { nodes } = call;
        const ofPoints = without(combine([nodes.y.dependencies, nodes.x.dependencies]), nodes.set.type.hierarchies);
        const fitted = call.memoize(combine([nodes.set.dependencies, ofPoints]), (context) => {
          const series = completePairs(context, set(context), y, x);
          return series && lineOf(series);
        });
        return (context) => {
          const point = at(context);
          const line = fitted(context);
          return point === null || line === undefined ? null : line(point);
        };
      },
    }),
  ],
});

export const twoSeriesStatistics: readonly BuiltInFunction[] = [
  statistic({
    name: 'Covariance',
    summary: 'The covariance of two expressions over a whole population. Empty unless they have equally many values.',
    gives: '2',
    collect: equallyMany,
    of: ({ xs, ys }) => coDeviation(xs, ys) / xs.length,
  }),
  statistic({
    name: 'CovarianceN',
    summary: 'The covariance of two expressions over a sample. Empty unless they have equally many values.',
    gives: '3',
    collect: equallyMany,
    of: ({ xs, ys }) => coDeviation(xs, ys) / (xs.length - 1),
  }),
  statistic({
    name: 'Correlation',
    summary: 'The correlation of two expressions over a set. Empty unless they have equally many values.',
    gives: '1',
    collect: equallyMany,
    of: ({ xs, ys }) => correlationOf(xs, ys),
  }),
  statistic({
    name: 'LinRegSlope',
    summary: 'The slope of the regression line of y on x, over the tuples of a set that have both.',
    gives: '3',
    collect: completePairs,
    of: slopeOf,
  }),
  statistic({
    name: 'LinRegIntercept',
    summary: 'The y at x = 0 of the regression line of y on x over a set.',
    gives: '1',
    collect: completePairs,
    of: (series) => lineOf(series)(0),
  }),
  statistic({
    name: 'LinRegR2',
    summary: 'The share of the variance of y that its regression on x over a set explains.',
    gives: '1',
    collect: completePairs,
    of: ({ xs, ys }) => correlationOf(xs, ys) ** 2,
  }),
  statistic({
    name: 'LinRegVariance',
    summary: 'The variance of y around its regression line on x over a set: the squared residuals over n − 2.',
    gives: '0',
    collect: completePairs,
    of: residualVariance,
  }),
  linRegPoint,
];
