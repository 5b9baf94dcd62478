import type {
  CalculatedMemberDefinition,
  MeasureDefinition,
  NamedSetDefinition,
  ParameterDefinition,
} from '@cubewright/calc/internal';
import { type Expression, type Identifier, quoteName } from '@cubewright/mdx-parser';
import type * as xml from '@cubewright/schema';
import { type Aggregation, aggregationOf } from './aggregation.ts';
import type { Context } from './context.ts';
import { cellFormatterOf } from './formatters.ts';
import { dataTypeOf, labelsOf } from './labels.ts';

const STANDARD_PROPERTY = /^(FORMAT_STRING|SOLVE_ORDER|MEMBER_ORDINAL)$/i;

export function defineMeasure(measure: xml.Measure, context: Context): MeasureDefinition & Aggregation {
  return {
    ...labelsOf(measure),
    ...aggregationOf(measure, context),
    dataType: measure.datatype && dataTypeOf(measure.datatype),
    formatString: measure.formatString,
    properties: propertiesOf(measure, context),
    formatter: cellFormatterOf(measure, context),
  };
}

export function defineCalculatedMember(member: xml.CalculatedMember, context: Context): CalculatedMemberDefinition {
  const { name, formatString, formula } = member;
  const format = formatString === undefined ? undefined : { FORMAT_STRING: text(formatString) };
  return {
    ...labelsOf(member),
    home: homeOf(member, context),
    formula: context.expression(formula, `the formula of ${quoteName(name)}`, [member, 'formula']),
    properties: { ...propertiesOf(member, context), ...format },
    formatter: cellFormatterOf(member, context),
  };
}

export function defineNamedSet(set: xml.NamedSet, context: Context): NamedSetDefinition {
  const formula = context.expression(set.formula, `the formula of ${quoteName(set.name)}`, [set, 'formula']);
  return { ...labelsOf(set), formula };
}

export function defineParameter(parameter: xml.Parameter, context: Context): ParameterDefinition {
  const { name, description, type, modifiable, defaultValue } = parameter;
  return {
    name,
    description,
    modifiable,
    type: type === 'Member' ? 'member' : dataTypeOf(type),
    defaultValue:
      defaultValue === undefined
        ? undefined
        : context.expression(defaultValue, `the default of the parameter "${name}"`, [parameter, 'defaultValue']),
  };
}

function homeOf(member: xml.CalculatedMember, context: Context): Identifier {
  const field = (['parent', 'hierarchy', 'dimension'] as const).find((name) => member[name] !== undefined);
  const written = field === undefined ? 'Measures' : member[field]!;
  const name = field === 'parent' || written.startsWith('[') ? written : quoteName(written);
  return context.identifier(name, `the ${field ?? 'dimension'} of ${quoteName(member.name)}`, [member, field]);
}

function propertiesOf(member: xml.Measure | xml.CalculatedMember, context: Context): Record<string, Expression> {
  return Object.fromEntries(
    member.properties.map((property) => {
      const { name, expression, value = '' } = property;
      const sourceName = `the property ${name} of ${quoteName(member.name)}`;
      return [
        STANDARD_PROPERTY.test(name) ? name.toUpperCase() : name,
        expression === undefined ? text(value) : context.expression(expression, sourceName, [property, 'expression']),
      ];
    }),
  );
}

function text(value: string): Expression {
  return { kind: 'string', value };
}
