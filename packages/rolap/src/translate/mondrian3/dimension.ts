import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { defaultMemberOf } from '../default-member.ts';
import type { CubeDimension } from './cube-dimension.ts';
import { HierarchyTables } from './hierarchy-tables.ts';
import { type MemberTables, withMemberTable } from './member-tables.ts';

export interface TranslatedDimension {
  readonly dimension: neutral.Dimension;
  /** How the facts of the cube that declares it meet each hierarchy. `table` is what `facts` was translated to. */
  linksFrom(table: neutral.Table, facts: xml.Relation): neutral.DimensionLink[];
}

export function translateDimension(
  declared: CubeDimension,
  context: Context,
  memberTables: MemberTables,
): TranslatedDimension {
  const { name, chain, source } = declared;
  const own = chain[0]!;
  const hasTimeLevels = source.hierarchies.some(({ levels }) => levels.some((level) => level.levelType !== 'Regular'));
  const tables = source.hierarchies.map(
    (hierarchy) => new HierarchyTables(withMemberTable(hierarchy, memberTables), declared, context),
  );
  const dimension: neutral.Dimension = {
    name,
    caption: chain.find((each) => each.caption !== undefined)?.caption,
    description: chain.find((each) => each.description !== undefined)?.description,
    visible: own.visible,
    annotations: Object.fromEntries(chain.toReversed().flatMap((each) => Object.entries(each.annotations))),
    isTime: source.type === undefined ? hasTimeLevels : source.type === 'TimeDimension',
    hierarchies: source.hierarchies.map((each, index) => translateHierarchy(each, tables[index]!, declared, context)),
  };
  return {
    dimension,
    linksFrom: (table, facts) =>
      dimension.hierarchies.map((hierarchy, index) => ({
        dimension,
        hierarchy,
        ...tables[index]!.routeFrom(table, facts, tables),
        aggregatePrefix: 'usagePrefix' in own ? own.usagePrefix : undefined,
        place: context.place(own, 'foreignKey'),
      })),
  };
}

function translateHierarchy(
  hierarchy: xml.Hierarchy,
  { snowflake, levels }: HierarchyTables,
  dimension: CubeDimension,
  context: Context,
): neutral.Hierarchy {
  const { name, description, visible, annotations, hasAll, allMemberName, allMemberCaption, allLevelName } = hierarchy;
  const names = { dimension: dimension.name, source: dimension.source.name, hierarchy: name };
  // Two usages of one dimension would otherwise show the same caption.
  const prefix = names.dimension === names.source ? '' : `${dimension.name}.`;
  return {
    name,
    caption: hierarchy.caption === undefined ? undefined : prefix + hierarchy.caption,
    description,
    visible,
    annotations,
    hasAll,
    allMemberName,
    ...(prefix === '' ? {} : namesInUsage(names, context.plugins.host.settings.ssasNaming)),
    allMemberCaption,
    allLevelName,
    defaultMember: defaultMemberOf(hierarchy.defaultMember, names, [hierarchy, 'defaultMember'], context),
    tables: snowflake,
    needsAllTables: true,
    levels,
  };
}

/** Mondrian names the All member of a renamed usage after the shared hierarchy, and puts the new name in only partly. */
function namesInUsage(
  { dimension, source, hierarchy }: { dimension: string; source: string; hierarchy: string | undefined },
  ssasNaming: boolean,
): Pick<neutral.Hierarchy, 'alias' | 'defaultAllMemberName'> {
  if (!hierarchy) return ssasNaming ? { alias: source, defaultAllMemberName: `All ${source}s` } : {};
  if (ssasNaming) return {};
  return { defaultAllMemberName: hierarchy === source ? `All ${source}s` : `All ${dimension}.${hierarchy}s` };
}
