import type { BuiltInFunction } from '../define.ts';
import { dividedBy, minus, plus, times } from './arithmetic.ts';

export const operators: readonly BuiltInFunction[] = [plus, minus, times, dividedBy];
