import type { BuiltInFunction } from '../../compile/define.ts';
import { ancestorFunctions } from './ancestors.ts';
import { currentDateFunctions } from './current-date.ts';
import { currentMember, defaultMember } from './current-member.ts';
import { elementFunctions } from './item.ts';
import { kinshipTests } from './kinship.ts';
import { linkMember } from './link-member.ts';
import { lookupFunctions } from './lookups.ts';
import { memberStringFunctions } from './member-strings.ts';
import { nameFunctions } from './names.ts';
import { periodFunctions } from './periods.ts';
import { propertyFunctions } from './properties.ts';
import { relatives } from './relatives.ts';
import { root } from './root.ts';
import { structureFunctions } from './structure.ts';
import { tuple } from './tuple.ts';
import { value } from './value.ts';

export const memberFunctions: readonly BuiltInFunction[] = [
  currentMember,
  defaultMember,
  tuple,
  root,
  linkMember,
  value,
  ...relatives,
  ...ancestorFunctions,
  ...kinshipTests,
  ...periodFunctions,
  ...currentDateFunctions,
  ...elementFunctions,
  ...nameFunctions,
  ...propertyFunctions,
  ...structureFunctions,
  ...lookupFunctions,
  ...memberStringFunctions,
];
