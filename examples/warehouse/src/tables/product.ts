import { Random } from '../random.ts';
import { defineTable, type SampleTable, toCents } from '../table.ts';

type Range = [name: string, item: string, typicalPrice: number, demand: number];

interface Department {
  readonly brands: readonly string[];
  readonly costShare: number;
  readonly ranges: readonly Range[];
}

const departments: Readonly<Record<string, Department>> = {
  Guitars: {
    brands: ['Alderline', 'Foxglove', 'Marlowe & Finch'],
    costShare: 0.6,
    ranges: [
      ['Acoustic Guitars', 'Acoustic', 420, 8],
      ['Electric Guitars', 'Electric', 640, 7],
      ['Basses', 'Bass', 560, 3],
      ['Ukuleles', 'Ukulele', 70, 6],
    ],
  },
  Keyboards: {
    brands: ['Clavion', 'Nordwick', 'Voltaine'],
    costShare: 0.68,
    ranges: [
      ['Digital Pianos', 'Piano', 950, 4],
      ['Synthesizers', 'Synth', 720, 3],
    ],
  },
  Drums: {
    brands: ['Ironbark', 'Tamborra', 'Thunderhill'],
    costShare: 0.62,
    ranges: [
      ['Drum Kits', 'Kit', 820, 2],
      ['Cymbals', 'Cymbal', 170, 4],
      ['Hand Percussion', 'Cajón', 90, 4],
    ],
  },
  Orchestral: {
    brands: ['Bellcourt', 'Corvina', "D'Arvel"],
    costShare: 0.55,
    ranges: [
      ['Violins', 'Violin', 480, 3],
      ['Woodwind', 'Clarinet', 590, 2.5],
      ['Brass', 'Trumpet', 610, 1.5],
    ],
  },
  Accessories: {
    brands: ['Foxglove', 'Roadwren', 'Truepitch'],
    costShare: 0.4,
    ranges: [
      ['Strings', 'String Set', 12, 22],
      ['Cables', 'Cable', 19, 12],
      ['Cases', 'Case', 85, 8],
      ['Headphones', 'Headphones', 130, 10],
    ],
  },
};

interface Category {
  readonly id: number;
  readonly name: string;
  readonly department: string;
}

export interface Product {
  readonly id: number;
  readonly category: Category;
  readonly brand: string;
  readonly name: string;
  readonly tier: string;
  readonly listPrice: number;
  readonly unitCost: number;
  /** Its part of all order lines. */
  readonly share: number;
}

export const categories = Object.entries(departments)
  .flatMap(([department, { ranges, ...traits }]) =>
    ranges.map(([name, item, price, demand]) => ({ name, department, item, price, demand, ...traits })),
  )
  .map((category, index) => ({ id: index + 1, ...category }));

const tiers = [
  { tier: 'Student', priceFactor: 0.5, appeal: 5 },
  { tier: 'Stage', priceFactor: 1, appeal: 3 },
  { tier: 'Master', priceFactor: 2.4, appeal: 1 },
];

/**
 * The catalogue does not depend on the seed. A larger business adds later series of each product, and the first series
 * keeps its keys, names and prices.
 */
export function generateProducts(size: number): Product[] {
  const random = new Random(0, 'product');
  const seriesCount = Math.ceil(Math.sqrt(size) / 320);
  const models = categories.flatMap((category) =>
    category.brands.flatMap((brand, rank) => tiers.map((tier) => ({ category, brand, rank, ...tier }))),
  );

  const products: Product[] = [];
  for (let series = 1; series <= seriesCount; series++) {
    for (const { category, brand, rank, tier, priceFactor, appeal } of models) {
      const listPrice = toCents(Math.round(category.price * priceFactor * random.between(0.8, 1.25)) - 0.01);
      products.push({
        id: products.length + 1,
        category,
        brand,
        name: `${brand} ${tier} ${category.item}${series > 1 ? ` Mk ${series}` : ''}`,
        tier,
        listPrice,
        unitCost: toCents(listPrice * category.costShare * random.between(0.88, 1.12)),
        share: (category.demand * appeal * random.between(0.6, 1.4)) / (1 + ((rank + category.id) % 3)) / series,
      });
    }
  }
  const total = products.reduce((sum, { share }) => sum + share, 0);
  return products.map((product) => ({ ...product, share: product.share / total }));
}

export const categoryTable: SampleTable = {
  definition: defineTable('category', ['category_id'], {
    category_id: 'integer',
    category_name: 'text',
    department: 'text',
  }),
  rows: () => categories.map(({ id, name, department }) => [id, name, department]),
};

export function productTable(products: readonly Product[]): SampleTable {
  return {
    definition: defineTable('product', ['product_id'], {
      product_id: 'integer',
      category_id: 'integer',
      product_name: 'text',
      brand: 'text',
      tier: 'text',
      list_price: 'decimal',
    }),
    rows: () =>
      products.map(({ id, category, name, brand, tier, listPrice }) => [id, category.id, name, brand, tier, listPrice]),
  };
}
