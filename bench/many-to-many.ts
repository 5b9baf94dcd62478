// Times cold pivots by a many-to-many dimension in DuckDB, each beside the SQL that one would write for it by hand.
//   npm run --prefix bench many-to-many -- [--size 10000000] [--runs 5]
// It fails if an answer differs, or if a pivot takes more than twice as long as its SQL.
import { sampleSchema as schema } from '@cubewright/sample';
import { type Pivot, timeBesideSql } from './speed/beside-sql.ts';
import { duckdbWarehouse } from './speed/warehouse.ts';

const BY_YEAR = 'sales JOIN calendar ON day_key = order_day';

const PIVOTS: readonly Pivot[] = [
  {
    name: 'genres by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Tag].[Genre].Members ON 1 FROM Tastes',
    sql: `SELECT genre, year_number, sum(revenue) FROM ${BY_YEAR}
      JOIN (SELECT DISTINCT customer_id, genre FROM customer_tag) USING (customer_id) GROUP BY 1, 2 ORDER BY 1, 2`,
  },
  {
    name: 'tags by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Tag].[Tag].Members ON 1 FROM Tastes',
    sql: `SELECT genre, tag, year_number, sum(revenue) FROM ${BY_YEAR}
      JOIN customer_tag USING (customer_id) GROUP BY 1, 2, 3 ORDER BY 1, 2, 3`,
  },
  {
    name: 'shares of genres by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Tag Share].[Genre].Members ON 1 FROM Tastes',
    sql: `SELECT genre, year_number, sum(revenue * tag_share) FROM ${BY_YEAR}
      JOIN customer_tag USING (customer_id) GROUP BY 1, 2 ORDER BY 1, 2`,
  },
  {
    name: 'years under two tags',
    mdx: 'SELECT [Time].[Year].Members ON 0 FROM Tastes WHERE {[Tag].[Popular].[Jazz], [Tag].[Popular].[Blues]}',
    sql: `SELECT year_number, sum(revenue) FROM ${BY_YEAR}
      WHERE customer_id IN (SELECT customer_id FROM customer_tag WHERE tag IN ('Jazz', 'Blues')) GROUP BY 1 ORDER BY 1`,
  },
];

await timeBesideSql(PIVOTS, schema, duckdbWarehouse);
