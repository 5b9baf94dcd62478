import { readFileSync } from 'node:fs';
import { openDatabase } from '@cubewright/dialects';
import { duckdb } from '@cubewright/dialects/duckdb';
import { connect, createEngine, type EngineOptions, settingsFromProperties } from '@cubewright/rolap';
import { buildAggregates, verifyAggregates } from '@cubewright/rolap/aggregates';
import { createWorkbenchHandler } from '@cubewright/workbench';
import { createXmlaHandler } from '@cubewright/xmla';
import { openPlain } from './dialect.js';
import tax from './plugin.js';
import { PIVOT, summaryOf, TOTALS } from './shop.js';

const FILE = 'shop/shop.duckdb';
const read = (name: string): string => readFileSync(`shop/${name}`, 'utf8');

async function ask(options: EngineOptions, role?: string): Promise<string[]> {
  const engine = await createEngine({ ...options, plugins: [tax] });
  return summaryOf(await engine.query(PIVOT, { role }).finally(() => engine.close()));
}

export async function engineAnswers(): Promise<object> {
  const database = await duckdb({ url: `duckdb:${FILE}`, readOnly: false });
  for (const sql of read('database.sql').split(';\n').filter(Boolean)) await database.execute(sql);
  const schema = read('shop.xml');
  const schemas = {
    xml: await ask({ schema, database }),
    yaml: await ask({ schema: read('shop.yaml'), database }),
    json: await ask({ schema: read('shop.json'), database }, 'France'),
  };

  const settings = settingsFromProperties({ 'mondrian.rolap.aggregates.Use': true });
  const engine = await createEngine({ schema, database, settings });
  const { statements } = await engine.explain(TOTALS);
  const plan = JSON.parse(read('aggregates.json'));
  const aggregates = {
    read: [...new Set(statements.flatMap(({ aggregate }) => aggregate?.table ?? []))],
    cells: summaryOf(await engine.query(TOTALS)),
    verified: await verifyAggregates({ schema, database }),
    planned: (await buildAggregates({ schema, database, plan })).map(({ table }) => table),
  };

  const catalogs = { Shop: engine };
  const json = await createWorkbenchHandler({ catalogs })(new Request('http://localhost/api/v1/cube?cube=Sales'));
  const xmla = await createXmlaHandler({ catalogs })(xmlaRequest('http://localhost/xmla'));
  const handlers = { cube: await json.json(), xmla: valuesIn(await xmla.text()) };
  await engine.close();
  await database.close();

  const connection = await connect(`Provider=mondrian;Jdbc=jdbc:duckdb:${FILE};Catalog=shop/shop.xml;Role=France`);
  const connected = summaryOf(await connection.engine.query(TOTALS));
  await connection.close();
  const plain = await openPlain(FILE);
  const dialect = await ask({ schema, database: plain }).finally(() => plain.close());
  const refusal = await openDatabase('nonsense://').catch((error) => error.code);
  return { schemas, aggregates, handlers, connected, dialect, refusal };
}

export function xmlaRequest(url: string, headers: Record<string, string> = {}): Request {
  const body = `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
    <Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
      <Command><Statement>${TOTALS}</Statement></Command>
      <Properties><PropertyList><Catalog>Shop</Catalog></PropertyList></Properties>
    </Execute></Body></Envelope>`;
  return new Request(url, { method: 'POST', headers: { 'content-type': 'text/xml', ...headers }, body });
}

export function valuesIn(xml: string): string {
  return xml.match(/(?<=<FmtValue>)[^<]*/g)?.join(' | ') ?? xml;
}
