import { defineTable, type Row, type SampleTable, toCents } from '../table.ts';
import { type Day, days } from './calendar.ts';

/** Invented rates, which drift from month to month. */
const currencies = { EUR: 0.9, GBP: 0.8, USD: 1 };

function rateOn({ year, month }: Day, usual: number): number {
  return usual === 1 ? 1 : toCents(usual * (1 + 0.05 * Math.sin((year * 12 + month) / 5)));
}

/** What a dollar buys on each day. */
export const exchangeRateTable: SampleTable = {
  definition: defineTable('exchange_rate', [], { day_key: 'integer', currency: 'text', rate: 'decimal' }),
  rows: (): Row[] =>
    days.flatMap((day) =>
      Object.entries(currencies).map(([currency, usual]) => [day.key, currency, rateOn(day, usual)]),
    ),
};
