import type { FilterRules } from '../evaluation/context.ts';
import { alertAllCurrent, alertSeveralCurrent } from './current-member.ts';
import { valueOverMixedTuples } from './totals.ts';

export const FILTER_RULES: FilterRules = { valueOverMixedTuples, alertSeveralCurrent, alertAllCurrent };
