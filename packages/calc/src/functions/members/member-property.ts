import { nearestNames, quoteString, type Span } from '@cubewright/mdx-parser';
import type { CellValue, LevelProperty } from '@cubewright/udf-sdk';
import { calcError } from '../../errors.ts';
import { formulasOf } from '../../evaluation/calculation.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Level } from '../../model/level.ts';
import type { Member } from '../../model/member.ts';
import { INTRINSIC_PROPERTIES, inSlicer, type ReadProperty } from './intrinsic-properties.ts';

/** The value of a member's property, named in any case. One that it does not have is an error. */
export function memberProperty(context: Context, member: Member, name: string, span?: Span): CellValue {
  return propertyReader(name, span)(member, context);
}

/** As `memberProperty`, for many members. What the schema or the query declares hides an intrinsic property. */
export function propertyReader(name: string, span?: Span): (member: Member, context: Context) => CellValue {
  const upperName = name.toUpperCase();
  const intrinsic = INTRINSIC_PROPERTIES.get(upperName);
  const byLevel: (ReadProperty | undefined)[] = [];

  return (member, context) => {
    const { level } = member;
    byLevel[level.id] ??= levelPropertyReader(level, upperName, intrinsic);
    let value = member.detail === undefined ? undefined : declaredProperty(member, upperName, context);
    if (value === undefined) value = byLevel[level.id]!(member, context);
    if (value !== undefined) return value;

    const known = [...level.properties.map((each) => each.name), ...INTRINSIC_PROPERTIES.keys()];
    const suggestions = nearestNames(
      name,
      known.filter((each) => each !== upperName),
    ).map(quoteString);
    throw calcError(
      'MDX_UNKNOWN_PROPERTY',
      `${member.uniqueName} has no property ${quoteString(name)}.`,
      span,
      suggestions,
    );
  };
}

function levelPropertyReader(level: Level, upperName: string, intrinsic: ReadProperty | undefined): ReadProperty {
  const isIt = ({ name }: LevelProperty): boolean => name.toUpperCase() === upperName;
  const property = level.properties.find(isIt);
  if (property === undefined) {
    const isOfAncestor = level.hierarchy.levels.slice(0, level.depth).some((above) => above.properties.some(isIt));
    return intrinsic ?? (() => (isOfAncestor ? null : undefined));
  }

  return (member, { unknowns, execution }) => {
    const owner = member.detail?.original ?? member;
    return owner.nature === 'stored'
      ? (unknowns.note(execution.source.members.property(owner, property)) ?? null)
      : null;
  };
}

/** A property that a measure or a calculated member declares for itself. */
function declaredProperty(member: Member, upperName: string, context: Context): CellValue | undefined {
  // A schema writes it as text, and it is read as a number.
  if (upperName === 'MEMBER_ORDINAL') return undefined;

  let calc = formulasOf(member)?.properties.get(upperName);
  for (const [name, expression] of Object.entries(member.detail?.measure?.definition.properties ?? {})) {
    if (name.toUpperCase() !== upperName) continue;
    calc = context.execution.declarations.compileForSchema(expression, `The property ${name}`);
  }
  return calc && (calc.literal ?? inSlicer(calc.evaluate, context));
}
