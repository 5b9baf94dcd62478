import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A property of a measure or a calculated member has a value or an expression, and not both. */
export function memberPropertyValue({ cubes, virtualCubes, report }: Context): void {
  const calculated = [...cubes, ...virtualCubes].flatMap((cube) => cube.calculatedMembers);
  for (const member of [...cubes.flatMap((cube) => cube.measures), ...calculated]) {
    for (const property of member.properties) {
      if ((property.value === undefined) !== (property.expression === undefined)) continue;
      report.error([property], {
        code: 'SCHEMA_PROPERTY_VALUE',
        message: `Property ${quote(property.name)} of ${quote(member.name)} needs either a value or an expression.`,
      });
    }
  }
}
