import type { Context } from './context.ts';
import { aggregateTables } from './rules/aggregate-tables.ts';
import { calculatedMemberHome } from './rules/calculated-member-home.ts';
import { customAccess } from './rules/custom-access.ts';
import { defaultMeasure } from './rules/default-measure.ts';
import { defaultRole } from './rules/default-role.ts';
import { denialFirst } from './rules/denial-first.ts';
import { dimensionSource } from './rules/dimension-source.ts';
import { factTable } from './rules/fact-table.ts';
import { foreignKey } from './rules/foreign-key.ts';
import { functionSource } from './rules/function-source.ts';
import { grantTargets } from './rules/grant-targets.ts';
import { hasLevels } from './rules/has-levels.ts';
import { inlineColumns } from './rules/inline-columns.ts';
import { joinAliases } from './rules/join-aliases.ts';
import { keyColumns } from './rules/key-columns.ts';
import { knownAggregator } from './rules/known-aggregator.ts';
import { levelColumns } from './rules/level-columns.ts';
import { levelTable } from './rules/level-table.ts';
import { levelTypes } from './rules/level-types.ts';
import { manyToMany } from './rules/many-to-many.ts';
import { measureOptions } from './rules/measure-options.ts';
import { measureOrdinals } from './rules/measure-ordinals.ts';
import { measureSource } from './rules/measure-source.ts';
import { memberPropertyValue } from './rules/member-property-value.ts';
import { parentChild } from './rules/parent-child.ts';
import { primaryKeyTable } from './rules/primary-key-table.ts';
import { roleUnion } from './rules/role-union.ts';
import { rowFilters } from './rules/row-filters.ts';
import { timeDimensions } from './rules/time-dimensions.ts';
import { uniqueCalculatedMembers } from './rules/unique-calculated-members.ts';
import { uniqueNames } from './rules/unique-names.ts';
import { usageLevel } from './rules/usage-level.ts';
import { virtualCubeSources } from './rules/virtual-cube-sources.ts';

export const allRules: readonly ((context: Context) => void)[] = [
  factTable,
  knownAggregator,
  measureSource,
  measureOptions,
  measureOrdinals,
  defaultMeasure,
  memberPropertyValue,
  calculatedMemberHome,
  uniqueCalculatedMembers,
  uniqueNames,
  dimensionSource,
  usageLevel,
  timeDimensions,
  hasLevels,
  levelColumns,
  parentChild,
  levelTypes,
  levelTable,
  primaryKeyTable,
  joinAliases,
  foreignKey,
  keyColumns,
  manyToMany,
  inlineColumns,
  aggregateTables,
  virtualCubeSources,
  grantTargets,
  customAccess,
  denialFirst,
  roleUnion,
  rowFilters,
  defaultRole,
  functionSource,
];
