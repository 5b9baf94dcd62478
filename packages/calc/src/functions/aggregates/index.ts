import type { BuiltInFunction } from '../define.ts';
import { aggregate } from './aggregate.ts';
import { count, countProperty } from './count.ts';
import { rank } from './rank.ts';
import { statistics } from './statistics.ts';
import { sum } from './sum.ts';

export const aggregateFunctions: readonly BuiltInFunction[] = [
  sum,
  aggregate,
  count,
  countProperty,
  rank,
  ...statistics,
];
