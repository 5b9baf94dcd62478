import type { Database } from '@cubewright/dialects';

/** A small warehouse with every flaw that can make a roll-up wrong. Its SQL runs on DuckDB and on PostgreSQL. */
const TABLES = {
  untidy_day: `SELECT n AS day_id, 2023 + n / 24 AS yr, 'Q' || (1 + n % 24 / 6) AS qtr, 1 + n % 24 / 2 AS mon
    FROM generate_series(0, 47) AS numbers(n)`,
  // Kind 4 has no family.
  untidy_kind: `SELECT * FROM (VALUES (1, 'Food', 'Fruit'), (2, 'Food', 'Nuts'), (3, 'Tools', 'Nuts'), (4, NULL, 'Odd'))
    AS kinds(kind_id, family, kind)`,
  // Pecan is under two kinds, though the schema calls its level unique. Item 8 has a kind that does not exist.
  untidy_item: `SELECT * FROM (VALUES (1, 1, 'Fig'), (2, 1, 'Plum'), (3, 2, 'Pecan'), (4, 3, 'Pecan'), (5, 3, 'Wing'),
    (6, 4, 'Thing'), (7, 2, NULL), (8, 99, 'Stray'), (9, 1, 'Unsold')) AS items(item_id, kind_id, item)`,
  untidy_shop: `SELECT * FROM (VALUES (1, 'North', 'Ayr'), (2, 'North', 'Ayr'), (3, 'North', NULL), (4, 'South', 'Ayr'),
    (5, 'South', 'Rye'), (6, NULL, 'Wick'), (NULL, 'South', 'Rye')) AS shops(shop_id, region, town)`,
  // Two rows have the key 2, so the join repeats facts.
  untidy_depot: `SELECT * FROM (VALUES (1, 'East'), (2, 'East'), (2, 'West'), (3, 'West')) AS depots(depot_id, side)`,
  untidy_clerk: `SELECT * FROM (VALUES (1, NULL), (2, 1), (3, 1), (4, 2), (5, 2), (6, 4), (7, NULL), (8, 7))
    AS clerks(clerk_id, boss_id)`,
  // Each foreign key is at times NULL, and at times has no row to join.
  untidy_sale: `SELECT NULLIF(n * 7 % 51, 50) AS day_id, NULLIF(NULLIF(n * 5 % 11, 0), 9) AS item_id,
      NULLIF(n % 8, 0) AS shop_id, NULLIF(n * n % 7, 0) AS depot_id, NULLIF(NULLIF(n * 3 % 13 % 10, 0), 2) AS clerk_id,
      NULLIF(n * 11 % 37, 0) AS buyer, CASE n % 3 WHEN 0 THEN 'Web' WHEN 1 THEN 'Till' END AS channel,
      CAST(n * 37 % 1009 * 0.01 - 2 AS DECIMAL(10, 2)) AS amount, CASE WHEN n % 5 = 0 THEN n % 7 END AS rating,
      'note ' || (n * 13 % 89) AS note, DATE '2023-01-01' + CAST(n * 17 % 700 AS INTEGER) AS paid_on
    FROM generate_series(1, 400) AS numbers(n)`,
};

export const untidySchema = `<Schema name="Untidy"><Cube name="Sales">
  <Table name="untidy_sale" alias="sale"/>
  <Dimension name="Day" foreignKey="day_id"><Hierarchy hasAll="true" primaryKey="day_id">
    <Table name="untidy_day"/>
    <Level name="Year" column="yr" type="Integer" uniqueMembers="true"/>
    <Level name="Quarter" column="qtr"/>
    <Level name="Month" column="mon" type="Integer"/>
  </Hierarchy></Dimension>
  <Dimension name="Item" foreignKey="item_id"><Hierarchy hasAll="true" primaryKey="item_id" primaryKeyTable="untidy_item">
    <Join leftKey="kind_id" rightKey="kind_id"><Table name="untidy_item"/><Table name="untidy_kind"/></Join>
    <Level name="Family" table="untidy_kind" column="family" uniqueMembers="true"/>
    <Level name="Kind" table="untidy_kind" column="kind"/>
    <Level name="Name" table="untidy_item" column="item" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Dimension name="Shop" foreignKey="shop_id"><Hierarchy hasAll="true" primaryKey="shop_id">
    <Table name="untidy_shop"/>
    <Level name="Region" column="region" uniqueMembers="true"/>
    <Level name="Town" column="town"/>
    <Level name="Number" column="shop_id" type="Integer" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Dimension name="Depot" foreignKey="depot_id"><Hierarchy hasAll="true" primaryKey="depot_id">
    <Table name="untidy_depot"/>
    <Level name="Side" column="side" uniqueMembers="true"/>
    <Level name="Number" column="depot_id" type="Integer" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Dimension name="Clerk" foreignKey="clerk_id"><Hierarchy hasAll="true" primaryKey="clerk_id">
    <Table name="untidy_clerk"/>
    <Level name="Number" column="clerk_id" parentColumn="boss_id" type="Integer" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Dimension name="Channel"><Hierarchy hasAll="true">
    <Level name="Name" column="channel" uniqueMembers="true"/>
  </Hierarchy></Dimension>
  <Measure name="Amount" column="amount" aggregator="sum"/>
  <Measure name="Ratings" column="rating" aggregator="count"/>
  <Measure name="Rating" column="rating" aggregator="avg"/>
  <Measure name="Least" column="amount" aggregator="min"/>
  <Measure name="Last Note" column="note" aggregator="max" datatype="String"/>
  <Measure name="Last Paid" column="paid_on" aggregator="max" datatype="Date"/>
  <Measure name="Buyers" column="buyer" aggregator="distinct-count"/>
  <Measure name="Broken" column="no_such_column" aggregator="sum"/>
</Cube></Schema>`;

export async function loadUntidy(database: Database): Promise<void> {
  const division = database.dialect.name === 'duckdb' ? ' // ' : ' / ';
  for (const [name, select] of Object.entries(TABLES)) {
    await database.dropTable({ name });
    await database.execute(`CREATE TABLE ${name} AS ${select.replaceAll(' / ', division)}`);
  }
}
