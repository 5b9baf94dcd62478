import { named, PERIOD, stored } from '../query/members.ts';
import type { CalculatedMember, Formula, PeriodShift } from '../query/query.ts';

/** The members that `TimeCalculations` declares, beside `[Current]`. */
export function timeCalculationMembers(along: string): CalculatedMember[] {
  const over = (shift: PeriodShift): Formula => ({ kind: 'periods', along, shift });
  const changesOn = (name: string): Record<string, Formula> => {
    const members = { from: named(PERIOD, name), to: stored(PERIOD) };
    return {
      [`Change on ${name}`]: { kind: 'change', ...members, isShare: false },
      [`Change on ${name} %`]: { kind: 'change', ...members, isShare: true },
    };
  };
  const formulas: Record<string, Formula> = {
    Previous: over('previous'),
    'Year Ago': over('yearAgo'),
    'Year To Date': over('yearToDate'),
    'Rolling 3': over({ rolling: 3 }),
    'Rolling 12': over({ rolling: 12 }),
    ...changesOn('Previous'),
    ...changesOn('Year Ago'),
  };
  return Object.entries(formulas).map(([name, formula]) => ({ hierarchy: PERIOD, name, formula, solveOrder: 1000 }));
}
