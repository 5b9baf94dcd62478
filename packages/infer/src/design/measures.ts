import { isListed } from '../basics/is-listed.ts';
import { hasWord, Names, plainName, wordsOf } from '../reading/column-names.ts';
import type { InferOptions } from '../survey/infer-options.ts';
import { type Column, presentValues } from '../survey/tables.ts';
import type { MeasurePlan } from './plan.ts';

const namesRatio =
  hasWord(`% pct percent percentage rate ratio avg average mean median score rating index age temperature
  temp humidity latitude longitude lat lon lng`);
const namesPart = hasWord('discount margin share');
const namesQuantity = hasWord('quantity qty units quantityordered');
const MOST_DECIMALS = 6;

/** A measure for each column, and a count of the rows. `units` has what the numbers were written with. */
export function planMeasures(
  columns: readonly Column[],
  units: ReadonlyMap<string, string> | undefined,
  options: InferOptions,
): MeasurePlan[] {
  const names = new Names();
  const hasQuantity = columns.some(({ name }) => namesQuantity(name));
  const measures = columns.map((column): MeasurePlan => {
    const unit = units?.get(column.name) ?? '';
    const isAverage = unit === '%' || isRatio(column) || namesUnitPrice(column.name, hasQuantity);
    const aggregator = isAverage && !isListed(column.name, options.measure) ? 'avg' : 'sum';
    const name = names.take(plainName(column.name));
    return { name, column: column.name, aggregator, formatString: formatOf(column, unit, aggregator === 'avg') };
  });
  return [...measures, { name: names.take('Fact Count'), aggregator: 'count', formatString: '#,##0' }];
}

function isRatio(column: Column): boolean {
  const isFraction = (value: unknown): boolean => Math.abs(Number(value)) < 1;
  return namesRatio(column.name) || (namesPart(column.name) && presentValues(column).every(isFraction));
}

/** Beside a quantity, a bare price is that of one piece. */
function namesUnitPrice(name: string, hasQuantity: boolean): boolean {
  const joined = wordsOf(name).join('');
  return /unit(price|cost)|(price|cost)(each|per)|listprice|msrp/.test(joined) || (hasQuantity && joined === 'price');
}

function formatOf(column: Column, unit: string, isAverage: boolean): string {
  if (unit === '%') return '0.0%';
  const sizes = presentValues(column)
    .map((value) => Math.abs(Number(value)))
    .filter(Number.isFinite);
  const isWhole = sizes.every(Number.isInteger) && !isAverage;
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0) || 1;
  // Small numbers keep two digits that are not zero.
  const decimals = Math.min(MOST_DECIMALS, Math.max(2, 1 - Math.floor(Math.log10(largest))));
  const digits = isWhole ? '#,##0' : `#,##0.${'0'.repeat(decimals)}`;
  if (unit === '') return digits;
  return /\p{Sc}/u.test(unit) ? `"${unit}"${digits}` : `${digits}" ${unit}"`;
}
