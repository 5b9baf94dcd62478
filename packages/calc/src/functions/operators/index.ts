import type { BuiltInFunction } from '../../compile/define.ts';
import { arithmetic } from './arithmetic.ts';
import { cache } from './cache.ts';
import { caseExpressions } from './case.ts';
import { cast } from './cast.ts';
import { comparisons } from './comparison.ts';
import { concatenations } from './concatenation.ts';
import { emptinessFunctions } from './emptiness.ts';
import { error } from './error.ts';
import { format } from './format.ts';
import { identityOperators } from './identity.ts';
import { iif } from './iif.ts';
import { logicalOperators } from './logic.ts';
import { matchOperators } from './matches.ts';

export const operators: readonly BuiltInFunction[] = [
  ...arithmetic,
  ...concatenations,
  ...comparisons,
  ...identityOperators,
  ...matchOperators,
  ...logicalOperators,
  ...emptinessFunctions,
  ...caseExpressions,
  iif,
  error,
  cast,
  format,
  cache,
];
