import type { SampleTable } from './table.ts';
import { budgetTable } from './tables/budget.ts';
import { calendarTable } from './tables/calendar.ts';
import { customerTable, generateCustomers } from './tables/customer.ts';
import { customerTagTable } from './tables/customer-tag.ts';
import { employeeClosureTable, employeeTable } from './tables/employee.ts';
import { exchangeRateTable } from './tables/exchange-rate.ts';
import { inventoryTable } from './tables/inventory.ts';
import { accountTable, ledgerTable } from './tables/ledger.ts';
import { categoryTable, generateProducts, productTable } from './tables/product.ts';
import { promotionTable } from './tables/promotion.ts';
import { salesTable } from './tables/sales.ts';
import { stockCountTable } from './tables/stock-count.ts';
import { storeTable } from './tables/store.ts';
import { targetTable } from './tables/target.ts';

export interface SampleOptions {
  /** The number of rows in `sales`; there is a customer for every ten. The default is 10,000. */
  readonly size?: number | undefined;
  /** The same size and seed always give the same rows. The default is 1. */
  readonly seed?: number | undefined;
}

/** The tables of the sample, without a database. */
export function sampleTables({ size = 10_000, seed = 1 }: SampleOptions = {}): SampleTable[] {
  if (!Number.isSafeInteger(size) || size < 1) {
    throw new RangeError(`The size of the sample must be a whole number above zero, not ${size}.`);
  }
  const products = generateProducts(size);
  const customers = generateCustomers(Math.ceil(size / 10), seed);
  const targets = targetTable({ size, seed, products });
  return [
    calendarTable,
    categoryTable,
    productTable(products),
    storeTable,
    employeeTable,
    employeeClosureTable,
    promotionTable,
    customerTable(customers, seed),
    salesTable({ size, seed, products, customers }),
    stockCountTable(seed),
    accountTable,
    ledgerTable(seed),
    inventoryTable({ size, seed, products }),
    targets,
    budgetTable(targets),
    customerTagTable(customers, seed),
    exchangeRateTable,
  ];
}
