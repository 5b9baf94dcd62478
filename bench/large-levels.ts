// Times what must not list a level of a million members, cold and in DuckDB, beside one grouping of that level in SQL.
//   npm run --prefix bench large-levels -- [--size 1000000] [--runs 5]
// It fails if an answer differs, or if one takes more than three times as long as the grouping.
import { type Database, openDatabase } from '@cubewright/dialects';
import { createEngine, type Engine } from '@cubewright/rolap';
import { describeRun, sizeAndRuns } from './speed/beside-sql.ts';
import { medianOf, timed } from './speed/timing.ts';

const MOST_TIMES_SLOWER = 3;
const FACTS_PER_MEMBER = 2;

const SCHEMA = `<Schema name="Shop">
  <Cube name="Sales"><Table name="sale"/>
    <Dimension name="Customer" foreignKey="customer_id">
      <Hierarchy primaryKey="customer_id"><Table name="customer"/>
        <Level name="Name" column="customer_id" nameColumn="name" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Units" column="units" aggregator="sum"/>
  </Cube>
  <Role name="All but one"><SchemaGrant access="all"><CubeGrant cube="Sales" access="all">
    <HierarchyGrant hierarchy="[Customer]" access="custom" rollupPolicy="partial">
      <MemberGrant member="[Customer].[All Customers]" access="all"/>
      <MemberGrant member="[Customer].[Customer 7]" access="none"/>
    </HierarchyGrant>
  </CubeGrant></SchemaGrant></Role>
</Schema>`;

/** Its rows are counted and not fetched, so this is the database's own time. */
const GROUPING = 'SELECT count(*), max(units) FROM (SELECT sum(units) AS units FROM sale GROUP BY customer_id)';
const ALL_BUT_ONE = 'SELECT sum(units) FROM sale WHERE customer_id <> 7';

interface Case {
  readonly name: string;
  readonly mdx: string;
  readonly role?: string;
  /** Gives the one cell, or else the error's first hint. */
  readonly sql: string;
}

const CASES: readonly Case[] = [
  { name: 'a role that denies one member', mdx: 'SELECT FROM Sales', role: 'All but one', sql: ALL_BUT_ONE },
  {
    name: 'the subselect -{one member}',
    mdx: 'SELECT FROM (SELECT -{[Customer].[Customer 7]} ON 0 FROM Sales)',
    sql: ALL_BUT_ONE,
  },
  { name: 'a misspelt name', mdx: 'SELECT [Customer].[Custmer 77] ON 0 FROM Sales', sql: "SELECT '[Customer 77]'" },
];

async function openShop(size: number): Promise<Database> {
  const database = await openDatabase('duckdb::memory:');
  await database.execute(`CREATE TABLE customer AS
    SELECT range::INTEGER AS customer_id, 'Customer ' || range AS name FROM range(${size})`);
  await database.execute(`CREATE TABLE sale AS SELECT (hash(range) % ${size})::INTEGER AS customer_id,
    (range % 9 + 1)::INTEGER AS units FROM range(${FACTS_PER_MEMBER * size})`);
  return database;
}

async function answer(engine: Engine, { mdx, role }: Case): Promise<unknown> {
  try {
    return (await engine.query(mdx, { role })).cell(0).value;
  } catch (error) {
    return (error as { suggestions?: readonly string[] }).suggestions?.[0] ?? error;
  }
}

async function timeCold(each: Case, database: Database, runs: number): Promise<number> {
  const expected = (await database.execute(each.sql)).rows[0]![0];
  return medianOf(runs, async () => {
    const engine = await createEngine({ schema: SCHEMA, database });
    const milliseconds = await timed(async () => {
      const found = await answer(engine, each);
      if (found !== expected) throw new Error(`For ${each.name} the answer is ${found}, and not ${expected}.`);
    });
    await engine.close();
    return milliseconds;
  });
}

const { size, runs } = sizeAndRuns(1_000_000);
const database = await openShop(size);
try {
  console.log(describeRun(size, 'members'));
  console.log('| Query | Grouping, ms | Cubewright, ms | Ratio |\n| --- | ---: | ---: | ---: |');
  const grouping = await medianOf(runs, () => timed(() => database.execute(GROUPING)));
  for (const each of CASES) {
    const ours = await timeCold(each, database, runs);
    console.log(`| ${each.name} | ${grouping.toFixed(0)} | ${ours.toFixed(0)} | ${(ours / grouping).toFixed(2)} |`);
    if (ours > MOST_TIMES_SLOWER * grouping) process.exitCode = 1;
  }
} finally {
  await database.close();
}
