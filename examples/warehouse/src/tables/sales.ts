import { Random, Weighted } from '../random.ts';
import { defineTable, type Row, type SampleTable, toCents } from '../table.ts';
import { type Day, days, firstYear, tradingDays } from './calendar.ts';
import type { Customers } from './customer.ts';
import { type Employee, employees } from './employee.ts';
import type { Product } from './product.ts';
import { noPromotion, type Promotion, promotions } from './promotion.ts';
import { type Store, stores } from './store.ts';

/** What the fact tables are made from. */
export interface Business {
  readonly size: number;
  readonly seed: number;
  readonly products: readonly Product[];
}

interface Order {
  readonly day: Day;
  readonly shipDay: Day;
  readonly customerId: number;
  readonly store: Store;
  readonly seller: Employee;
  readonly promotion: Promotion;
  readonly channel: string;
  readonly shippingId: number;
}

/** The keys are those of the schema's inline table. */
const collection = { id: 1, fewestDays: 0, spread: 1, weight: 0 };
const deliveries = new Weighted(
  [
    { id: 2, fewestDays: 2, spread: 5, weight: 65 },
    { id: 3, fewestDays: 1, spread: 2, weight: 27 },
    { id: 4, fewestDays: 5, spread: 10, weight: 8 },
  ],
  ({ weight }) => weight,
);

/** Trade moves online from year to year. */
const channelsByYear = [
  Weighted.of({ Shop: 62, Online: 28, Phone: 10 }),
  Weighted.of({ Shop: 55, Online: 37, Phone: 8 }),
  Weighted.of({ Shop: 48, Online: 47, Phone: 5 }),
];

const anyStore = new Weighted(stores, ({ floorArea }) => floorArea);
const sellersByStore = stores.map((store) => {
  const staff = employees.filter((employee) => employee.store === store);
  return new Weighted(staff, ({ title, id }) => (title === 'Store Manager' ? 1 : 2 + (id % 3)));
});
const ratings = new Weighted([1, 2, 3, 4, 5], (stars) => stars * stars);
const priceRisePerYear = 0.03;

/** Cheap things are bought several at a time. */
function mostPerLine(product: Product): number {
  return product.listPrice < 50 ? 5 : 1;
}

function placeOrder(day: Day, customers: Customers, random: Random): Order {
  // Squaring makes a few customers regulars.
  const loyalty = random.next();
  const customer = Math.floor(loyalty * loyalty * customers.length);
  const store = random.chance(0.92) ? customers[customer]!.store : random.pick(anyStore);
  const channel = random.pick(channelsByYear[day.year - firstYear]!);
  const shipping = channel === 'Shop' && random.chance(0.9) ? collection : random.pick(deliveries);
  const shipIndex = day.index + shipping.fewestDays + random.below(shipping.spread);
  const offer = random.chance(0.4) ? promotions.find(({ months }) => months.includes(day.month)) : undefined;
  return {
    day,
    shipDay: days[Math.min(shipIndex, days.length - 1)]!,
    customerId: customer + 1,
    store,
    seller: random.pick(sellersByStore[store.id - 1]!),
    promotion: offer ?? noPromotion,
    channel,
    shippingId: shipping.id,
  };
}

function orderLine(orderId: number, lineNumber: number, order: Order, product: Product, random: Random): Row {
  const quantity = 1 + random.below(mostPerLine(product)) + (random.chance(0.03) ? 1 : 0);
  const inflation = 1 + priceRisePerYear * (order.day.year - firstYear);
  return [
    orderId,
    lineNumber,
    order.day.key,
    order.shipDay.key,
    product.id,
    order.customerId,
    order.store.id,
    order.seller.id,
    order.promotion.id,
    order.shippingId,
    order.channel,
    random.chance(order.channel === 'Online' ? 0.07 : 0.025) ? 'Returned' : 'Kept',
    quantity,
    toCents(quantity * product.listPrice * inflation * (1 - order.promotion.discount)),
    toCents(quantity * product.unitCost * inflation),
    random.chance(0.3) ? random.pick(ratings) : null,
  ];
}

export function salesTable({ size, seed, products, customers }: Business & { customers: Customers }): SampleTable {
  return {
    definition: defineTable('sales', [], {
      order_id: 'integer',
      line_number: 'integer',
      order_day: 'integer',
      ship_day: 'integer',
      product_id: 'integer',
      customer_id: 'integer',
      store_id: 'integer',
      employee_id: 'integer',
      promotion_id: 'integer',
      shipping_id: 'integer',
      channel: 'text',
      outcome: 'text',
      quantity: 'integer',
      revenue: 'decimal',
      cost: 'decimal',
      rating: 'integer',
    }),
    *rows(): Iterable<Row> {
      const random = new Random(seed, 'sales');
      const catalogue = new Weighted(products, ({ share }) => share);
      let written = 0;
      for (let orderId = 1; written < size; orderId++) {
        // Rows come in order of date, as they would from a till.
        const order = placeOrder(tradingDays.at((written + random.next()) / size), customers, random);
        let lineNumber = 0;
        do {
          yield orderLine(orderId, ++lineNumber, order, random.pick(catalogue), random);
        } while (++written < size && random.chance(0.4));
      }
    },
  };
}

/** About how many of a product are sold in three years. */
export function expectedUnits(product: Product, size: number): number {
  return (size * product.share * (1 + mostPerLine(product))) / 2;
}
