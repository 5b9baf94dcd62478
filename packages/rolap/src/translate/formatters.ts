import type { CellFormatter, MemberFormatter, PropertyFormatter } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { NamedCode } from '../plugins/schema-plugins.ts';
import type { Context } from './context.ts';

interface Formatted {
  readonly name: string;
  /** Short for a formatter with this class name. */
  readonly formatter?: string | undefined;
}

export function cellFormatterOf(
  measure: Formatted & Pick<xml.Measure, 'cellFormatter' | 'properties'>,
  context: Context,
): CellFormatter | undefined {
  const property = (name: string): string | undefined =>
    measure.properties.find((each) => each.name.toUpperCase() === name)?.value;
  const text = property('CELL_FORMATTER_SCRIPT');
  const declared = measure.cellFormatter ?? {
    className: measure.formatter ?? property('CELL_FORMATTER'),
    script:
      text === undefined ? undefined : { language: property('CELL_FORMATTER_SCRIPT_LANGUAGE') ?? 'JavaScript', text },
  };
  return context.plugins.cellFormatter(codeOf(measure, declared, context));
}

export function memberFormatterOf(
  level: Formatted & Pick<xml.Level, 'memberFormatter'>,
  context: Context,
): MemberFormatter | undefined {
  return context.plugins.memberFormatter(codeOf(level, level.memberFormatter, context));
}

export function propertyFormatterOf(
  property: Formatted & Pick<xml.Property, 'propertyFormatter'>,
  context: Context,
): PropertyFormatter | undefined {
  return context.plugins.propertyFormatter(codeOf(property, property.propertyFormatter, context));
}

function codeOf(owner: Formatted, declared: xml.Formatter | undefined, context: Context): NamedCode {
  return {
    name: owner.name,
    ...(declared ?? { className: owner.formatter }),
    place: context.place(owner),
    classPlace: context.place(owner, 'formatter'),
  };
}
