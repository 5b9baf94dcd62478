import type { CellFormatter, MemberFormatter, PropertyFormatter } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { NamedCode } from '../plugins/schema-plugins.ts';
import type { Context } from './context.ts';

interface Formatted {
  /** Short for a formatter with this class name. */
  readonly formatter?: string | undefined;
}

export function cellFormatterOf(
  measure: Formatted & Pick<xml.Measure, 'name' | 'cellFormatter' | 'properties'>,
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
  return context.plugins.cellFormatter(codeOf(measure.name, measure, declared, context));
}

export function memberFormatterOf(
  name: string,
  level: Formatted & Pick<xml.Level, 'memberFormatter'>,
  context: Context,
): MemberFormatter | undefined {
  return context.plugins.memberFormatter(codeOf(name, level, level.memberFormatter, context));
}

export function propertyFormatterOf(
  name: string,
  property: Formatted & Pick<xml.Property, 'propertyFormatter'>,
  context: Context,
): PropertyFormatter | undefined {
  return context.plugins.propertyFormatter(codeOf(name, property, property.propertyFormatter, context));
}

function codeOf(name: string, owner: Formatted, declared: xml.Formatter | undefined, context: Context): NamedCode {
  return {
    name,
    ...(declared ?? { className: owner.formatter }),
    place: context.place(owner),
    classPlace: context.place(owner, 'formatter'),
  };
}
