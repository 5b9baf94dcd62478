import { defineFunction, type EvaluationContext, type Member, overload, types } from '@cubewright/udf-sdk';

/** A member and those before it on its level, the earliest first. */
export function periodsUpTo(last: Member, count: number, context: EvaluationContext): Member[] {
  const periods: Member[] = [];
  for (let period = last; !period.isNull && periods.length < count; period = context.lead(period, -1)) {
    periods.unshift(period);
  }
  return periods;
}

export const recent = defineFunction({
  name: 'Recent',
  syntax: 'method',
  summary: 'A period and those before it.',
  overloads: [
    overload({
      params: { period: types.member, count: types.integer },
      returns: types.set,
      dependsOn: 'arguments',
      compile:
        ({ period, count }) =>
        (context) =>
          periodsUpTo(period(context), count(context) ?? 0, context).map((member) => [member]),
    }),
  ],
});
