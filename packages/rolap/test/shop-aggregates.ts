import { type Database, openDatabase } from '@cubewright/dialects';
import { expect } from 'vitest';
import { createEngine, type Engine, type Settings } from '../src/index.ts';

/** A tidy warehouse. Only `rating` has NULLs. */
export const SHOP = `
  CREATE TABLE day AS SELECT n AS day_id, 2023 + n // 12 AS yr, 1 + n % 12 // 3 AS qtr FROM range(24) AS t(n);
  CREATE TABLE buyer AS SELECT n AS buyer_id, CASE n % 2 WHEN 0 THEN 'F' ELSE 'M' END AS gender,
    'Land ' || n % 3 AS land, 'Town ' || n % 6 AS town FROM range(30) AS t(n);
  CREATE TABLE clerk AS SELECT * FROM (VALUES (1, NULL), (2, 1), (3, 1), (4, 2)) AS t(clerk_id, boss_id);
  CREATE TABLE clerk_closure AS SELECT * FROM (VALUES (1, 1), (2, 2), (3, 3), (4, 4), (2, 1), (3, 1), (4, 1), (4, 2))
    AS t(clerk_id, boss_id);
  CREATE TABLE sale AS SELECT n * 5 % 24 AS day_id, n * n % 29 AS buyer_id, 1 + n % 7 % 4 AS clerk_id,
    CASE n % 5 WHEN 0 THEN 'Web' ELSE 'Till' END AS channel, CAST(n * 37 % 101 AS DECIMAL(10, 2)) AS amount,
    CASE WHEN n % 3 = 0 THEN n % 5 END AS rating FROM range(600) AS t(n)`;

const DIMENSIONS = `
  <Dimension name="Day" foreignKey="day_id" usagePrefix="sold_"><Hierarchy hasAll="true" primaryKey="day_id">
    <Table name="day"/>
    <Level name="Year" column="yr" type="Integer" uniqueMembers="true"/><Level name="Quarter" column="qtr" type="Integer"/>
  </Hierarchy></Dimension>
  <Dimension name="Gender" foreignKey="buyer_id"><Hierarchy hasAll="true" primaryKey="buyer_id">
    <Table name="buyer"/><Level name="Gender" column="gender" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Dimension name="Home Place" foreignKey="buyer_id"><Hierarchy hasAll="true" primaryKey="buyer_id">
    <Table name="buyer"/>
    <Level name="Land" column="land" uniqueMembers="true"/><Level name="Town" column="town" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Dimension name="Clerk" foreignKey="clerk_id"><Hierarchy hasAll="true" primaryKey="clerk_id">
    <Table name="clerk"/>
    <Level name="Clerk" column="clerk_id" parentColumn="boss_id" type="Integer" uniqueMembers="true">
      <Closure parentColumn="boss_id" childColumn="clerk_id"><Table name="clerk_closure"/></Closure>
    </Level>
  </Hierarchy></Dimension>
  <Dimension name="Channel"><Hierarchy hasAll="true"><Level name="Channel" column="channel"/></Hierarchy></Dimension>`;

const MEASURES = `
  <Measure name="Takings" column="amount" aggregator="sum"/>
  <Measure name="Top Sale" column="amount" aggregator="max"/>
  <Measure name="Mean Sale" column="amount" aggregator="avg"/>
  <Measure name="Lines" column="day_id" aggregator="count"/>
  <Measure name="Mean Rating" column="rating" aggregator="avg"/>
  <Measure name="Buyers" column="buyer_id" aggregator="distinct-count"/>`;

/** The cubes `Sales` and `Web` have one fact table, which `Web` filters. The arguments go inside their `Table`. */
export function shopSchema(sales = '', web = ''): string {
  return `<Schema name="Shop">
    <Cube name="Sales"><Table name="sale">${sales}</Table>${DIMENSIONS}${MEASURES}</Cube>
    <Cube name="Web"><Table name="sale"><SQL>sale.channel = 'Web'</SQL>${web}</Table>${DIMENSIONS}${MEASURES}</Cube>
    <VirtualCube name="Both">
      <VirtualCubeDimension name="Day" cubeName="Sales"/><VirtualCubeMeasure cubeName="Sales" name="[Measures].[Takings]"/>
    </VirtualCube>
    <Role name="Women"><SchemaGrant access="all"><CubeGrant cube="Sales" access="all">
      <HierarchyGrant hierarchy="[Gender]" access="custom" rollupPolicy="partial">
        <MemberGrant member="[Gender].[F]" access="all"/>
      </HierarchyGrant>
    </CubeGrant></SchemaGrant></Role>
  </Schema>`;
}

export async function openShopDatabase(): Promise<Database> {
  const database = await openDatabase('duckdb::memory:');
  for (const sql of SHOP.split(';')) await database.execute(sql);
  return database;
}

export const ON = { useAggregates: true, readAggregates: true };

export interface Asked {
  readonly mdx: string;
  readonly schema?: string;
  readonly settings?: Partial<Settings>;
  readonly role?: string;
}

export function grid(measure: string, rows: string, from = 'Sales'): string {
  return `SELECT [Measures].[${measure}] ON 0, ${rows} ON 1 FROM ${from}`;
}

export async function cellsOf(engine: Engine, mdx: string, role?: string): Promise<unknown[]> {
  const result = await engine.query(mdx, { role });
  const rounded = (value: unknown) => (typeof value === 'number' ? Number(value.toPrecision(12)) : value);
  return Array.from({ length: result.cellCount }, (_, ordinal) => rounded(result.cell(ordinal).value));
}

/** The tables after FROM in the SQL for a query's cells, and why others were not read. The answer must be the facts'. */
export async function tablesRead(database: Database, { mdx, schema = shopSchema(), settings = ON, role }: Asked) {
  const engine = await createEngine({ schema, database, settings });
  const statements = (await engine.explain(mdx, { role })).statements.filter(({ purpose }) => purpose === 'cells');
  const expected = await cellsOf(await createEngine({ schema, database }), mdx, role);
  expect(expected.some((value) => value !== null)).toBe(true);
  expect(await cellsOf(engine, mdx, role)).toEqual(expected);
  return {
    read: [...new Set(statements.map(({ sql }) => /from ["`](\w+)/i.exec(sql)?.[1]))].sort().join(),
    reasons: statements.flatMap(({ aggregate }) => aggregate?.rejected.map(({ reason }) => reason) ?? []).join(' '),
  };
}
