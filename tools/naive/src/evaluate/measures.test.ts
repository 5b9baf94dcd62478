import { openDatabase } from '@cubewright/dialects';
import { expect, onTestFinished, test } from 'vitest';
import { evaluate, loadTables, measure, randomModel, setOf, stored } from '../index.ts';

/** The first random model that has a ledger in which some heading and some line is subtracted. */
function ledgerModel() {
  for (let seed = 1; ; seed++) {
    const model = randomModel(seed);
    const rows = model.tables.find(({ name }) => name === 'account')?.rows ?? [];
    const isSigned = rows.some((row) => row.heading === 'costs' && row.heading_sign === '-' && row.line_sign === '-');
    if (isSigned && model.dimensions.every(({ hasAll }) => hasAll)) return model;
  }
}

const DATED =
  '(select stock.*, year_number * 100 + month_number as ym from stock join period on period.id = period_id)';
const BY_FAMILY = `(select dated.*, family from ${DATED} dated join item on item.id = item_id)`;
const POSTED = 'stock join account on account.id = bin';
const sign = (column) => `(case ${column} when '-' then -1 when '~' then null else 1 end)`;
const SUM = { aggregator: 'sum' };

// biome-ignore format: a row for each rule
test.each([
  { rule: 'a median', of: { aggregator: 'median' }, sql: 'median(units) from stock' },
  { rule: 'a percentile', of: { aggregator: 'percentile', percentile: 37 }, sql: 'quantile_cont(units, 0.37) from stock' },
  { rule: 'none, of several facts', of: { aggregator: 'none' }, sql: 'null' },
  { rule: 'the last period', of: { ...SUM, overTime: 'last' }, sql: `sum(units) from ${DATED} group by ym order by ym desc` },
  { rule: 'the first period', of: { ...SUM, overTime: 'first' }, sql: `sum(units) from ${DATED} group by ym order by ym` },
  { rule: 'the mean of periods', of: { ...SUM, overTime: 'average' }, sql: `avg(s) from (select sum(units) as s from ${DATED} group by ym)` },
  {
    rule: "each family's last period",
    of: { ...SUM, overTime: 'last', overTimePer: '[Item].[Family]' },
    sql: `sum(units) from (from ${BY_FAMILY} qualify ym = max(ym) over (partition by family))`,
  },
  { rule: 'every sign, at All', cube: 'Ledger', of: SUM, sql: `sum(units * ${sign('heading_sign')} * ${sign('line_sign')}) from ${POSTED}` },
  {
    rule: 'the signs below the member that holds a set',
    cube: 'Ledger',
    of: SUM,
    slicer: setOf(...[...'ace'].map((line) => stored('Account', 'costs', line))),
    sql: `sum(units * ${sign('line_sign')}) from ${POSTED} where heading = 'costs'`,
  },
])('the naive evaluator agrees with SQL on $rule', async ({ cube = 'Stock', of, slicer, sql }) => {
  const random = ledgerModel();
  const measures = [{ name: 'M', column: 'units', ...of }];
  const model = { ...random, cubes: random.cubes.map((each) => (each.name === cube ? { ...each, measures } : each)) };
  const database = await openDatabase('duckdb::memory:');
  onTestFinished(() => database.close());
  await loadTables(database, model);

  const [[expected]] = (await database.execute(`select ${sql}`)).rows;
  const { cells } = evaluate(model, { cube, axes: [{ set: setOf(measure('M')) }], slicer });
  expect(cells).toEqual([expected === null ? null : expect.closeTo(Number(expected), 9)]);
});
