// Times cold pivots of closing stock in DuckDB, each beside the SQL that one would write for it by hand.
//   npm run --prefix bench closing-stock -- [--size 10000000] [--runs 5]
// It fails if an answer differs, or if a pivot takes more than twice as long as its SQL.
import type { Database } from '@cubewright/dialects';
import { openSample } from '@cubewright/sample';
import { type Pivot, timeBesideSql } from './speed/beside-sql.ts';

const SCHEMA = `<Schema name="Stock"><Cube name="Stock"><Table name="stock"/>
  <Dimension name="Time" type="TimeDimension" foreignKey="day_key">
    <Hierarchy hasAll="true" primaryKey="day_key"><Table name="calendar"/>
      <Level name="Year" column="year_number" type="Integer" levelType="TimeYears" uniqueMembers="true"/>
      <Level name="Month" column="month_number" type="Integer" levelType="TimeMonths"/>
      <Level name="Day" column="day_key" type="Integer" levelType="TimeDays" uniqueMembers="true"/>
    </Hierarchy>
  </Dimension>
  <Dimension name="Store" foreignKey="store_id">
    <Hierarchy hasAll="true" primaryKey="store_id"><Table name="store"/>
      <Level name="Region" column="region" uniqueMembers="true"/>
      <Level name="Store" column="store_id" type="Integer" uniqueMembers="true"/>
    </Hierarchy>
  </Dimension>
  <Dimension name="Item" foreignKey="item_id">
    <Hierarchy hasAll="true" primaryKey="item_id"><Table name="item"/>
      <Level name="Item" column="item_id" type="Integer" uniqueMembers="true"/>
    </Hierarchy>
  </Dimension>
  <Measure name="Closing" column="units" aggregator="sum" overTime="last"/>
  <Measure name="By Store" column="units" aggregator="sum" overTime="last" overTimePer="[Store].[Store]"/>
</Cube></Schema>`;

const STOCK = 'stock JOIN calendar USING (day_key)';

const PIVOTS: readonly Pivot[] = [
  {
    name: 'regions by month',
    mdx: 'SELECT [Store].[Region].Members ON 0, [Time].[Month].Members ON 1 FROM Stock',
    sql: `SELECT year_number, month_number, region, arg_max(units, day_key) FROM (
      SELECT year_number, month_number, region, day_key, sum(units) AS units FROM ${STOCK} JOIN store USING (store_id)
      GROUP BY ALL) GROUP BY ALL ORDER BY ALL`,
  },
  {
    name: "each store's last count, by year",
    mdx: 'SELECT [Time].[Year].Members ON 0 FROM Stock WHERE [Measures].[By Store]',
    sql: `SELECT year_number, sum(units) FROM (SELECT year_number, store_id, arg_max(units, day_key) AS units FROM (
      SELECT year_number, store_id, day_key, sum(units) AS units FROM ${STOCK} GROUP BY ALL) GROUP BY ALL)
      GROUP BY ALL ORDER BY ALL`,
  },
  {
    name: 'items by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Item].[Item].Members ON 1 FROM Stock',
    sql: `SELECT item_id, year_number, sum(units) FROM stock JOIN (
      SELECT item_id, year_number, max(day_key) AS day_key FROM ${STOCK} GROUP BY ALL) USING (item_id, day_key)
      GROUP BY ALL ORDER BY ALL`,
  },
];

/** Three years of daily counts of every item in every store, but that a store skips one day in ten. */
async function openStock(size: number): Promise<Database> {
  const database = await openSample({ size: 1 });
  const counts = 'calendar, store WHERE hash(day_key, store_id) % 10 > 0';
  const items = Math.ceil(size / Number((await database.execute(`SELECT count(*) FROM ${counts}`)).rows[0]![0]));
  await database.execute(`CREATE TABLE item AS SELECT range::INTEGER AS item_id FROM range(${items})`);
  await database.execute(`CREATE TABLE stock AS
    SELECT day_key, store_id, item_id, (hash(day_key, store_id, item_id) % 500)::INTEGER AS units
    FROM item, ${counts} ORDER BY day_key`);
  return database;
}

await timeBesideSql(PIVOTS, SCHEMA, openStock);
