import type { BuiltInFunction } from '../define.ts';
import { currentMember } from './current-member.ts';
import { tuple } from './tuple.ts';

export const memberFunctions: readonly BuiltInFunction[] = [currentMember, tuple];
