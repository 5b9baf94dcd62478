import type { CellValue } from '@cubewright/udf-sdk';
import { wrongValue } from '../evaluation/convert-scalar.ts';
import type { Combination } from '../model/aggregators.ts';

/** Each takes one more value into a total. An empty one is left out. */
export const COMBINERS: Readonly<Record<Combination, (total: CellValue, part: CellValue) => CellValue>> = {
  sum(total, part) {
    if (part === null) return total;
    if (typeof part !== 'number') throw wrongValue('number', part);
    return total === null ? part : (total as number) + part;
  },
  min: (total, part) => (part !== null && (total === null || part < total) ? part : total),
  max: (total, part) => (part !== null && (total === null || part > total) ? part : total),
};
