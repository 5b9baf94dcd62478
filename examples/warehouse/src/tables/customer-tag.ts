import { Random, Weighted } from '../random.ts';
import { defineTable, type Row, type SampleTable } from '../table.ts';
import type { Customers } from './customer.ts';

const genres = { Baroque: 'Classical', Opera: 'Classical', Blues: 'Popular', Jazz: 'Popular', Rock: 'Popular' };
const tags = Weighted.of({ Baroque: 12, Opera: 8, Blues: 20, Jazz: 25, Rock: 35 });

/** The shares of a customer with no tag, with one, with two and with three. */
const shares = [[], [1], [0.6, 0.4], [0.5, 0.3, 0.2]];

/** The music that customers like: up to three tags each, whose shares add up to 1. */
export function customerTagTable(customers: Customers, seed: number): SampleTable {
  return {
    definition: defineTable('customer_tag', [], {
      customer_id: 'integer',
      genre: 'text',
      tag: 'text',
      tag_share: 'decimal',
    }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'tag');
      for (const index of customers.keys()) {
        const own = [...new Set(Array.from({ length: random.below(shares.length) }, () => random.pick(tags)))];
        for (const [place, tag] of own.entries()) yield [index + 1, genres[tag], tag, shares[own.length]![place]!];
      }
    },
  };
}
