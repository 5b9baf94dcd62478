import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { storedMeasuresOf } from '../lookup.ts';

/** No two measures or calculated members have one MEMBER_ORDINAL. One without it has its position, from 0. */
export function measureOrdinals({ cubes, report }: Context): void {
  for (const cube of cubes) {
    const owners = new Map<number, { name: string; property: object | undefined }>();
    const members = [...storedMeasuresOf(cube), ...cube.calculatedMembers];
    for (const [position, { name, properties }] of members.entries()) {
      const property = properties.findLast((candidate) => candidate.name === 'MEMBER_ORDINAL');
      const ordinal = property ? Number(property.value ?? property.expression) : position;
      if (!Number.isInteger(ordinal)) continue;

      const owner = owners.get(ordinal);
      owners.set(ordinal, { name, property });
      if (!owner) continue;
      const message = `${quote(owner.name)} and ${quote(name)} both have the ordinal ${ordinal}.`;
      report.error([property ?? owner.property ?? cube], { code: 'SCHEMA_DUPLICATE_ORDINAL', message });
    }
  }
}
