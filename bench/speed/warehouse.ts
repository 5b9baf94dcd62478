import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { type Database, openDatabase } from '@cubewright/dialects';
import { loadSample, sampleTables } from '@cubewright/sample';

const CACHE = fileURLToPath(new URL('../.cache/', import.meta.url));

/** The most sales that are generated row by row. SQL makes the rest from them. */
const SEED_SIZE = 100_000;

/** Changes with the sample's tables, so that a database that was made before is not taken for them. */
const EDITION = createHash('sha1')
  .update(JSON.stringify(sampleTables({ size: 1 }).map(({ definition }) => definition)))
  .digest('hex')
  .slice(0, 8);

/** The sample in a DuckDB file, which is made once for each size. */
export async function duckdbWarehouse(size: number): Promise<Database> {
  const file = `${CACHE}sample-${size}-${EDITION}.duckdb`;
  if (!existsSync(file)) {
    const draft = `${CACHE}draft-${size}.duckdb`;
    await mkdir(CACHE, { recursive: true });
    for (const each of [draft, `${draft}.wal`]) await rm(each, { force: true });
    const database = await openDatabase(`duckdb:${draft}`);
    await fill(database, size);
    await database.execute('CHECKPOINT');
    await database.close();
    await rename(draft, file);
  }
  return openDatabase(`duckdb:${file}`, { readOnly: true });
}

/** The URL of a database with the sample on a PostgreSQL server. It is made once for each size. */
export async function postgresWarehouse(serverUrl: string, size: number): Promise<URL> {
  const name = `cubewright_bench_${size}_${EDITION}`;
  const urlOf = (database: string): URL => Object.assign(new URL(serverUrl), { pathname: database });
  const server = await openDatabase(serverUrl);
  try {
    if ((await server.execute(`SELECT 1 FROM pg_database WHERE datname = '${name}'`)).rows.length > 0)
      return urlOf(name);
    await server.execute(`DROP DATABASE IF EXISTS ${name}_draft`);
    await server.execute(`CREATE DATABASE ${name}_draft`);
    const database = await openDatabase(urlOf(`${name}_draft`).href);
    await fill(database, size);
    for (const key of ['order_day', 'customer_id', 'product_id'])
      await database.execute(`CREATE INDEX ON sales (${key})`);
    await database.execute('VACUUM ANALYZE');
    await database.close();
    await server.execute(`ALTER DATABASE ${name}_draft RENAME TO ${name}`);
    await server.execute(`ALTER DATABASE ${name} SET work_mem = '128MB'`);
    await server.execute(`ALTER DATABASE ${name} SET jit = off`);
    return urlOf(name);
  } finally {
    await server.close();
  }
}

/** Each copy has customers and orders of its own, and other products, so that the facts do not simply repeat. */
async function fill(database: Database, size: number): Promise<void> {
  const copies = Math.ceil(size / SEED_SIZE);
  const seedSize = Math.ceil(size / copies);
  await loadSample(database, { size: seedSize });
  if (copies === 1) return;

  const customers = Math.ceil(seedSize / 10);
  const products = Number((await database.execute('SELECT count(*) FROM product')).rows[0]![0]);
  const times = `generate_series(1, ${copies - 1}) AS copies(n)`;
  await database.execute(`INSERT INTO customer
    SELECT customer_id + n * ${customers}, customer_name || ' ' || n, country, city, segment, birth_year
    FROM customer, ${times} ORDER BY 1`);
  await database.execute(`INSERT INTO customer_tag
    SELECT customer_id + n * ${customers}, genre, tag, tag_share FROM customer_tag, ${times} ORDER BY 1`);
  await database.execute(`INSERT INTO sales
    SELECT order_id + n * ${seedSize}, line_number, order_day, ship_day, (product_id + 37 * n) % ${products} + 1,
      customer_id + n * ${customers}, store_id, employee_id, promotion_id, shipping_id, channel, outcome, quantity,
      revenue + n * 0.01, cost, rating
    FROM sales, ${times} ORDER BY order_day`);
}
