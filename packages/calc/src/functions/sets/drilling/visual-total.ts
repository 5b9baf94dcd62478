import type { CellValue } from '@cubewright/udf-sdk';
import type { Calc, Evaluate } from '../../../compile/calc.ts';
import { CURRENT_CELL } from '../../../compile/cell-calc.ts';
import { NO_DEPENDENCIES, ON_CELLS } from '../../../compile/dependencies.ts';
import { typeIn } from '../../../compile/type.ts';
import { Calculation, type CalculationOptions } from '../../../evaluation/calculation.ts';
import { Member } from '../../../model/member.ts';
import type { Statement } from '../../../query/statement.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { aggregateOver } from '../../aggregates/aggregate.ts';
import { ignoringUnrelated } from '../../aggregates/unrelated-dimensions.ts';

const SOLVE_ORDER = 99;
const SOLVED_LAST = { solveOrder: -Infinity, precedence: -Infinity };

/** A member that looks like `real`, but whose value is the aggregate of `parts`. */
export function visualTotal(real: Member, parts: TupleList, name: string | undefined, statement: Statement): Member {
  const memberOf = (order: Pick<CalculationOptions, 'solveOrder' | 'precedence'>): Member => {
    const compile = () => ({ value: formula, properties: new Map() });
    const calculation = new Calculation({ ...order, scope: 'query', compile }, statement);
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
    const measure = context.members[0]!.detail?.measure;
    if (measure !== undefined) {
      return aggregateOver(context, ignoringUnrelated(context, parts), measure, CURRENT_CELL.evaluate);
    }
    deferred ??= memberOf(SOLVED_LAST);
    return context.valueAt(deferred);
  });
  return memberOf({ solveOrder: SOLVE_ORDER });
}

/** The tree of `Aggregate(parts)`, which is how a distinct count over several totals finds their parts. */
function aggregateCalc(parts: TupleList, evaluate: Evaluate<CellValue>): Calc<CellValue> {
  const type = typeIn('set', parts.hierarchies[0]);
  const set: Calc = { name: '{}', type, args: [], dependencies: NO_DEPENDENCIES, evaluate: () => parts };
  return {
    name: 'Aggregate',
    type: { kind: 'value' },
    args: [set],
    dependencies: ON_CELLS,
    evaluate,
    traits: { isAggregate: true },
  };
}
