import { isListed } from '../basics/is-listed.ts';
import { hasWord, headWord, Names, plainName, wordsOf } from '../reading/column-names.ts';
import type { Survey } from '../survey/survey.ts';
import { type Column, presentValues } from '../survey/tables.ts';
import type { MeasurePlan } from './plan.ts';

const namesRatio =
  hasWord(`% pct percent percentage rate ratio avg average mean median score rating index age temperature
  temp humidity latitude longitude lat lon lng speed speeds windspeed velocity pace mph kph kmh knots rpm mbps mpg
  pressure density altitude elevation`);
const namesPart = hasWord('discount margin share');
const namesQuantity = hasWord('quantity qty units quantityordered menge');
const namesStock = hasWord('stock per on');
const namesWhole = hasWord('total subtotal extended ext line sum');
const namesTakings = hasWord('amount revenue sales total subtotal linetotal turnover umsatz betrag');
const namesOtherAmount = hasWord('tax vat discount freight shipping');
const namesOtherPrice = hasWord('cost unitcost list listprice msrp buy purchase manufacturing');
const MOST_DECIMALS = 6;

/** A measure for each column, and a count of the rows. `units` has what the numbers were written with. */
export function planMeasures(
  columns: readonly Column[],
  units: ReadonlyMap<string, string> | undefined,
  { options, isOfFiles }: Survey,
): MeasurePlan[] {
  const names = new Names();
  const measures = columns.map((column): MeasurePlan => {
    const unit = units?.get(column.name) ?? '';
    const isAverage = unit === '%' || isRatio(column) || namesUnitPrice(column.name);
    const aggregator = isAverage && !isListed(column.name, options.measure) ? 'avg' : 'sum';
    const measure = { name: names.take(plainName(column.name)), column: column.name, aggregator } as const;
    const fractionFormat = formatOf(unit, decimalsOf(column));
    const isWhole = presentValues(column).every((value) => Number.isInteger(Number(value)));
    if (!isWhole || aggregator === 'avg' || unit === '%') return { ...measure, formatString: fractionFormat };

    const staysWhole = column.type === 'integer' && !isOfFiles;
    return { ...measure, formatString: formatOf(unit, 0), fractionFormat: staysWhole ? undefined : fractionFormat };
  });

  const amounts = productsOf(columns, measures).map(
    ([name, product]): MeasurePlan => ({
      name: names.take(name),
      product,
      aggregator: 'sum',
      formatString: formatOf(units?.get(product.price) ?? '', 2),
    }),
  );
  return [...amounts, ...measures, { name: names.take('Fact Count'), aggregator: 'count', formatString: '#,##0' }];
}

/** What the lines of an order come to, where they have a price and a quantity and no column says so. */
function productsOf(
  columns: readonly Column[],
  measures: readonly MeasurePlan[],
): [string, NonNullable<MeasurePlan['product']>][] {
  const named = (aggregator: string): string[] =>
    measures.flatMap((measure) => (measure.aggregator === aggregator ? measure.column! : []));
  const isTakings = (name: string): boolean =>
    (namesTakings(headWord(name)) || namesWhole(name)) && !namesOtherAmount(name) && !namesQuantity(name);
  const [quantity, ...otherQuantities] = named('sum').filter((name) => namesQuantity(name) && !namesStock(name));
  const [price, ...otherPrices] = named('avg').filter((name) => namesUnitPrice(name) && !namesOtherPrice(name));
  if (!quantity || !price || otherQuantities.length + otherPrices.length > 0 || named('sum').some(isTakings)) return [];

  const discount = columns.find((column) => /discount/i.test(column.name) && isFractions(column))?.name;
  const gross = { price, quantity };
  if (discount === undefined) return [['Amount', gross]];
  return [
    ['Amount', gross],
    ['Net Amount', { ...gross, discount }],
  ];
}

function isRatio(column: Column): boolean {
  return namesRatio(column.name) || (namesPart(column.name) && isFractions(column));
}

function isFractions(column: Column): boolean {
  return presentValues(column).every((value) => Math.abs(Number(value)) < 1);
}

/** A price is that of one piece, unless it is called a total. */
function namesUnitPrice(name: string): boolean {
  if (/unit(price|cost)|(price|cost)(each|per)|listprice|msrp/.test(wordsOf(name).join(''))) return true;
  return /^(?!total|gesamt).*(price|preis|prix|precio)$/.test(headWord(name)) && !namesWhole(name);
}

/** Small numbers keep two digits that are not zero. */
function decimalsOf(column: Column): number {
  const sizes = presentValues(column).map((value) => Math.abs(Number(value)));
  const largest = sizes.filter(Number.isFinite).reduce((most, size) => Math.max(most, size), 0) || 1;
  return Math.min(MOST_DECIMALS, Math.max(2, 1 - Math.floor(Math.log10(largest))));
}

function formatOf(unit: string, decimals: number): string {
  if (unit === '%') return '0.0%';
  const digits = decimals === 0 ? '#,##0' : `#,##0.${'0'.repeat(decimals)}`;
  if (unit === '') return digits;
  return /\p{Sc}/u.test(unit) ? `"${unit}"${digits}` : `${digits}" ${unit}"`;
}
