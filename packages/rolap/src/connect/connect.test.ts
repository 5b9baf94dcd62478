import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { connect } from '../index.ts';

const SCHEMA = `<Schema name="Ferry"><Cube name="Trips"><Table name="trips"/>
    <Dimension name="Port"><Hierarchy hasAll="true"><Level name="Port" column="port"/></Hierarchy></Dimension>
    <Measure name="Cars" column="cars" aggregator="sum" formatString="#,##0"/></Cube>
  <Role name="Oban, only"><SchemaGrant access="all"><CubeGrant cube="Trips" access="all">
    <HierarchyGrant hierarchy="[Port]" access="custom" rollupPolicy="partial"><MemberGrant member="[Port].[Oban]" access="all"/></HierarchyGrant>
  </CubeGrant></SchemaGrant></Role></Schema>`;

const folder = mkdtempSync(join(tmpdir(), 'cubewright-connect-'));
afterAll(() => rmSync(folder, { recursive: true }));
const [schema, trips] = [join(folder, 'a;b.xml'), join(folder, 'trips.csv')];
writeFileSync(schema, SCHEMA);
writeFileSync(trips, 'port,cars\nOban,1200\nMallaig,34\n');

async function total(connectString, options) {
  const { engine, close } = await connect(connectString, options);
  onTestFinished(close);
  return (await engine.query('SELECT FROM Trips')).cell(0).formatted;
}

test.each([
  { rule: 'names a database and a schema', rest: '', text: '1,234' },
  { rule: 'gives a locale', rest: ';LOCALE=de_DE', text: '1.234' },
  { rule: 'gives a role to every request', rest: '; Role=Oban,, only', text: '1,200' },
])('a connect string $rule', async ({ rest, text }) => {
  expect(await total(`Provider=mondrian;Jdbc=jdbc:duckdb:${trips};Catalog='file:${schema}'${rest}`)).toBe(text);
});

test("it may hold the schema, and name a database of the caller's", async () => {
  const ferry = await openDatabase(`duckdb:${trips}`);
  onTestFinished(() => ferry.close());
  expect(await total(`DataSource=ferry;CatalogContent='${SCHEMA}'`, { dataSources: { ferry } })).toBe('1,234');
});

test.each([
  { text: 'Catalog=a.xml', code: 'CONFIG_CONNECT_STRING' },
  { text: 'Jdbc=duckdb:x;JdbcPassword="secret', code: 'CONFIG_CONNECT_STRING' },
  { text: `Jdbc=duckdb:${trips};Catalog=ftp:a.xml`, code: 'CONFIG_CONNECT_STRING' },
  { text: `Jdbc=duckdb:${trips};Catalog=${folder}/none.xml`, code: 'CONFIG_SCHEMA_FILE' },
  { text: `Jdbc=duckdb:${trips};Catalog="${schema}";Role=Nobody`, code: 'ACCESS_UNKNOWN_ROLE' },
])('refuses with $code', async ({ text, code }) => {
  await expect(total(text)).rejects.toMatchObject({ code, message: expect.not.stringContaining('secret') });
});
