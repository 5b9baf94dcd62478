// A stack says that its height is a whole. So margins, distinct counts and closing stock over time are not stacked.

import type { CubeResponse } from '../../api/types.ts';
import { type Field, groupBy, keyOf, numberOf, type Reading, type Readings } from './readings.ts';

const TOLERANCE = 1e-9;

/** Whether a slice's values add up over a field: the cube says so, or else the table's own totals show it. */
export function addsUp(
  slice: readonly Reading[],
  field: Field,
  all: Readings,
  cube: CubeResponse | undefined,
): boolean {
  const { measure } = slice[0]!;
  // A calculated member may overlap the others, or make something else of the measure, such as a growth.
  const isPlain = slice.every(({ labels }) => labels.every(({ member }) => !member.isCalculated));
  const along = cube?.measures.find(({ uniqueName }) => uniqueName === measure.uniqueName)?.addsUpAlong;
  if (isPlain && along?.includes(field.hierarchy)) return true;
  return matchesTotals(slice, field, all);
}

function matchesTotals(slice: readonly Reading[], field: Field, { fields, readings }: Readings): boolean {
  const others = fields.filter((each) => each !== field);
  const totals = new Map(
    readings
      .filter(({ measure, labels }) => measure === slice[0]!.measure && isWhole(labels[field.index]!))
      .map((reading) => [keyOf(reading, others), numberOf(reading.cell)]),
  );
  return groupBy(slice, (reading) => keyOf(reading, others)).every((parts) => {
    const total = totals.get(keyOf(parts[0]!, others));
    const sum = parts.reduce((sum, { cell }) => sum + (numberOf(cell) ?? 0), 0);
    return total !== undefined && Math.abs(sum - (total ?? 0)) <= TOLERANCE * Math.max(1, Math.abs(sum));
  });
}

export function isWhole({ isTotal, member }: Reading['labels'][number]): boolean {
  return isTotal || member.isAll;
}
