import type { BuiltInFunction } from '../define.ts';
import { braces } from './braces.ts';
import { crossjoin, crossjoinOperator } from './crossjoin.ts';
import { filter } from './filter.ts';
import { children, members } from './members.ts';

export const setFunctions: readonly BuiltInFunction[] = [
  braces,
  children,
  crossjoin,
  crossjoinOperator,
  filter,
  members,
];
