import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { cubewright } from './cubewright.ts';

const TRIPS = `port,note,cars
Oban,=1+1,1200
Oban,a|<b>,34
Mallaig,a|<b>,5
`;

export const FERRY_SCHEMA = `<Schema name="Ferry">
  <Cube name="Trips">
    <Table name="trips"/>
    <Dimension name="Port"><Hierarchy hasAll="true"><Level name="Port" column="port"/></Hierarchy></Dimension>
    <Dimension name="Note"><Hierarchy hasAll="true"><Level name="Note" column="note"/></Hierarchy></Dimension>
    <Measure name="Cars" column="cars" aggregator="sum" formatString="#,##0"/>
  </Cube>
  <Role name="Mallaig"><SchemaGrant access="none"><CubeGrant cube="Trips" access="all">
    <HierarchyGrant hierarchy="[Port]" access="custom" rollupPolicy="partial">
      <MemberGrant member="[Port].[Mallaig]" access="all"/>
    </HierarchyGrant>
    <DimensionGrant dimension="[Note]" access="none"/>
  </CubeGrant></SchemaGrant></Role>
</Schema>`;

/** A project's folder for one test file, in which the commands need no flags. */
export function ferryProject() {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-ferry-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => writeFileSync(join(folder, name), content);
  write('trips.csv', TRIPS);
  write('ferry.xml', FERRY_SCHEMA);
  write(
    'cubewright.config.json',
    '{ "catalogs": { "Ferry": { "schema": "ferry.xml", "database": "duckdb:trips.csv" } } }',
  );
  return { folder, write, run: (args, input) => cubewright(args, [], { cwd: folder, input }) };
}
