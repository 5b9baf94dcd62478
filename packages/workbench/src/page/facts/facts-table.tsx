import type { ReactNode } from 'react';
import type { DrillthroughResponse, JsonValue } from '../../api/types.ts';
import { locale } from '../api/locale.ts';
import { amountText } from './check.ts';

const NUMERIC_TYPES = new Set(['integer', 'decimal', 'float']);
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
    const write = (value: JsonValue): string =>
      dateText(value, type) ?? (isAmount ? amountText(value) : String(value ?? ''));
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

function dateText(value: JsonValue, type: string): string | undefined {
  const format = DATE_FORMATS[type];
  if (format === undefined || typeof value !== 'string') return undefined;
  const date = new Date(value.includes('T') ? `${value}Z` : value);
  return Number.isNaN(date.getTime()) ? undefined : format.format(date);
}
