import { defineFunction, overload, types } from '@cubewright/udf-sdk';
import { periodsUpTo } from './recent.ts';

export const movingAverage = defineFunction({
  name: 'MovingAverage',
  className: 'com.example.trends.MovingAverage',
  summary: 'The mean of a value over a period and those before it.',
  overloads: [
    overload({
      params: {
        period: types.member,
        count: types.integer,
        value: types.number,
        gaps: types.symbol('SKIP_EMPTY', 'EMPTY_AS_ZERO').optional().doc('SKIP_EMPTY unless given.'),
      },
      returns: types.number,
      dependsOn: 'arguments',
      compile:
        ({ period, count, value, gaps }) =>
        (context) => {
          const periods = periodsUpTo(period(context), count(context) ?? 0, context);
          const values = periods.map((member) => context.evaluateAt([member], value)).filter((each) => each !== null);
          if (values.length === 0) return null;
          return values.reduce((a, b) => a + b) / (gaps === 'EMPTY_AS_ZERO' ? periods.length : values.length);
        },
    }),
  ],
});
