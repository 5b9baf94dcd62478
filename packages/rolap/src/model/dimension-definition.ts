import type { DimensionDefinition, HierarchyDefinition, LevelDefinition } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { LevelType } from '@cubewright/udf-sdk';
import type { CubeDimension } from './cube-dimension.ts';
import { dataTypeOf, labelsOf } from './labels.ts';
import type { ModelContext } from './model-context.ts';

const LEVEL_TYPES: Readonly<Record<xml.LevelType, LevelType>> = {
  Regular: 'regular',
  TimeYears: 'years',
  TimeHalfYears: 'halfYears',
  TimeQuarters: 'quarters',
  TimeMonths: 'months',
  TimeWeeks: 'weeks',
  TimeDays: 'days',
  TimeHours: 'hours',
  TimeMinutes: 'minutes',
  TimeSeconds: 'seconds',
  TimeUndefined: 'undefinedTime',
};

/** A dimension as MDX sees it. */
export function defineDimension(dimension: CubeDimension, context: ModelContext): DimensionDefinition {
  const { name, chain, source } = dimension;
  const hasTimeLevels = source.hierarchies.some(({ levels }) => levels.some((level) => level.levelType !== 'Regular'));
  return {
    name,
    caption: chain.find((declared) => declared.caption !== undefined)?.caption,
    description: chain.find((declared) => declared.description !== undefined)?.description,
    visible: chain[0]!.visible,
    annotations: Object.fromEntries(chain.toReversed().flatMap((declared) => Object.entries(declared.annotations))),
    isTime: source.type === undefined ? hasTimeLevels : source.type === 'TimeDimension',
    hierarchies: source.hierarchies.map((hierarchy) => defineHierarchy(hierarchy, dimension, context)),
  };
}

function defineHierarchy(
  hierarchy: xml.Hierarchy,
  dimension: CubeDimension,
  context: ModelContext,
): HierarchyDefinition {
  const { name, description, visible, annotations, hasAll, allMemberName, allMemberCaption, allLevelName } = hierarchy;
  // Two usages of one dimension would otherwise show the same caption.
  const prefix = dimension.name === dimension.source.name ? '' : `${dimension.name}.`;
  return {
    name,
    caption: hierarchy.caption === undefined ? undefined : prefix + hierarchy.caption,
    description,
    visible,
    annotations,
    hasAll,
    allMemberName,
    allMemberCaption,
    allLevelName,
    defaultMember: defaultMemberOf(hierarchy, dimension, context),
    levels: hierarchy.levels.map((level) => defineLevel(level, context)),
  };
}

/** A shared hierarchy names its default by its own dimension, so a usage under another name renames that too. */
function defaultMemberOf(
  hierarchy: xml.Hierarchy,
  { name, source }: CubeDimension,
  context: ModelContext,
): HierarchyDefinition['defaultMember'] {
  if (hierarchy.defaultMember === undefined) return undefined;
  const sourceName = `the default member of "${name}"`;
  const identifier = context.identifier(hierarchy.defaultMember, sourceName, [hierarchy, 'defaultMember']);
  const [first, ...rest] = identifier.segments;
  if (first?.kind !== 'name' || rest.length === 0) return identifier;
  const suffix = ['', `.${hierarchy.name}`].find(
    (end) => first.text.toLowerCase() === (source.name + end).toLowerCase(),
  );
  return suffix === undefined ? identifier : { ...identifier, segments: [{ ...first, text: name + suffix }, ...rest] };
}

function defineLevel(level: xml.Level, { plugins }: ModelContext): LevelDefinition {
  return {
    ...labelsOf(level),
    type: LEVEL_TYPES[level.levelType],
    keyType: dataTypeOf(level.type),
    uniqueMembers: level.uniqueMembers,
    isParentChild: level.parentColumn !== undefined || level.parentExpression !== undefined,
    isRagged: level.hideMemberIf !== 'Never',
    formatter: plugins.memberFormatter(level),
    properties: level.properties.map((property) => ({
      name: property.name,
      caption: property.caption,
      description: property.description,
      type: dataTypeOf(property.type),
      formatter: plugins.propertyFormatter(property),
    })),
  };
}
