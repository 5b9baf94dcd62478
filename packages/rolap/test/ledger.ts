import type { Database } from '@cubewright/dialects';
import type { Engine, SegmentCache, SelectOptions } from '../src/index.ts';

/** Two years of two quarters, by three shops: twelve facts of 1, so that every total is easy to tell. */
export async function loadLedger(database: Database, name = 'ledger'): Promise<void> {
  for (const table of [name, `${name}_shop`]) await database.dropTable({ name: table });
  await database.execute(`CREATE TABLE ${name}_shop AS SELECT * FROM
    (VALUES (1, 'North', 'Ayr'), (2, 'North', 'Wick'), (3, 'South', 'Rye')) AS shops(id, region, town)`);
  await database.execute(`CREATE TABLE ${name} AS SELECT yr, qtr, id AS shop_id, 1 AS amount, 1 AS units
    FROM (VALUES (2023), (2024)) AS years(yr), (VALUES ('Q1'), ('Q2')) AS quarters(qtr), ${name}_shop`);
}

export function ledgerSchema(name = 'ledger', attributes = ''): string {
  const time = `<Dimension name="Time"><Hierarchy hasAll="true" allMemberName="All">
    <Level name="Year" column="yr" type="Integer" uniqueMembers="true"/><Level name="Quarter" column="qtr"/>
  </Hierarchy></Dimension>`;
  return `<Schema name="Ledger">
    <Dimension name="Shop"><Hierarchy hasAll="true" allMemberName="All" primaryKey="id"><Table name="${name}_shop"/>
      <Level name="Region" column="region" uniqueMembers="true"/><Level name="Town" column="town"/>
    </Hierarchy></Dimension>
    <Cube name="C" ${attributes}><Table name="${name}"/>${time}
      <DimensionUsage name="Shop" source="Shop" foreignKey="shop_id"/>
      <Measure name="Amount" column="amount" aggregator="sum"/><Measure name="Units" column="units" aggregator="sum"/>
    </Cube>
    <Cube name="Twin"><Table name="${name}" alias="twin"/>
      <DimensionUsage name="Outlet" source="Shop" foreignKey="shop_id"/>
      <Measure name="Takings" column="amount" aggregator="sum"/>
    </Cube>
    <Cube name="Viewed"><View alias="viewed"><SQL>SELECT * FROM ${name}</SQL></View>${time}
      <Measure name="Seen" column="amount" aggregator="sum"/>
    </Cube>
    <Cube name="Shops"><Table name="${name}_shop" alias="counted"/>
      <Dimension name="Id"><Hierarchy hasAll="true"><Level name="Id" column="id"/></Hierarchy></Dimension>
      <Measure name="Shops" column="id" aggregator="count"/>
    </Cube>
    <VirtualCube name="Both"><VirtualCubeDimension name="Shop"/>
      <VirtualCubeMeasure cubeName="C" name="[Measures].[Amount]"/>
      <VirtualCubeMeasure cubeName="Shops" name="[Measures].[Shops]"/>
    </VirtualCube>
  </Schema>`;
}

export async function cellsOf(engine: Engine, mdx: string, options?: SelectOptions): Promise<unknown[]> {
  const result = await engine.query(mdx, options);
  return Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value);
}

/** The least that a shared cache can be. Its calls fail while `isDown` is set. */
export class MemoryCache implements SegmentCache {
  readonly values = new Map<string, Uint8Array>();
  readonly log: string[] = [];
  isDown = false;

  async get(key: string) {
    return this.reach().values.get(key);
  }

  async set(key: string, value: Uint8Array) {
    this.reach().values.set(key, value);
  }

  async appendLog(entry: string) {
    this.reach().log.push(entry);
  }

  async readLog(after: string | undefined) {
    const { log } = this.reach();
    return { position: String(log.length), entries: after === undefined ? undefined : log.slice(Number(after)) };
  }

  private reach() {
    if (this.isDown) throw new Error('The cache is down.');
    return this;
  }
}
