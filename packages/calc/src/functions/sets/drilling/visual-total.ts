import type { CellValue } from '@cubewright/udf-sdk';
import type { Calc, Evaluate } from '../../../evaluation/calc.ts';
import { Calculation, type CalculationOptions } from '../../../evaluation/calculation.ts';
import { CURRENT_CELL } from '../../../evaluation/cell-calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Execution } from '../../../evaluation/execution.ts';
import { Member } from '../../../model/member.ts';
import { anchorOf, signWithin } from '../../../model/signs.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { aggregateOver } from '../../../totals/aggregation.ts';
import { openTuples } from '../../../totals/open-tuples.ts';
import { ignoringUnrelated } from '../../../totals/unrelated.ts';
import { ON_CELLS } from '../../../typing/dependencies.ts';

const SOLVE_ORDER = 99;
const SOLVED_LAST = { solveOrder: -Infinity, precedence: -Infinity };

/** A member that looks like `real`, but whose value is the aggregate of `parts`. */
export function visualTotal(real: Member, parts: TupleList, name: string | undefined, execution: Execution): Member {
  const memberOf = (order: Pick<CalculationOptions, 'solveOrder' | 'precedence'>): Member => {
    const compile = () => ({ value: formula, properties: new Map() });
    const calculation = new Calculation({ ...order, scope: 'query', lifts: false, compile }, execution);
    return new Member({
      nature: 'calculated',
      level: real.level,
      parent: real.parent,
      key: real.key,
      name: name ?? real.name,
      caption: name ?? execution.labels.captionOf(real),
      code: execution.newCode(),
      detail: { calculation, original: real },
    });
  };

  // A calculated measure has no aggregator. The total steps back, so that the measure's formula is of the totals.
  let deferred: Member | undefined;
  const formula = aggregateCalc(parts, (context) => {
    if (!context.members[0]!.isCalculated) return totalOf(context, real, parts);
    deferred ??= memberOf(SOLVED_LAST);
    return context.valueAt(deferred);
  });
  return memberOf({ solveOrder: SOLVE_ORDER });
}

function totalOf(context: Context, real: Member, parts: TupleList): CellValue {
  const total = aggregateOver(context, ignoringUnrelated(context, parts));
  const measure = context.members[0]!.detail?.measure;
  if (typeof total !== 'number' || !real.hierarchy.isSigned || !measure?.rule.takesSigns) return total;
  if (!measure.joins(real.hierarchy)) return total;
  const sign = signWithin(anchorOf(openTuples(context, parts).stored.members) ?? real, real);
  return sign === 0 ? null : sign * total + 0;
}

function aggregateCalc(parts: TupleList, evaluate: Evaluate<CellValue>): Calc<CellValue> {
  const composition = { kind: 'total', set: () => parts, operand: CURRENT_CELL } as const;
  return { name: 'Aggregate', type: { kind: 'value' }, args: [], dependencies: ON_CELLS, evaluate, composition };
}
