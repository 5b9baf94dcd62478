import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished, test } from 'vitest';
import { evaluate, loadTables, measure, randomModel, setOf, stored, withTenants } from '../index.ts';

/** The first random model with tenants whose role passes a test. */
function modelWhere(fits) {
  for (let seed = 1; ; seed++) {
    const model = withTenants(randomModel(seed), { seed, others: 'some' });
    const { rowFilters, sharedTables } = model.roles.at(-1);
    const wayOf = (name) => rowFilters.find(({ table }) => table === name) ?? { isShared: sharedTables.includes(name) };
    if (model.dimensions.every(({ hasAll }) => hasAll) && fits(wayOf)) return model;
  }
}

test.each([
  {
    rule: "a fact meets only its own tenant's rows",
    fits: (wayOf) => wayOf('item').values,
    query: { cube: 'Sales', axes: [{ set: setOf(measure('Amount')) }], slicer: setOf(stored('Item', 'brass')) },
    sql: `sum(amount) from sale join item on item.id = item_id
      where family = 'brass' and sale.tenant = 'acme' and item.tenant = 'acme'`,
  },
  {
    rule: 'a table without a filter keeps the rows that refer to kept rows',
    fits: (wayOf) => wayOf('stock').isShared === false && wayOf('period').isShared && !wayOf('account').table,
    query: { cube: 'Stock', axes: [{ set: setOf(measure('Units')) }] },
    sql: "sum(units) from stock where item_id in (select id from item where tenant = 'acme')",
  },
])('$rule', async ({ fits, query, sql }) => {
  const model = modelWhere(fits);
  const database = await openDatabase('duckdb::memory:');
  onTestFinished(() => database.close());
  await loadTables(database, model);
  const [[expected]] = (await database.execute(`select ${sql}`)).rows;
  expect(evaluate(model, { ...query, role: 'Tenant' }).cells).toEqual([Number(expected)]);
  expect(evaluate(model, query).cells).not.toEqual([Number(expected)]);
});
