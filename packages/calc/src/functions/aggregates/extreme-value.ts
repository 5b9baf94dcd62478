import type { CellValue } from '@cubewright/udf-sdk';
import { readRun } from '../../bulk/runs.ts';
import { type BuiltInOverload, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import { wrongValue } from '../../evaluation/convert-scalar.ts';
import { fold } from '../../evaluation/walk.ts';
import { nonEmptyCandidates } from '../../sparse/candidates.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from '../../totals/unrelated.ts';
import { kindOfValue, orderOf } from '../operators/comparison.ts';
import { mayBeDate } from '../operators/date-arithmetic.ts';
import { extreme } from './order-statistics.ts';

/** The overload of `Max` (1) or `Min` (-1) for values that may be dates or strings. */
export function extremeValue(sign: 1 | -1): BuiltInOverload {
  return overload({
    params: { set: types.lazySet, value: types.value.over('set') },
    returns: types.value,
    appliesTo: ([, value]) => value!.type.kind === 'string' || mayBeDate(value!),
    resultType: ({ nodes }) => ({ kind: nodes.value.type.kind }),
    dependsOn: ({ execution }) => dependenciesOfIgnoring(execution),
    compile: ({ set, value }, { nodes, settings }) => {
      const ordered = orderOf([nodes.value], settings);
      const add = (best: CellValue, next: CellValue): CellValue => {
        if (best === null || next === null) return best ?? next;
        if (typeof best !== typeof next) throw wrongValue(kindOfValue(best), next, nodes.value.span);
        return (sign === 1 ? ordered(next) > ordered(best) : ordered(next) < ordered(best)) ? next : best;
      };
      return (context) => {
        const tuples = ignoringUnrelated(context, set(context));
        // A run is read only where all the values are numbers.
        const run = readRun(context, tuples, value as Evaluate<number | null>);
        if (run !== undefined) return run.numbers.length === 0 ? null : extreme(run.numbers, sign);
        return fold(context, { set: tuples, evaluate: value, select: nonEmptyCandidates, add }, null);
      };
    },
  });
}
