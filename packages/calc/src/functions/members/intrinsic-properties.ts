import type { CellValue } from '@cubewright/udf-sdk';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import { keyName } from '../../model/key-text.ts';
import type { Member, MemberNature } from '../../model/member.ts';
import { dateOfDay } from '../../periods/reading.ts';
import { realMember } from '../../sets/tuple-key.ts';

/** Undefined where a member does not have the property. */
export type ReadProperty = (member: Member, context: Context) => CellValue | undefined;

/** As OLE DB for OLAP numbers them. Any other member is 1. */
const MEMBER_TYPES: Partial<Record<MemberNature, number>> = { all: 2, measure: 3, calculated: 4, null: 5 };

const PROPERTIES: Readonly<Record<string, ReadProperty>> = {
  CATALOG_NAME: () => null,
  SCHEMA_NAME: (_, { execution }) => execution.cube.definition.schemaName ?? null,
  CUBE_NAME: () => null,
  DIMENSION_UNIQUE_NAME: ({ hierarchy }) => hierarchy.dimension.uniqueName,
  HIERARCHY_UNIQUE_NAME: ({ hierarchy }) => hierarchy.uniqueName,
  LEVEL_UNIQUE_NAME: ({ level }) => level.uniqueName,
  LEVEL_NUMBER: ({ level }) => level.depth,
  DEPTH: ({ depth }) => depth,

  MEMBER_NAME: ({ name }) => name,
  MEMBER_UNIQUE_NAME: ({ uniqueName }) => uniqueName,
  MEMBER_CAPTION: captionOf,
  CAPTION: captionOf,
  MEMBER_KEY: keyOf,
  KEY: keyOf,
  KEY0: keyOf,
  MEMBER_VALUE: ownValue,
  MEMBER_TYPE: ({ nature }) => MEMBER_TYPES[nature] ?? 1,
  MEMBER_ORDINAL: ordinalOf,
  MEMBER_GUID: () => null,
  DESCRIPTION: (member, { execution }) => execution.labels.translated(member).description ?? null,
  DISPLAY_FOLDER: () => null,
  VALUE: () => null,
  $VISIBLE: ({ visible }) => visible,

  PARENT_UNIQUE_NAME: (member, context) => parentOf(member, context)?.uniqueName ?? null,
  PARENT_LEVEL: (member, context) => parentOf(member, context)?.level.depth ?? 0,
  PARENT_COUNT: (member, context) => (parentOf(member, context) === undefined ? 0 : 1),
  CHILDREN_CARDINALITY: (member, { navigator }) => navigator.children(member).length,

  FORMAT_STRING: (member, context) => {
    const format = context.execution.formats.formatOf(member);
    if (format === undefined) return member.isMeasure ? null : undefined;
    return inSlicer(format.evaluate, context);
  },
  DATATYPE: ({ detail }) => {
    if (detail?.measure === undefined) return undefined;
    const { dataType = detail.measure.rule.isCount ? 'integer' : 'numeric' } = detail.measure.definition;
    return dataType.charAt(0).toUpperCase() + dataType.slice(1);
  },
};

/** The properties that members have without declaring them, by name in upper case. */
export const INTRINSIC_PROPERTIES: ReadonlyMap<string, ReadProperty> = new Map(Object.entries(PROPERTIES));

/** A property belongs to its member and not to a cell, so one that is an expression sees only the slicer. */
export function inSlicer(evaluate: Evaluate<CellValue>, context: Context): CellValue {
  const mark = context.mark();
  context.enterPlace(context.slicer);
  const value = context.outsideProbe((inner) => inner.asFormula(evaluate));
  context.restore(mark);
  return value;
}

function captionOf(member: Member, { execution }: Context): string {
  return execution.labels.captionOf(member);
}

function keyOf(member: Member): CellValue {
  const { key, isNull, name } = realMember(member);
  if (isNull) return name;
  if (typeof key !== 'bigint') return key;
  return Number.isSafeInteger(Number(key)) ? Number(key) : String(key);
}

/** The key in its own type, unless the member has a name of its own. A date is always worth more than its name. */
function ownValue(member: Member): CellValue {
  const { key, name, level } = member;
  if (member.isNull) return null;
  const day = key instanceof Date ? undefined : dateOfDay(realMember(member));
  if (day !== undefined) return day;
  return key instanceof Date || name === keyName(key, level.keyType, level.hierarchy.nullMember.name)
    ? keyOf(member)
    : name;
}

/** A measure's place in the schema, or a stored member's among those of its level that the role sees; else -1. */
function ordinalOf(member: Member, { navigator }: Context): number {
  if (member.isMeasure) return Number(member.orderKey ?? -1);
  const real = realMember(member);
  return real.isNull || real.isCalculated ? -1 : navigator.indexIn(navigator.levelMembers(real.level), real);
}

function parentOf(member: Member, { navigator }: Context): Member | undefined {
  const parent = navigator.parent(member);
  return parent.isNull ? undefined : parent;
}
