import type { BuiltInFunction } from '../../compile/define.ts';
import { currentPeriods } from './current-periods.ts';
import { previousPeriods, rollingPeriods, yearAgoPeriods, yearToDatePeriods } from './moved-periods.ts';
import { periodsBetween } from './periods-between.ts';
import { valueOver } from './value-over.ts';

export const timeFunctions: readonly BuiltInFunction[] = [
  currentPeriods,
  periodsBetween,
  previousPeriods,
  rollingPeriods,
  valueOver,
  yearAgoPeriods,
  yearToDatePeriods,
];
