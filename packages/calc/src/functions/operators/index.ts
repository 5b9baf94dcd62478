import type { BuiltInFunction } from '../define.ts';
import { arithmetic } from './arithmetic.ts';
import { comparisons } from './comparison.ts';
import { concatenations } from './concatenation.ts';
import { emptinessFunctions } from './emptiness.ts';
import { iif } from './iif.ts';
import { logicalOperators } from './logic.ts';

export const operators: readonly BuiltInFunction[] = [
  ...arithmetic,
  ...concatenations,
  ...comparisons,
  ...logicalOperators,
  ...emptinessFunctions,
  iif,
];
