import { Random } from '../random.ts';
import { defineTable, type Row, type SampleTable } from '../table.ts';
import { days } from './calendar.ts';
import { storeTable } from './store.ts';

const daysBetweenCounts = 14;

/** Each store counts its stock once a fortnight, on a day of its own. */
export function stockCountTable(seed: number): SampleTable {
  return {
    definition: defineTable('stock_count', [], { day_key: 'integer', store_id: 'integer', units: 'integer' }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'stock count');
      for (const [id] of storeTable.rows()) {
        for (const { key, index } of days) {
          if ((index + Number(id)) % daysBetweenCounts === 0) yield [key, id!, 200 + random.below(200)];
        }
      }
    },
  };
}
