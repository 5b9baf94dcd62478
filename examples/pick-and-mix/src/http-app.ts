// The engine inside an HTTP app of your own. What the caller sends is a parameter, and never becomes MDX.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { openDatabase } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';

const schema = `<Schema name="Shop">
  <Cube name="Sales">
    <Table name="sales"/>
    <Dimension name="City"><Hierarchy hasAll="true"><Level name="City" column="city"/></Hierarchy></Dimension>
    <Measure name="Units" column="units" aggregator="sum"/>
  </Cube>
</Schema>`;
const BEST = 'SELECT TopCount([City].Children, Parameter("Count", NUMERIC, 10), [Measures].[Units]) ON 0 FROM [Sales]';

const database = await openDatabase('duckdb::memory:');
await database.execute(`CREATE TABLE sales AS FROM (VALUES ('Oslo', 30), ('Lyon', 40)) AS t (city, units)`);
const engine = await createEngine({ schema, database });

const server = createServer(async (request, response) => {
  // A caller who hangs up stops the query, in the database too.
  const hangUp = new AbortController();
  response.on('close', () => hangUp.abort());
  try {
    const count = Number(new URL(request.url ?? '/', 'http://localhost').searchParams.get('count') ?? 10);
    const result = await engine.query(BEST, { parameters: { Count: count }, signal: hangUp.signal });
    const cities = result.axes[0]!.tuples.flat();
    const rows = cities.map(({ caption }, index) => ({ city: caption, units: result.cell(index).value }));
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(rows));
  } catch (error) {
    console.error(error);
    response.writeHead(500).end();
  }
});

await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;
console.log(await (await fetch(`http://127.0.0.1:${port}/?count=1`)).text());

server.close();
await engine.close();
await database.close();
