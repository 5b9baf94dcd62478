import { Random } from '../random.ts';
import { defineTable, type Row, type SampleTable, toCents } from '../table.ts';
import { monthStarts, shareOfMonth } from './calendar.ts';
import { type Business, expectedUnits } from './sales.ts';

const depots = ['Louisville', 'Rotterdam', 'Busan'];
const monthsOfCover = 2;

/** A row for each product and month, dated on the first. A product is kept at one depot. */
export function inventoryTable({ size, seed, products }: Business): SampleTable {
  return {
    definition: defineTable('inventory', [], {
      day_key: 'integer',
      product_id: 'integer',
      depot: 'text',
      units_received: 'integer',
      units_in_stock: 'integer',
      stock_value: 'decimal',
    }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'inventory');
      const stock = products.map(() => 0);
      for (const month of monthStarts) {
        const share = shareOfMonth(month);
        for (const [index, product] of products.entries()) {
          const demand = expectedUnits(product, size) * share;
          const received = Math.max(0, Math.ceil(demand * monthsOfCover * random.between(0.8, 1.3)) - stock[index]!);
          const inStock = stock[index]! + received;
          stock[index] = Math.max(0, inStock - Math.floor(demand * random.between(0.7, 1.3) + random.next()));
          const depot = depots[product.brand.length % depots.length]!;
          yield [month.key, product.id, depot, received, inStock, toCents(inStock * product.unitCost)];
        }
      }
    },
  };
}
