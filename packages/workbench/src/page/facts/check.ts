// Whether the rows bear their cell out: "The sum of Revenue is 310,422.5, as in the cell."

import type { JsonCell, JsonColumnSummary, JsonValue } from '../../api/types.ts';
import { locale } from '../api/locale.ts';

export interface CheckedCell extends Pick<JsonCell, 'value' | 'formatted'> {
  /** The unique name of its measure. */
  readonly measure: string | undefined;
}

export interface Check {
  readonly text: string;
  /** Undefined where the cell is of another measure, such as a ratio of this one. */
  readonly agrees: boolean | undefined;
}

const NAMES = {
  sum: 'Sum',
  count: 'Count',
  countDistinct: 'Distinct count',
  min: 'Least',
  max: 'Greatest',
  avg: 'Average',
};

/** Sums of doubles differ in their last digits with the order of their terms. */
const TOLERANCE = 1e-9;

const amounts = new Intl.NumberFormat(locale, { maximumSignificantDigits: 15 });

function amountText(value: JsonValue): string {
  return typeof value === 'number' ? amounts.format(value) : String(value ?? '');
}

export function checksOf(columns: readonly JsonColumnSummary[], cell: CheckedCell | undefined): Check[] {
  return columns.flatMap(({ measure, total }): Check[] => {
    if (measure === undefined || total === undefined) return [];
    const text = `${NAMES[total.function]} for ${measure.caption}: ${amountText(total.value) || 'none'}`;
    if (cell?.measure !== measure.uniqueName) return [{ text, agrees: undefined }];
    if (isSame(total.value, cell.value)) return [{ text: `${text}, as in the cell`, agrees: true }];
    return [{ text: `${text}, but the cell is ${cell.formatted}. ${measure.caveat ?? ''}`.trim(), agrees: false }];
  });
}

function isSame(total: JsonValue, value: JsonValue): boolean {
  const [a, b] = [Number(total), Number(value)];
  return total === value || Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a));
}
