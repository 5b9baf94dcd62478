import type { ReactNode } from 'react';
import type { DrillthroughResponse, JsonValue } from '../../api/types.ts';
import { locale } from '../api/locale.ts';

const NUMERIC_TYPES = new Set(['integer', 'decimal', 'float']);
const MOST_PADDED = 4;
const COUNTS = new Set(['count', 'countDistinct']);

// A date is a wall clock, which no zone may move.
const DATE_FORMATS: Readonly<Record<string, Intl.DateTimeFormat>> = {
  date: new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
  timestamp: new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'medium', timeZone: 'UTC' }),
};

export function FactsTable({ columns, rows, summary }: DrillthroughResponse): ReactNode {
  const looks = columns.map(({ name, type }, index) => {
    const { caption = name, measure, total } = summary?.columns[index] ?? {};
    // Years, keys and counted order numbers are no amounts, and get no separators.
    const isAmount = measure !== undefined && !COUNTS.has(total?.function ?? '');
    const amounts = isAmount ? amountFormat(rows.map((row) => row[index] ?? null)) : undefined;
    const write = (value: JsonValue): string =>
      dateText(value, type) ?? (amounts && typeof value === 'number' ? amounts.format(value) : String(value ?? ''));
    return { name, caption, write, className: NUMERIC_TYPES.has(type) ? 'number' : undefined };
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section className="facts-table" aria-label="Rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {looks.map(({ name, caption, className }) => (
              <th key={name} className={className}>
                {caption}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([position, row]) => (
            <tr key={position}>
              {looks.map(({ name, write, className }, column) => (
                <td key={name} className={className}>
                  {write(row[column] ?? null)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** As many decimals as any value has: a measure's own format may round away what makes the rows add up. */
function amountFormat(values: readonly JsonValue[]): Intl.NumberFormat {
  const decimals = values.map((value) => (typeof value === 'number' ? (String(value).split('.')[1]?.length ?? 0) : 0));
  const minimumFractionDigits = Math.min(MOST_PADDED, Math.max(...decimals));
  return new Intl.NumberFormat(locale, { minimumFractionDigits, maximumFractionDigits: 12 });
}

function dateText(value: JsonValue, type: string): string | undefined {
  const format = DATE_FORMATS[type];
  if (format === undefined || typeof value !== 'string') return undefined;
  const date = new Date(value.includes('T') ? `${value}Z` : value);
  return Number.isNaN(date.getTime()) ? undefined : format.format(date);
}
