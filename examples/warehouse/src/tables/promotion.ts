import { defineTable, type SampleTable } from '../table.ts';

export interface Promotion {
  readonly id: number;
  readonly code: string;
  readonly title: string;
  readonly discount: number;
  readonly months: readonly number[];
}

export const noPromotion: Promotion = { id: 1, code: 'NONE', title: 'No promotion', discount: 0, months: [] };

/** In the order of the year. The last never ran, so it has no sales. */
export const promotions: readonly Promotion[] = [
  noPromotion,
  { id: 2, code: 'WINTER', title: 'Winter clearance', discount: 0.25, months: [1] },
  { id: 3, code: 'SPRING', title: 'Spring tune-up', discount: 0.1, months: [3, 4] },
  { id: 4, code: 'FESTIVAL', title: 'Festival season', discount: 0.1, months: [6, 7] },
  { id: 5, code: 'SCHOOL', title: 'Back to school', discount: 0.15, months: [8, 9] },
  { id: 6, code: 'GIFTS', title: 'Gift weeks', discount: 0.2, months: [11, 12] },
  { id: 7, code: 'JUBILEE', title: 'Jubilee', discount: 0.25, months: [] },
];

export const promotionTable: SampleTable = {
  definition: defineTable('promotion', ['promotion_id'], {
    promotion_id: 'integer',
    promotion_code: 'text',
    promotion_title: 'text',
    discount: 'decimal',
  }),
  rows: () => promotions.map(({ id, code, title, discount }) => [id, code, title, discount]),
};
