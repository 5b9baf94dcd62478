import type { BuiltInFunction } from '../define.ts';
import { sum } from './sum.ts';

export const aggregateFunctions: readonly BuiltInFunction[] = [sum];
