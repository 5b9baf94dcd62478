import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished } from 'vitest';
import { createServer } from '../src/index.ts';

const townRole = (town) => `<Role name="${town}"><SchemaGrant access="none"><CubeGrant cube="Sales" access="all">
  <HierarchyGrant hierarchy="[Town]" access="custom" rollupPolicy="partial">
    <MemberGrant member="[Town].[${town}]" access="all"/>
  </HierarchyGrant></CubeGrant></SchemaGrant></Role>`;

/** The rows of its cube Long fill any socket's buffers. */
export const shopSchema = `<Schema name="Shop">
  <Cube name="Sales"><Table name="sales"/>
    <Dimension name="Town"><Hierarchy hasAll="true"><Level name="Town" column="town"/></Hierarchy></Dimension>
    <Measure name="Units" column="units" aggregator="sum"/>
  </Cube>
  <Cube name="Long">
    <View alias="long"><SQL dialect="generic">SELECT range AS n, repeat('x', 2000) AS note FROM range(100000000)</SQL></View>
    <Dimension name="Note"><Hierarchy hasAll="true"><Level name="Note" column="note"/></Hierarchy></Dimension>
    <Measure name="N" column="n" aggregator="sum"/>
  </Cube>
  <Cube name="Endless">
    <View alias="endless"><SQL dialect="generic">SELECT range AS n FROM range(1000000000000000)</SQL></View>
    <Measure name="N" column="n" aggregator="sum"/>
  </Cube>
  ${townRole('Oslo')}${townRole('Rome')}
</Schema>`;

export const TOTAL = 'SELECT FROM [Sales]';
export const LONG = 'DRILLTHROUGH SELECT FROM [Long] RETURN [Note].[Note]';

export const DATA_SOURCES = `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
  <Discover xmlns="urn:schemas-microsoft-com:xml-analysis"><RequestType>DISCOVER_DATASOURCES</RequestType></Discover>
</Body></Envelope>`;

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 50 });

/** A server of the catalogs A and B, each with its own two files, and of the options in a third. It ends with the test. */
export async function serveShops(options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-server-'));
  const pathOf = (name) => join(folder, name);
  function write(files) {
    for (const [name, content] of Object.entries(files)) {
      writeFileSync(pathOf('draft'), typeof content === 'string' ? content : JSON.stringify(content));
      renameSync(pathOf('draft'), pathOf(name));
    }
  }
  const sales = "('Oslo', 1), ('Rome', 20)";
  write({ 'A.xml': shopSchema, 'B.xml': shopSchema, 'A.sql': sales, 'B.sql': sales, 'options.json': options });

  /** The catalog of each database that is open. */
  const open = [];
  const catalogOf = (name) => ({
    schema: () => readFileSync(pathOf(`${name}.xml`)),
    async database() {
      const database = await openDatabase('duckdb::memory:', { maxConnections: 4 });
      const rows = readFileSync(pathOf(`${name}.sql`), 'utf8');
      await database.execute(`CREATE TABLE sales AS FROM (VALUES ${rows}) t(town, units)`).catch(async (error) => {
        await database.close();
        throw error;
      });
      open.push(name);
      return { ...database, close: () => database.close().then(() => void open.splice(open.indexOf(name), 1)) };
    },
    watch: [pathOf(`${name}.xml`), pathOf(`${name}.sql`)],
  });
  const catalogs = { A: catalogOf('A'), B: catalogOf('B') };
  const server = await createServer(() => ({
    ...JSON.parse(readFileSync(pathOf('options.json'), 'utf8')),
    catalogs,
    watch: [pathOf('options.json')],
    port: 0,
    graceSeconds: 0,
    logLevel: 'silent',
  }));
  const url = await server.listen();
  onTestFinished(async () => {
    await server.close();
    rmSync(folder, { recursive: true });
    expect(open).toEqual([]);
  });
  return { url, write, open: () => open.toSorted().join(''), ...clientOf(url) };
}

function clientOf(url) {
  async function call(path, { body, user } = {}) {
    const response = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: {
        'content-type': 'application/json',
        ...(user && { authorization: `Basic ${btoa(`${user}:secret`)}` }),
      },
      body: JSON.stringify(body),
    });
    return response.json();
  }

  /** The total of a catalog, or the code of the refusal. */
  async function total({ catalog = 'A', user } = {}) {
    const { cells, error } = await call('/api/v1/query', { body: { catalog, mdx: TOTAL }, user });
    return error?.code ?? cells[0].value;
  }

  /** Sends an XMLA statement, and gives its response without reading any of it. */
  async function execute(mdx, catalog = 'A') {
    const sent = request(`${url}/xmla`, { method: 'POST', agent: false }).on('error', () => {});
    onTestFinished(() => void sent.destroy());
    sent.end(`<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
      <Execute xmlns="urn:schemas-microsoft-com:xml-analysis"><Command><Statement>${mdx}</Statement></Command>
        <Properties><PropertyList><Catalog>${catalog}</Catalog></PropertyList></Properties>
      </Execute></Body></Envelope>`);
    const response = await new Promise((resolve) => sent.once('response', resolve));
    return response.on('error', () => {});
  }

  async function metric(name) {
    const text = await (await fetch(`${url}/metrics`)).text();
    return Number(new RegExp(`^cubewright_${name}\\{.*\\} (\\d+)`, 'm').exec(text)?.[1] ?? 0);
  }

  return { call, total, execute, metric };
}

/** A catalog in which Oslo has 1 unit, Rome 20 and Lima 300. */
export const shopCatalog = {
  schema: shopSchema,
  async database() {
    const database = await openDatabase('duckdb::memory:');
    await database.execute(
      "CREATE TABLE sales AS FROM (VALUES ('Oslo', 1), ('Rome', 20), ('Lima', 300)) t(town, units)",
    );
    return database;
  },
};
