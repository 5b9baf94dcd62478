import { type Database, openDatabase } from '@cubewright/dialects';

/** It stands in for your database, in which all tenants share the tables. */
export async function openOrders(): Promise<Database> {
  const database = await openDatabase('duckdb::memory:');
  await database.execute(`CREATE TABLE customers AS FROM (VALUES
    (1, 'acme', 'Birch & Sons'), (2, 'acme', 'Harbour Cafe'), (3, 'globex', 'Linden School'), (4, 'globex', 'Mill Garage')
  ) AS t (id, tenant, name)`);
  await database.execute(`CREATE TABLE orders AS FROM (VALUES
    ('acme', 1, DATE '2025-01-14', 120), ('acme', 1, DATE '2025-06-02', 180), ('acme', 2, DATE '2025-03-20', 100),
    ('acme', 2, DATE '2024-12-30', 999), ('globex', 3, DATE '2025-02-11', 900), ('globex', 4, DATE '2025-09-05', 2100)
  ) AS t (tenant, customer_id, ordered_on, amount)`);
  return database;
}
