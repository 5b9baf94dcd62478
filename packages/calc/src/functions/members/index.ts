import type { BuiltInFunction } from '../define.ts';
import { currentMember } from './current-member.ts';
import { nameFunctions } from './names.ts';
import { relatives } from './relatives.ts';
import { structureFunctions } from './structure.ts';
import { tuple } from './tuple.ts';

export const memberFunctions: readonly BuiltInFunction[] = [
  currentMember,
  tuple,
  ...relatives,
  ...nameFunctions,
  ...structureFunctions,
];
