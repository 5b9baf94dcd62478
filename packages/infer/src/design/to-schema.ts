import type { Dialect } from '@cubewright/dialects';
import type { SchemaInput } from '@cubewright/schema';
import { Names } from '../reading/column-names.ts';
import { type Link, pairsOf } from '../survey/links.ts';
import type { Table } from '../survey/tables.ts';
import { isCalendar, toCalendar } from './calendars.ts';
import type { CubePlan, MeasurePlan } from './plan.ts';
import { columnSql } from './sql.ts';
import { type DimensionInput, toDimension } from './to-dimension.ts';

type MeasureInput = NonNullable<NonNullable<SchemaInput['cubes']>[number]['measures']>[number];

/** A dimension that several cubes have alike is written once, and shared. */
export function toSchema(name: string, cubes: readonly CubePlan[], dialect: Dialect): SchemaInput {
  const written = cubes.map(({ table, dimensions }) =>
    dimensions
      .filter((plan) => !isCalendar(plan))
      .map((plan) => {
        const dimension = toDimension(plan, table, dialect);
        return { dimension, link: plan.link, text: JSON.stringify(dimension) };
      }),
  );
  const joined = written.flat().filter(({ link }) => link !== undefined);
  const sharedNames = new Names(['Measures']);
  const shared = new Map<string, DimensionInput>();
  for (const { dimension, text } of joined) {
    if (shared.has(text) || joined.filter((other) => other.text === text).length === 1) continue;
    shared.set(text, { ...dimension, name: sharedNames.take(dimension.name) });
  }

  return {
    name,
    dimensions: [...shared.values()],
    cubes: cubes.map(({ name, table, dimensions, timeCalculations, measures }, index) => ({
      name,
      relation: { name: table.name, schema: table.schema },
      dimensions: written[index]!.map(({ dimension, link, text }) => {
        const source = shared.get(text)?.name;
        const keys = link && foreignKeyOf(link);
        return source === undefined
          ? { ...dimension, ...keys }
          : { kind: 'usage', name: dimension.name, source, ...keys };
      }),
      calendars: dimensions.filter(isCalendar).map((plan) => toCalendar(plan, dialect)),
      timeCalculations: timeCalculations.map(({ name, dimension }) => ({ name, hierarchy: bracketed(dimension) })),
      measures: measures.map((measure) => toMeasure(measure, table, dialect)),
    })),
  };
}

function foreignKeyOf(link: Link): Pick<DimensionInput, 'foreignKey' | 'foreignKeyColumns' | 'manyToMany'> {
  if (link.further) return { foreignKeyColumns: pairsOf(link).map(({ column }) => column.name) };
  return { foreignKey: link.column.name, manyToMany: link.isManyToMany };
}

function toMeasure({ product, fractionFormat, ...measure }: MeasurePlan, facts: Table, dialect: Dialect): MeasureInput {
  const sqlOf = (name: string): string => columnSql(facts.name, name, dialect);
  const discount = product?.discount === undefined ? '' : ` * (1 - coalesce(${sqlOf(product.discount)}, 0))`;
  const expression = product && `${sqlOf(product.price)} * ${sqlOf(product.quantity)}${discount}`;
  if (fractionFormat === undefined) return { ...measure, expression };

  // `#,##0.##` would end each whole number in a point. A formula that gives text inherits this format too.
  const value = '[Measures].CurrentMember.Value';
  const formats = [fractionFormat, measure.formatString].map((format) => `"${format.replaceAll('"', '""')}"`);
  const choice = `IIf(IsNumeric(${value}) AND ${value} <> Int(${value}), ${formats.join(', ')})`;
  return { ...measure, expression, properties: [{ name: 'FORMAT_STRING', expression: choice }] };
}

function bracketed(name: string): string {
  return `[${name.replaceAll(']', ']]')}]`;
}
