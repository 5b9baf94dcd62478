import { Random } from '../random.ts';
import { defineTable, type Row, type SampleTable } from '../table.ts';
import { monthStarts, shareOfMonth } from './calendar.ts';
import { categories } from './product.ts';
import { type Business, expectedUnits } from './sales.ts';

const scenarios = { Ambitious: 1.15, Budget: 1, Cautious: 0.9 };

/** A revenue target for each category, month and scenario, dated on the first. */
export function targetTable({ size, seed, products }: Business): SampleTable {
  return {
    definition: defineTable('target', [], {
      day_key: 'integer',
      category_id: 'integer',
      scenario: 'text',
      target_revenue: 'decimal',
    }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'target');
      const expectedRevenue = categories.map((category) =>
        products
          .filter((product) => product.category === category)
          .reduce((sum, product) => sum + expectedUnits(product, size) * product.listPrice, 0),
      );
      for (const month of monthStarts) {
        const share = shareOfMonth(month);
        for (const [index, { id }] of categories.entries()) {
          const budget = expectedRevenue[index]! * share * random.between(0.9, 1.1);
          for (const [scenario, factor] of Object.entries(scenarios)) {
            yield [month.key, id, scenario, Math.ceil((budget * factor) / 10) * 10];
          }
        }
      }
    },
  };
}
