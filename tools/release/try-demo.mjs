// Asks a running `cubewright demo` for the workbench's page, with its files, and for a query on the sample.
import assert from 'node:assert/strict';

async function ask(path, options) {
  const response = await fetch(new URL(path, process.argv[2]), options);
  assert.equal(response.status, 200, path);
  return response;
}

const page = await (await ask('/')).text();
const assets = page.match(/assets\/[^"]+/g) ?? [];
assert.notDeepEqual(assets, []);
for (const asset of assets) await (await ask(asset)).arrayBuffer();

const answer = await ask('/api/v1/query', {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ mdx: 'SELECT [Measures].[Lines] ON 0 FROM [Sales]' }),
});
// The sample has 10,000 sales.
assert.equal((await answer.json()).cells[0].value, 10_000);
