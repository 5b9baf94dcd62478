import { Random } from '../random.ts';
import { defineTable, type Row, type SampleTable, toCents } from '../table.ts';
import { monthStarts } from './calendar.ts';

const accounts: readonly (readonly [
  id: number,
  parent: number | null,
  name: string,
  sign: string,
  monthly?: number,
])[] = [
  [1, null, 'Net Profit', '+'],
  [2, 1, 'Income', '+'],
  [3, 2, 'Takings', '+', 90_000],
  [4, 2, 'Refunds', '-', 4000],
  [5, 1, 'Expenses', '-'],
  [6, 5, 'Wages', '+', 38_000],
  [7, 5, 'Rent', '+', 16_000],
  [8, 1, 'Tax Collected', '~', 17_000],
];

export const accountTable: SampleTable = {
  definition: defineTable('account', ['account_id'], {
    account_id: 'integer',
    parent_id: 'integer',
    account_name: 'text',
    account_sign: 'text',
  }),
  rows: () => accounts.map(([id, parent, name, sign]) => [id, parent, name, sign]),
};

/** A row for each month and each account that has no children. Every amount is above zero. */
export function ledgerTable(seed: number): SampleTable {
  return {
    definition: defineTable('ledger', [], { day_key: 'integer', account_id: 'integer', amount: 'decimal' }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'ledger');
      for (const month of monthStarts) {
        for (const [id, , , , monthly] of accounts) {
          if (monthly !== undefined) yield [month.key, id, toCents(monthly * random.between(0.8, 1.2))];
        }
      }
    },
  };
}
