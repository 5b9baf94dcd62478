import { personName } from '../person-name.ts';
import { Random, Weighted } from '../random.ts';
import { defineTable, type Row, type SampleTable } from '../table.ts';
import { type Store, stores } from './store.ts';

interface Town {
  readonly name: string;
  readonly store: Store;
  readonly weight: number;
}

/** Where each customer lives; a customer's key is one more than the index. The rest is made as rows are written. */
export type Customers = readonly Town[];

const towns: readonly Town[] = stores.flatMap((store) => {
  const names = [store.city, ...store.nearby];
  const total = names.reduce((sum, _, rank) => sum + 1 / (rank + 1), 0);
  return names.map((name, rank) => ({ name, store, weight: store.floorArea / (rank + 1) / total }));
});

const segments = Weighted.of({ Hobbyist: 55, Student: 25, Professional: 13, Teacher: 7 });

export function generateCustomers(count: number, seed: number): Customers {
  const random = new Random(seed, 'town');
  const choices = new Weighted(towns, ({ weight }) => weight);
  // Every town gets one first, so that the members above a customer do not depend on the seed.
  return Array.from({ length: count }, (_, index) => towns[count - 1 - index] ?? random.pick(choices));
}

export function customerTable(customers: Customers, seed: number): SampleTable {
  return {
    definition: defineTable('customer', ['customer_id'], {
      customer_id: 'integer',
      customer_name: 'text',
      country: 'text',
      city: 'text',
      segment: 'text',
      birth_year: 'integer',
    }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'customer');
      // Counting on from a different start in each town keeps names distinct within it.
      const nextName = new Map(towns.map((town) => [town, random.below(1500)]));
      for (const [index, town] of customers.entries()) {
        const nameNumber = nextName.get(town)!;
        nextName.set(town, nameNumber + 1);
        const segment = random.pick(segments);
        const birthYear = segment === 'Student' ? 1999 + random.below(8) : 1950 + random.below(26) + random.below(26);
        const isYearKnown = random.chance(0.95);
        yield [
          index + 1,
          personName(nameNumber),
          town.store.country,
          town.name,
          segment,
          isYearKnown ? birthYear : null,
        ];
      }
    },
  };
}
