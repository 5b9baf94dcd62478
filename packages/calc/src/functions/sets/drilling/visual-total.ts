import type { CellValue } from '@cubewright/udf-sdk';
import type { Calc, Evaluate } from '../../../compile/calc.ts';
import { CURRENT_CELL } from '../../../compile/cell-calc.ts';
import { ON_CELLS } from '../../../compile/dependencies.ts';
import { Calculation, type CalculationOptions } from '../../../evaluation/calculation.ts';
import { aggregateOver } from '../../../facts/aggregation.ts';
import { ignoringUnrelated } from '../../../facts/unrelated.ts';
import { Member } from '../../../model/member.ts';
import type { Statement } from '../../../query/statement.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';

const SOLVE_ORDER = 99;
const SOLVED_LAST = { solveOrder: -Infinity, precedence: -Infinity };

/** A member that looks like `real`, but whose value is the aggregate of `parts`. */
export function visualTotal(real: Member, parts: TupleList, name: string | undefined, statement: Statement): Member {
  const memberOf = (order: Pick<CalculationOptions, 'solveOrder' | 'precedence'>): Member => {
    const compile = () => ({ value: formula, properties: new Map() });
    const calculation = new Calculation({ ...order, scope: 'query', lifts: false, compile }, statement);
    return new Member({
      nature: 'calculated',
      level: real.level,
      parent: real.parent,
      key: real.key,
      name: name ?? real.name,
      caption: name ?? statement.labels.captionOf(real),
      code: statement.newCode(),
      detail: { calculation, original: real },
    });
  };

  // A calculated measure has no aggregator. The total steps back, so that the measure's formula is of the totals.
  let deferred: Member | undefined;
  const formula = aggregateCalc(parts, (context) => {
    if (!context.members[0]!.isCalculated) return aggregateOver(context, ignoringUnrelated(context, parts));
    deferred ??= memberOf(SOLVED_LAST);
    return context.valueAt(deferred);
  });
  return memberOf({ solveOrder: SOLVE_ORDER });
}

function aggregateCalc(parts: TupleList, evaluate: Evaluate<CellValue>): Calc<CellValue> {
  const composition = { kind: 'total', set: () => parts, operand: CURRENT_CELL } as const;
  return { name: 'Aggregate', type: { kind: 'value' }, args: [], dependencies: ON_CELLS, evaluate, composition };
}
