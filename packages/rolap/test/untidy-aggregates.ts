import type { Database } from '@cubewright/dialects';
import type { AggregatePlan } from '../src/aggregates.ts';
import { untidySchema } from './untidy.ts';

const ADDITIVE = `SUM(amount) AS amount, MIN(amount) AS amount_min, SUM(rating) AS rating_sum, COUNT(rating) AS ratings,
  MAX(note) AS last_note, MAX(paid_on) AS last_paid, COUNT(*) AS fact_count`;
const ALL = `${ADDITIVE}, COUNT(DISTINCT buyer) AS buyers`;
const DAY = 'JOIN untidy_day USING (day_id)';
const ITEM = 'JOIN untidy_item USING (item_id)';
const KIND = 'JOIN untidy_kind USING (kind_id)';
const SHOP = 'JOIN untidy_shop USING (shop_id)';

/** Tables as people make them over the untidy warehouse. Many lose or repeat facts, or are simply wrong. */
const HAND_MADE: Record<string, readonly [keys: string, joins: string, measures?: string]> = {
  channel: ['channel', ''],
  keys: ['day_id, item_id, shop_id, depot_id, clerk_id, channel', '', ADDITIVE],
  items: ['item_id, channel', ''],
  clerks: ['clerk_id, shop_id', '', 'SUM(amount) AS amount, SUM(rating) AS rating_sum, COUNT(*) AS fact_count'],
  months: ['yr, qtr, mon, channel', DAY],
  years_shops: ['yr, shop_id', DAY],
  kinds: ['family, kind', `${ITEM} ${KIND}`],
  names: ['family, kind, item, channel', `${ITEM} ${KIND}`],
  towns_years: ['region, town, yr', `${SHOP} ${DAY}`],
  outer_towns: ['region, town', `LEFT ${SHOP}`],
  outer_families: ['family, channel', `LEFT ${ITEM} LEFT ${KIND}`],
  sides: ['side, channel', 'JOIN untidy_depot USING (depot_id)'],
  hidden_grain: ['channel, note', ''],
  filtered: ['channel', 'WHERE amount > 0'],
  // Declared below.
  only_names: ['item', ITEM],
  only_numbers: ['shop_id', SHOP],
};

const MEASURES = `<AggFactCount column="fact_count"/><AggMeasure name="[Measures].[Amount]" column="amount"/>
  <AggMeasure name="[Measures].[Buyers]" column="buyers"/>`;

export const aggregatedSchema = untidySchema.replace(
  '<Table name="untidy_sale" alias="sale"/>',
  `<Table name="untidy_sale" alias="sale">
    <AggName name="agg_only_names_untidy_sale">${MEASURES}
      <AggLevel name="[Item].[Name]" column="item" collapsed="false"/></AggName>
    <AggName name="agg_only_numbers_untidy_sale">${MEASURES}
      <AggLevel name="[Shop].[Number]" column="shop_id" collapsed="false"/></AggName>
  </Table>`,
);

const measures = ['Amount', 'Ratings', 'Rating', 'Least', 'Last Note', 'Last Paid', 'Buyers'];
const built = (name: string, levels: string[], columns: string[] = []) => ({
  name: `cw_agg_${name}`,
  cube: 'Sales',
  levels,
  columns,
  measures,
});

export const untidyPlan: AggregatePlan = {
  format: 'cubewright-aggregates',
  version: 1,
  tables: [
    built('years', ['[Day].[Year]']),
    built('kinds', ['[Item].[Kind]', '[Channel].[Name]']),
    built('names', ['[Item].[Name]'], ['buyer']),
    built('towns', ['[Shop].[Town]', '[Day].[Quarter]'], ['depot_id']),
    built('clerks', ['[Clerk].[Number]', '[Shop].[Region]']),
    built('all', ['[Day].[Month]', '[Item].[Name]', '[Shop].[Number]', '[Channel].[Name]'], ['clerk_id', 'depot_id']),
  ],
};

export async function loadHandMade(database: Database): Promise<void> {
  for (const [label, [keys, joins, aggregates = ALL]] of Object.entries(HAND_MADE)) {
    const select = `SELECT ${keys}, ${aggregates} FROM untidy_sale ${joins} GROUP BY ${keys}`;
    await database.execute(`CREATE TABLE agg_${label}_untidy_sale AS ${select}`);
  }
}
