// Many tenants share one engine, under one role with row filters. Each asks a pivot once cold and once warm, in DuckDB.
//   npm run --prefix bench tenants -- [--tenants 10000] [--cache 64]
// It counts the processor's time, DuckDB's included, so that other work on the machine does not pass for a slowdown.
// It fails if an answer differs from SQL's, if the cache passes its bound, or if the last tenants are much the slower.
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { openDatabase } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';

const MEBIBYTE = 2 ** 20;
const [CUSTOMERS, ORDERS] = [10, 100];
/** Tenants that only warm the code up, and are not timed. */
const WARM_UP = 200;
const MOST_SLOWDOWN = 1.5;

const SCHEMA = `<Schema name="Shop" defaultRole="Tenant">
  <Cube name="Orders">
    <Table name="orders"/>
    <Dimension name="Customer" foreignKey="customer_id">
      <Hierarchy hasAll="true" primaryKey="id"><Table name="customer"/><Level name="Name" column="name"/></Hierarchy>
    </Dimension>
    <Dimension name="Channel"><Hierarchy hasAll="true"><Level name="Channel" column="channel"/></Hierarchy></Dimension>
    <Measure name="Amount" column="amount" aggregator="sum"/>
  </Cube>
  <Role name="Tenant">
    <SchemaGrant access="all"/>
    <RowFilter table="orders" column="tenant" attribute="tenant"/>
    <RowFilter table="customer" column="tenant" attribute="tenant"/>
  </Role>
</Schema>`;
const MDX = 'SELECT [Channel].Children ON 0, [Customer].Children ON 1 FROM [Orders]';

const { values: flags } = parseArgs({
  options: { tenants: { type: 'string', default: '10000' }, cache: { type: 'string', default: '64' } },
});
const tenantCount = Number(flags.tenants);
const maxCacheBytes = Number(flags.cache) * MEBIBYTE;

const database = await openDatabase('duckdb::memory:');
await database.execute('SET threads = 1');
const inAll = WARM_UP + tenantCount;
await database.execute(`CREATE TABLE customer AS
  SELECT range // ${CUSTOMERS} AS tenant, range % ${CUSTOMERS} AS id, 'Customer ' || range AS name
  FROM range(${inAll * CUSTOMERS})`);
await database.execute(`CREATE TABLE orders AS
  SELECT range // ${ORDERS} AS tenant, range % ${CUSTOMERS} AS customer_id, ['mail', 'shop', 'web'][1 + range % 3] AS channel,
    (hash(range) % 1000)::INTEGER AS amount
  FROM range(${inAll * ORDERS})`);
const totals = (await database.execute('SELECT sum(amount) FROM orders GROUP BY tenant ORDER BY tenant')).rows;
const engine = await createEngine({ schema: SCHEMA, database, settings: { maxCacheBytes } });

async function millisecondsFor(tenant: number): Promise<number> {
  const start = process.cpuUsage();
  const result = await engine.query(MDX, { attributes: { tenant } });
  const cells = Array.from({ length: result.cellCount }, (_, ordinal) => Number(result.cell(ordinal).value));
  const { user, system } = process.cpuUsage(start);
  assert.equal(
    cells.reduce((sum, cell) => sum + cell),
    Number(totals[tenant]![0]),
  );
  return (user + system) / 1000;
}

function heapBytes(): number {
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const median = (times: readonly number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1]!;
const mebibytes = (bytes: number): string => `${(bytes / MEBIBYTE).toFixed(1)} MiB`;

for (let tenant = 0; tenant < WARM_UP; tenant++) await millisecondsFor(tenant);
await engine.cache.flush();
const heapBefore = heapBytes();

const times = { cold: [] as number[], warm: [] as number[] };
for (let tenant = WARM_UP; tenant < inAll; tenant++) {
  times.cold.push(await millisecondsFor(tenant));
  times.warm.push(await millisecondsFor(tenant));
}

const growth = heapBytes() - heapBefore;
const { bytes, cubes } = engine.cache.state();
await engine.close();
await database.close();

const tenth = Math.ceil(tenantCount / 10);
const figures = Object.entries(times).map(([name, all]) => ({
  name,
  first: median(all.slice(0, tenth)),
  last: median(all.slice(-tenth)),
  slowest: all.reduce((most, each) => Math.max(most, each)),
}));
for (const { name, first, last, slowest } of figures) {
  const medians = `${first.toFixed(2)} ms for the first ${tenth} tenants, ${last.toFixed(2)} ms for the last`;
  console.log(`${name}: a median of ${medians}; the slowest took ${slowest.toFixed(0)} ms`);
}
console.log(`cache: ${mebibytes(bytes)} of ${mebibytes(maxCacheBytes)}, for ${cubes[0]!.rowSets} tenants`);
console.log(`heap: ${mebibytes(growth)} more than with an empty cache`);

assert.ok(bytes <= maxCacheBytes, 'The cache has passed its bound.');
for (const { name, first, last } of figures)
  assert.ok(last <= MOST_SLOWDOWN * first, `The last ${name} queries are slow.`);
