import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, shopCatalog, shopSchema, TOTAL } from '../../test/shop.ts';
import { createServer } from '../index.ts';

const schema = shopSchema.replace(/<Cube name="(Long|Endless)">.*?<\/Cube>/gs, '');
const probe = { sql: 'SELECT count(*) FROM sales', every: 0 };
const MORE = "INSERT INTO sales VALUES ('Bern', 4000)";

async function serve(catalogsOf) {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-server-'));
  const database = await shopCatalog.database();
  onTestFinished(() => database.close().then(() => rmSync(folder, { recursive: true })));
  const catalogs = catalogsOf({ schema, database }, join(folder, 'shop.duckdb'));
  const server = await createServer({ catalogs, port: 0, graceSeconds: 0, logLevel: 'silent' });
  onTestFinished(() => server.close());
  const url = await server.listen();
  const post = async (path, body) => {
    const headers = { 'content-type': 'application/json' };
    return (await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  };
  return { url, database, post, ask: () => post('/api/v1/query', { mdx: TOTAL }) };
}

test('a server makes its local copy, keeps it fresh, and says how old it is', async () => {
  const { url, database, post, ask } = await serve((shop, path) => ({ Shop: { ...shop, localCopy: path, probe } }));
  const total = async () => ask().then(({ cells, status }) => [cells[0].value, status.age.readFrom]);
  await eventually(total).toEqual([321, 'copy']);
  const { status } = await ask();
  expect(status.localCopy).toMatchObject({ asOf: status.age.asOf });

  await database.execute(MORE);
  await eventually(total).toEqual([4321, 'copy']);
  expect(await (await fetch(`${url}/api/v1/status?since=${status.asOf}`)).json()).toMatchObject({ hasChanged: true });

  await database.execute('UPDATE sales SET units = 1');
  await post('/admin/flush', {});
  expect((await total())[0]).toBe(4);
  await eventually(total).toEqual([4, 'copy']);

  await database.close();
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
  await eventually(async () => (await ask()).status.localCopy.failure?.reason).toMatch(/closed/);
  const metrics = await (await fetch(`${url}/metrics`)).text();
  expect(metrics).toMatch(/^cubewright_local_copy_age_seconds\{catalog="Shop".*\} \d/m);
  expect(metrics).toMatch(/^cubewright_local_copy_failing\{catalog="Shop".*\} 1/m);
  expect(metrics).toMatch(/^cubewright_local_copy_refresh_seconds_count\{.*outcome="ok".*\} 3/m);
});

test('a probe without a copy empties the caches, which the status tells', async () => {
  const { database, ask } = await serve((shop) => ({ Shop: { ...shop, probe } }));
  expect((await ask()).cells[0].value).toBe(321);
  await database.execute(MORE);
  expect((await ask()).cells[0].value).toBe(4321);
  expect((await ask()).status.flushedAt).toBeDefined();
});

test('two catalogs may not share a path, and a misspelt option is refused', async () => {
  const twice = (shop, path) => ({ A: { ...shop, localCopy: path }, B: { ...shop, localCopy: { path } } });
  await expect(serve(twice)).rejects.toThrow(/Two catalogs have the local copy/);
  await expect(serve((shop, path) => ({ A: { ...shop, localCopy: { path, shedule: '' } } }))).rejects.toThrow(
    /localCopy/,
  );
});
